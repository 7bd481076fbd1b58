import type { ValueSource } from '../errors/issue.js';
import { dotted } from '../text/names.js';
import { placedEntry } from './placed.js';
import { CALL_RANK, DEFAULT_RANK, type Rank } from './rank.js';
import { isParsed } from './parsed.js';
import { isList, isObject, tagOf } from '../values/shape.js';

/** Where a word of a response file stands, and the index in argv of the `@file` that led to it. */
export interface WordPlace {
  readonly index: number;
  readonly path?: string;
  readonly line?: number;
}

/** What entries from one place share: a command line, a variable, a file, an object. */
export interface Origin {
  readonly kind: ValueSource['kind'];
  /** The higher rank wins. */
  readonly rank: Rank;
  /** The variable, in the environment or in a `.env` file. */
  readonly variable?: string;
  /** The rest of the name of a variable or a mounted file that reaches inside a deep field: `0_PORT`. */
  readonly inside?: string;
  /** Its placeholders have been filled in, with the text of these variables. */
  readonly expanded?: ReadonlySet<string>;
  /** The value is all of a file: one that a variable names, or one of a mounted folder. */
  readonly isIndirect?: boolean;
  /** The quote that stood around the value in a `.env` file. */
  readonly quote?: string;
  /** The name of the provider. */
  readonly provider?: string;
  /** The file, as the user named it. */
  readonly path?: string;
  /** A `@ConfigFile` field named the file. */
  readonly isNamed?: boolean;
  /** The folder that relative paths start from, where that is not the call's `cwd`. */
  readonly folder?: string;
  /** Where each word stands, once response files have made the words differ from argv. */
  readonly places?: readonly WordPlace[];
  /** The field that implied the value, and its entry. */
  readonly by?: { readonly path: string; readonly entry: Entry };
}

/** The command line of a call. */
export const ARGV: Origin = { kind: 'argv', rank: CALL_RANK };

/** The values that a call passed. */
export const OBJECT: Origin = { kind: 'object', rank: CALL_RANK };

/** One raw value with its origin. */
export interface Entry {
  readonly raw: unknown;
  readonly source: Origin;
  /** The index of the word on a command line, or the line in a file (0 when unknown). */
  readonly at: number;
  /** Where in its word the value, or the letter of a bundle, starts. */
  readonly offset: number;
  /** The index of the flag's word, shared by the values of one occurrence. */
  readonly start: number;
  /** The path of keys from the source to the value: `db.hosts[0]`. */
  readonly key: string;
  /** The value is the program's own (`bare`, implied, a default) and needs no converting. */
  readonly ready: boolean;
  /** What the source gave, where a `@Transform` has replaced it. */
  readonly original?: unknown;
  /** The entry of the same field that this one follows or outranks. */
  below: Entry | undefined;
}

/** An entry of a command line. */
export function wordEntry(raw: unknown, source: Origin, at: number, offset = 0, start = at): Entry {
  return { raw, source, at, offset, start, key: '', ready: false, below: undefined };
}

/** An entry that is a whole source, or a whole variable. */
export function rootEntry(raw: unknown, source: Origin, line = 0): Entry {
  return wordEntry(raw, source, line);
}

/** Another raw value from the same origin. */
export function withRaw(entry: Entry, raw: unknown, ready = entry.ready): Entry {
  const { source, at, offset, start, key } = entry;
  return { raw, source, at, offset, start, key, ready, below: undefined };
}

/** The entry of an item or a member of another. */
export function childEntry(
  parent: Entry,
  key: string | number,
  raw: unknown,
  ready = parent.ready,
): Entry {
  const placed = placedEntry(raw);
  if (placed !== undefined) return withRaw(placed, placed.raw);
  const path = typeof key === 'number' ? `${parent.key}[${key}]` : dotted(parent.key, key);
  const at = parent.source.kind === 'file' && isParsed(raw) ? raw.line : parent.at;
  const { source, offset, start } = parent;
  return { raw, source, at, offset, start, key: path, ready, below: undefined };
}

const DEFAULT_ORIGIN: Origin = { kind: 'default', rank: DEFAULT_RANK };

/** The entry of an initial value. */
export function defaultEntry(value: unknown): Entry {
  return withRaw(rootEntry(undefined, DEFAULT_ORIGIN), value, true);
}

/** The index in argv of an entry's word, or of the `@file` that led to it. */
export function wordIndexOf({ source, at }: Entry): number {
  return source.places?.[at]?.index ?? at;
}

/** An origin in the form that users see. */
export function publicSource(entry: Entry): ValueSource {
  const { source, at } = entry;
  const { kind, variable = '', path = '' } = source;
  switch (kind) {
    case 'argv':
      return { kind, index: wordIndexOf(entry) };
    case 'env':
      return { kind, name: variable };
    case 'file':
      return at > 0 ? { kind, path, line: at } : { kind, path };
    case 'provider':
      return { kind, name: source.provider ?? '' };
    case 'implied':
      return { kind, by: source.by?.path ?? '' };
    default:
      return { kind };
  }
}

/** A text that tells the place of an entry from every other in one bind. */
export function placeKey({ source, at, offset, key }: Entry): string {
  return JSON.stringify([source.rank, source.variable, source.path, at, offset, key]);
}

/** Whether a raw value means "not given". */
export function isAbsent(raw: unknown): boolean {
  return raw === undefined || raw === null || (isParsed(raw) && raw.value === null);
}

/** Whether an entry unsets its field, as only that of a nullable one does. */
export function isNull({ raw, ready }: Entry): boolean {
  return raw === null && ready;
}

/** The text of a raw value: itself, or a file's scalar as typed. */
export function textOf(raw: unknown): string | undefined {
  if (typeof raw === 'string') return raw;
  return isParsed(raw) && raw.value !== null ? raw.text : undefined;
}

/** The text of an entry that was given as a string, not as a file's number or boolean. */
export function stringOf({ raw }: Entry): string | undefined {
  const value = isParsed(raw) ? raw.value : raw;
  return typeof value === 'string' ? value : undefined;
}

/** The items of a raw array or set. */
export function itemsOf(raw: unknown): readonly unknown[] | undefined {
  const value = isParsed(raw) ? raw.value : raw;
  if (isList(value)) return value;
  return isObject(value) && tagOf(value) === 'Set'
    ? [...(value as unknown as Set<unknown>)]
    : undefined;
}

/** The keys and values of a raw object or map. */
export function membersOf(raw: unknown): Iterable<readonly [unknown, unknown]> | undefined {
  const value = isParsed(raw) ? raw.value : raw;
  if (!isObject(value)) return undefined;
  const tag = tagOf(value);
  if (tag === 'Map' || tag === 'URLSearchParams') return value as unknown as Map<unknown, unknown>;
  return tag === 'Object' || tag === 'Module' ? Object.entries(value) : undefined;
}
