// Finds the mounted secrets inside a deep field that a `@ConfigFile`'s file replaces.

import { byPrecedence } from '../../../base/entries/chain.js';
import type { Entry } from '../../../base/entries/entry.js';
import { typeHoldsSecret } from '../../../spec/build/search-classes.js';
import { isOfListedFolder, isOfNamedFile } from '../../check/suspicions/overridden.js';
import type { Merging, Part } from './part.js';
import { variableForm } from './steps.js';

function* partsWithin(part: Part): Generator<Part> {
  yield part;
  for (const [, child] of part.children?.ownParts() ?? []) yield* partsWithin(child);
}

/** Notes the mounted secrets in `lower`, if a named file replaces it. */
export function noteLostSecrets({ lostSecrets }: Merging, lower: Part, replacement: Part): void {
  const by = replacement.history.at(-1);
  if (by === undefined || !isOfNamedFile(by)) return;
  for (const { slot, children, history } of partsWithin(lower)) {
    const mounted = history.findLast((entry) => entry !== by);
    const isSecret = slot.isSecret || typeHoldsSecret(slot.type);
    if (children === undefined && isSecret && mounted !== undefined && isOfListedFolder(mounted))
      lostSecrets.push({ mounted, replacement, by });
  }
}

/**
 * Warns of each mounted secret that was replaced, unless a still higher source has given that value
 * again. `chain` has all the entries of the field.
 */
export function warnOfLostSecrets(
  { context, lostSecrets }: Merging,
  merged: Part,
  chain: readonly Entry[],
): void {
  if (lostSecrets.length === 0) return;
  const kept = new Set(partsWithin(merged));
  const placeOf = ({ origin }: Entry): string =>
    variableForm(origin.inside?.replace(/_FILE$/, '') ?? '');
  for (const { mounted, replacement, by } of lostSecrets) {
    const isGivenAgain = chain.some(
      (entry) =>
        byPrecedence(entry, by) > 0 &&
        entry.origin.inside !== undefined &&
        placeOf(entry) === placeOf(mounted),
    );
    if (kept.has(replacement) && !isGivenAgain)
      context.draft.warn({ kind: 'overridden-mount', field: context.field, entry: by, mounted });
  }
}
