import type { Entry } from '../../base/entries/entry.js';
import type { Draft } from '../../draft/draft.js';
import type { Plan } from '../../spec/plan/plan.js';
import { chooseVariant, entryFor, kindFieldsOf, recordPlansOf } from '../../spec/plan/variants.js';
import type { FieldSpec } from '../../spec/spec.js';
import { enumOf } from '../../types/enum.js';
import { FAILED, type Type } from '../../types/type.js';
import type { Conversion } from './context.js';

/**
 * Reports the errors of the one variant that an object was meant for, or that its kind is unknown.
 */
export function refuseVariants(context: Conversion, types: readonly Type[], entry: Entry): void {
  const plans = types.flatMap(recordPlansOf);
  const accepts = ({ type }: FieldSpec, kind: Entry): boolean =>
    context.attempt(() => type.convert(kind, context)) !== FAILED;
  const { index, unknownKind } = chooseVariant(plans, entry, accepts);
  if (unknownKind === undefined) return void types[index]?.convert(entry, context);

  // The error lists the kinds of all the variants, and is reported for the first one's field.
  const kindFields = kindFieldsOf(plans);
  const record = context.draft.forRecord(plans[0] as Plan, context.field);
  const anyKind = enumOf(kindFields.flatMap(({ type }) => type.choices ?? []));
  anyKind.convert(unknownKind, context.within(record, kindFields[0] as FieldSpec));
  context.draft.fail(context.field);
}

/**
 * Whether a class is sure to refuse an object, because one of its enum fields refuses the object's
 * value. A union then need not convert the rest of the object, or run its validators.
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
