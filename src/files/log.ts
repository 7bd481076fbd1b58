import type { Volume } from './volumes.js';

/** What a bind found at a path. */
export interface Seen {
  /** The bind read the path as a folder, and not as a file. */
  readonly isFolder: boolean;
  /** The content of the file, or the names in the folder. Nothing if it was not there, or could not be read. */
  readonly bytes: Uint8Array | undefined;
}

/** A file or a folder that gave values. */
export interface ValueFile {
  /** Its name in messages. */
  readonly shown: string;
  /** Its own absolute path, or for a file in a mounted folder, the path of that folder. */
  readonly root: string;
  readonly isFolder?: boolean;
}

/** What a bind has read from the disk, so that it can be watched and made again. Each map is by absolute path. */
export interface FileLog {
  readonly seen: Map<string, Seen>;
  /** What a reload must find again: config files, mounted folders, and the secrets in those. */
  readonly gaveValues: Map<string, ValueFile>;
  /** The bytes of each pipe, which can be read only once. */
  readonly pipes: Map<string, Uint8Array>;
  /** The texts that `t.fileText` has read. */
  readonly texts: Map<string, string>;
  /**
   * For each folder that has been checked: its copy if it is a Kubernetes volume, or `undefined`.
   */
  readonly volumes: Map<string, Volume | undefined>;
}
