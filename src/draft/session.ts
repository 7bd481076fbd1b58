import type { Entry } from '../base/entries/entry.js';
import type { Pair } from '../base/entries/raw.js';
import type { Assignment } from '../files/formats/dotenv.js';
import type { FileLog } from '../files/log.js';
import type { FieldSpec } from '../spec/spec.js';
import type { Waiter } from '../types/context.js';
import type { ReadVariables } from './variables.js';

/** The config files that a bind has read so far. */
export interface ConfigFileLog {
  count: number;
  /** How many of them have been given their rank. */
  ranked: number;
  /** With an `extendsKey`: each file that has its place, and whether it got it as a base. */
  readonly reached: Map<string, boolean>;
  /** By real path: what a loader has made of a file. */
  readonly loaded: Map<string, readonly Pair[]>;
  /** The value of the `profilesKey` in each file that has one, lowest first. */
  readonly profiles: Entry[];
}

/** What all the drafts of one bind share, beside its report. A bind of words alone never makes one. */
export interface Session {
  /**
   * What placeholders can name: the environment, and the assignments of `.env` files, lowest first.
   */
  readonly env: Readonly<Record<string, unknown>>;
  readonly assignments: Assignment[];
  /** The variables that are known to hold secrets. `nonSecretNames` are those known not to. */
  readonly secretNames: Set<string>;
  readonly nonSecretNames: Set<string>;
  /** More that no message may show: the converted secrets that providers were given, and the texts of `t.fileText`. */
  readonly secretValues: unknown[];
  /** The sources of variables that have been read, if the call listens for warnings. */
  readonly variables: ReadVariables[];
  readonly files: FileLog;
  readonly configFiles: ConfigFileLog;
  /** The bind only looks, for a completion or to check an argv. It calls no loader, and judges no profile. */
  isDryRun: boolean;
  /** By absolute path: the texts that `t.fileText` has read. */
  readonly texts: Map<string, string>;
  /** What was typed for each field that was asked for. */
  readonly answers: Map<FieldSpec, string>;
  /** By name: whether each provider that was asked gave any value. */
  readonly hasAnswered: Map<string, boolean>;
  /**
   * Present in an asynchronous bind. When that ends, it becomes a waiter that replays the answers.
   */
  waiter: Waiter | undefined;
  /** The types, fields and groups whose function returned a promise. */
  readonly awaited: Set<object>;
}

/** A new session. `pipes` are those that an earlier bind of the same input has read. */
export function newSession(env: Session['env'] = {}, pipes: FileLog['pipes'] = new Map()): Session {
  return {
    env,
    assignments: [],
    secretNames: new Set(),
    nonSecretNames: new Set(),
    secretValues: [],
    texts: new Map(),

    configFiles: { count: 0, ranked: 0, reached: new Map(), loaded: new Map(), profiles: [] },
    isDryRun: false,
    variables: [],
    files: { seen: new Map(), gaveValues: new Map(), pipes, volumes: new Map() },
    answers: new Map(),
    hasAnswered: new Map(),
    waiter: undefined,
    awaited: new Set(),
  };
}
