import type { Entry } from '../base/entries/entry.js';
import type { SourceFile } from '../base/entries/origin.js';
import type { FileChoice } from '../base/options/bind-options.js';
import type { Environment } from '../base/runtime/environment.js';
import type { Assignment } from '../files/formats/dotenv.js';
import type { FileLog } from '../files/log.js';
import type { Waiter } from '../types/context.js';
import type { Draft } from './draft.js';
import type { ReadVariables } from './variables.js';

/** The config files that a bind has read so far. */
export interface ConfigFileLog {
  count: number;
  /** How many of them have been given their rank. */
  ranked: number;
  /** Each file of keys that has its place, by its real path and its section. */
  readonly reached: Map<string, { readonly file: SourceFile; readonly absolute: string }>;
  /** By real path: what a loader has made of a file. */
  readonly loaded: Map<string, unknown>;
  /** The optional paths at which nothing was read, and the patterns, if the call listens for warnings. */
  readonly missed: FileChoice[];
  /** The value of the `profilesKey` in each file that has one, lowest first. */
  readonly profiles: Entry[];
}

/** The variables that a bind has read so far. */
export interface VariableLog {
  readonly env: Environment;
  /** Those of the `.env` files, lowest first. A placeholder can name these and the environment's. */
  readonly assignments: Assignment[];
  /** Each source, if its unread variables may be reported. */
  readonly sources: ReadVariables[];
}

/** What no message of a bind may show, beside the values of its secret fields. */
class SecretLog {
  readonly #isSecretByName = new Map<string, boolean>();
  /** The converted secrets that providers were given, and the texts of `t.fileText`. */
  readonly values: unknown[] = [];

  /** The variables that are known to hold secrets. */
  get variables(): string[] {
    return [...this.#isSecretByName].flatMap(([name, isSecret]) => (isSecret ? name : []));
  }

  addVariable(name: string): void {
    this.#isSecretByName.set(name, true);
  }

  /** Whether a variable holds a secret. `decide` is asked once, for one that is not known yet. */
  hasVariable(name: string, decide: (name: string) => boolean): boolean {
    const isSecret = this.#isSecretByName.get(name) ?? decide(name);
    this.#isSecretByName.set(name, isSecret);
    return isSecret;
  }
}

/** What all the drafts of one bind share, beside its report. A bind of words alone never makes one. */
export interface Session {
  /** Written by `stages/read/variables/`. */
  readonly variables: VariableLog;
  readonly secrets: SecretLog;
  /** Written as the disk is read. */
  readonly files: FileLog;
  /** Written by `stages/read/files/`. */
  readonly configFiles: ConfigFileLog;
  /** Present in an asynchronous bind. When that ends, it becomes a waiter that replays the answers. */
  waiter: Waiter | undefined;
  /** Present while a reload runs. It is called with the empty draft of each record, and the object for it. */
  beforeRecord?: ((record: Draft, object: Entry) => void) | undefined;
}

/** A new session. `pipes` are those that an earlier bind of the same input has read. */
export function newSession(env: Environment = {}, pipes: FileLog['pipes'] = new Map()): Session {
  return {
    variables: { env, assignments: [], sources: [] },
    secrets: new SecretLog(),
    files: {
      seen: new Map(),
      gaveValues: new Map(),
      lookups: new Map(),
      pipes,
      volumes: new Map(),
      texts: new Map(),
    },
    configFiles: {
      count: 0,
      ranked: 0,
      reached: new Map(),
      loaded: new Map(),
      missed: [],
      profiles: [],
    },
    waiter: undefined,
  };
}
