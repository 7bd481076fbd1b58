import { recordPlansOf } from '../../../spec/plan/variants.js';
import type { Plan, Section } from '../../../spec/plan/plan.js';
import type { FieldSpec } from '../../../spec/spec.js';
import type { Type } from '../../../types/type.js';

/** A place inside a deep field that holds one value. */
export interface Slot {
  readonly type: Type;
  readonly isSecret: boolean;
  /** In a record: the field, and the plan that has it. */
  readonly member?: { readonly field: FieldSpec; readonly plan: Plan };
}

/** One class that a record may be of. */
export interface Variant {
  readonly plan: Plan;
  readonly section: Section;
}

/** How the value of a slot has parts. `data` is JSON, whose parts only the value itself tells. */
export type Shape =
  | { readonly kind: 'map' | 'list'; readonly item: Slot }
  | { readonly kind: 'record'; readonly variants: readonly Variant[] }
  | { readonly kind: 'data' | 'leaf' };

/** The shape of the values of a slot. */
export function shapeOf({ type, isSecret, member }: Slot): Shape {
  if (member?.field.kind === 'nested') {
    const { plan, field } = member;
    return { kind: 'record', variants: [{ plan, section: plan.sectionAt(field.path) }] };
  }
  if (type.item !== undefined && type.split !== undefined)
    return { kind: type.kind === 'map' ? 'map' : 'list', item: { type: type.item, isSecret } };
  const variants = recordPlansOf(type).map((plan) => ({ plan, section: plan.root }));
  if (variants.length > 0) return { kind: 'record', variants };
  return { kind: type.traits.parts === 'data' ? 'data' : 'leaf' };
}

/** The slot of a field of the record in `outer`. */
export function memberSlot(outer: Slot, { plan }: Variant, field: FieldSpec): Slot {
  return { type: field.type, isSecret: outer.isSecret || field.secret, member: { field, plan } };
}
