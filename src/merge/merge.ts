import type { Draft } from '../draft/draft.js';
import type { FieldSpec } from '../spec/spec.js';
import { applyImplies } from './implies/implies.js';
import { settleRepeats } from './repeats/repeats.js';
import { runTransforms } from './transform/transform.js';

/**
 * Leaves the winning entry of each field at the head of its chain.
 * The repeats of the fields in `varied` are the values of a sweep, and all stay.
 */
export function merge(draft: Draft, varied?: readonly FieldSpec[]): void {
  const { plan } = draft;
  for (const field of plan.transformed) runTransforms(draft, field);
  // On a command line the last value wins unless a field says otherwise; keys have no such custom.
  for (const field of draft.base === undefined ? plan.repeatChecked : plan.singles) {
    const head = draft.entries[field.index];
    const isRepeated = head !== undefined && head.below?.source.rank === head.source.rank;
    if (isRepeated && !varied?.includes(field)) settleRepeats(draft, field, head);
  }
  if (plan.implying.length > 0) applyImplies(draft);
}
