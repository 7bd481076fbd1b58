import { itemsOf } from '../../base/entries/raw.js';
import { isPlainRecord, isObject } from '../../base/values/shape.js';
import type { Built } from '../../draft/built.js';
import { builtOf } from './provenance.js';

/** The values of an object, without calling its getters. */
function ownValuesOf(object: object): unknown[] {
  return Object.values(Object.getOwnPropertyDescriptors(object)).map(({ value }): unknown => value);
}

/** The binds that made the configs and records that a value holds, at any depth. */
export function bindsIn(value: unknown): Set<Built> {
  const found = new Set<Built>();
  const parts = new Set([value]);
  for (const part of parts) {
    const record = builtOf(part);
    if (record !== undefined) found.add(record);
    const inner = record?.values ?? itemsOf(part) ?? (isPlainRecord(part) ? ownValuesOf(part) : []);
    for (const each of inner) if (isObject(each)) parts.add(each);
  }
  return found;
}

/** Whether a value holds a record with a missing field, which the call has waived. */
export function holdsWaivedField(value: unknown): boolean {
  return [...bindsIn(value)].some(({ draft }) => draft.failed !== undefined);
}
