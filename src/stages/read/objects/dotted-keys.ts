// A dot in a key leads into a nested class, but not into the value of a field.

import type { Entry } from '../../../base/entries/entry.js';
import { isProvider } from '../../../base/entries/origin.js';
import type { DottedKey } from '../../../draft/findings.js';
import { fieldOfMatch } from '../../../spec/plan/names.js';
import type { Plan, Section } from '../../../spec/plan/plan.js';
import { targetsOfKey } from '../../../spec/plan/spellings.js';
import { isSection } from '../../../spec/queries.js';
import { someType, type Type } from '../../../types/type.js';

/** A key with more levels is not looked into. */
const MAX_LEVELS = 16;

const hasParts = (type: Type): boolean =>
  someType(type, ({ traits, item }) => traits.parts ?? item);

/** The keys that the levels stand for inside a value of the type, as far as the first list. */
function keysInside(type: Type, levels: readonly string[]): Omit<DottedKey, 'field'> {
  const [first, ...rest] = levels;
  if (first === undefined) return { keys: [], isInList: false };
  const { item, kind } = type.members?.find(hasParts) ?? type;
  if (item === undefined) return { keys: levels, isInList: false };
  if (kind !== 'map') return { keys: [], isInList: true };
  // The key of a map of single values may itself have dots.
  if (!hasParts(item)) return { keys: [levels.join('.')], isInList: false };
  const inner = keysInside(item, rest);
  return { ...inner, keys: [first, ...inner.keys] };
}

/** What an unknown key was meant for, if it starts with the key of a list, a map, a record or JSON data. */
export function dottedKeyOf(
  plan: Plan,
  section: Section,
  key: string,
  { origin }: Entry,
): DottedKey | undefined {
  const levels = key.split('.', MAX_LEVELS + 1);
  // The keys of a provider do reach inside deep fields.
  if (isProvider(origin) || levels.length > MAX_LEVELS || levels.includes('')) return undefined;
  for (let count = levels.length - 1; count > 0; count--) {
    const start = levels.slice(0, count).join('.');
    const field = fieldOfMatch({ targets: targetsOfKey(plan, section, start) });
    if (field === undefined) continue;
    if (field.hidden || isSection(field) || !hasParts(field.type)) return undefined;
    const { keys, isInList } = keysInside(field.type, levels.slice(count));
    return { field, keys: [start, ...keys], isInList };
  }
  return undefined;
}
