// Reads the bytes of a file and the names in a folder, within the limits. Both throw the system's errors.

import { Fault } from '../base/errors/fault.js';
import { MAX_FILE_BYTES, MAX_FOLDER_ENTRIES } from '../base/errors/limits.js';
import { fs } from '../base/runtime/builtin.js';
import { counted } from '../base/text/english.js';

const STDIN = 0;

/**
 * Opens a file for reading. For `/dev/stdin` it falls back to descriptor 0, because that path
 * cannot be opened when standard input is a socket, as it is in a child process of Node.
 */
function openFile(absolute: string): number {
  try {
    return fs().openSync(absolute, 'r');
  } catch (error) {
    const { code } = error as { code?: string };
    if (absolute === '/dev/stdin' && code === 'ENXIO') return STDIN;
    // A Worker reports EPERM for opening a file that is not there. Its `stat` throws the right error.
    if (code === 'EPERM') fs().statSync(absolute);
    throw error;
  }
}

/**
 * Reads a whole file, up to the size limit. It reads in pieces, because a pipe or a device has no
 * known size and may never end.
 */
export function readBytes(absolute: string): Buffer {
  const pieces: Buffer[] = [];
  const descriptor = openFile(absolute);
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

/**
 * Returns the sorted names in a folder, and throws a `Fault` if there are more than `room`. It
 * reads them one by one, so that a huge folder is refused before all of it is in memory.
 */
export function namesIn(absolute: string, room: number): string[] {
  const names: string[] = [];
  const folder = fs().opendirSync(absolute);
  try {
    for (let item = folder.readSync(); item !== null; item = folder.readSync()) {
      if (names.push(item.name) > room)
        throw new Fault('limit', `it holds more than ${counted(MAX_FOLDER_ENTRIES, 'file')}`);
    }
  } finally {
    folder.closeSync();
  }
  return names.sort();
}
