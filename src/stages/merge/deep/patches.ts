// Applies the patches of one source to a deep field. A patch is a variable, a flag, a mounted file or a
// provider's key whose name reaches inside the field, such as `APP_DB_HOSTS_0`.

import {
  defaultEntry,
  isUnsetting,
  rootEntry,
  wordEntry,
  type Entry,
} from '../../../base/entries/entry.js';
import { isVariable, isCommandLine } from '../../../base/entries/origin.js';
import { isAbsent } from '../../../base/entries/raw.js';
import { keyForm } from '../../../base/text/names.js';
import { kindFieldsOf } from '../../../spec/plan/variants.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { shapeOf, type Slot, type Variant } from '../slot.js';
import { Children } from './children.js';
import { refuseMalformed, splitPart, acceptsKind, underFormerMember } from './overlay.js';
import { newPart, type Merging, type Part } from './part.js';
import { applyWhole } from './patch-values.js';
import { bestSteps, variableForm, type Container, type Patch, type Step } from './steps.js';
import { reportStray } from './strays.js';
import { warnIfOutranked } from './twins.js';

/**
 * Chooses the variant of a record for its patches. That is the one that a patch of the kind field
 * names, or else the present one, or else the one that the most patches fit.
 */
function variantFor(
  merging: Merging,
  slot: Slot,
  present: Variant | undefined,
  patches: readonly Patch[],
): Variant | undefined {
  const shape = shapeOf(slot);
  if (shape.kind !== 'record') return undefined;
  const { variants } = shape;
  const kindFields = kindFieldsOf(variants.map(({ plan }) => plan));
  const kindForms = kindFields[0]?.keys.map(variableForm) ?? [];
  const kind = patches.find(({ rest }) => kindForms.includes(variableForm(rest)));
  const known =
    (kind &&
      variants[kindFields.findIndex((field) => acceptsKind(merging, slot, field, kind.entry))]) ??
    present;
  if (known !== undefined || variants.length === 1) return known ?? variants[0];
  const fits = variants.map(
    (variant) => patches.filter((patch) => bestSteps(slot, patch, { variant }).length > 0).length,
  );
  return variants[fits.indexOf(Math.max(...fits))];
}

/**
 * Makes the entry for a list or an object that only patches give. Its variable is the start of the
 * patch's name, such as `APP_UPSTREAMS_2`, so that messages can name the whole value.
 */
function stemOf({ entry, rest }: Patch): Entry {
  const { origin, line } = entry;
  if (isCommandLine(origin)) {
    const inside = origin.inside?.slice(0, -rest.length).replace(/\.$/, '');
    return wordEntry(undefined, { ...origin, inside }, entry.flagWord);
  }
  if (!isVariable(origin)) return rootEntry(undefined, origin, line);
  const variable = origin.variable.slice(0, -rest.length).replace(/_+$/, '');
  return rootEntry(undefined, { ...origin, variable }, line);
}

/**
 * Returns the part to apply patches to, split into its children. That is `lower`, or a new part if
 * `lower` is absent, cannot be split, or is of another variant.
 */
function partToPatch(
  merging: Merging,
  lower: Part | undefined,
  slot: Slot,
  patches: readonly Patch[],
): Part {
  const isOpen = lower !== undefined && splitPart(merging, lower);
  const variant = variantFor(merging, slot, lower?.variant, patches);
  if (isOpen && variant?.section === lower.variant?.section) return lower;
  if (lower !== undefined) refuseMalformed(merging, lower);
  const isList = shapeOf(slot).kind === 'list';
  return {
    ...newPart(slot, []),
    history: [...(lower?.history ?? [])],
    children: new Children(),
    isList,
    variant,
  };
}

function containerOf({ variant, isList, children }: Part, patches: readonly Patch[]): Container {
  const keys = new Map<string, string[]>();
  const spellsExactly = isList || isCommandLine(patches[0]?.entry.origin);
  for (const key of variant || spellsExactly ? [] : (children?.keys() ?? []))
    keys.set(variableForm(key), [...(keys.get(variableForm(key)) ?? []), key]);
  return { variant, isList, children, keys };
}

/** Under an `envSeparator`, `levels__dbPool` and `LEVELS__DB_POOL` are one variable. It adds one key, spelled as in the first. */
function withOneSpellingOfNewKeys(
  byKey: Map<string, Step[]>,
  { children }: Part,
): Map<string, Step[]> {
  const firstByForm = new Map<string, Step[]>();
  for (const [key, steps] of byKey) {
    if (children?.has(key)) continue;
    const first = firstByForm.get(keyForm(key));
    if (first === undefined) firstByForm.set(keyForm(key), steps);
    else {
      first.push(...steps);
      byKey.delete(key);
    }
  }
  return byKey;
}

