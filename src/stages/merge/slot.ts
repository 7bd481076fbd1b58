// The places inside a field's value, which deep merging and expansion both walk.

import type { Draft } from '../../draft/draft.js';
import { expansionOf } from '../../draft/settings.js';
import { isCommand } from '../../spec/plan/names.js';
import type { Plan, Section } from '../../spec/plan/plan.js';
import { extraFieldOf, targetsOfKey } from '../../spec/plan/spellings.js';
import { recordPlansOf } from '../../spec/plan/variants.js';
import { expandOf } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';
import { anyData } from '../../types/identity.js';
import type { Type } from '../../types/type.js';

/** A place that holds one value: a field, or an item, a key or a record's field at any depth in it. */
export interface Slot {
  readonly type: Type;
  readonly isSecret: boolean;
  /** Placeholders are filled in there. */
  readonly expands: boolean;
  /** In a record: the field, and the plan that has it. */
  readonly member?: { readonly field: FieldSpec; readonly plan: Plan };
}

/** One class that a record may be of. */
export interface Variant {
  readonly plan: Plan;
  readonly section: Section;
}

/** What parts the value of a slot has. `data` is free JSON, whose parts no type declares. */
export type Shape =
  | { readonly kind: 'map' | 'list'; readonly item: Slot }
  | { readonly kind: 'record'; readonly variants: readonly Variant[] }
  | { readonly kind: 'data' | 'leaf' };

/** The slot of a field's whole value. */
export function fieldSlot(draft: Draft, field: FieldSpec): Slot {
  return { type: field.type, isSecret: field.secret, expands: expansionOf(draft, field) === true };
}

/** The slot of a field of the record in `outer`. */
export function memberSlot(outer: Slot, { plan }: Variant, field: FieldSpec): Slot {
  return {
    type: field.type,
    isSecret: outer.isSecret || field.secret,
    expands: expandOf(field, { holder: outer.expands }) === true,
    member: { field, plan },
  };
}

/** The slot of an item of the collection in `outer`. Without a type, it holds data that no type describes. */
export function itemSlot({ isSecret, expands }: Slot, type: Type = anyData()): Slot {
  return { type, isSecret, expands };
}

/** The classes that the value of a slot may be a record of. */
export function variantsOf({ type, member }: Slot): Variant[] {
  if (member?.field.kind === 'nested')
    return [{ plan: member.plan, section: member.plan.sectionAt(member.field.path) }];
  return recordPlansOf(type).map((plan) => ({ plan, section: plan.root }));
}

/** The shape of the values of a slot. */
export function shapeOf(slot: Slot): Shape {
  const { kind, item, traits } = slot.type;
  if (item !== undefined)
    return { kind: kind === 'map' ? 'map' : 'list', item: itemSlot(slot, item) };
  const variants = variantsOf(slot);
  if (variants.length > 0) return { kind: 'record', variants };
  return { kind: traits.parts === 'data' ? 'data' : 'leaf' };
}

/** The slot of one key of a record, in the first variant that has the key. */
function slotInRecord(outer: Slot, variants: readonly Variant[], key: string): Slot | undefined {
  for (const variant of variants) {
    const { plan, section } = variant;
    const [target = extraFieldOf(plan, section)] = targetsOfKey(plan, section, key);
    if (target === undefined) continue;
    if (isCommand(target)) return itemSlot(outer);
    const slot = memberSlot(outer, variant, target);
    return target.kind === 'extra' ? itemSlot(slot) : slot;
  }
  return undefined;
}

/** The slot of a list's item or an object's key, in the value that `outer` holds. Nothing for a key that its record does not have. */
export function slotAt(outer: Slot, key: string, isItem: boolean): Slot | undefined {
  const { type } = outer;
  const fits = ({ item, kind }: Type): boolean => item !== undefined && (kind !== 'map') === isItem;
  const collection = (type.members ?? [type]).find(fits);
  if (isItem) return itemSlot(outer, collection?.item);
  const variants = variantsOf(outer);
  const inRecord = slotInRecord(outer, variants, key);
  if (inRecord !== undefined) return inRecord;
  if (collection !== undefined) return itemSlot(outer, collection.item);
  if (variants.length > 0) return undefined;
  // An object that is given where a list is expected counts as the list's only item.
  return type.item === undefined ? itemSlot(outer) : slotAt(itemSlot(outer, type.item), key, false);
}
