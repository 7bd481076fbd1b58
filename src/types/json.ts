import { withRaw, type Entry } from '../base/entries/entry.js';
import { expandedIn } from '../base/entries/origin.js';
import { isParsed, unwrap, type Parsed } from '../base/entries/parsed.js';
import { stringOf } from '../base/entries/raw.js';
import { Fault, asFault } from '../base/errors/fault.js';
import { Refusal } from '../base/errors/refusal.js';
import { copyData } from '../base/values/copy.js';
import { lock } from '../base/values/lock.js';
import { isList, isObject, isPlainRecord } from '../base/values/shape.js';
import { parseJson } from '../files/formats/json.js';
import type { Context } from './context.js';
import { defineType } from './define.js';
import { FAILED, type Type } from './type.js';

/**
 * Runs `read`, and reports a `Fault` that it throws as an invalid value. A `Fault` for a limit is
 * thrown on.
 */
function refusing<T>(
  entry: Entry,
  type: Type,
  context: Context,
  read: () => T,
  hint = '',
): T | typeof FAILED {
  try {
    return read();
  } catch (error) {
    const fault = asFault(error);
    if (fault.code === 'limit') throw fault;
    return context.refuse(entry, type, new Refusal({ reason: fault.message + hint }));
  }
}

/** The entry with its string, if it has one, parsed as JSON. */
export function fromJsonText(
  entry: Entry,
  type: Type,
  context: Context,
  hint?: string,
): Entry | typeof FAILED {
  const text = stringOf(entry);
  if (text === undefined) return entry;
  return refusing(entry, type, context, () => withRaw(entry, parseJson(text, entry.line)), hint);
}

function refuse(reason: string): never {
  throw new Fault('invalid-value', reason);
}

function losesDigits(value: unknown): boolean {
  return typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value));
}

function checkedScalar({ value }: Parsed): unknown {
  if (losesDigits(value)) {
    refuse('it has a number that would lose digits; put that number in quotes');
  }
  return value;
}

function checkValue(value: unknown): void {
  const isJson =
    typeof value === 'number'
      ? Number.isFinite(value)
      : !['function', 'symbol', 'bigint'].includes(typeof value);
  if (!isJson) refuse('it holds a value that JSON does not have');
}

function frozenJson(value: unknown): unknown {
  const other = (): never => refuse('it holds an object that JSON does not have');
  checkValue(value);
  return copyData(value, {
    other,
    finish(copy) {
      if (!isList(copy) && !isPlainRecord(copy)) other();
      Object.values(copy).forEach(checkValue);
      return lock(copy);
    },
  });
}

/** The start of an object or a list, as opposed to `{name}` or `[info]`. */
const JSON_START = /^\s*(\{\s*["']|\[\s*["'{[])/;

const BROKEN_JSON =
  'it looks like JSON but is not valid, so it stays a string; correct it, or write the data without quotes';
const READ_AS_JSON = `the string is read as JSON, and so is no string; to keep it one, write it as '"…"', or else drop its quotes`;

/**
 * Parses a string from a file as JSON, or keeps it as a string if it is not valid JSON. A file can
 * hold data directly, so a string in it need not be JSON text.
 */
function fromFile(entry: Entry, type: Type, context: Context): Entry | typeof FAILED {
  const text = stringOf(entry);
  if (text === undefined) return entry;
  let parsed: Parsed;
  try {
    parsed = parseJson(text, entry.line);
  } catch (error) {
    if (context.isFirstRound || asFault(error).code !== 'unreadable-file')
      return fromJsonText(entry, type, context);
    if (JSON_START.test(text)) context.warn(entry, BROKEN_JSON);
    return entry;
  }
  const { value } = parsed;
  if (losesDigits(value) && !context.isFirstRound) return entry;
  // A quoted number, boolean or null gets a warning, unless it came from a placeholder. A
  // placeholder can only be written as a string.
  const isMeant =
    typeof value === 'string' || isObject(value) || expandedIn(entry.origin) !== undefined;
  if (!isMeant) context.warn(entry, READ_AS_JSON);
  return withRaw(entry, parsed);
}

/** The value as JSON text, if it has such a form. */
export function formatJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}

/** JSON text, or the data itself from a file or an object. The value is not checked against `T`. */
export function json<T = unknown>(): Type<T> {
  const type: Type<T> = defineType({
    kind: 'json',
    traits: { parts: 'data', takesObject: true, hasLastResort: true },
    expected: 'JSON',
    placeholder: 'json',
    convert(entry, context) {
      const data = isParsed(entry.raw)
        ? fromFile(entry, type, context)
        : fromJsonText(entry, type, context);
      if (data === FAILED) return FAILED;
      return refusing(entry, type, context, () => frozenJson(unwrap(data.raw, checkedScalar)));
    },
    format: formatJson,
  });
  return type;
}
