// What a raw value holds, whether it is a parsed one of a file or plain JavaScript.

import { isList, isObject, tagOf } from '../values/shape.js';
import type { Entry } from './entry.js';
import { isParsed } from './parsed.js';

/** Whether a raw value means "not given". */
export function isAbsent(raw: unknown): boolean {
  return raw === undefined || raw === null || (isParsed(raw) && raw.value === null);
}

/** The text of a raw value: itself, or a file's scalar as typed. */
export function textOf(raw: unknown): string | undefined {
  if (typeof raw === 'string') return raw;
  return isParsed(raw) && raw.value !== null ? raw.text : undefined;
}

/** The text of an entry that was given as a string, not as a file's number or boolean. */
export function stringOf({ raw }: Entry): string | undefined {
  const value = isParsed(raw) ? raw.value : raw;
  return typeof value === 'string' ? value : undefined;
}

/** The items of a raw array or set. */
export function itemsOf(raw: unknown): readonly unknown[] | undefined {
  const value = isParsed(raw) ? raw.value : raw;
  if (isList(value)) return value;
  return isObject(value) && tagOf(value) === 'Set'
    ? [...(value as unknown as Set<unknown>)]
    : undefined;
}

/** The keys and values of a raw object or map. */
export function membersOf(raw: unknown): Iterable<readonly [unknown, unknown]> | undefined {
  const value = isParsed(raw) ? raw.value : raw;
  if (!isObject(value)) return undefined;
  const tag = tagOf(value);
  if (tag === 'Map' || tag === 'URLSearchParams') return value as unknown as Map<unknown, unknown>;
  return tag === 'Object' || tag === 'Module' ? Object.entries(value) : undefined;
}

/** A key with its raw value. */
export type Pair = readonly [key: string, raw: unknown];
