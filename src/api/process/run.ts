import { dispatchWith } from '../run/dispatch.js';
import { isObject, type ConfigClass } from '../../base/values/shape.js';
import { bindProcess, type BindOrExitAsyncOptions } from './bind-or-exit-async.js';
import { Interrupts } from './interrupts.js';

/** `T`. The compiler prints this name, with the hint, when it refuses a value. */
type Hinted<_Hint, T> = T & Readonly<T>;

/**
 * Returns the status if it is a whole number from 0 to 255, and otherwise 1. The system keeps only
 * the lowest byte, so 256 would look like success.
 */
function asStatus(status: number): number {
  return Number.isInteger(status) && status >= 0 && status <= 255 ? status : 1;
}

/**
 * Prints an error that has an `exitCode`, and returns that code. Any other error is thrown again.
 */
function printExitError(error: unknown): number {
  if (!isObject(error) || typeof error.exitCode !== 'number') throw error;
  const { name, message } = error;
  // A command may call `bind` itself, which throws an `ExitRequest` for `--help`. That goes to
  // stdout.
  const stream = name === 'ExitRequest' ? process.stdout : process.stderr;
  if (typeof message === 'string' && message !== '')
    stream.write(message.endsWith('\n') ? message : `${message}\n`);
  return error.exitCode;
}

/** The whole of a program: binds the process, runs the command that it names, and sets `process.exitCode`. */
export async function run(
  Class: ConfigClass,
  options?: Hinted<'run(Class, { argv })', BindOrExitAsyncOptions>,
): Promise<void> {
  const config = await bindProcess('run', Class, options);
  const interrupts = new Interrupts(options?.signal);
  let status: number;
  try {
    status = await dispatchWith(config, () => interrupts.signal);
  } catch (error) {
    status = interrupts.statusFor(error) ?? printExitError(error);
  } finally {
    interrupts.afterReturn();
  }
  // A command that returns nothing may have set the status itself.
  if (status !== 0 || process.exitCode === undefined) process.exitCode = asStatus(status);
}
