// Shows any value on one line. Node's `util.inspect` does that where it is there. Elsewhere, the code
// below gives the same text for ordinary data, so that help reads alike in every runtime.

import { util } from '../base/runtime/builtin.js';
import { isList, isObject, isPlainRecord, tagOf, type Properties } from '../base/values/shape.js';

const CUSTOM = Symbol.for('nodejs.util.inspect.custom');

/** An object that lies inside more than this many others is only named. */
const DEEPEST = 2;

function quoted(text: string): string {
  const quote = ["'", '"', '`'].find((each) => !text.includes(each)) ?? "'";
  return quote + text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) + quote;
}

function showPrimitive(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function')
    return value.name === '' ? '[Function (anonymous)]' : `[Function: ${value.name}]`;
  return Object.is(value, -0) ? '-0' : String(value);
}

function showParts(value: Properties, depth: number): string[] {
  const inner = (part: unknown): string => show(part, depth + 1);
  if (isList(value) || tagOf(value) === 'Set') return Array.from(value as never, inner);
  if (tagOf(value) === 'Map')
    return Array.from(value as never, ([key, part]) => `${inner(key)} => ${inner(part)}`);
  return Object.entries(value).map(
    ([key, part]) => `${/^[a-z_]\w*$/i.test(key) ? key : quoted(key)}: ${inner(part)}`,
  );
}

function show(value: unknown, depth: number): string {
  if (!isObject(value)) return showPrimitive(value);
  if (tagOf(value) === 'Date') return (value as unknown as Date).toJSON() ?? 'Invalid Date';
  if (tagOf(value) === 'RegExp' || tagOf(value) === 'URL') return String(value as never);
  const name = value.constructor?.name ?? 'Object';
  const parts = depth > DEEPEST + 1 ? [] : showParts(value, depth);
  if (depth > DEEPEST && parts.length > 0) return `[${name}]`;
  // A config that has secrets masks them in its custom inspect method.
  if (Object.hasOwn(value, CUSTOM) && typeof value[CUSTOM] === 'function')
    return String(value[CUSTOM](DEEPEST - depth, {}, (data: unknown) => show(data, depth)));

  const body = parts.length === 0 ? '' : ` ${parts.join(', ')} `;
  if (isList(value)) return `[${body}]`;
  if (isPlainRecord(value)) return `{${body}}`;
  const hasSize = tagOf(value) === 'Set' || tagOf(value) === 'Map';
  return `${name}${hasSize ? `(${parts.length})` : ''} {${body}}`;
}

/** A value as a programmer would write it. */
export function inspect(value: unknown): string {
  return util()?.inspect(value, { breakLength: Infinity, compact: true }) ?? show(value, 0);
}
