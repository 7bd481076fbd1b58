import { fs } from '../base/runtime/builtin.js';
import type { Volume } from './volumes.js';

/** What a bind found at a path. */
export interface Seen {
  /** The bind read the path as a folder, and not as a file. */
  readonly isFolder: boolean;
  /** The content of the file, or the names in the folder. Nothing if it was not there, or could not be read. */
  readonly bytes: Uint8Array | undefined;
  /** Where there are no `bytes`, but something is there: its `outlineOf`. */
  readonly outline?: string;
}

/** A file or a folder that gave values, or that says with `{}` that it has none. */
export interface ValueFile {
  readonly absolute: string;
  /** Its name in messages. */
  readonly shown: string;
  /** The section that was read. */
  readonly key?: string | undefined;
  readonly isFolder?: boolean;
  /** For a secret in a mounted folder: the path of that folder. */
  readonly mountedIn?: string | undefined;
  /** It has no keys, on purpose. */
  readonly isCleared?: boolean;
  /** For a `.env` file: the variables that it sets. */
  readonly variables?: readonly string[];
}

/** A file that a lookup has found. */
export interface FoundSource extends Pick<ValueFile, 'absolute' | 'shown' | 'key'> {
  /** A `*` has matched it. */
  readonly isMatch?: boolean;
  /** For a base that is not read, as it has been read already: the absolute path that it was read by. */
  readonly readAs?: string;
}

/** What a bind has found for one item of `files`, one path of a `@ConfigFile`, or one name of a base. */
export interface Lookup {
  readonly isOptional: boolean;
  readonly found: readonly FoundSource[];
}

/** What a bind has read from the disk, so that it can be watched and made again. A map is by absolute path, unless it says otherwise. */
export interface FileLog {
  readonly seen: Map<string, Seen>;
  /** By `sourceKey`: what a reload must find again. That is any file that was read, but of those in a mounted folder only the secrets. */
  readonly gaveValues: Map<string, ValueFile>;
  /** By a text that is the same wherever the same thing is asked for. */
  readonly lookups: Map<string, Lookup>;
  /** The bytes of each pipe, which can be read only once. */
  readonly pipes: Map<string, Uint8Array>;
  /** The texts that `t.fileText` has read. */
  readonly texts: Map<string, string>;
  /**
   * For each folder that has been checked: its copy if it is a Kubernetes volume, or `undefined`.
   */
  readonly volumes: Map<string, Volume | undefined>;
}

/** What tells the sources of a bind apart. Two sections of one file are two sources. */
export function sourceKey({ absolute, key = '' }: FoundSource): string {
  return `${absolute}\0${key}`;
}

/** Logs that a file or a folder gave values. */
export function logValues({ gaveValues }: FileLog, file: ValueFile): void {
  gaveValues.set(sourceKey(file), file);
}

/** A text that changes when another thing is at a path, or the file there changes. It is empty if nothing is there. */
export function outlineOf(absolute: string): string {
  try {
    const stats = fs().statSync(absolute, { throwIfNoEntry: false });
    if (stats === undefined) return '';
    if (stats.isDirectory()) return `folder ${stats.mode} ${stats.uid}`;
    return stats.isFile() ? `file ${stats.ino} ${stats.size} ${stats.ctimeMs}` : 'other';
  } catch {
    return '';
  }
}

/** Logs a path that the bind has looked at and not read, so that `watch` sees it change. */
export function logUnread({ seen }: FileLog, absolute: string): void {
  if (seen.get(absolute)?.bytes === undefined)
    seen.set(absolute, { isFolder: false, bytes: undefined, outline: outlineOf(absolute) });
}

/** The errors that come from what is at a path. After any other, a path that exists is worth reading again. */
const LASTING_CODES = new Set(['EISDIR', 'ENOTDIR', 'EACCES', 'limit']);

/** Logs why a path could not be read. */
export function logFailure(log: FileLog, absolute: string, error: unknown): void {
  if (LASTING_CODES.has((error as { code: string }).code)) logUnread(log, absolute);
}
