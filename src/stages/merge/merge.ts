import type { Draft } from '../../draft/draft.js';
import { mayExpand } from '../../draft/settings.js';
import type { FieldSpec } from '../../spec/spec.js';
import { mergeDeeply } from './deep/deep.js';
import { refuseEmptySecrets } from './empty-secrets.js';
import { expandFields } from './expand/expand.js';
import { markBorrowedSecrets, noteSecretNames } from './expand/secrets.js';
import { applyImplies } from './implies.js';
import { unsetSections } from './nulls.js';
import { settleRepeats } from './repeats.js';
import { runTransforms } from './transform.js';

function settleAllRepeats(draft: Draft, varied: readonly FieldSpec[] | undefined): void {
  const { plan } = draft;
  // On a command line the last value wins unless the field sets `repeat`, so only those fields are
  // checked. Among the keys of an object a repeat is an error by default, so all are checked.
  for (const field of draft.base === undefined ? plan.repeatChecked : plan.singles) {
    const head = draft.entryOf(field);
    const isRepeated = head !== undefined && head.below?.origin.rank === head.origin.rank;
    if (isRepeated && !varied?.includes(field)) settleRepeats(draft, field, head);
  }
}

/**
 * Leaves the winning entry of each field at the head of its chain.
 * The repeats of the fields in `varied` are the values of a sweep, and all stay.
 */
export function merge(draft: Draft, varied?: readonly FieldSpec[]): void {
  const { plan } = draft;
  const expands = mayExpand(draft);
  if (plan.hasFormerNames) draft.sortEntries();
  if (expands) noteSecretNames(draft);
  if (plan.nullable.length > 0) unsetSections(draft);
  // Values are usually expanded last, once the winners are known. Fields with `@Transform` or
  // `@Implies` are expanded now, because their values help to decide the winners.
  if (expands) expandFields(draft, [...plan.transformed, ...plan.implying]);
  for (const field of plan.transformed) runTransforms(draft, field);
  if (draft.base !== undefined || plan.repeatChecked.length > 0) settleAllRepeats(draft, varied);
  if (plan.implying.length > 0) applyImplies(draft);
  if (plan.deep.length > 0) mergeDeeply(draft);
  if (draft.waiter?.providers.size) refuseEmptySecrets(draft);
  if (!expands) return;
  expandFields(draft, plan.fields);
  markBorrowedSecrets(draft);
}
