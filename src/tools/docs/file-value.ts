import { itemsOf, membersOf } from '../../base/entries/raw.js';
import type { Type } from '../../types/type.js';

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
