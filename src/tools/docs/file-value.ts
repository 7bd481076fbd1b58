import { itemsOf, membersOf } from '../../base/entries/raw.js';
import { maskPasswords } from '../../base/text/quote.js';
import { isObject } from '../../base/values/shape.js';
import { isAnchored } from '../../files/paths.js';
import { choicesOf, someType, type Type } from '../../types/type.js';

const AS_THEY_ARE = new Set(['string', 'number', 'int', 'boolean']);

/** A value as a config file would hold it; `undefined` when it has no such form. */
export function fileValue(type: Type, value: unknown): unknown {
  const { item, kind } = type;
  if (value === undefined || value === null || kind === 'object' || kind === 'transformed')
    return undefined;
  // No input gives Infinity, and JSON would write it as null.
  if (typeof value === 'number' && !Number.isFinite(value)) return undefined;
  // A file holds such data as it is; only a string needs its JSON text to stay one.
  if ((kind === 'json' || kind === 'schema') && ['number', 'boolean'].includes(typeof value))
    return value;
  if (item === undefined) {
    const text = type.format(value);
    // A member of a numeric enum is written by its name.
    const isOwnText =
      kind === 'enum' && typeof value !== 'bigint' && text === JSON.stringify(value);
    return isOwnText || AS_THEY_ARE.has(kind) ? value : text;
  }
  const pairs = Array.from(
    kind === 'map' ? (membersOf(value) ?? []) : (itemsOf(value) ?? []).entries(),
  );
  const data = pairs.map(([key, part]) => [key as string, fileValue(item, part)] as const);
  if (data.some(([, part]) => part === undefined)) return undefined;
  return kind === 'map' ? Object.fromEntries(data) : data.map(([, part]) => part);
}

/** Whether a text in some data passes the test. */
function someText(data: unknown, test: (text: string) => boolean): boolean {
  if (typeof data === 'string') return test(data);
  return isObject(data) && Object.values(data).some((part) => someText(part, test));
}

/** Whether some data has a text or a key that `explain` would mask. Masked, it would be another value, so it is left out. */
export function holdsPassword(data: unknown): boolean {
  if (typeof data === 'string') return maskPasswords(data) !== data;
  return isObject(data) && Object.entries(data).flat().some(holdsPassword);
}

/** Whether some data has a path that would start from the folder of its file, and not from the working directory. */
export function holdsRelativePath(type: Type, data: unknown): boolean {
  if (!someType(type, ({ traits }) => traits.takesPath)) return false;
  return someText(data, (text) => !isAnchored(text) && !choicesOf(type).includes(text));
}
