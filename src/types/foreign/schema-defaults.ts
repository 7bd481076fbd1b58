// What `strict` asks a Standard Schema about the default of its field.

import { mutableCopy, frozenCopy } from '../../base/values/copy.js';
import { isDeepEqual } from '../../base/values/equal.js';
import { answerOf, discardIfPromise } from '../../base/values/promises.js';
import { isPlainRecord, isObject } from '../../base/values/shape.js';
import type { Type } from '../type.js';
import { jsonSchemaOf, type StandardSchema } from './standard-schema.js';

interface Verdict {
  readonly value?: unknown;
  readonly issues?: readonly { readonly message: string }[];
}

/** What a schema makes of a value. One that throws has refused it. */
function verdictOn(schema: StandardSchema, input: unknown): Verdict | 'asynchronous' {
  const { result, thrown } = answerOf(() => schema['~standard'].validate(input));
  if (thrown !== undefined) return { issues: [{ message: thrown }] };
  return discardIfPromise(result) ? 'asynchronous' : (result as Verdict);
}

function isSameVerdict(a: Verdict | 'asynchronous', b: Verdict | 'asynchronous'): boolean {
  if (a === 'asynchronous' || b === 'asynchronous') return false;
  return a.issues === undefined && b.issues === undefined && isDeepEqual(a.value, b.value);
}

/**
 * Whether a schema coerces everything to text, so that its answer for `undefined` is made from the
 * word "undefined" and is no default. One with a fallback gives the same for `null` too.
 */
function spellsOutAbsence(schema: StandardSchema, forAbsent: Verdict): boolean {
  if (forAbsent.value === undefined) return false;
  if (forAbsent.value === 'undefined') return true;
  const forNull = verdictOn(schema, null);
  if (forNull === 'asynchronous' || forNull.issues !== undefined) return false;
  return (
    !isSameVerdict(forAbsent, forNull) &&
    isSameVerdict(forAbsent, verdictOn(schema, 'undefined')) &&
    isSameVerdict(forNull, verdictOn(schema, 'null'))
  );
}

/** What a schema gives for an absent value; nothing if it refuses that. */
export function valueForAbsent(
  schema: StandardSchema,
): { value: unknown } | 'asynchronous' | undefined {
  const verdict = verdictOn(schema, undefined);
  if (verdict === 'asynchronous') return verdict;
  if (verdict.issues !== undefined || spellsOutAbsence(schema, verdict)) return undefined;
  return { value: verdict.value };
}

/**
 * Why a schema refuses a default, if that is sure. A default is what the schema should give, and
 * so can be tried only on one that is known to take the same values as it gives.
 */
export function schemaRefusalOf(schema: StandardSchema, value: unknown): string | undefined {
  const verdict = verdictOn(schema, mutableCopy(value));
  if (verdict === 'asynchronous' || verdict.issues === undefined) return undefined;
  const [input, output] = [jsonSchemaOf(schema), jsonSchemaOf(schema, 'output')];
  const isComparable = input !== undefined && output !== undefined && describesAlike(input, output);
  return isComparable ? verdict.issues.map(({ message }) => message).join('; ') : undefined;
}

/** Compares two JSON Schemas, but for what only fills in or drops keys. */
function describesAlike(input: object, output: object): boolean {
  const ignored = new Set(['default', 'required', 'additionalProperties']);
  const textOf = (schema: object): string =>
    JSON.stringify(schema, (key, value: unknown) =>
      ignored.has(key) && !isPlainRecord(value) ? undefined : value,
    );
  return textOf(input) === textOf(output);
}

/** A frozen default of a type whose schema is known to have one. */
export function defaultOfSchema({ schema }: Type): unknown {
  const verdict = schema && verdictOn(schema, undefined);
  return isObject(verdict) ? frozenCopy(verdict.value) : undefined;
}
