// Works out which variant an object was meant for. A variant is a `t.object` member of a union.

import { childEntry, type Entry } from '../../base/entries/entry.js';
import { isAbsent, membersOf } from '../../base/entries/raw.js';
import { suggest } from '../../base/text/suggest.js';
import type { Type } from '../../types/type.js';
import type { FieldSpec } from '../spec.js';
import { planOf, type Plan } from './plan.js';
import { shownKeysOf, targetsOfKey } from './spellings.js';

/** Returns the plan of a `t.object` type, or the plans of the `t.object` members of a union. */
export function recordPlansOf(type: Type): Plan[] {
  if (type.kind === 'object' && type.class !== undefined)
    return [planOf(type.class, type.traits.isStrict)];
  return type.members?.flatMap(recordPlansOf) ?? [];
}

/**
 * Finds the field that tells the variants apart: all of them have it, and they share none of its
 * choices. Returns that field of each variant, or an empty list if there is none.
 */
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

/** Returns the entry of the value that an object has for one field of a class, if it has one. */
export function entryFor(plan: Plan, field: FieldSpec, object: Entry): Entry | undefined {
  for (const [key, raw] of membersOf(object.raw) ?? []) {
    if (!isAbsent(raw) && targetsOfKey(plan, plan.root, String(key)).includes(field))
      return childEntry(object, String(key), raw);
  }
  return undefined;
}

/**
 * Scores how well an object fits a class. Each key that the class has, or nearly has, raises the
 * score. Missing required fields lower it slightly, to break ties.
 */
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
  /** The object's entry for the kind field, if no variant accepts it. `index` is then a guess. */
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
