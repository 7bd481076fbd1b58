// Warns of `password: #Abc123` and `password: &Abc123`, which YAML reads as no value at all.

import type { Entry } from '../../../base/entries/entry.js';
import { hasLostText } from '../../../base/entries/parsed.js';
import { compareRanks } from '../../../base/entries/rank.js';
import { isAbsent, itemsOf } from '../../../base/entries/raw.js';
import type { Draft } from '../../../draft/draft.js';
import { isSection } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { partsOf } from '../../../types/parts.js';
import type { Type } from '../../../types/type.js';
import { fieldSlot, slotAt, type Slot } from '../../merge/slot.js';

const FREE_TEXTS = new Set<Type['kind']>([
  'string',
  'path',
  'fileText',
  'regexp',
  'custom',
  'schema',
  'json',
  'unknown',
]);

/** Whether a value of a type can start with a mark. Where it cannot, as in `port: #8080`, a comment is meant. */
function mayStartWith(mark: string, { kind, item, members, choices }: Type): boolean {
  if (choices !== undefined) return choices.some((choice) => choice.startsWith(mark));
  if (members !== undefined) return members.some((member) => mayStartWith(mark, member));
  return item === undefined ? FREE_TEXTS.has(kind) : kind !== 'map' && mayStartWith(mark, item);
}

function* lostTextsIn(entry: Entry, slot: Slot | undefined): Generator<Entry> {
  const { raw } = entry;
  if (slot === undefined || !hasLostText(raw)) return;
  if (isAbsent(raw)) {
    const isOfSection = slot.member !== undefined && isSection(slot.member.field);
    if (!isOfSection && mayStartWith(raw.lostText ?? '', slot.type)) yield entry;
  }
  const isItem = itemsOf(raw) !== undefined;
  for (const [key, part] of partsOf(entry) ?? [])
    if (hasLostText(part.raw)) yield* lostTextsIn(part, slotAt(slot, key, isItem));
}

/** Notes the lost texts in what a file gives to a field, those in its records too. */
export function noteLostTexts(draft: Draft, field: FieldSpec, given: Entry): void {
  if (draft.outer !== undefined || isSection(field) || draft.options.onWarning === undefined)
    return;
  for (const entry of lostTextsIn(given, fieldSlot(draft, field)))
    draft.openNotes().lostTexts.set(entry.raw, { field, entry });
}

/** Whether an empty value is warned of as a lost text, and so needs no other warning. */
export function isNotedAsLost({ root }: Draft, { raw }: Entry): boolean {
  return root.notes?.lostTexts.has(raw) === true;
}

/** Warns of each lost text, unless a higher source has replaced the value of its field. */
export function inspectLostTexts(draft: Draft): void {
  for (const { field, entry } of draft.notes?.lostTexts.values() ?? []) {
    const winner = draft.entryOf(field) ?? entry;
    const isReplaced = !field.merge && compareRanks(winner.origin.rank, entry.origin.rank) > 0;
    if (!isReplaced) draft.warn({ kind: 'lost-text', field, entry });
  }
}
