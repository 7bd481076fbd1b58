// A Standard Schema does not say what kind of value it wants. So it is tried with each reading of
// the input, which is a value that the input may stand for: the text "5" may be the number 5.

import { childEntry, type Entry } from '../../base/entries/entry.js';
import { expandedIn } from '../../base/entries/origin.js';
import { isParsed, unwrap, type Parsed } from '../../base/entries/parsed.js';
import { itemsOf, stringOf, textOf } from '../../base/entries/raw.js';
import { asFault } from '../../base/errors/fault.js';
import { parseJson } from '../../files/formats/json.js';
import { dateIn } from '../date.js';

/** The keys from a value to a part of it. */
export type KeyPath = readonly PropertyKey[];

/** One reason why a schema has refused a value. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

/** What a schema made of one reading of the input. */
export interface SchemaResult {
  readonly input: unknown;
  readonly value?: unknown;
  readonly issues?: readonly SchemaIssue[];
}

/** Runs a schema on one reading. */
export type TryReading = (input: unknown) => SchemaResult;

/** A value of a kind that schemas do not accept. Running a schema on it shows what the schema does with such a value. */
export const WRONG_KIND = Symbol('value');

function jsonIn(text: string, line: number): unknown {
  try {
    return unwrap(parseJson(text, line));
  } catch (error) {
    if (asFault(error).code === 'limit') throw error;
    return undefined;
  }
}

/**
 * Returns the obvious second reading of a scalar, if it has one: for a string, the JSON value that
 * it spells, and for a file's number or boolean, its text.
 */
export function plainReadings(entry: Entry): unknown[] {
  const text = stringOf(entry);
  const reading = text === undefined ? textOf(entry.raw) : jsonIn(text, entry.line);
  return reading === undefined ? [] : [reading];
}

/** Returns the reading that is tried last, if the scalar has one: a bigint or a date. */
export function furtherReadings(entry: Entry): unknown[] {
  const typed = textOf(entry.raw) ?? '';
  const reading = /^-?\d{1,1000}$/.test(typed) ? BigInt(typed) : dateIn(typed);
  return reading === undefined ? [] : [reading];
}

function partAt(whole: Entry, path: KeyPath): Entry | undefined {
  let part: Entry | undefined = whole;
  for (const key of path) {
    const { value } = isParsed(part?.raw) ? part.raw : { value: undefined };
    const raw: unknown =
      value instanceof Map ? value.get(String(key)) : itemsOf(value)?.[Number(key)];
    part = part && childEntry(part, String(key), raw);
  }
  return part;
}

/**
 * Returns the second reading of a scalar inside a file's data: the text of a number or a boolean,
 * or the date that a string spells. A string is read as JSON only if it came from a placeholder,
 * because a number that the author put in quotes was meant as text.
 */
export function otherReadingOf(part: Entry): unknown {
  const text = stringOf(part);
  if (text === undefined) return textOf(part.raw);
  return dateIn(text) ?? (expandedIn(part.origin) && jsonIn(text, part.line));
}

/**
 * Returns a file's data with each refused scalar replaced by its second reading, or `undefined` if
 * none of them has one.
 */
export function withOtherReadings(whole: Entry, refused: readonly KeyPath[]): unknown {
  const replaced = new Map<unknown, unknown>();
  for (const path of refused) {
    const part = path.length > 0 ? partAt(whole, path) : undefined;
    const other = part && otherReadingOf(part);
    if (other !== undefined) replaced.set(part?.raw, other);
  }
  if (replaced.size === 0) return undefined;
  return unwrap(whole.raw, (scalar) => replaced.get(scalar) ?? scalar.value);
}

/** The most scalars that `withTypedTexts` tests. Each test runs the schema once. */
export const MOST_RETYPED = 100;

/**
 * Returns a file's data with a number such as `1.10` replaced by its text as typed, wherever the
 * schema wants text. The schema is taken to want text if the number 1.1 and the string "1.1" give
 * the same result, which `givesSame` tests. Returns `undefined` if nothing is replaced.
 */
export function withTypedTexts(raw: unknown, givesSame: (data: unknown) => boolean): unknown {
  const retyped: Parsed[] = [];
  unwrap(raw, (scalar) => {
    if (scalar.value !== null && scalar.text !== printed(scalar)) retyped.push(scalar);
  });
  const isText = (suspect: Parsed): boolean =>
    givesSame(unwrap(raw, (scalar) => (scalar === suspect ? printed(scalar) : scalar.value)));
  const texts = new Set(retyped.slice(0, MOST_RETYPED).filter(isText));
  if (texts.size === 0) return undefined;
  return unwrap(raw, (scalar) => (texts.has(scalar) ? scalar.text : scalar.value));
}

const printed = ({ value }: Parsed): string => String(value as string | number);
