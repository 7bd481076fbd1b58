// The records of a union: which of them an object was meant for.

import { planOf, type Plan } from '../draft/plan.js';
import { keysOf } from '../sources/keys.js';
import type { FieldSpec } from '../spec/spec.js';
import { suggest } from '../text/suggest.js';
import { enumOf } from '../types/enum.js';
import { FAILED, type Type } from '../types/type.js';
import { childEntry, isAbsent, membersOf, type Entry } from '../values/entry.js';
import type { Conversion } from './context.js';

/** The same field of each variant, where its choices tell them apart. */
function discriminatorsOf(plans: readonly Plan[]): FieldSpec[] | undefined {
  for (const { name } of plans[0]!.root.fields) {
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
export function refuseVariants(context: Conversion, variants: readonly Type[], entry: Entry): void {
  const plans = variants.map((variant) => planOf(variant.class!));
  const fields = discriminatorsOf(plans);
  const kind = fields && entryFor(plans[0]!, fields[0]!, entry);
  if (fields === undefined || kind === undefined) {
    const scores = plans.map((plan) => nearness(plan, entry));
    variants[scores.indexOf(Math.max(...scores))]!.convert(entry, context);
    return;
  }
  const named = fields.findIndex(
    ({ type }) => context.attempt(() => type.convert(kind, context)) !== FAILED,
  );
  if (named >= 0) {
    variants[named]!.convert(entry, context);
    return;
  }
  const inner = context.inside(plans[0]!);
  inner.field = fields[0]!;
  enumOf(fields.flatMap(({ type }) => type.choices ?? [])).convert(kind, inner);
  context.draft.fail(context.field);
}

/**
 * Whether a record that has been read is sure to be refused. A union then need not convert what
 * lies below it, which in a tree of variants would double the work at every level.
 */
export function isRuledOut(context: Conversion): boolean {
  const { draft } = context;
  if (draft.hasIssues) return true;
  return draft.plan.root.fields.some((field) => {
    const entry = draft.entries[field.index];
    const isPlainChoice = field.type.kind === 'enum' && field.transforms.length === 0;
    if (!isPlainChoice || entry === undefined || entry.ready || entry.below !== undefined)
      return false;
    context.field = field;
    return field.type.convert(entry, context) === FAILED;
  });
}
