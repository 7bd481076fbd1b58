import { isBoundValue, type Entry } from '../base/entries/entry.js';
import type { ConfigClass } from '../base/values/shape.js';
import type { Context } from './context.js';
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
  | 'fileText'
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

/** @internal What the rest of the library needs to know of a type. Each is absent where it does not apply. */
export interface Traits {
  /** The `typeof` of all its values, by which `is()` and `@Implies` are checked. */
  readonly primitive?: 'string' | 'number' | 'bigint' | 'boolean';
  /** Its text is a plain number, with no unit. */
  readonly isNumeral?: boolean;
  /** Its input is a path. A default is converted too, and a shell completes file names for it. */
  readonly takesPath?: boolean;
  /** How `merge: 'deep'` and variables reach inside its values: by index, by key, by a record's fields, or as free JSON data. */
  readonly parts?: 'indexes' | 'keys' | 'fields' | 'data';
  /** A plain object can be one of its values, so `bindCall` does not take that for the named values. */
  readonly takesObject?: boolean;
  /** It is a map whose keys need no `=`. */
  readonly takesBareKeys?: boolean;
  /** Its value is the caller's own object, neither copied nor frozen. */
  readonly passesByIdentity?: boolean;
  /** In a union, it accepts some values only after every member has refused them. */
  readonly hasLastResort?: boolean;
  /** It is the `t.object` of a strict class, and so its own class inherits `strict`. */
  readonly isStrict?: boolean;
  /** Its placeholder already says what its range is, so help leaves the range out. */
  readonly hasKnownRange?: boolean;
}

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

  /** @internal */
  readonly traits: Traits;
  /** @internal A mistake in the arguments, which the spec reports with class and field. */
  readonly mistake?: string;
  /** @internal The Standard Schema that it stands for. */
  readonly schema?: StandardSchema;
  /**
   * @internal The raw values that need no converting: any string, any boolean, or a list's words.
   */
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

/**
 * What a converter returns after it has reported an error. It is a registered symbol, so that all
 * copies of the package share it.
 */
export const FAILED: unique symbol = Symbol.for('optbind.failed');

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
  // What a deep merge has put together is not frozen yet.
  if (isBoundValue(entry) && Object.isFrozen(entry.raw)) return entry.raw;
  return entry.ready ? type.adopt(entry, context) : type.convert(entry, context);
}

/** Whether the type, or one inside it, passes the test. */
export function someType(type: Type, test: (type: Type) => unknown): boolean {
  if (test(type)) return true;
  if (type.item !== undefined) return someType(type.item, test);
  return type.members?.some((member) => someType(member, test)) ?? false;
}

/** @internal Whether the type itself says what parts its values have, as that of a list, a map or a record does. */
export function hasDeclaredParts({ traits }: Type): boolean {
  return traits.parts !== undefined && traits.parts !== 'data';
}

/** @internal Whether the type, or a member of its union, passes the caller's own object on. */
export function passesByIdentity(type: Type): boolean {
  return (type.members ?? [type]).some(({ traits }) => traits.passesByIdentity);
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

/** Whether a type runs code of the user's, which in an asynchronous bind may return a promise. */
export function runsUserCode(type: Type): boolean {
  return someType(type, ({ kind }) => kind === 'custom' || kind === 'schema');
}

/** Whether the type, or one inside it, is of this kind. */
export function hasKind(type: Type, kind: TypeKind): boolean {
  return someType(type, (part) => part.kind === kind);
}
