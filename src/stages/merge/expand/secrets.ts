import { winnersOf } from '../../../base/entries/chain.js';
import type { Entry } from '../../../base/entries/entry.js';
import { expandedIn } from '../../../base/entries/origin.js';
import type { Draft } from '../../../draft/draft.js';
import { scalarsOf } from '../../../types/parts.js';
import { isSecretVariable } from '../../check/suspicions/variables.js';

function rootOf(draft: Draft): Draft {
  return draft.outer === undefined ? draft : rootOf(draft.outer.draft);
}

/** Makes a secret of each field whose value took text from the variable of one. */
export function markBorrowedSecrets(draft: Draft): void {
  const { secretNames, openNames } = draft.session;
  const { plan } = rootOf(draft);
  const isSecret = (name: string): boolean => {
    if (!secretNames.has(name) && !openNames.has(name))
      (isSecretVariable(plan, name) ? secretNames : openNames).add(name);
    return secretNames.has(name);
  };
  const hasBorrowed = ({ origin }: Entry): boolean =>
    [...(expandedIn(origin) ?? [])].some(isSecret);
  for (const field of draft.plan.fields) {
    const head = draft.entryOf(field);
    if (head === undefined || field.secret) continue;
    const scalars = winnersOf(field, head).flatMap((entry) => scalarsOf(entry, field.type));
    if (scalars.some(hasBorrowed)) draft.conceal(field);
  }
}
