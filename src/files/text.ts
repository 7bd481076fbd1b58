import type { BindOptions } from '../base/options/bind-options.js';
import { absolutePath } from './paths.js';
import { Fault } from '../base/errors/fault.js';
import { MAX_FILE_BYTES } from '../base/errors/limits.js';
import { fs, nodePath, permissionAdvice } from '../base/runtime/builtin.js';
import { decode } from './formats/encoding.js';
import type { FileLog } from './log.js';

/** The fault of a file that is not there, as an optional one may well be. */
class MissingFile extends Fault {}

/** Whether the fault is only that the file is not there. */
export function isMissingFile(fault: Fault): boolean {
  return fault instanceof MissingFile;
}

const STDIN = 0;

const REASONS: Readonly<Record<string, string>> = {
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ELOOP: 'its links go in a circle',
  ENAMETOOLONG: 'its name is too long',
  ERR_INVALID_ARG_VALUE: 'its name is not a valid path',
};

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

/** The folder that the paths in a file start from, once it has been read. A stream lies in none. */
export function folderOf(absolute: string, log: FileLog): string | undefined {
  return log.pipes.has(absolute) ? undefined : nodePath().dirname(absolute);
}

/** Standard input cannot be opened by its name when it is a socket, as a parent in Node makes it. */
function open(absolute: string): number {
  try {
    return fs().openSync(absolute, 'r');
  } catch (error) {
    if (absolute === '/dev/stdin' && (error as { code?: string }).code === 'ENXIO') return STDIN;
    throw error;
  }
}

/** Reads in pieces, because a pipe or a device tells no size and may never end. */
export function readBytes(absolute: string): Buffer {
  const pieces: Buffer[] = [];
  const descriptor = open(absolute);
  try {
    for (let size = 0, room = 4000; size <= MAX_FILE_BYTES;) {
      const piece = Buffer.allocUnsafe(room);
      const count = fs().readSync(descriptor, piece);
      if (count === 0) return Buffer.concat(pieces);
      pieces.push(piece.subarray(0, count));
      size += count;
      if (count === room) room = 65536;
    }
  } finally {
    if (descriptor !== STDIN) fs().closeSync(descriptor);
  }
  throw new Fault('limit', `it is larger than ${MAX_FILE_BYTES / 1024 / 1024} MiB`);
}

function loggedBytes(absolute: string, { seen, pipes }: FileLog): Uint8Array {
  seen.set(absolute, undefined);
  const isPipe = pipes.has(absolute) || isStream(absolute);
  if (isPipe) seen.delete(absolute);
  const bytes = pipes.get(absolute) ?? readBytes(absolute);
  (isPipe ? pipes : seen).set(absolute, bytes);
  return bytes;
}

/** The text of a file, as it was saved. Throws a `Fault`. */
function readText(absolute: string, log: FileLog): string {
  let bytes: Uint8Array;
  try {
    bytes = loggedBytes(absolute, log);
  } catch (error) {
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
