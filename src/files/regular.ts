import { Fault } from '../base/errors/fault.js';
import { fs } from '../base/runtime/builtin.js';
import { realPathOf } from './links.js';

/** Whether a path is a pipe, a socket or a device that has input, any of which could make a program wait for ever. */
export function mayBlock(absolute: string): boolean {
  return realPathOf(absolute) !== '/dev/null' && isIrregular(absolute);
}

function isIrregular(absolute: string): boolean {
  try {
    const stats = fs().statSync(absolute);
    return !stats.isFile() && !stats.isDirectory();
  } catch {
    // Whoever reads it hears why it cannot be read.
    return false;
  }
}

/**
 * Throws the `Fault` of a file that a config file may not name. A pipe or a device could make the
 * program wait for ever, and /proc would hand out its environment.
 */
export function checkRegularFile(absolute: string): void {
  const isOfSystem = [absolute, realPathOf(absolute)].some((path) =>
    /^\/(proc|dev)(\/|$)/.test(path),
  );
  if (isOfSystem || isIrregular(absolute))
    throw new Fault(
      'unreadable-file',
      'a config file may name only a regular file outside /proc and /dev',
    );
}
