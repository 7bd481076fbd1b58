import type { Entry } from '../../../base/entries/entry.js';
import { chooseVariant } from '../../../spec/plan/variants.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { FAILED } from '../../../types/type.js';
import { itemSlot, variantsOf, type Slot, type Variant } from '../slot.js';
import type { Merging } from './part.js';

/** Whether the field that tells the variants in a slot apart accepts this value. */
export function acceptsKind(
  { context, expand }: Merging,
  slot: Slot,
  { type }: FieldSpec,
  kind: Entry,
): boolean {
  return (
    context.attempt(() => type.convert(expand(kind, itemSlot(slot, type)), context)) !== FAILED
  );
}

/**
 * Chooses the variant of an object in a slot. An object that names no kind keeps the variant of the
 * `lower` value, if it can be of that variant.
 */
export function variantOf(
  merging: Merging,
  slot: Slot,
  object: Entry,
  lower: Variant | undefined,
): Variant | undefined {
  const variants = variantsOf(slot);
  if (variants.length < 2) return variants[0];
  const accepts = (field: FieldSpec, kind: Entry): boolean =>
    acceptsKind(merging, slot, field, kind);
  const plans = variants.map(({ plan }) => plan);
  return variants[chooseVariant(plans, object, accepts, lower?.plan).index];
}
