import { isParsed } from '../../base/entries/parsed.js';
import { itemsOf, membersOf, textOf } from '../../base/entries/raw.js';
import { excerpt, quote } from '../../base/text/quote.js';
import { isObject, isPlainRecord } from '../../base/values/shape.js';

/** A raw value as a message shows it. The inside of a list or an object is never shown. */
export function describeRaw(raw: unknown): string {
  const text = textOf(raw);
  if (text !== undefined) return quote(text);
  if (itemsOf(raw) !== undefined) return '(a list)';
  if (isParsed(raw)) return membersOf(raw) === undefined ? 'null' : '(an object)';
  if (typeof raw === 'function') return '(a function)';
  if (!isObject(raw)) return excerpt(String(raw));
  const name = raw.constructor?.name;
  return isPlainRecord(raw) ? '(an object)' : `(an instance of ${name})`;
}
