import type { Entry } from '../../base/entries/entry.js';
import { unwrap } from '../../base/entries/parsed.js';
import { textOf } from '../../base/entries/raw.js';
import { Refusal } from '../../base/errors/refusal.js';
import { frozenCopy, mutableCopy } from '../../base/values/copy.js';
import { isDeepEqual } from '../../base/values/equal.js';
import { abandonPromise, answerOf } from '../../base/values/promises.js';
import { tagOf } from '../../base/values/shape.js';
import type { Context } from '../context.js';
import { defineType } from '../define.js';
import { formatJson } from '../json.js';
import { FAILED, type Type } from '../type.js';
import {
  furtherReadings,
  plainReadings,
  withOtherReadings,
  withTypedTexts,
  type KeyPath,
} from './schema-readings.js';
import { inputSchemaOf, type StandardSchema } from './standard-schema.js';

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

/** What a schema made of one reading of the input. */
interface SchemaResult {
  readonly input: unknown;
  readonly value?: unknown;
  readonly issues?: readonly SchemaIssue[];
}

type TryReading = (input: unknown) => SchemaResult;

// zod answers with a promise also when a synchronous check throws, so this is no DefinitionError.
const PROMISED =
  'a check of its schema threw an error, or is asynchronous and needs bindAsync or bindOrExitAsync';

/** zod's own synchronous method lets out what the check threw, unless that was only that it is asynchronous. */
function whyPromised(schema: StandardSchema, input: unknown): string {
  const { thrown } = answerOf(() =>
    (schema as { safeParse?: (input: unknown) => unknown }).safeParse?.(input),
  );
  return thrown === undefined || /promise|async/i.test(thrown) ? PROMISED : thrown;
}

/** Ends the judging of a value at an answer that is still to come. */
const UNANSWERED = Symbol('unanswered');

/** Offers readings of one entry to a schema. */
function judgeOf(schema: StandardSchema, type: Type, entry: Entry, context: Context): TryReading {
  let step = 0;
  return (input) => {
    const copy = mutableCopy(input);
    const run = (): unknown => schema['~standard'].validate(copy);
    const key = `${context.isStrict} ${step++} ${textOf(entry.raw)}`;
    const answer = context.waiter ? context.callOnce(type, entry, key, run) : answerOf(run);
    if (answer === undefined) throw UNANSWERED;
    const thrown = abandonPromise(answer.result) ? whyPromised(schema, copy) : answer.thrown;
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

/** No schema takes a symbol, so its words for one are its words for a value of the wrong kind. */
const WRONG_KIND = Symbol('value');

/** How much of its complaint about a wrong kind, from 0 to 1, a schema repeats in this verdict. */
function likenessToWrongKind(verdict: SchemaResult, judge: TryReading): number {
  const [complaint, model] = [describe(verdict), describe(judge(WRONG_KIND))];
  let shared = 0;
  while (shared < model.length && complaint[shared] === model[shared]) shared++;
  return shared / Math.max(1, model.length);
}

/** Whether a schema has refused the kind of a value, as opposed to that very value. */
function isWrongKind(verdict: SchemaResult, judge: TryReading): boolean {
  return likenessToWrongKind(verdict, judge) >= 0.4;
}

/** Whether the schema wanted another reading, and has not just coerced it past a check that the first failed. */
function isWanted(
  other: SchemaResult,
  first: SchemaResult,
  judge: TryReading,
  isStrict: boolean,
): boolean {
  const { input, value } = other;
  if (tagOf(input) === 'Date' && typeof value === 'number') return false;
  if (!isStrict && typeof input !== 'string' && tagOf(value) === tagOf(input)) return true;
  // A schema that makes text of anything has the same words for a symbol as for the first reading.
  const isTextAgain = typeof input !== 'string' && value === String(input) && value !== first.input;
  if (isTextAgain && describe(first) === describe(judge(WRONG_KIND))) return false;
  return isWrongKind(first, judge);
}

/** The refusal that says most: that of the reading which was of the kind that the schema wants. */
function mostTelling(refusals: readonly SchemaResult[], judge: TryReading): SchemaResult {
  const likeness = refusals.map((refusal) =>
    refusals.length === 1 ? 0 : likenessToWrongKind(refusal, judge),
  );
  // Two complaints about the kind differ only in naming what they got, which is no reason to choose.
  const least = Math.min(...likeness);
  return refusals[likeness.findIndex((each) => each < least + 0.05)]!;
}

/** The verdict on data that the schema has accepted, with a file's numbers as typed where it wants text. */
function asTyped(entry: Entry, first: SchemaResult, judge: TryReading): SchemaResult {
  const givesSame = (data: unknown): boolean => {
    const { issues, value } = judge(data);
    return issues === undefined && isDeepEqual(value, first.value);
  };
  const typed = withTypedTexts(entry.raw, givesSame);
  const second = typed === undefined ? first : judge(typed);
  return second.issues === undefined ? second : first;
}

function bestVerdict(entry: Entry, judge: TryReading, isStrict: boolean): SchemaResult {
  const first = judge(unwrap(entry.raw));
  if (first.issues === undefined) return asTyped(entry, first, judge);
  const mended = isStrict ? undefined : withOtherReadings(entry, Array.from(first.issues, pathOf));
  if (mended !== undefined) {
    const second = judge(mended);
    return second.issues === undefined ? second : first;
  }
  const refusals = [first];
  for (const reading of [...plainReadings(entry), ...(isStrict ? [] : furtherReadings(entry))]) {
    const other = judge(reading);
    if (other.issues !== undefined) refusals.push(other);
    else if (isWanted(other, first, judge, isStrict)) return other;
  }
  return mostTelling(refusals, judge);
}

function refusalOf(schema: StandardSchema, verdict: SchemaResult): Refusal {
  const isFraction = typeof verdict.input === 'number' && !Number.isInteger(verdict.input);
  const wantsWhole = isFraction && inputSchemaOf(schema)?.type === 'integer';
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
        verdict = bestVerdict(entry, judgeOf(schema, type, entry, context), context.isStrict);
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
