// A clean bind pays only for this look at its entries. The checks themselves load when it finds something.

import type { Entry } from '../../../base/entries/entry.js';
import { expandedIn } from '../../../base/entries/origin.js';
import { isParsed } from '../../../base/entries/parsed.js';
import { placedEntry } from '../../../base/entries/placed.js';
import { itemsOf, membersOf, textOf } from '../../../base/entries/raw.js';
import type { Built } from '../../../draft/built.js';
import { leafType } from '../../../types/type.js';
import { inspectField, inspectNulls } from './values.js';

// The curly quotes are escaped: one character outside ASCII would slow the loading of all the core.
const TELLTALE =
  /^["'`\u201c\u201d\u201e\u2018\xab]|[\r\n"]$|\$\{|\b0[0-7]{2}|^(tcp|udp|sctp):|\n.*=/;

function holdsTelltale(raw: unknown): boolean {
  const placed = placedEntry(raw);
  if (placed !== undefined) return deservesLook(placed, false);
  const text = textOf(raw);
  if (text !== undefined) return TELLTALE.test(text);
  const parts = itemsOf(raw) ?? Array.from(membersOf(raw) ?? [], ([, part]) => part);
  return parts.some(holdsTelltale);
}

/** Nearly every word starts with a letter or a digit other than 0, and ends in no quote or line end. */
function isOddWord(word: string): boolean {
  const first = word.charCodeAt(0);
  const isPlainStart = first > 48 ? first < 127 : first >= 45 && first < 48;
  return !isPlainStart || word.charCodeAt(word.length - 1) <= 34;
}

function deservesLook({ raw, origin, ready }: Entry, isPath: boolean): boolean {
  if (ready) return false;
  if (expandedIn(origin) !== undefined) return true;
  if (typeof raw !== 'string')
    return (
      typeof raw === 'object' && (origin.kind === 'file' || isParsed(raw)) && holdsTelltale(raw)
    );
  return origin.kind === 'argv'
    ? isOddWord(raw) || (isPath && raw.includes('"'))
    : TELLTALE.test(raw);
}

/** Warns of the values that were accepted, but are probably not what their author meant. */
export function screenValues(built: Built): void {
  const { draft } = built;
  for (const field of draft.plan.fields) {
    let entry = draft.entryOf(field);
    const isPath = entry !== undefined && leafType(field.type).kind === 'path';
    while (entry !== undefined && (entry.original !== undefined || !deservesLook(entry, isPath)))
      entry = entry.below;
    if (entry !== undefined) inspectField(built, field);
  }
  if (draft.nulls !== undefined) inspectNulls(draft, draft.nulls);
}
