import type { Volume } from './volumes.js';

/** What a bind found at a path. */
export interface Seen {
  /** It wanted a folder there, and not a file. */
  readonly isFolder: boolean;
  /** The content of the file, or the names in the folder. Nothing if it was not there, or could not be read. */
  readonly bytes: Uint8Array | undefined;
}

/** A file or a folder that gave values. */
export interface Filled {
  /** Its name in messages. */
  readonly shown: string;
  /** The absolute path that the bind was sent to: its own, or that of the mounted folder that it is in. */
  readonly root: string;
  readonly isFolder?: boolean;
}

/** What a bind has read from the disk, so that it can be watched and made again. Each map is by absolute path. */
export interface FileLog {
  readonly seen: Map<string, Seen>;
  /** What a reload must find again: config files, mounted folders, and the secrets in those. */
  readonly filled: Map<string, Filled>;
  /** The bytes of each pipe, which can be read only once. */
  readonly pipes: Map<string, Uint8Array>;
  /** For each folder that has been asked: its content, if it is a volume that Kubernetes updates. */
  readonly volumes: Map<string, Volume | undefined>;
}