/** Sorts the patches by the key that each goes to, and reports those that go nowhere or to several. */
function stepsByKey(
  { context }: Merging,
  part: Part,
  patches: readonly Patch[],
): Map<string, Step[]> {
  const { draft, field } = context;
  const container = containerOf(part, patches);
  const byKey = new Map<string, Step[]>();
  for (const patch of patches) {
    const { entry } = patch;
    const steps = bestSteps(part.slot, patch, container);
    const [step] = steps;
    if (step === undefined) {
      reportStray(draft, field, patch, part.slot);
    } else if (steps.length > 1) {
      draft.refuseField({
        kind: 'ambiguous-variable',
        field,
        entry,
        keys: steps.map(({ key }) => key),
      });
    } else {
      const same = byKey.get(step.key);
      // An array that grows by `push` has room for 17 items, and most keys have one step.
      if (same === undefined) byKey.set(step.key, [step]);
      else same.push(step);
    }
  }
  return patches[0]?.entry.origin.divider === '__' ? withOneSpellingOfNewKeys(byKey, part) : byKey;
}

/**
 * Returns the initial value of a record's field as a part. Patches are applied to it when no source
 * has given that field.
 */
function initialPart(slot: Slot): Part | undefined {
  const field = slot.member?.field;
  const hasOne = field !== undefined && !field.merge && !isAbsent(field.default);
  return hasOne && shapeOf(slot).kind !== 'leaf'
    ? newPart(slot, [defaultEntry(field.default)])
    : undefined;
}

/** The patches after the last `--no-` flag that unsets their slot. Only a command line has such an order. */
function sinceUnsettingFlag(patches: readonly Patch[]): readonly Patch[] {
  return patches.slice(
    patches.findLastIndex(({ rest, entry }) => rest === '' && isUnsetting(entry)) + 1,
  );
}

/** The patches of the steps to one key. One under an old name warns, and gives way to the same under the new name. */
function patchesThatCount(merging: Merging, steps: readonly Step[]): Patch[] {
  const patches: Patch[] = [];
  for (const { slot, patch, isFormer } of steps) {
    if (isFormer && patch.entry.raw !== '')
      underFormerMember(merging, slot.member?.field as FieldSpec, patch.entry);
    const isSamePlace = (other: Step): boolean =>
      !other.isFormer &&
      other.patch.entry.raw !== '' &&
      variableForm(other.patch.rest) === variableForm(patch.rest);
    if (!isFormer || !steps.some(isSamePlace)) patches.push(patch);
  }
  return patches;
}

/** The part that results when the variables of one source are applied to `lower`, which they may change. */
export function applyPatches(
  merging: Merging,
  lower: Part | undefined,
  slot: Slot,
  patches: readonly Patch[],
): Part | undefined {
  const whole = applyWhole(
    merging,
    lower,
    slot,
    patches.filter(({ rest }) => rest === ''),
  );
  const inner = sinceUnsettingFlag(patches).filter(({ rest }) => rest !== '');
  if (inner.length === 0) return whole;
  const part = partToPatch(merging, whole ?? initialPart(slot), slot, inner);
  const children = part.children ?? new Children();
  const byKey = stepsByKey(merging, part, inner);
  const groups = part.isList ? [...byKey].sort(([a], [b]) => Number(a) - Number(b)) : byKey;
  let applied: Patch | undefined;
  let highest: Entry | undefined;
  for (const [key, steps] of groups) {
    // Its steps may be collected while the parts grow.
    byKey.delete(key);
    const [{ slot: childSlot, patch: first }] = steps as [Step];
    const { draft, field } = merging.context;
    if (part.isList && Number(key) > children.size) {
      draft.refuseField({ kind: 'index-gap', field, entry: first.entry, next: children.size });
      break;
    }
    const child = applyPatches(
      merging,
      children.get(key),
      childSlot,
      patchesThatCount(merging, steps),
    );
    const entry = child?.history.at(-1);
    if (child === undefined || entry?.origin.rank !== first.entry.origin.rank) continue;
    children.set(key, child);
    applied ??= inner.find((patch) => patch.entry === first.entry);
    highest = entry;
  }
  if (applied === undefined || highest === undefined) return whole;
  if (whole !== undefined && whole.children === undefined && part !== whole)
    warnIfOutranked(merging, whole.history.at(-1), highest);
  part.history.push(highest);
  if (part.entries.every(({ ready }) => ready)) part.entries = [stemOf(applied)];
  part.isMerged = true;
  return part;
}
