// Reads the bytes of a file and the names in a folder, within the limits. Both throw the system's errors.

import { Fault } from '../base/errors/fault.js';
import { MAX_FILE_BYTES, MAX_FOLDER_ENTRIES } from '../base/errors/limits.js';
import { fs } from '../base/runtime/builtin.js';
import { counted } from '../base/text/english.js';

const STDIN = 0;

/** Standard input cannot be opened by its name when it is a socket, as a parent in Node makes it. */
function openFile(absolute: string): number {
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

/** Lists a folder piece by piece, so that one past the limit is refused before it is all in memory. */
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
