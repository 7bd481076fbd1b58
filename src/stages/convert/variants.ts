import type { Entry } from '../../base/entries/entry.js';
import type { Draft } from '../../draft/draft.js';
import { discriminatorsOf, entryFor, nearestOf, recordPlansOf } from '../../spec/plan/variants.js';
import type { FieldSpec } from '../../spec/spec.js';
import { enumOf } from '../../types/enum.js';
import { FAILED, type Type } from '../../types/type.js';
import type { Conversion } from './context.js';

/** Reports the issues of the one variant that an object was meant for, or that its kind is unknown. */
export function refuseVariants(context: Conversion, types: readonly Type[], entry: Entry): void {
  const plans = types.flatMap(recordPlansOf);
  const fields = discriminatorsOf(plans);
  const [plan, field] = [plans[0], fields[0]];
  const kind = plan && field && entryFor(plan, field, entry);
  if (plan === undefined || field === undefined || kind === undefined) {
    types[nearestOf(plans, entry)]?.convert(entry, context);
    return;
  }
  const isNamed = ({ type }: FieldSpec): boolean =>
    context.attempt(() => type.convert(kind, context)) !== FAILED;
  const named = types[fields.findIndex(isNamed)];
  if (named !== undefined) {
    named.convert(entry, context);
    return;
  }
  const inner = context.within(context.draft.forRecord(plan, context.field), field);
  enumOf(fields.flatMap(({ type }) => type.choices ?? [])).convert(kind, inner);
  context.draft.fail(context.field);
}

/**
 * Whether a class is sure to refuse an object, for one of its choices. A union then need not convert
 * what lies below it, which in a tree of variants would double the work at every level.
 */
export function isRuledOut(context: Conversion, record: Draft, object: Entry): boolean {
  const { plan } = record;
  return plan.root.fields.some((field) => {
    const isPlainChoice = field.type.kind === 'enum' && field.transforms.length === 0;
    const entry = isPlainChoice && !object.ready ? entryFor(plan, field, object) : undefined;
    return (
      entry !== undefined && field.type.convert(entry, context.within(record, field)) === FAILED
    );
  });
}
