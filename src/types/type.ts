import type { Entry } from '../base/entries/entry.js';
import type { Refusal } from '../base/errors/refusal.js';
import type { ConfigClass } from '../base/values/shape.js';
import type { StandardSchema } from './foreign/standard-schema.js';

/** Which of the `t` functions made a type; `schema` is a Standard Schema. */
export type TypeKind =
  | 'string'
  | 'number'
  | 'int'
  | 'bigint'
  | 'boolean'
  | 'enum'
  | 'date'
  | 'duration'
  | 'bytes'
  | 'url'
  | 'path'
  | 'regexp'
  | 'json'
  | 'list'
  | 'set'
  | 'map'
  | 'object'
  | 'transformed'
  | 'custom'
  | 'schema'
  | 'union'
  | 'instanceOf'
  | 'withMethods'
  | 'function'
  | 'unknown';

/** How raw values become values of `T`. Make one with `t`; read one to describe a field. */
export interface Type<T = unknown> {
  /** Which of the `t` functions made it. */
  readonly kind: TypeKind;
  /** What it accepts, in words: `a whole number from 0 to 65535`. */
  readonly expected: string;
  /** The name of its value in help. */
  readonly placeholder: string;
  /** The words that it accepts, when they are few enough to list. */
  readonly choices?: readonly string[];
  /** The type of the items of a list or set, or of the values of a map. */
  readonly item?: Type;
  /** The members of a union. */
  readonly members?: readonly Type[];
  /** The class of `t.object` and `t.transformed`. */
  readonly class?: ConfigClass;
  /** The lowest value, length or size. */
  readonly min?: number | bigint;
  /** The highest value, length or size. */
  readonly max?: number | bigint;
  /** What a string must match. */
  readonly pattern?: RegExp;
  /** Where a list or map is split. */
  readonly separator?: string;
  /** What a path must be. */
  readonly exists?: 'file' | 'directory';
  /** What a bare duration means. */
  readonly unit?: string;
  /** Carries `T` for the compiler; absent at run time. */
  readonly '~output'?: { readonly value: T };

  /** @internal A mistake in the arguments, which the spec reports with class and field. */
  readonly mistake?: string;
  /** @internal The Standard Schema that it stands for. */
  readonly schema?: StandardSchema;
  /** @internal What needs no converting at all: any string, any boolean, or for a list, any words. */
  readonly takesAsIs?: 'string' | 'boolean' | 'words';
  /** @internal Converts one raw value, or reports it and returns `FAILED`. */
  readonly convert: (entry: Entry, context: Context) => unknown;
  /** @internal For a type that holds many: converts all the occurrences of a field. */
  readonly gather?: (entries: readonly Entry[], context: Context) => unknown;
  /** @internal For a list or a map: the entries of its occurrences by index or key, or `FAILED`. */
  readonly split?: (
    entries: readonly Entry[],
    context: Context,
  ) => Map<string, Entry[]> | typeof FAILED;
  /** @internal Makes the config's own frozen copy of a value of the program, such as a default. */
  readonly adopt: (entry: Entry, context: Context) => unknown;
  /** @internal The text that converts to the value, if there is one. */
  readonly format: (value: unknown) => string | undefined;
  /** @internal The same list, set or map with another item type. */
  readonly withItem?: (item: Type) => Type;
}

/** What a converter returns once it has reported. Registered, so that copies of the package agree. */
export const FAILED: unique symbol = Symbol.for('optbind.failed');

/** A file's string for `t.json` that was read as JSON, or that looks like JSON and was not. */
export type Doubt = 'json-scalar' | 'broken-json' | 'trimmed-pattern' | 'cut-pattern' | 'dash-path';

/** What a function of the user's returned, or the message of what it threw. */
export interface Answer {
  readonly result?: unknown;
  readonly thrown?: string;
  /** It has read a field that has no valid value, so its verdict means nothing. */
  readonly isMisled?: boolean;
}

/** One call of a function of the user's. `of` and `key` tell it from every other in the bind. */
export interface UserCall {
  readonly of: object;
  readonly key: string;
  readonly run: () => unknown;
  readonly mayBeMisled?: boolean;
}

