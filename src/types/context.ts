// What a type can ask of the bind that it runs in.

import type { Entry } from '../base/entries/entry.js';
import type { Refusal } from '../base/errors/refusal.js';
import type { ConfigClass } from '../base/values/shape.js';
import { FAILED, type Type } from './type.js';

/** What a function of the user's returned, or the message of what it threw. */
export interface Answer {
  readonly result?: unknown;
  readonly thrown?: string;
  /** The function read a field that has no valid value, so its answer must be ignored. */
  readonly hasReadFailedField?: boolean;
}

/** One call of a user's function. `of` and `key` together identify the call within a bind. */
export interface UserCall {
  readonly of: object;
  readonly key: string;
  readonly run: () => unknown;
  readonly mayReadFailedField?: boolean;
  /** For the call of a loader: the file that it reads. */
  readonly file?: string;
}

/** What the stages need from an asynchronous bind. */
export interface Waiter {
  /**
   * Counts the times that a result was not ready. If it grows during a step, that step has no
   * result yet.
   */
  readonly waits: number;
  /** Nobody awaits the bind, so it must not keep the process alive. */
  readonly isBackground: boolean;
  /** The values of the config that the bind is to replace. */
  readonly earlierValues: readonly unknown[];
  /** The types, fields and groups whose function returned a promise. */
  readonly awaited: Set<object>;
  /** By name: whether each provider that was asked gave any value. */
  readonly providers: Map<string, boolean>;
  /**
   * Runs the function once and remembers its answer. Returns `undefined` while its promise is
   * pending.
   */
  call(call: UserCall): Answer | undefined;
  /** Notes that the function now running has read a field that has no valid value. */
  noteFailedRead(): void;
  /** Holds up the next stage until the work is done. */
  waitFor(work: Promise<unknown>): void;
  /** Resolves when the promises of all pending calls have settled. */
  settleCalls(): Promise<void>;
  /** The work, or a rejection as soon as the bind is cancelled. */
  unlessCancelled<T>(work: Promise<T>): Promise<T>;
}

/** What converters need from the bind that they run in. */
export interface Context {
  /** Reports a value that `type` cannot take. */
  refuse(entry: Entry, type: Type, refusal?: Refusal): typeof FAILED;
  /**
   * Runs a trial conversion, whose errors are dropped. Its warnings are kept only if it succeeds.
   */
  attempt(convert: () => unknown, isFirstRound?: boolean): unknown;
  /**
   * Whether a union is in its first round of trying its members. In that round a type refuses the
   * values that it accepts only as a last resort, so that another member can take them.
   */
  readonly isFirstRound: boolean;
  /** Whether this conversion runs inside `attempt`, so that its errors will be dropped. */
  readonly isAttempt: boolean;
  /** Warns of a value that was accepted, but may not be what its author meant. `advice` is the likely cause and the fix. */
  warn(entry: Entry, advice: string): void;
  /** Present in an asynchronous bind. */
  readonly waiter: Waiter | undefined;
  /**
   * In an asynchronous bind, runs a type's function once for each entry and `step`. Returns
   * `undefined` while its promise is pending.
   */
  callOnce(type: Type, entry: Entry, step: string, run: () => unknown): Answer | undefined;
  /** Leaves the field without a value until the stage runs again. */
  suspend(): typeof FAILED;
  /** Chooses between two entries for one key of a map. */
  chooseRepeated(first: Entry, second: Entry): Entry | typeof FAILED;
  /** Binds an object to a config class, which with `isStrict` inherits `strict`. */
  bindRecord(Class: ConfigClass, entry: Entry, isStrict?: boolean): unknown;
  /** Reports an object that none of the `t.object` members of a union accepts. */
  refuseVariants(variants: readonly Type[], entry: Entry): void;
  /** Makes a path absolute, against the folder of its source. */
  resolvePath(text: string, entry: Entry): string | Refusal;
  /** Reads the file that an entry names, for `t.fileText`. Messages then show its path in place of the text. */
  readText(absolute: string, entry: Entry): string | Refusal;
  /** Returns a text that the entry's own source has read from a file, and has it shown in the same way. */
  keepText(text: string, entry: Entry): string;
  /** Throws a `DefinitionError` about the field. */
  misdefined(mistake: string): never;
}
