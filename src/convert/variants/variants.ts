// The records of a union: which of them an object was meant for.

import { planOf, type Plan } from '../../plan/plan.js';
import { keysOf } from '../../plan/keys/keys.js';
import type { FieldSpec } from '../../spec/spec.js';
import { suggest } from '../../text/quoting/suggest.js';
import { enumOf } from '../../types/enum.js';
import { FAILED, type Type } from '../../types/type.js';
import { childEntry, isAbsent, membersOf, type Entry } from '../../entries/entry.js';
import type { ConfigClass } from '../../values/shape.js';
import type { Conversion } from '../context.js';

/** The same field of each variant, where its choices tell them apart. */
function discriminatorsOf(plans: readonly Plan[]): FieldSpec[] | undefined {
  for (const { name } of plans[0]?.root.fields ?? []) {
    const fields = plans.flatMap((plan) => plan.byPath.get(name) ?? []);
    const hasChoices = fields.every(({ type }) => type.choices !== undefined);
    const choices = fields.flatMap(({ type }) => type.choices ?? []);
    const areApart = new Set(choices).size === choices.length;
    if (fields.length === plans.length && hasChoices && areApart) return fields;
  }
  return undefined;
}

/** What an object gives to one field of a class. */
function entryFor(plan: Plan, field: FieldSpec, entry: Entry): Entry | undefined {
  const keys = keysOf(plan, plan.root);
  for (const [key, raw] of membersOf(entry.raw) ?? []) {
    if (!isAbsent(raw) && keys.find(String(key)).includes(field))
      return childEntry(entry, String(key), raw);
  }
  return undefined;
}

/** Higher for a class that knows more of an object's keys, or nearly does, and misses fewer. */
function nearness(plan: Plan, entry: Entry): number {
  const keys = keysOf(plan, plan.root);
  let score = 0;
  for (const [key] of membersOf(entry.raw) ?? []) {
    if (keys.find(String(key)).length > 0) score += 4;
    else if (suggest(String(key), keys.shown.keys()).length > 0) score += 3;
  }
  const missing = plan.required.filter((field) => entryFor(plan, field, entry) === undefined);
  return score - missing.length / (plan.required.length + 1);
}

/** Reports the issues of the one variant that an object was meant for, or that its kind is unknown. */
export function refuseVariants(context: Conversion, types: readonly Type[], entry: Entry): void {
  const plans = types.map((type) => planOf(type.class as ConfigClass));
  const fields = discriminatorsOf(plans) ?? [];
  const [plan, field] = [plans[0], fields[0]];
  const kind = plan && field && entryFor(plan, field, entry);
  if (plan === undefined || field === undefined || kind === undefined) {
    const scores = plans.map((each) => nearness(each, entry));
    types[scores.indexOf(Math.max(...scores))]?.convert(entry, context);
    return;
  }
  const isNamed = ({ type }: FieldSpec): boolean =>
    context.attempt(() => type.convert(kind, context)) !== FAILED;
  const named = types[fields.findIndex(isNamed)];
  if (named !== undefined) {
    named.convert(entry, context);
    return;
  }
  const inner = context.inside(plan);
  inner.field = field;
  enumOf(fields.flatMap(({ type }) => type.choices ?? [])).convert(kind, inner);
  context.draft.fail(context.field);
}

/**
 * Whether a class is sure to refuse an object, for one of its choices. A union then need not convert
 * what lies below it, which in a tree of variants would double the work at every level.
 */
export function isRuledOut(context: Conversion, object: Entry): boolean {
  const { plan } = context.draft;
  return plan.root.fields.some((field) => {
    const isPlainChoice = field.type.kind === 'enum' && field.transforms.length === 0;
    const entry = isPlainChoice && !object.ready ? entryFor(plan, field, object) : undefined;
    context.field = field;
    return entry !== undefined && field.type.convert(entry, context) === FAILED;
  });
}
