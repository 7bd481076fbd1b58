import type { Entry } from '../../base/entries/entry.js';
import { unwrap } from '../../base/entries/parsed.js';
import { textOf } from '../../base/entries/raw.js';
import { Refusal } from '../../base/errors/refusal.js';
import { frozenCopy, mutableCopy } from '../../base/values/copy.js';
import { isDeepEqual } from '../../base/values/equal.js';
import { discardIfPromise, answerOf } from '../../base/values/promises.js';
import { tagOf } from '../../base/values/shape.js';
import type { Context } from '../context.js';
import { defineType } from '../define.js';
import { formatJson } from '../json.js';
import { FAILED, type Type } from '../type.js';
import { hasFallback, withoutFallbacks } from './schema-fallbacks.js';
import {
  WRONG_KIND,
  type SchemaIssue,
  type SchemaResult,
  type TryReading,
  furtherReadings,
  plainReadings,
  withOtherReadings,
  withTypedTexts,
  type KeyPath,
} from './schema-readings.js';
import { jsonSchemaOf, type StandardSchema } from './standard-schema.js';

// zod also returns a promise when a synchronous check throws. So a promise is reported as an
// invalid value, and not as a `DefinitionError`.
const PROMISED =
  'a check of its schema threw an error, or is asynchronous and needs bindAsync or bindOrExitAsync';

/**
 * Returns the message for a schema that returned a promise. zod's `safeParse` throws the error of a
 * check that threw, so that error is used, unless it only says that the schema is asynchronous.
 */
function whyPromised(schema: StandardSchema, input: unknown): string {
  const { thrown } = answerOf(() =>
    (schema as { safeParse?: (input: unknown) => unknown }).safeParse?.(input),
  );
  return thrown === undefined || /promise|async/i.test(thrown) ? PROMISED : thrown;
}

/** Is thrown to stop trying readings while a promise of the schema is pending. */
const UNANSWERED = Symbol('unanswered');

/** Returns a function that runs the schema on one reading of the entry. */
function readingTesterOf(
  schema: StandardSchema,
  type: Type,
  entry: Entry,
  context: Context,
): TryReading {
  let step = 0;
  return (input) => {
    const copy = mutableCopy(input);
    const run = (): unknown => schema['~standard'].validate(copy);
    const key = `${context.isFirstRound} ${step++} ${textOf(entry.raw)}`;
    const answer = context.waiter ? context.callOnce(type, entry, key, run) : answerOf(run);
    if (answer === undefined) throw UNANSWERED;
    const thrown = discardIfPromise(answer.result) ? whyPromised(schema, copy) : answer.thrown;
    if (thrown !== undefined) return { input, issues: [{ message: thrown }] };
    const { value, issues } = answer.result as SchemaResult;
    return { input, value, issues };
  };
}

function pathOf({ path = [] }: SchemaIssue): KeyPath {
  return Array.from(path, (part) => (typeof part === 'object' ? part.key : part));
}

function describe({ issues = [] }: SchemaResult): string {
  const sentences = Array.from(issues, (issue) => {
    const keys = pathOf(issue).map(String);
    return keys.length === 0 ? issue.message : `${keys.join('.')}: ${issue.message}`;
  });
  return sentences.join('; ');
}

/**
 * Measures, from 0 to 1, how much the message of this verdict resembles the schema's message for a
 * value of the wrong kind. The measure is the length of the start that they share.
 */
function likenessToWrongKind(verdict: SchemaResult, tryReading: TryReading): number {
  const [complaint, model] = [describe(verdict), describe(tryReading(WRONG_KIND))];
  let shared = 0;
  while (shared < model.length && complaint[shared] === model[shared]) shared++;
  return shared / Math.max(1, model.length);
}

/** Whether the schema refused a value for being of the wrong kind, and not for failing a check. */
function isWrongKind(verdict: SchemaResult, tryReading: TryReading): boolean {
  return likenessToWrongKind(verdict, tryReading) >= 0.4;
}

/**
 * Whether to use the `other` reading, which the schema accepted after it refused the `first`. It is
 * not used if the schema seems only to have coerced it, and so skipped a check that the first
 * reading failed.
 */
