// Gives a slot of a deep field the value of the patches whose names end at it.

import {
  isUnsetting,
  readyEntry,
  unsettingEntry,
  type Entry,
} from '../../../base/entries/entry.js';
import { isMounted, isCommandLine } from '../../../base/entries/origin.js';
import { unwrap } from '../../../base/entries/parsed.js';
import { stringOf } from '../../../base/entries/raw.js';
import { asFault } from '../../../base/errors/fault.js';
import type { Draft } from '../../../draft/draft.js';
import { parseJson } from '../../../files/formats/json.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { FAILED } from '../../../types/type.js';
import { noteMountedSecret } from '../../read/files/folder.js';
import { entryOfText, type TextRules } from '../../read/text.js';
import { readFileVariable } from '../../read/variables/file-variable.js';
import { chooseSpelling } from '../../read/variables/inner.js';
import { noteSecretName } from '../expand/secrets.js';
import { chooseRepeated } from '../repeats.js';
import { itemSlot, shapeOf, type Slot } from '../slot.js';
import { layOver } from './overlay.js';
import { newPart, type Merging, type Part } from './part.js';
import type { Patch } from './steps.js';
import { warnIfOutranked } from './twins.js';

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
function textRulesOf(field: FieldSpec, slot: Slot): TextRules {
  const { member, isSecret, type } = slot;
  const isPlainText = !isSecret && (type.kind === 'string' || shapeOf(slot).kind === 'data');
  const followsCommand = isPlainText && !field.refusesEmpty && !member?.field.refusesEmpty;
  const allowEmpty =
    (member?.field ?? field).allowEmpty || (field.settings.allowEmpty === true && followsCommand);
  return { allowEmpty, nullable: member?.field.nullable === true, holdsSecret: isSecret };
}

/**
 * Records that a patch gives a secret. That is not known until its name has been matched to a slot.
 */
function noteInnerSecret(draft: Draft, entry: Entry): void {
  noteSecretName(draft, entry);
  if (isMounted(entry.origin)) noteMountedSecret(draft, entry.origin);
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
  if (patch.isFile) return readFileVariable(draft, field, patch.entry, rules);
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

/** Of several flags for one slot, those that give its value: as for any field, by its type and its `repeat`. */
function occurrencesThatCount(
  { context }: Merging,
  { type, member }: Slot,
  entries: readonly Entry[],
): readonly Entry[] {
  const [first, second] = entries as [Entry, Entry?];
  const last = entries.at(-1) as Entry;
  if (second === undefined || entries.some(isUnsetting)) return [last];
  if (member?.field.count) {
    const count = type.gather?.(entries, context);
    return [count === FAILED ? last : readyEntry(last, count)];
  }
  if (type.gather !== undefined) return entries;
  const { draft, field } = context;
  // As in `--levels a=1 --levels a=2`, a repeated key gets a warning.
  const policy = member === undefined ? (field.repeat ?? 'warn') : (member.field.repeat ?? 'last');
  return [chooseRepeated(draft, field, first, second, policy) === first ? first : last];
}

/** Applies the flags that name one slot. */
function applyFlags(
  merging: Merging,
  lower: Part | undefined,
  slot: Slot,
  patches: readonly Patch[],
): Part | undefined {
  const entries = patches.map(({ entry }) => entry);
  const counted = occurrencesThatCount(merging, slot, entries);
  const isData = shapeOf(slot).kind === 'data';
  const values = isData ? counted.map((entry) => asData(entry, lower)) : counted;
  warnIfOutranked(merging, lower?.history.at(-1), values.at(-1) as Entry);
  return layOver(merging, lower, newPart(slot, values));
}

/** The part that results when the patches that name a slot itself are laid over `lower`. */
export function applyWhole(
  merging: Merging,
  lower: Part | undefined,
  slot: Slot,
  patches: readonly Patch[],
): Part | undefined {
  if (isCommandLine(patches[0]?.entry.origin)) return applyFlags(merging, lower, slot, patches);
  const { draft, field } = merging.context;
  const isGiven = (each: Patch): boolean =>
    entryOfText(textRulesOf(field, slot), each.entry, finalText(merging, slot, each)) !== undefined;
  const [patch, rival] = withoutOtherSpellings(merging, patches.filter(isGiven));
  if (patch === undefined) return lower;
  if (rival !== undefined) {
    draft.refuseField({
      kind: 'variable-and-file',
      field,
      direct: patch.entry,
      entry: rival.entry,
    });
    return lower;
  }
  const entry = wholeEntry(merging, lower, slot, patch);
  return entry === undefined ? lower : layOver(merging, lower, newPart(slot, [entry]));
}
