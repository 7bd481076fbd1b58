import { Fault } from '../base/errors/fault.js';
import type { BindOptions } from '../base/options/bind-options.js';
import { fs, nodePath, permissionAdvice } from '../base/runtime/builtin.js';
import { readBytes } from './disk.js';
import { decode } from './formats/encoding.js';
import { logFailure, type FileLog } from './log.js';
import { absolutePath } from './paths.js';
import { isOutsideGeneration, volumeOf } from './volumes.js';

/** The fault of a file that is not there, as an optional one may well be. */
class MissingFile extends Fault {}

/** The fault of a file that is not there. */
export function missingFile(): Fault {
  return new MissingFile('unreadable-file', 'there is no such file');
}

/** Whether the fault is only that the file is not there. */
export function isMissingFile(fault: Fault): boolean {
  return fault instanceof MissingFile;
}

const REASONS: Readonly<Record<string, string>> = {
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ELOOP: 'its links go in a circle',
  ENAMETOOLONG: 'its name is too long',
  ERR_INVALID_ARG_VALUE: 'its name is not a valid path',
};

/** Whether the fault is that the system does not let this user in. */
export function isDenied({ message }: Fault): boolean {
  return message === REASONS.EACCES;
}

/** The fault for an error of the file system. */
export function faultOf(error: unknown, wanted: 'file' | 'folder'): Fault {
  if (error instanceof Fault) return error;
  const advice = permissionAdvice(error);
  if (advice !== undefined) return new Fault('unreadable-file', advice);
  const { code = 'an unknown error' } = error as { code?: string };
  if (code === 'ENOENT' || code === 'ENOTDIR')
    return new MissingFile('unreadable-file', `there is no such ${wanted}`);
  return new Fault('unreadable-file', REASONS[code] ?? `the system reports ${code}`);
}

/** The absolute path of a file to read. Throws a `Fault`. */
export function locate(name: string, folder: string | undefined, options: BindOptions): string {
  const absolute = absolutePath(name, folder, options);
  if (typeof absolute !== 'string') throw new MissingFile('unreadable-file', absolute.reason ?? '');
  return absolute;
}

function isStream(absolute: string): boolean {
  if (/^\/(dev\/stdin|(dev|proc\/\w+)\/fd\/\d+)$/.test(absolute)) return true;
  return fs().statSync(absolute, { throwIfNoEntry: false })?.isFIFO() === true;
}

/**
 * Returns the folder that relative paths in a file start from, or `undefined` for a pipe. The file
 * must have been read already.
 */
export function folderOf(absolute: string, log: FileLog): string | undefined {
  return log.pipes.has(absolute) ? undefined : nodePath().dirname(absolute);
}

function loggedBytes(absolute: string, { seen, pipes, volumes }: FileLog): Uint8Array {
  const piped = pipes.get(absolute);
  if (piped !== undefined) return piped;
  seen.set(absolute, { isFolder: false, bytes: undefined });
  const volume = volumeOf(nodePath().dirname(absolute), volumes);
  if (volume !== undefined && isOutsideGeneration(volume, absolute)) throw missingFile();
  const copied = volume?.files.get(absolute);
  const isPipe = copied === undefined && isStream(absolute);
  if (isPipe) seen.delete(absolute);
  const bytes = copied ?? readBytes(absolute);
  if (isPipe) pipes.set(absolute, bytes);
  else seen.set(absolute, { isFolder: false, bytes });
  return bytes;
}

/** The text of a file, as it was saved. Throws a `Fault`. */
function readText(absolute: string, log: FileLog): string {
  let bytes: Uint8Array;
  try {
    bytes = loggedBytes(absolute, log);
  } catch (error) {
    logFailure(log, absolute, error);
    throw faultOf(error, 'file');
  }
  return decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
}

/** The text of a file, with every kind of line end made `\n`. Throws a `Fault`. */
export function readNormalised(absolute: string, log: FileLog): string {
  return readText(absolute, log).replace(/\r\r\n|\r\n?/g, '\n');
}

/** The one value that a file holds, less one final newline. Throws a `Fault`. */
export function readValueFile(absolute: string, allowEmpty: boolean, log: FileLog): string {
  const value = readText(absolute, log).replace(/\r?\n$/, '');
  // Unlike an empty variable, an empty file is a failure of whatever should have filled it.
  if (value === '' && !allowEmpty) throw new Fault('unreadable-file', 'it is empty');
  return value;
}
