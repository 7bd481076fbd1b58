import { winnersOf } from '../../base/entries/chain.js';
import type { Entry } from '../../base/entries/entry.js';
import { isProvider } from '../../base/entries/origin.js';
import { stringOf, textOf } from '../../base/entries/raw.js';
import type { Draft } from '../../draft/draft.js';
import type { FieldSpec } from '../../spec/spec.js';
import { isWholeText } from '../../types/collection.js';
import { scalarsOf } from '../../types/parts.js';
import { FAILED, leafType } from '../../types/type.js';
import { Conversion } from '../convert/context.js';
import { mayBeEmpty } from '../read/text.js';

/** The entries of the items that a store's one text spells, for a list or a map. */
function itemsOfText(draft: Draft, field: FieldSpec, text: Entry): Entry[] {
  // A fork keeps its findings to itself. Converting will make them again.
  const split = field.type.split?.([text], new Conversion(draft.fork(), field)) ?? FAILED;
  return split === FAILED ? [] : [...split.values()].flat();
}

/**
 * Returns the entries that hold the texts of a secret: the winning entry itself, or the items of
 * its list or map.
 */
function textsOfSecret(draft: Draft, field: FieldSpec, winner: Entry): Entry[] {
  const hasPlainItems = leafType(field.type).traits.parts === undefined;
  if (textOf(winner.raw) === undefined)
    return hasPlainItems ? [...scalarsOf(winner, field.type)] : [];
  const isSplit = hasPlainItems && isProvider(winner.origin) && isWholeText(winner);
  return isSplit ? [winner, ...itemsOfText(draft, field, winner)] : [winner];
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
      .flatMap((winner) => textsOfSecret(draft, field, winner))
      .find((each) => stringOf(each) === '' && isProvider(each.origin));
    if (entry === undefined) continue;
    const refusal = { reason: 'it is empty' };
    draft.refuseField({ kind: 'invalid-value', field, entry, expected: 'a secret', refusal });
    draft.replace(field, undefined);
  }
}