function isWanted(
  other: SchemaResult,
  first: SchemaResult,
  tryReading: TryReading,
  isFirstRound: boolean,
): boolean {
  const { input, value } = other;
  if (tagOf(input) === 'Date' && typeof value === 'number') return false;
  if (!isFirstRound && typeof input !== 'string' && tagOf(value) === tagOf(input)) return true;
  // A schema that coerces every value to text has turned this reading back into text. Such a schema
  // is recognised by giving the same message for a symbol as for the first reading.
  const isTextAgain = typeof input !== 'string' && value === String(input) && value !== first.input;
  if (isTextAgain && describe(first) === describe(tryReading(WRONG_KIND))) return false;
  return isWrongKind(first, tryReading);
}

/**
 * Picks the refusal to report: the one that least resembles a complaint about the kind of value.
 */
function mostTelling(refusals: readonly SchemaResult[], tryReading: TryReading): SchemaResult {
  const likeness = refusals.map((refusal) =>
    refusals.length === 1 ? 0 : likenessToWrongKind(refusal, tryReading),
  );
  // Scores that are nearly equal count as a tie, which the earliest reading wins. Two complaints
  // about the kind of value differ only in the kind that they name.
  const least = Math.min(...likeness);
  return refusals[likeness.findIndex((each) => each < least + 0.05)]!;
}

/**
 * Runs the schema again on accepted data, with a file's numbers as typed wherever it wants text.
 * Returns that verdict if it passes, and otherwise the first.
 */
function asTyped(entry: Entry, first: SchemaResult, tryReading: TryReading): SchemaResult {
  const givesSame = (data: unknown): boolean => {
    const { issues, value } = tryReading(data);
    return issues === undefined && isDeepEqual(value, first.value);
  };
  const typed = withTypedTexts(entry.raw, givesSame);
  const second = typed === undefined ? first : tryReading(typed);
  return second.issues === undefined ? second : first;
}

function bestVerdict(
  schema: StandardSchema,
  entry: Entry,
  tryReading: TryReading,
  isFirstRound: boolean,
): SchemaResult {
  const first = tryReading(unwrap(entry.raw));
  if (first.issues === undefined) {
    const meant = hasFallback(schema) ? withoutFallbacks(entry, first, tryReading) : undefined;
    return meant ?? asTyped(entry, first, tryReading);
  }
  const mended = isFirstRound
    ? undefined
    : withOtherReadings(entry, Array.from(first.issues, pathOf));
  if (mended !== undefined) {
    const second = tryReading(mended);
    return second.issues === undefined ? second : first;
  }
  const refusals = [first];
  for (const reading of [
    ...plainReadings(entry),
    ...(isFirstRound ? [] : furtherReadings(entry)),
  ]) {
    const other = tryReading(reading);
    if (other.issues !== undefined) refusals.push(other);
    else if (isWanted(other, first, tryReading, isFirstRound)) return other;
  }
  return mostTelling(refusals, tryReading);
}

function refusalOf(schema: StandardSchema, verdict: SchemaResult): Refusal {
  const isFraction = typeof verdict.input === 'number' && !Number.isInteger(verdict.input);
  const wantsWhole = isFraction && jsonSchemaOf(schema)?.type === 'integer';
  return new Refusal({
    thrown: wantsWhole ? `expected a whole number (${describe(verdict)})` : describe(verdict),
  });
}

/** The type that a Standard Schema describes. */
export function schemaType(schema: StandardSchema): Type {
  const type: Type = defineType({
    kind: 'schema',
    traits: { takesObject: true, hasLastResort: true },
    expected: 'a value that its schema accepts',
    placeholder: 'value',
    schema,
    convert(entry, context) {
      let verdict: SchemaResult;
      try {
        verdict = bestVerdict(
          schema,
          entry,
          readingTesterOf(schema, type, entry, context),
          context.isFirstRound,
        );
      } catch (error) {
        if (error === UNANSWERED) return FAILED;
        throw error;
      }
      if (verdict.issues === undefined) return frozenCopy(verdict.value);
      return context.refuse(entry, type, refusalOf(schema, verdict));
    },
    format: (value) => (typeof value === 'string' ? value : formatJson(value)),
  });
  return type;
}
