import { fs } from '../../base/runtime/builtin.js';
import { readBytes } from '../../files/disk.js';
import { listingOf } from '../../files/folder.js';
import { outlineOf, type Seen } from '../../files/log.js';

/** A file that was written this recently may be written again with no change of its time stamp. */
const COARSEST_STAMP_MS = 2500;

/** How a path is looked at: for its content, for the names in it, or if the bind has not read it, for its outline. */
export type View = 'content' | 'names' | 'outline';

/** What a bind saw at a path, in the form that a poll compares. */
export interface Followed {
  readonly view: View;
  /** Nothing if nothing is there. */
  readonly bytes: Uint8Array | undefined;
}

function bytesOfOutline(outline: string | undefined): Uint8Array | undefined {
  return outline ? Buffer.from(outline) : undefined;
}

/** How to follow a path that a bind has seen. */
export function followedOf({ isFolder, bytes, outline }: Seen): Followed {
  if (bytes === undefined) return { view: 'outline', bytes: bytesOfOutline(outline) };
  return { view: isFolder ? 'names' : 'content', bytes };
}

/** What is at a path at one moment. */
export interface FileState {
  /** Its inode, size and times. Empty if nothing is there. */
  readonly stamp: string;
  /** The stamp is old enough to vouch for the content. */
  readonly isSettled: boolean;
  /** As in `Followed`. */
  readonly bytes: Uint8Array | undefined;
}

const NOTHING: FileState = { stamp: '', isSettled: false, bytes: undefined };

/** Whether two contents are the same, or both absent. */
export function areSameBytes(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a === b || (a !== undefined && b !== undefined && Buffer.compare(a, b) === 0);
}

/** What a bind would find at a path now. The content is read only if `last` does not vouch for it. */
export function stateOf(absolute: string, view: View, last: FileState | undefined): FileState {
  try {
    const stats = fs().statSync(absolute, { throwIfNoEntry: false });
    if (stats === undefined) return NOTHING;
    const stamp = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
    if (last?.isSettled && stamp === last.stamp) return last;
    const isSettled = Math.abs(Date.now() - stats.ctimeMs) >= COARSEST_STAMP_MS;
    if (view === 'outline') return { stamp, isSettled, bytes: bytesOfOutline(outlineOf(absolute)) };
    if (view === 'names') return { stamp, isSettled, bytes: listingOf(absolute) };
    return { stamp, isSettled, bytes: stats.isFile() ? readBytes(absolute) : undefined };
  } catch {
    // A bind could not read it either.
    return NOTHING;
  }
}
