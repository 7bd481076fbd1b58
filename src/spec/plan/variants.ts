// The records of a union: which of them an object was meant for.

import { childEntry, type Entry } from '../../base/entries/entry.js';
import { isAbsent, membersOf } from '../../base/entries/raw.js';
import { suggest } from '../../base/text/suggest.js';
import type { Type } from '../../types/type.js';
import type { FieldSpec } from '../spec.js';
import { planOf, type Plan } from './plan.js';
import { shownKeysOf, targetsOfKey } from './spellings.js';

/** The plans of the records that a type is, or is a union of. */
export function recordPlansOf(type: Type): Plan[] {
  if (type.kind === 'object' && type.class !== undefined) return [planOf(type.class)];
  return type.members?.flatMap(recordPlansOf) ?? [];
}

/** The same field of each variant, where its choices tell them apart; else none. */
export function kindFieldsOf(plans: readonly Plan[]): FieldSpec[] {
  if (plans.length < 2) return [];
  for (const { name } of plans[0]?.root.fields ?? []) {
    const fields = plans.flatMap((plan) => plan.byPath.get(name) ?? []);
    const hasChoices = fields.every(({ type }) => type.choices !== undefined);
    const choices = fields.flatMap(({ type }) => type.choices ?? []);
    const areApart = new Set(choices).size === choices.length;
    if (fields.length === plans.length && hasChoices && areApart) return fields;
  }
  return [];
}

/** What an object gives to one field of a class. */
export function entryFor(plan: Plan, field: FieldSpec, object: Entry): Entry | undefined {
  for (const [key, raw] of membersOf(object.raw) ?? []) {
    if (!isAbsent(raw) && targetsOfKey(plan, plan.root, String(key)).includes(field))
      return childEntry(object, String(key), raw);
  }
  return undefined;
}

/** Higher for a class that knows more of an object's keys, or nearly does, and misses fewer. */
function nearness(plan: Plan, object: Entry): number {
  let shown: string[] | undefined;
  let score = 0;
  for (const [key] of membersOf(object.raw) ?? []) {
    if (targetsOfKey(plan, plan.root, String(key)).length > 0) score += 4;
    else if (suggest(String(key), (shown ??= [...shownKeysOf(plan, plan.root).keys()])).length > 0)
      score += 3;
  }
  const missing = plan.required.filter((field) => entryFor(plan, field, object) === undefined);
  return score - missing.length / (plan.required.length + 1);
}

/** The variant that an object was meant for. */
export interface ChosenVariant {
  /** Its place among the plans. */
  readonly index: number;
  /** The entry that should have named the variant, if it names none. The index is then a guess. */
  readonly unknownKind?: Entry;
}

/**
 * Chooses the variant of an object: by its class, else by its kind, else `preferred` if its keys
 * allow that, else the first whose keys fit best. `accepts` tries a kind on the field of one variant.
 */
export function chooseVariant(
  plans: readonly Plan[],
  object: Entry,
  accepts: (field: FieldSpec, kind: Entry) => boolean,
  preferred?: Plan,
): ChosenVariant {
  const ofInstance = plans.findIndex(({ root }) => object.raw instanceof root.class);
  if (ofInstance >= 0) return { index: ofInstance };

  const kindFields = kindFieldsOf(plans);
  const kind = plans[0] && kindFields[0] && entryFor(plans[0], kindFields[0], object);
  const named = kind === undefined ? -1 : kindFields.findIndex((field) => accepts(field, kind));
  if (named >= 0) return { index: named };

  const keys = Array.from(membersOf(object.raw) ?? [], ([key]) => String(key));
  const knowsAllKeys = (plan: Plan): boolean =>
    keys.every((key) => targetsOfKey(plan, plan.root, key).length > 0);
  if (preferred !== undefined && (kindFields.length > 0 || knowsAllKeys(preferred)))
    return { index: plans.indexOf(preferred), unknownKind: kind };
  const scores = plans.map((plan) => nearness(plan, object));
  return { index: scores.indexOf(Math.max(...scores)), unknownKind: kind };
}
