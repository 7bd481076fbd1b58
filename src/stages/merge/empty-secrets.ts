import { winnersOf } from '../../base/entries/chain.js';
import type { Entry } from '../../base/entries/entry.js';
import { textOf } from '../../base/entries/raw.js';
import type { Draft } from '../../draft/draft.js';
import type { FieldSpec } from '../../spec/spec.js';
import { scalarsOf } from '../../types/parts.js';
import { leafType } from '../../types/type.js';
import { mayBeEmpty } from '../read/text.js';

/** The entries in a winning one that are each a secret's own text: itself, or the items of a list or a map. */
function textsOfSecret(field: FieldSpec, winner: Entry): Entry[] {
  if (textOf(winner.raw) !== undefined) return [winner];
  return leafType(field.type).traits.parts === undefined ? scalarsOf(winner, field.type) : [];
}

/** Refuses each empty secret that a provider gave and that wins. Whatever should have filled it has failed. */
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
