import type { Entry } from '../base/entries/entry.js';

export type FindVariable = (name: string) => Entry | undefined;

/** The variables of the environment, or of one `.env` file. */
export interface Variables {
  /** They come from a `.env` file, so most of them are meant for this program. */
  readonly isFile: boolean;
  /** The names that are set. */
  readonly names: () => readonly string[];
  /** Whether it finds a name in any letter case, as the environment of Windows does. */
  readonly ignoresCase: () => boolean;
  /** Gives the entry of a variable, if it is set at all. */
  readonly lookUp: FindVariable;
}

/**
 * A source of variables that has been read. `taken` are the undeclared names that were used from
 * it.
 */
export interface ReadVariables {
  readonly variables: Variables;
  readonly taken: ReadonlySet<string>;
  isScreened?: boolean;
  /** The names that are warned of only once all files are read, as a placeholder may read them. */
  deferred?: string[];
}
