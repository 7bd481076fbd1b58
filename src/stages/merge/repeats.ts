import { winnersOf } from '../../base/entries/chain.js';
import type { Entry } from '../../base/entries/entry.js';
import { isKeyedByFile } from '../../base/entries/origin.js';
import type { Draft } from '../../draft/draft.js';
import type { FieldSpec } from '../../spec/spec.js';
import { FAILED } from '../../types/type.js';

/**
 * Returns what to do with a repeated value. In a file it is always an error. Elsewhere the field's
 * `repeat` decides, and without that it is an error only among the keys of an object.
 */
function policyFor(
  draft: Draft,
  field: FieldSpec,
  { origin, key }: Entry,
): FieldSpec['repeat'] | 'warn' {
  if (isKeyedByFile(origin)) return 'error';
  if (field.repeat !== undefined) return field.repeat;
  if (origin.kind === 'object' || draft.outer !== undefined) return 'error';
  return key === '' ? 'last' : 'warn';
}

/** Chooses between two values that one source gave to a field, or to one key of a map. */
export function chooseRepeated(
  draft: Draft,
  field: FieldSpec,
  first: Entry,
  second: Entry,
  policy = policyFor(draft, field, second),
): Entry | typeof FAILED {
  if (policy === 'first') return first;
  if (policy === 'error') {
    draft.refuseField({ kind: 'repeated', field, first, entry: second, isTolerated: false });
    return FAILED;
  }
  if (policy === 'warn')
    draft.warn({ kind: 'repeated', field, first, entry: second, isTolerated: true });
  return second;
}

/** Settles a single value that its highest source gives more than once. */
export function settleRepeats(draft: Draft, field: FieldSpec, head: Entry): void {
  const winners = winnersOf(field, head);
  // Names that reach inside a deep field give its parts, and so repeat nothing.
  if (winners.some(({ origin }) => origin.inside !== undefined)) return;
  const [first = head, second = head] = winners;
  if (chooseRepeated(draft, field, first, second) !== second) draft.replace(field, first);
}
