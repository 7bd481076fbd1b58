import type { Entry } from '../../../base/entries/entry.js';
import { membersOf } from '../../../base/entries/raw.js';
import { targetsOfKey } from '../../../spec/plan/spellings.js';
import { discriminatorsOf, entryFor, nearestOf } from '../../../spec/plan/variants.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { FAILED } from '../../../types/type.js';
import type { Merging } from './part.js';
import type { Variant } from './shape.js';

/** The field of each variant that tells them apart, if there are several and they have one. */
export function kindFieldsOf(variants: readonly Variant[]): FieldSpec[] {
  return variants.length < 2 ? [] : discriminatorsOf(variants.map(({ plan }) => plan));
}

/** The variant that a value of the telling field names. */
export function variantNamed(
  { context, expand }: Merging,
  variants: readonly Variant[],
  kind: Entry,
): Variant | undefined {
  const accepts = ({ type }: FieldSpec): boolean =>
    context.attempt(() => type.convert(expand(kind, type), context)) !== FAILED;
  return variants[kindFieldsOf(variants).findIndex(accepts)];
}

/** The variant of an object. One that does not say is of the `lower` one, if it can be. */
export function variantOf(
  merging: Merging,
  variants: readonly Variant[],
  object: Entry,
  lower: Variant | undefined,
): Variant | undefined {
  const [first] = variants;
  const ofInstance = variants.find(({ section }) => object.raw instanceof section.class);
  if (first === undefined || variants.length === 1 || ofInstance) return ofInstance ?? first;
  const [kindField] = kindFieldsOf(variants);
  const kind = kindField && entryFor(first.plan, kindField, object);
  const named = kind && variantNamed(merging, variants, kind);
  if (named !== undefined) return named;
  const keys = Array.from(membersOf(object.raw) ?? [], ([key]) => String(key));
  const fitsLower =
    lower !== undefined &&
    (kindField !== undefined ||
      keys.every((key) => targetsOfKey(lower.plan, lower.section, key).length > 0));
  return fitsLower
    ? lower
    : variants[
        nearestOf(
          variants.map(({ plan }) => plan),
          object,
        )
      ];
}
