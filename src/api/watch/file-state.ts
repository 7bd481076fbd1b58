import { fs } from '../../base/runtime/builtin.js';
import { readBytes } from '../../files/disk.js';
import { listingOf } from '../../files/folder.js';

/** A file that was written this recently may be written again with no change of its time stamp. */
const COARSEST_STAMP_MS = 2500;

/** What is at a path at one moment. */
export interface FileState {
  /** Its inode, size and times. Empty if nothing is there. */
  readonly stamp: string;
  /** The stamp is old enough to vouch for the content. */
  readonly isSettled: boolean;
  /** As in `Seen`. */
  readonly bytes: Uint8Array | undefined;
}

const NOTHING: FileState = { stamp: '', isSettled: false, bytes: undefined };

/** Whether two contents are the same, or both absent. */
export function areSameBytes(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a === b || (a !== undefined && b !== undefined && Buffer.compare(a, b) === 0);
}

/** What a bind would find at a path now. The content is read only if `last` does not vouch for it. */
export function stateOf(
  absolute: string,
  isFolder: boolean,
  last: FileState | undefined,
): FileState {
  try {
    const stats = fs().statSync(absolute, { throwIfNoEntry: false });
    if (stats === undefined) return NOTHING;
    const stamp = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
    if (last?.isSettled && stamp === last.stamp) return last;
    const isSettled = Math.abs(Date.now() - stats.ctimeMs) >= COARSEST_STAMP_MS;
    if (isFolder) return { stamp, isSettled, bytes: listingOf(absolute) };
    return { stamp, isSettled, bytes: stats.isFile() ? readBytes(absolute) : undefined };
  } catch {
    // A bind could not read it either, and has logged the same.
    return NOTHING;
  }
}
