// What `strict` asks a Standard Schema about the default of its field.

import { mutableCopy, frozenCopy } from '../../base/values/copy.js';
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

/** What a schema gives for an absent value; nothing if it refuses that. */
export function valueForAbsent(
  schema: StandardSchema,
): { value: unknown } | 'asynchronous' | undefined {
  const verdict = verdictOn(schema, undefined);
  if (verdict === 'asynchronous') return verdict;
  // A schema that coerces everything to text spells out the absent value, which is no default.
  const isCoerced = verdict.value === 'undefined';
  return verdict.issues !== undefined || isCoerced ? undefined : { value: verdict.value };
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
  const answer = schema && valueForAbsent(schema);
  return isObject(answer) ? frozenCopy(answer.value) : undefined;
}
