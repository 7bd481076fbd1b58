// A schema says nothing of the kind of value that it wants, so it is offered each that the input may mean.

import { childEntry, type Entry } from '../../base/entries/entry.js';
import { expandedIn } from '../../base/entries/origin.js';
import { isParsed, unwrap, type Parsed } from '../../base/entries/parsed.js';
import { itemsOf, stringOf, textOf } from '../../base/entries/raw.js';
import { asFault } from '../../base/errors/fault.js';
import { parseJson } from '../../files/formats/json.js';
import { dateIn } from '../date.js';

/** The keys from a value to a part of it. */
export type KeyPath = readonly PropertyKey[];

function jsonIn(text: string, line: number): unknown {
  try {
    return unwrap(parseJson(text, line));
  } catch (error) {
    if (asFault(error).code === 'limit') throw error;
    return undefined;
  }
}

/** What else a scalar plainly means: text the JSON that it spells, and a file's number its text. */
export function plainReadings(entry: Entry): unknown[] {
  const text = stringOf(entry);
  const reading = text === undefined ? textOf(entry.raw) : jsonIn(text, entry.line);
  return reading === undefined ? [] : [reading];
}

/** What it may mean as a last resort: a date, or a bigint. */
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

/** A quoted number was meant as text, but a placeholder has to be one. */
function otherReadingOf(part: Entry): unknown {
  const text = stringOf(part);
  if (text === undefined) return textOf(part.raw);
  return dateIn(text) ?? (expandedIn(part.origin) && jsonIn(text, part.line));
}

/** A file's data with each refused scalar in its other reading; nothing if none has one. */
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

/** Each costs a run of the schema, so only so many are looked at. */
const MOST_RETYPED = 100;

/**
 * A file's data with `1.10` as typed, wherever the schema makes the same of the number as of the text
 * "1.1", and so only wants text. `givesSame` tells that for other data. Nothing if there is no such place.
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
