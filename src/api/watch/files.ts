// Files are polled. The system's events miss a swapped link above a file, a folder that does not
// exist yet, and network and container mounts. Where there are many files, events only hurry the poll.

import type { FSWatcher } from 'node:fs';
import { fs, nodePath, unref } from '../../base/runtime/builtin.js';
import type { Seen } from '../../files/log.js';
import { areSameBytes, followedOf, stateOf, type FileState, type Followed } from './file-state.js';

const POLL_MS = 200;

/** Up to this many paths, every poll looks at them all. */
const FEW_PATHS = 40;
/**
 * With more, and while nothing changes, only every fifth poll looks at files, and at this many in turn.
 * One long look costs less than several short ones, and more paths would cost over a hundredth of a core.
 */
const PATHS_PER_SAMPLE = 100;
const POLLS_PER_SAMPLE = 5;
/** Every poll looks at this many folders. A rename or a swapped link in a folder changes its stamp. */
const FOLDERS_PER_POLL = 10;

/** A change that was told, but that the bind which followed did not see. */
interface Told {
  readonly bytes: Uint8Array | undefined;
  readonly times: number;
}

/**
 * The first time, the file may have changed back for a moment. After the second time, the bind must
 * see the path in another way than we do, as it sees a device, and telling again would never end.
 */
const MOST_TELLINGS = 2;

/** Tells when the files that a bind has seen differ from what it saw, and have stopped changing. */
export class FileWatcher {
  private seen: ReadonlyMap<string, Followed> = new Map();
  private paths: readonly string[] = [];
  private folders: readonly string[] = [];
  private readonly states = new Map<string, FileState>();
  private readonly told = new Map<string, Told>();
  private listeners: FSWatcher[] = [];
  private timer: NodeJS.Timeout | undefined;
  /** The next poll is to look at every path. */
  private isAlert = true;
  /** The place in `paths` at which the next quiet poll goes on. */
  private turn = 0;
  private quietPolls = 0;

  constructor(
    /** `isRepeat` says that this very change has been told before. It returns false if it is busy, and must be told again. */
    private readonly onChange: (isRepeat: boolean) => boolean,
  ) {}

  /** Goes on from what a bind has seen, or with nothing stops. */
  follow(logged: ReadonlyMap<string, Seen> = new Map()): void {
    const seen = new Map(Array.from(logged, ([path, each]) => [path, followedOf(each)]));
    for (const path of this.told.keys())
      if (!areSameBytes(seen.get(path)?.bytes, this.seen.get(path)?.bytes)) this.told.delete(path);
    for (const path of this.states.keys())
      if (seen.get(path)?.view !== this.seen.get(path)?.view) this.states.delete(path);
    this.seen = seen;
    this.paths = [...seen.keys()];
    const read = this.paths.filter((path) => logged.get(path)?.isFolder);
    const around = this.paths.flatMap((path) =>
      logged.get(path)?.isFolder ? [] : nodePath().dirname(path),
    );
    this.folders = [...new Set([...read, ...around])].slice(0, FOLDERS_PER_POLL);
    this.isAlert = true;
    this.listenToFolders();
    if (seen.size > 0) {
      this.timer ??= unref(setInterval(() => this.poll(), POLL_MS));
      return;
    }
    clearInterval(this.timer);
    this.timer = undefined;
  }

  /** Whether a bind has seen a path otherwise than the one that is followed. */
  differsFrom(logged: ReadonlyMap<string, Seen>): boolean {
    return [...logged].some(([path, each]) => {
      const last = this.seen.get(path);
      return last !== undefined && !areSameBytes(last.bytes, followedOf(each).bytes);
    });
  }

  /** Whether a file has changed in a way that has not been told, and so may be half written. */
  hasNews(): boolean {
    const hasNews = this.paths.some((path) => this.isNews(path, this.stateNow(path)));
    this.isAlert ||= hasNews;
    return hasNews;
  }

  /** Without this, a file that is written in place would wait for its turn among many. */
  private listenToFolders(): void {
    for (const listener of this.listeners.splice(0)) listener.close();
    if (this.paths.length <= FEW_PATHS) return;
    const alert = (): void => void (this.isAlert = true);
    for (const folder of this.folders) {
      try {
        this.listeners.push(fs().watch(folder, { persistent: false }, alert).on('error', alert));
      } catch {
        // The folder is gone, or the system has no events for it. The poll finds the change all the same.
      }
    }
  }

  private stateNow(path: string): FileState {
    return stateOf(path, this.seen.get(path)?.view ?? 'content', this.states.get(path));
  }

  /** How often this content of a path has been told. */
  private timesTold(path: string, { bytes }: FileState): number {
    const told = this.told.get(path);
    return told !== undefined && areSameBytes(told.bytes, bytes) ? told.times : 0;
  }

  private isNews(path: string, state: FileState): boolean {
    return (
      !areSameBytes(state.bytes, this.seen.get(path)?.bytes) &&
      this.timesTold(path, state) < MOST_TELLINGS
    );
  }

  private poll(): void {
    if (this.isAlert || this.paths.length <= FEW_PATHS || this.hasSampleChanged()) this.pollAll();
  }

  /** The paths whose turn it is, if it is time for any. */
  private nextSample(): readonly string[] {
    if (++this.quietPolls % POLLS_PER_SAMPLE !== 0) return [];
    if (this.turn >= this.paths.length) this.turn = 0;
    return this.paths.slice(this.turn, (this.turn += PATHS_PER_SAMPLE));
  }

  /** Looks at the folders, and at the paths whose turn it is. */
  private hasSampleChanged(): boolean {
    for (const path of [...this.folders, ...this.nextSample()]) {
      const [last, state] = [this.states.get(path), this.stateNow(path)];
      const hasChanged = state.stamp !== last?.stamp || !areSameBytes(state.bytes, last.bytes);
      // `pollAll` needs the earlier state of a path that the bind has seen, and keeps no other up to date.
      if (!hasChanged || !this.seen.has(path)) this.states.set(path, state);
      if (hasChanged) return true;
    }
    return false;
  }

  private pollAll(): void {
    const news = new Map<string, FileState>();
    let isStill = true;
    for (const path of this.paths) {
      const [last, state] = [this.states.get(path), this.stateNow(path)];
      this.states.set(path, state);
      isStill &&= last !== undefined && areSameBytes(state.bytes, last.bytes);
      if (this.timesTold(path, state) === 0) this.told.delete(path);
      if (this.isNews(path, state)) news.set(path, state);
    }
    this.isAlert = news.size > 0;
    if (news.size === 0 || !isStill) return;
    const told = Array.from(
      news,
      ([path, state]) =>
        [path, { bytes: state.bytes, times: this.timesTold(path, state) + 1 }] as const,
    );
    if (!this.onChange(told.every(([, { times }]) => times > 1))) return;
    for (const [path, each] of told) this.told.set(path, each);
  }
}
