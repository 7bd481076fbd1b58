// A schema with a fallback, such as zod's `catch`, refuses nothing. So it "accepts" the text "6" where
// it wants the number 6, and only its result shows that the reading was the wrong one.

import type { Entry } from '../../base/entries/entry.js';
import { unwrap } from '../../base/entries/parsed.js';
import { textOf } from '../../base/entries/raw.js';
import { isDeepEqual } from '../../base/values/equal.js';
import { answerOf } from '../../base/values/promises.js';
import { isObject, type Properties } from '../../base/values/shape.js';
import { scalarsOf } from '../parts.js';
import {
  MOST_RETYPED,
  WRONG_KIND,
  furtherReadings,
  otherReadingOf,
  plainReadings,
  type SchemaResult,
  type TryReading,
} from './schema-readings.js';

/** Where zod and valibot keep the schemas inside a schema. Other properties may be getters that run the user's code. */
const INNER = (
  'innerType schema type wrapped in out pipe left right options ' +
  'shape entries catchall rest element item items valueType value'
).split(' ');

const isSchema = (value: unknown): value is Properties => isObject(value) && '~standard' in value;

function definitionOf(schema: Properties): Properties {
  const definition = (schema['_zod'] as Properties | undefined)?.def ?? schema['_def'];
  return isObject(definition) ? definition : schema;
}

function schemasIn(definition: Properties): Properties[] {
  return INNER.flatMap((name) => {
    const held = definition[name];
    // zod 3 keeps the shape of an object behind a function.
    const inner: unknown = name === 'shape' && typeof held === 'function' ? held() : held;
    if (!isObject(inner)) return [];
    return isSchema(inner) ? [inner] : Object.values(inner).filter(isSchema);
  });
}

/** A schema that makes its members anew whenever they are read has no end. */
const MOST_SCHEMAS = 10_000;

function findsFallback(root: object): boolean {
  const schemas = new Set([root as Properties]);
  for (const schema of schemas) {
    const definition = definitionOf(schema);
    if ('catchValue' in definition || 'fallback' in definition) return true;
    if (schemas.size < MOST_SCHEMAS) for (const inner of schemasIn(definition)) schemas.add(inner);
  }
  return false;
}

const known = new WeakMap<object, boolean>();

/** Whether a schema, or one inside it, has a fallback. It is told by its structure, so that no transform runs for it. */
export function hasFallback(schema: object): boolean {
  if (!known.has(schema)) known.set(schema, findsFallback(schema));
  return known.get(schema) === true;
}

/** Returns a test of whether a result is the schema's fallback. */
function fallbackTestOf(tryReading: TryReading): (result: SchemaResult) => boolean {
  const [once, again] = [tryReading(WRONG_KIND), tryReading(WRONG_KIND)];
  const isFixed =
    once.issues === undefined && once.value !== WRONG_KIND && isDeepEqual(once.value, again.value);
  // If the fallback is a fresh value each time, only a value that comes back unchanged is surely none.
  return ({ input, value }) =>
    isFixed ? isDeepEqual(value, once.value) : !isDeepEqual(value, input);
}

/** Whether a schema has only coerced a reading of another kind to a number, as it may `true` or a date. */
function isCoerced({ input, value }: SchemaResult): boolean {
  if (typeof value !== 'number' || typeof input === 'number' || typeof input === 'string')
    return false;
  return answerOf(() => Number(input)).result === value;
}

function forScalar(
  entry: Entry,
  first: SchemaResult,
  tryReading: TryReading,
): SchemaResult | undefined {
  const readings = [...plainReadings(entry), ...furtherReadings(entry)];
  if (readings.length === 0) return undefined;
  const isFallback = fallbackTestOf(tryReading);
  if (!isFallback(first)) return undefined;
  for (const reading of readings) {
    const other = tryReading(reading);
    if (other.issues === undefined && !isFallback(other) && !isCoerced(other)) return other;
  }
  return undefined;
}

/** A scalar of a file's data has met a fallback if a value of the wrong kind in its place changes nothing. */
function forData(
  entry: Entry,
  first: SchemaResult,
  tryReading: TryReading,
): SchemaResult | undefined {
  const tryWith = (replaced: ReadonlyMap<unknown, unknown>): SchemaResult =>
    tryReading(unwrap(entry.raw, (scalar) => replaced.get(scalar) ?? scalar.value));
  const isSame = ({ issues, value }: SchemaResult): boolean =>
    issues === undefined && isDeepEqual(value, first.value);
  const suspects = [...scalarsOf(entry, undefined)].filter(
    (part) => otherReadingOf(part) !== undefined,
  );
  const replaced = new Map<unknown, unknown>();
  for (const part of suspects.slice(0, MOST_RETYPED)) {
    if (!isSame(tryWith(new Map([[part.raw, WRONG_KIND]])))) continue;
    const other = tryWith(new Map([[part.raw, otherReadingOf(part)]]));
    if (other.issues === undefined && !isSame(other)) replaced.set(part.raw, otherReadingOf(part));
  }
  const mended = replaced.size === 0 ? undefined : tryWith(replaced);
  return mended?.issues === undefined ? mended : undefined;
}

/** The result for another reading of an entry, if the `first` has met a fallback and that one does not. */
export function withoutFallbacks(
  entry: Entry,
  first: SchemaResult,
  tryReading: TryReading,
): SchemaResult | undefined {
  const isScalar = textOf(entry.raw) !== undefined;
  return isScalar ? forScalar(entry, first, tryReading) : forData(entry, first, tryReading);
}
