// Holds each text that has gone into a value against the table of suspicions.

import { winnersOf } from '../../../base/entries/chain.js';
import type { Entry } from '../../../base/entries/entry.js';
import type { Origin } from '../../../base/entries/origin.js';
import { textOf } from '../../../base/entries/raw.js';
import { MAX_ISSUES } from '../../../base/errors/limits.js';
import { isObject } from '../../../base/values/shape.js';
import type { Built } from '../../../draft/built.js';
import { isSection } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { scalarsOf } from '../../../types/parts.js';
import { hasKind } from '../../../types/type.js';
import { inspectLostTexts } from './lost-texts.js';
import { inspectNulls } from './nulls.js';
import { inspectOverride } from './overridden.js';
import { reportSuspicion } from './report.js';
import { SUSPICIONS, suspicionOf } from './table.js';

const triggers = new Map<Origin['kind'], RegExp>();

/** The triggers for one kind of origin as one pattern, which is all that a clean value costs. */
function triggerFor(kind: Origin['kind']): RegExp {
  let trigger = triggers.get(kind);
  if (trigger === undefined) {
    const rows = SUSPICIONS.filter(({ origins }) => origins?.includes(kind) ?? true);
    const flagged = rows.find((row) => row.trigger.flags !== '');
    if (flagged) throw new Error(`the trigger ${flagged.trigger} must have no flags`);
    trigger = new RegExp(rows.map((row) => row.trigger.source).join('|'));
    triggers.set(kind, trigger);
  }
  return trigger;
}

function inspectText(built: Built, field: FieldSpec, entry: Entry, isWhole: boolean): void {
  const { draft } = built;
  const text = textOf(entry.raw) ?? '';
  if (!triggerFor(entry.origin.kind).test(text)) return;
  // The JSON of a record is looked at in that record's own bind.
  if (/^\s*[[{]/.test(text) && hasKind(field.type, 'object')) return;
  const suspect = { draft, field, entry, text, isWhole, isRefused: false };
  const suspicion = suspicionOf(suspect);
  if (suspicion !== undefined) reportSuspicion(built, suspect, suspicion);
}

function inspectField(built: Built, field: FieldSpec, head: Entry): void {
  const mayHideMount = field.holdsSecret && !field.merge && head.origin.kind === 'file';
  if (mayHideMount) inspectOverride(built.draft, field, head);
  const isMany = field.type.gather !== undefined || field.sweep;
  for (const winner of isMany ? winnersOf(field, head) : [head]) {
    // No more would be passed on, and some tests take time.
    if (built.draft.report?.warnings.length === MAX_ISSUES) return;
    if (winner.ready || winner.original !== undefined) continue;
    if (textOf(winner.raw) !== undefined) inspectText(built, field, winner, true);
    else if (isObject(winner.raw))
      for (const entry of scalarsOf(winner, field.type)) inspectText(built, field, entry, false);
  }
}

/** Warns of the values that were accepted, but are probably not what their author meant. */
export function screenValues(built: Built): void {
  const { draft } = built;
  for (const field of draft.plan.fields) {
    const head = draft.entryOf(field);
    const isVerbatim = field.kind === 'rest' || field.arity === 'rest';
    if (head !== undefined && !isVerbatim && !isSection(field) && !draft.hasFailed(field))
      inspectField(built, field, head);
  }
  if (draft.notes?.lostTexts.size) inspectLostTexts(draft);
  if (draft.notes?.nulls.length) inspectNulls(draft, draft.notes.nulls);
}
