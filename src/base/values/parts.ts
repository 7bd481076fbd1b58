import { isList, isPlainRecord, tagOf } from './shape.js';

/** A list, a set or a plain object with each of its parts changed. Any other value is returned as it is. */
export function mapParts(
  value: unknown,
  change: (part: unknown, key: unknown) => unknown,
): unknown {
  if (isList(value)) return value.map(change);
  if (tagOf(value) === 'Set') return new Set(Array.from(value as Set<unknown>, change));
  if (!isPlainRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, change(part, key)]));
}
