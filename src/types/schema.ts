import { asFault, messageOf } from '../errors/fault.js';
import { frozenCopy, mutableCopy } from '../values/copy.js';
import { textOf, stringOf, type Entry } from '../values/entry.js';
import { parseJson } from '../values/json.js';
import { unwrap } from '../values/parsed.js';
import { refusePromise } from '../values/synchronous.js';
import { formatJson } from './json.js';
import { defineType } from './define.js';
import { Refusal, type Context, type Type } from './type.js';

/** The part of a Standard Schema (zod, valibot, arktype) that optbind uses. */
export interface StandardSchema<Output = unknown> {
  /** The interface that all such schemas share. */
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Output } | undefined;
  };
}

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
  readonly code?: unknown;
  readonly kind?: unknown;
}

interface Result {
  readonly value?: unknown;
  readonly issues?: readonly SchemaIssue[];
}

function validate(schema: StandardSchema, input: unknown, context: Context): Result {
  const copy = mutableCopy(input);
  let result: unknown;
  try {
    result = schema['~standard'].validate(copy);
  } catch (error) {
    return { issues: [{ message: messageOf(error) }] };
  }
  refusePromise(result, 'its schema', (mistake) => context.misdefined(mistake));
  return result as Result;
}

/** Whether the schema wanted another kind of value altogether, as zod, arktype and valibot say it. */
function wantsAnotherKind({ issues }: Result): boolean {
  const codes = ['invalid_type', 'invalid_union', 'invalid_value', 'domain', 'proto', 'union'];
  return (
    issues?.every(
      (issue) =>
        !issue.path?.length && (issue.kind === 'schema' || codes.includes(issue.code as string)),
    ) ?? false
  );
}

/** The other way to read a scalar: text as the JSON that it spells, a file's number as its text. */
function otherReading(entry: Entry): unknown {
  const text = stringOf(entry);
  if (text === undefined) return textOf(entry.raw);
  try {
    return unwrap(parseJson(text, entry.at));
  } catch (error) {
    if (asFault(error).code === 'limit') throw error;
    return undefined;
  }
}

function describeIssue({ message, path = [] }: SchemaIssue): string {
  const keys = Array.from(path, (part) => String(typeof part === 'object' ? part.key : part));
  return keys.length === 0 ? message : `${keys.join('.')}: ${message}`;
}

/** The type that a Standard Schema describes. */
export function schemaType(schema: StandardSchema): Type {
  const type: Type = defineType({
    kind: 'schema',
    expected: 'a value that its schema accepts',
    placeholder: 'value',
    convert(entry, context) {
      let result = validate(schema, unwrap(entry.raw), context);
      const other = wantsAnotherKind(result) ? otherReading(entry) : undefined;
      if (other !== undefined) {
        const second = validate(schema, other, context);
        if (!wantsAnotherKind(second)) result = second;
      }
      if (result.issues === undefined) return frozenCopy(result.value);
      return context.refuse(
        entry,
        type,
        new Refusal({ thrown: result.issues.map(describeIssue).join('; ') }),
      );
    },
    format: (value) => (typeof value === 'string' ? value : formatJson(value)),
  });
  return type;
}
