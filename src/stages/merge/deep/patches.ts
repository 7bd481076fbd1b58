// Applies the patches of one source to a deep field. A patch is a variable, a flag, a mounted file or a
// provider's key whose name reaches inside the field, such as `APP_DB_HOSTS_0`.

import {
  defaultEntry,
  isUnsetting,
  readyEntry,
  rootEntry,
  unsettingEntry,
  wordEntry,
  type Entry,
} from '../../../base/entries/entry.js';
import { isVariable } from '../../../base/entries/origin.js';
import { unwrap } from '../../../base/entries/parsed.js';
import { isAbsent, stringOf } from '../../../base/entries/raw.js';
import { asFault } from '../../../base/errors/fault.js';
import type { Draft } from '../../../draft/draft.js';
import { parseJson } from '../../../files/formats/json.js';
import { kindFieldsOf } from '../../../spec/plan/variants.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { FAILED } from '../../../types/type.js';
import { noteMountedSecret } from '../../read/files/folder.js';
import { entryOfText, type TextRules } from '../../read/text.js';
import { chooseSpelling } from '../../read/variables/levels.js';
import { noteSecretName } from '../expand/secrets.js';
import { readSecretFile } from '../secret-file.js';
import { itemSlot, shapeOf, type Slot, type Variant } from '../slot.js';
import { layOver, refuseMalformed, splitPart } from './layers.js';
import { newPart, type Merging, type Part } from './part.js';
import { bestSteps, variableForm, type Container, type Patch, type Step } from './steps.js';
import { reportStray } from './strays.js';
import { acceptsKind } from './variant.js';

/**
 * Reads a patch inside free JSON data as the JSON value that its text spells. It stays a string if
 * it is not valid JSON, if it would lose digits, or if the value that it replaces is a string.
 */
function asData(entry: Entry, lower: Part | undefined): Entry {
  const text = entry.raw;
  if (typeof text !== 'string') return entry;
  const old = lower?.entries.at(-1);
  if (old !== undefined && stringOf(old) !== undefined) return readyEntry(entry, text);
  try {
    const value = unwrap(parseJson(text, entry.line));
    return readyEntry(entry, typeof value === 'bigint' ? text : value);
  } catch (error) {
    asFault(error);
    return readyEntry(entry, text);
  }
}

/**
 * Returns the text of a patch with its placeholders filled in. An error in them is not reported
 * here, because it matters only if this value wins.
 */
function finalText({ context, expand }: Merging, slot: Slot, { entry }: Patch): unknown {
  if (!stringOf(entry)?.includes('${')) return entry.raw;
  const expanded = context.attempt(() => expand(entry, itemSlot(slot)));
  return expanded === FAILED ? entry.raw : (expanded as Entry).raw;
}

/**
 * Returns the rules for reading a text in a slot. A field of a record has its own. An item or a key
 * takes `allowEmpty` from the deep field, and cannot be unset.
 */
function textRulesOf(field: FieldSpec, { member, isSecret }: Slot): TextRules {
  const { allowEmpty } = member?.field ?? field;
  return { allowEmpty, nullable: member?.field.nullable === true, holdsSecret: isSecret };
}

/**
 * Records that a patch gives a secret. That is not known until its name has been matched to a slot.
 */
function noteInnerSecret(draft: Draft, entry: Entry): void {
  noteSecretName(draft, entry);
  if (entry.origin.kind === 'mounted') noteMountedSecret(draft, entry.origin);
}

/**
 * Returns the entry that a patch gives to the slot that it names, or `undefined` if it gives none.
 */
function wholeEntry(
  merging: Merging,
  lower: Part | undefined,
  slot: Slot,
  patch: Patch,
): Entry | undefined {
  const { draft, field } = merging.context;
  const rules = textRulesOf(field, slot);
  if (slot.isSecret) noteInnerSecret(draft, patch.entry);
  if (patch.isFile) return readSecretFile(draft, field, patch.entry, rules.allowEmpty);
  if (patch.entry.raw === null && rules.nullable) return unsettingEntry(patch.entry);
  const entry = entryOfText(rules, patch.entry, finalText(merging, slot, patch));
  if (entry === undefined || isUnsetting(entry) || shapeOf(slot).kind !== 'data') return entry;
  return asData(merging.expand(entry, itemSlot(slot)), lower);
}

