// Files are polled. The system's events miss a swapped link above a file, a folder that does not
// exist yet, and network and container mounts, and a few `stat` calls a second cost next to nothing.

import { listingOf } from '../../files/folder.js';
import type { FileLog } from '../../files/log.js';
import { readBytes } from '../../files/text.js';
import { fs, unref } from '../../base/runtime/builtin.js';

const POLL_MS = 200;

/** A file that was written this recently may be written again with no change of its time stamp. */
const COARSEST_STAMP_MS = 2500;

type Bytes = Uint8Array | undefined;

interface FileState {
  readonly stamp: string;
  readonly content: Bytes;
}

const isSame = (a: Bytes, b: Bytes): boolean =>
  a === b || (a !== undefined && b !== undefined && Buffer.compare(a, b) === 0);

function lookAt(absolute: string, last: FileState | undefined): FileState {
  try {
    const stats = fs().statSync(absolute, { throwIfNoEntry: false });
    if (stats === undefined) return { stamp: '', content: undefined };
    const isRecent = Math.abs(Date.now() - stats.ctimeMs) < COARSEST_STAMP_MS;
    const stamp = isRecent ? '' : [stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
    if (stamp !== '' && stamp === last?.stamp) return last;
    if (stats.isDirectory()) return { stamp, content: listingOf(absolute) };
    return { stamp, content: stats.isFile() ? readBytes(absolute) : undefined };
  } catch {
    // A bind could not read it either, and has logged the same.
    return { stamp: '', content: undefined };
  }
}

/** Tells when the files that a bind has seen are other than they were, and have stopped changing. */
export class FileWatcher {
  private seen: FileLog['seen'] = new Map();
  private looks = new Map<string, FileState>();
  /** What the files were like at the last change that was told. */
  private told: ReadonlyMap<string, FileState> = new Map();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    /** Returns false if it is busy, and must be told again. */
    private readonly onChange: () => boolean,
  ) {}

  /** Goes on from what a bind has seen, or with nothing stops. */
  follow(seen: FileLog['seen'] = new Map()): void {
    this.seen = seen;
    if (seen.size > 0) {
      this.timer ??= unref(setInterval(() => this.poll(), POLL_MS));
      return;
    }
    clearInterval(this.timer);
    this.timer = undefined;
  }

  /** Whether a file has changed in a way that has not been told, and so may be half written. */
  hasNews(): boolean {
    return [...this.seen].some(([absolute, content]) => {
      const look = lookAt(absolute, this.looks.get(absolute));
      return !isSame(look.content, content) && this.isNews(absolute, look);
    });
  }

  private isNews(absolute: string, look: FileState): boolean {
    return !this.told.has(absolute) || !isSame(look.content, this.told.get(absolute)?.content);
  }

  private poll(): void {
    const looks = new Map<string, FileState>();
    let hasChanged = false;
    let hasSettled = true;
    let isNews = false;
    for (const [absolute, content] of this.seen) {
      const last = this.looks.get(absolute);
      const look = lookAt(absolute, last);
      looks.set(absolute, look);
      hasChanged ||= !isSame(look.content, content);
      hasSettled &&= last !== undefined && isSame(look.content, last.content);
      isNews ||= this.isNews(absolute, look);
    }
    this.looks = looks;
    if (!hasChanged) this.told = new Map();
    // A bind may see a path otherwise than we do, as when it wants a file and finds a folder.
    else if (hasSettled && isNews && this.onChange()) this.told = looks;
  }
}
