/** What a bind has read from the disk, so that it can be watched and made again. */
export interface FileLog {
  /** By absolute path: the bytes of a file or the names in a folder; `undefined` where it was looked for in vain. */
  readonly seen: Map<string, Uint8Array | undefined>;
  /** By absolute path: the files that had values, each with its name and the path that the bind was sent to. */
  readonly filled: Map<string, { readonly shown: string; readonly root: string }>;
  /** The bytes of each pipe, which can be read only once. */
  readonly pipes: Map<string, Uint8Array>;
}
