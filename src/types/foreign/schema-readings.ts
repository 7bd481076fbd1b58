// A schema says nothing of the kind of value that it wants, so it is offered each that the input may mean.

import { asFault } from '../../errors/fault.js';
import { stringOf, textOf, type Entry } from '../../entries/entry.js';
import { parseJson } from '../../formats/json.js';
import { isParsed, unwrap, type Parsed } from '../../entries/parsed.js';
import { isObject, type Properties } from '../../values/shape.js';
import { dateIn } from '../rare/date.js';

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

/** What else a scalar may mean: text the JSON, date or bigint that it spells, a file's number its text. */
export function otherReadings(entry: Entry): unknown[] {
  const typed = textOf(entry.raw);
  if (typed === undefined) return [];
  const whole = /^-?\d{1,1000}$/.test(typed) ? BigInt(typed) : undefined;
  const readings =
    stringOf(entry) === undefined ? [typed] : [jsonIn(typed, entry.at), dateIn(typed)];
  return [...readings, whole].filter((reading) => reading !== undefined);
}

function partAt(whole: Parsed, path: KeyPath): Parsed | undefined {
  let part: Parsed | undefined = whole;
  for (const key of path) {
    const value: unknown = part?.value;
    if (value instanceof Map) part = value.get(key) as Parsed | undefined;
    else part = Array.isArray(value) ? (value[key as number] as Parsed | undefined) : undefined;
  }
  return part;
}

/** A file's data with each refused scalar in its other reading; nothing if none has one. */
export function withOtherReadings(raw: unknown, refused: readonly KeyPath[]): unknown {
  if (!isParsed(raw)) return undefined;
  const replaced = new Map<Parsed, unknown>();
  for (const path of refused) {
    const part = path.length > 0 ? partAt(raw, path) : undefined;
    if (part === undefined || textOf(part) === undefined) continue;
    const other = typeof part.value === 'string' ? dateIn(part.value) : part.text;
    if (other !== undefined) replaced.set(part, other);
  }
  if (replaced.size === 0) return undefined;
  return unwrap(raw, (scalar) => replaced.get(scalar) ?? scalar.value);
}

/** Collects the scalars of a file that a schema has turned into other text than was typed. */
function findRetyped(raw: Parsed, output: unknown, found: Set<Parsed>): void {
  const { value, text } = raw;
  if (typeof value !== 'object') {
    if (output === String(value) && output !== text) found.add(raw);
  } else if (value !== null && isObject(output)) {
    for (const [key, part] of (value as Map<string, Parsed>).entries())
      findRetyped(part, (output as Properties)[key], found);
  }
}

/** A file's data with `1.10` as text wherever the schema made "1.1" of it; nothing if it did not. */
export function withTypedTexts(raw: unknown, output: unknown): unknown {
  if (!isParsed(raw)) return undefined;
  const retyped = new Set<Parsed>();
  findRetyped(raw, output, retyped);
  if (retyped.size === 0) return undefined;
  return unwrap(raw, (scalar) => (retyped.has(scalar) ? scalar.text : scalar.value));
}
