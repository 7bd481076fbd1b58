import type { Draft } from '../draft/draft.js';
import { chooseRepeated } from '../draft/repeats.js';
import { ranked, winnersOf } from '../values/chain.js';
import type { FieldSpec } from '../spec/spec.js';
import { FAILED } from '../types/type.js';
import { applyImplies } from './implies.js';
import { runTransforms } from './transform.js';

/** Settles a single value that its highest source gives more than once. */
function settleRepeats(draft: Draft, field: FieldSpec): void {
  const head = draft.entries[field.index];
  if (head === undefined || head.below?.source.rank !== head.source.rank) return;
  if (field.sweep && draft.isSweep) return;
  const [first, second] = winnersOf(field, head);
  const chosen = chooseRepeated(draft, field, first!, second!);
  if (chosen === first || chosen === FAILED) draft.entries[field.index] = first;
}

/** Leaves the winning entry of each field at the head of its chain. */
export function merge(draft: Draft): void {
  const { plan } = draft;
  if (draft.isLayered) draft.entries = draft.entries.map(ranked);
  for (const field of plan.transformed) runTransforms(draft, field);
  // On a command line the last value wins unless a field says otherwise; keys have no such custom.
  for (const field of draft.base === undefined ? plan.repeatChecked : plan.singles)
    settleRepeats(draft, field);
  if (plan.implying.length > 0) applyImplies(draft);
}