/** Under an `envSeparator`, keeps one of the spellings of a variable, and one of its `_FILE` form. */
function withoutOtherSpellings({ context }: Merging, patches: readonly Patch[]): readonly Patch[] {
  if (patches.length < 2 || patches[0]?.entry.origin.divider === undefined) return patches;
  const chosen = [false, true].map((isFile) => {
    const spellings = patches.filter((patch) => Boolean(patch.isFile) === isFile);
    return chooseSpelling(
      context.draft,
      context.field,
      spellings.map(({ entry }) => entry),
    );
  });
  return patches.filter(({ entry }) => chosen.includes(entry));
}

/** Applies the flags that name one slot. As on any command line, a collection takes them all, and else the last wins. */
function applyFlags(
  merging: Merging,
  lower: Part | undefined,
  slot: Slot,
  patches: readonly Patch[],
): Part | undefined {
  const entries = patches.map(({ entry }) => entry);
  const last = entries.at(-1) as Entry;
  if (shapeOf(slot).kind === 'data')
    return layOver(merging, lower, newPart(slot, [asData(last, lower)]));
  const gathers = slot.type.gather !== undefined && !entries.some(isUnsetting);
  return layOver(merging, lower, newPart(slot, gathers ? entries : [last]));
}

function applyWhole(
  merging: Merging,
  lower: Part | undefined,
  slot: Slot,
  patches: readonly Patch[],
): Part | undefined {
  if (patches[0]?.entry.origin.kind === 'argv') return applyFlags(merging, lower, slot, patches);
  const { draft, field } = merging.context;
  const isGiven = (each: Patch): boolean =>
    entryOfText(textRulesOf(field, slot), each.entry, finalText(merging, slot, each)) !== undefined;
  const [patch, rival] = withoutOtherSpellings(merging, patches.filter(isGiven));
  if (patch === undefined) return lower;
  if (rival !== undefined) {
    draft.refuseField({ kind: 'secret-twice', field, direct: patch.entry, entry: rival.entry });
    return lower;
  }
  const entry = wholeEntry(merging, lower, slot, patch);
  return entry === undefined ? lower : layOver(merging, lower, newPart(slot, [entry]));
}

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
  if (origin.kind === 'argv') {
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
    children: new Map(),
    isList,
    variant,
  };
}

function containerOf({ variant, isList, children }: Part): Container {
  const keys = new Map<string, string[]>();
  for (const key of variant || isList ? [] : (children?.keys() ?? []))
    keys.set(variableForm(key), [...(keys.get(variableForm(key)) ?? []), key]);
  return { variant, isList, children, keys };
}

/** Sorts the patches by the key that each goes to, and reports those that go nowhere or to several. */
function stepsByKey(
  { context }: Merging,
  part: Part,
  patches: readonly Patch[],
): Map<string, Step[]> {
  const { draft, field } = context;
  const container = containerOf(part);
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
      const same = byKey.get(step.key) ?? [];
      same.push(step);
      byKey.set(step.key, same);
    }
  }
  return byKey;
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
  const inner = patches.filter(({ rest }) => rest !== '');
  if (inner.length === 0) return whole;
  const part = partToPatch(merging, whole ?? initialPart(slot), slot, inner);
  const children = part.children ?? new Map<string, Part>();
  const groups = [...stepsByKey(merging, part, inner)];
  if (part.isList) groups.sort(([a], [b]) => Number(a) - Number(b));
  let applied: Patch | undefined;
  let highest: Entry | undefined;
  for (const [key, steps] of groups) {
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
      steps.map(({ patch }) => patch),
    );
    const entry = child?.history.at(-1);
    if (child === undefined || entry?.origin.rank !== first.entry.origin.rank) continue;
    children.set(key, child);
    applied ??= inner.find((patch) => patch.entry === first.entry);
    highest = entry;
  }
  if (applied === undefined || highest === undefined) return whole;
  part.history.push(highest);
  if (part.entries.every(({ ready }) => ready)) part.entries = [stemOf(applied)];
  part.isMerged = true;
  return part;
}
