import type { Built } from '../../../draft/built.js';
import type { Draft } from '../../../draft/draft.js';
import { isSection } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';

/**
 * Whether a field was derived, directly or not, from a field that has failed. That field may have
 * failed only later, in its validator.
 */
export function restsOnFailed(draft: Draft, field: FieldSpec): boolean {
  const reads = draft.notes?.derivations.get(field)?.reads ?? [];
  return reads.some(
    (read) => !isSection(read) && (draft.hasFailed(read) || restsOnFailed(draft, read)),
  );
}

/**
 * Reports what each `derive` threw, unless a field that it read has failed, which explains the
 * throw.
 */
export function checkDerivations({ draft, values }: Built): void {
  for (const [field, { thrown }] of draft.notes?.derivations ?? []) {
    if (thrown !== undefined && !restsOnFailed(draft, field))
      draft.refuse({ kind: 'derive-threw', field, thrown, values });
  }
}