/** What the stages need from an asynchronous bind. */
export interface Waiter {
  /** How often something has had to wait. A step during which this grows has no result yet. */
  readonly waits: number;
  /** Nobody awaits the bind, so it must not keep the process alive. */
  readonly isBackground: boolean;
  /** The values of the config that the bind is to replace. */
  readonly earlierValues: readonly unknown[];
  /** Makes the call, the first time. Gives nothing while its promise is open. */
  call(call: UserCall): Answer | undefined;
  /** Notes that the function now running has read a field that has no valid value. */
  noteMisled(): void;
  /** Holds up the next stage until the work is done. */
  waitFor(work: Promise<unknown>): void;
  /** Resolves when the open calls have their answers. */
  calls(): Promise<void>;
  /** The work, or a rejection as soon as the bind is cancelled. */
  unlessCancelled<T>(work: Promise<T>): Promise<T>;
}

/** What converters need from the bind that they run in. */
export interface Context {
  /** Reports a value that `type` cannot take. */
  refuse(entry: Entry, type: Type, refusal?: Refusal): typeof FAILED;
  /** Runs a conversion without reporting its faults. Its warnings count only if it succeeds. */
  attempt(convert: () => unknown, isStrict?: boolean): unknown;
  /** A union is on its first round, in which a type leaves to the other members what it would take only as a last resort. */
  readonly isStrict: boolean;
  /** Whether this is an attempt, whose faults nobody will read. */
  readonly isAttempt: boolean;
  /** Warns of a value that was accepted, but may not be what its author meant. */
  doubt(entry: Entry, doubt: Doubt): void;
  /** Present in an asynchronous bind. */
  readonly waiter: Waiter | undefined;
  /** There, runs a type's function once for an entry and a `step`. Gives nothing while the answer is to come. */
  callOnce(type: Type, entry: Entry, step: string, run: () => unknown): Answer | undefined;
  /** Leaves the field without a value until the stage runs again. */
  suspend(): typeof FAILED;
  /** Chooses between two entries for one key of a map. */
  chooseRepeated(first: Entry, second: Entry): Entry | typeof FAILED;
  /** Binds an object to a config class. */
  bindRecord(Class: ConfigClass, entry: Entry): unknown;
  /** Reports an object that none of the `t.object` members of a union accepts. */
  refuseVariants(variants: readonly Type[], entry: Entry): void;
  /** Makes a path absolute, against the folder of its source. */
  resolvePath(text: string, entry: Entry): string | Refusal;
  /** Throws a `DefinitionError` about the field. */
  misdefined(mistake: string): never;
}

/** @internal Whether a raw value is already a value of the type, as most words and switches are. */
export function isTakenAsIs({ takesAsIs }: Type, raw: unknown): boolean {
  // V8 is fast at `typeof` only against a literal.
  return takesAsIs === 'string'
    ? typeof raw === 'string'
    : takesAsIs === 'boolean' && typeof raw === 'boolean';
}

/** Converts one entry, whether it is input or a value of the program. */
export function convertEntry(type: Type, entry: Entry, context: Context): unknown {
  if (isTakenAsIs(type, entry.raw)) return entry.raw;
  return entry.ready ? type.adopt(entry, context) : type.convert(entry, context);
}

/** Whether the type, or one inside it, passes the test. */
export function someType(type: Type, test: (type: Type) => boolean): boolean {
  if (test(type)) return true;
  if (type.item !== undefined) return someType(type.item, test);
  return type.members?.some((member) => someType(member, test)) ?? false;
}

/** The type of the single values in a type: itself, or the innermost item of a collection. */
export function leafType(type: Type): Type {
  return type.item === undefined ? type : leafType(type.item);
}

/** The choices of a type or of its items, with those of the members of a union. */
export function choicesOf(type: Type): string[] {
  const leaf = leafType(type);
  return (leaf.members ?? [leaf]).flatMap(({ choices }) => choices ?? []);
}
