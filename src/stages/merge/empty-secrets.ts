import { winnersOf } from '../../base/entries/chain.js';
import type { Entry } from '../../base/entries/entry.js';
import { textOf } from '../../base/entries/raw.js';
import type { Draft } from '../../draft/draft.js';
import type { FieldSpec } from '../../spec/spec.js';
import { scalarsOf } from '../../types/parts.js';
import { leafType } from '../../types/type.js';
import { mayBeEmpty } from '../read/text.js';

/**
 * Returns the entries that hold the texts of a secret: the winning entry itself, or the items of
 * its list or map.
 */
function textsOfSecret(field: FieldSpec, winner: Entry): Entry[] {
  if (textOf(winner.raw) !== undefined) return [winner];
  return leafType(field.type).traits.parts === undefined ? scalarsOf(winner, field.type) : [];
}

/**
 * Reports each secret whose winning value is an empty text from a provider. An empty secret means
 * that whatever should have stored it has failed.
 */
export function refuseEmptySecrets(draft: Draft): void {
  for (const field of draft.plan.fields) {
    const head = draft.entryOf(field);
    if (head === undefined || !field.secret || mayBeEmpty(field)) continue;
    const entry = winnersOf(field, head)
      .flatMap((winner) => textsOfSecret(field, winner))
      .find(({ raw, origin }) => raw === '' && origin.kind === 'provider');
    if (entry === undefined) continue;
    const refusal = { reason: 'it is empty' };
    draft.refuseField({ kind: 'invalid-value', field, entry, expected: 'a secret', refusal });
    draft.replace(field, undefined);
  }
}
