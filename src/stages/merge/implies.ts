import { byPrecedence, chainOf, sortedByRank } from '../../base/entries/chain.js';
import { readyEntry, rootEntry, type Entry } from '../../base/entries/entry.js';
import { isCommandLine, type Origin } from '../../base/entries/origin.js';
import { impliedRankOf } from '../../base/entries/rank.js';
import { textOf } from '../../base/entries/raw.js';
import { isDeepEqual } from '../../base/values/equal.js';
import type { Draft } from '../../draft/draft.js';
import type { FieldSpec } from '../../spec/spec.js';
import { parseBoolean } from '../../types/boolean.js';

function imply(draft: Draft, target: FieldSpec, implied: Entry, cause: Entry): void {
  const head = draft.entryOf(target);
  const rival = chainOf(head).find(({ origin }) => origin.rank === implied.origin.rank);
  if (rival === undefined) {
    implied.below = head;
    draft.replace(target, sortedByRank(implied));
    return;
  }
  // Two fields of one source imply a value for this target. On a command line the later word wins,
  // and it has been applied already. Other sources have no order, so different values are an error.
  const isOrdered = isCommandLine(cause.origin) && draft.base === undefined;
  const matters = (rival === head || target.merge) && !draft.hasFailed(target);
  if (!isOrdered && matters && !isDeepEqual(rival.raw, implied.raw))
    draft.refuseField({ kind: 'implied-twice', field: target, first: implied, second: rival });
}

/**
 * Whether a switch has a text that is not a boolean. It will be refused later, and applying its
 * `@Implies` would only cause more errors.
 */
function isNeitherOnNorOff({ kind, count }: FieldSpec, { raw }: Entry): boolean {
  return kind === 'switch' && !count && parseBoolean(textOf(raw) ?? 'true') === undefined;
}

/** Adds the values that given fields imply, each just below the explicit values of its source. */
export function applyImplies(draft: Draft): void {
  const causes = draft.plan.implying
    .flatMap((field) => {
      const entry = draft.givenEntry(field);
      return entry === undefined ? [] : [{ field, entry }];
    })
    .sort((a, b) => byPrecedence(b.entry, a.entry));
  for (const { field, entry } of causes) {
    // A higher source may have implied this very switch off.
    if (draft.givenEntry(field) === undefined || isNeitherOnNorOff(field, entry)) continue;
    const by = { path: field.path, entry };
    const origin: Origin = { kind: 'implied', rank: impliedRankOf(entry.origin.rank), by };
    for (const { field: path, value } of field.implies) {
      const implied = readyEntry(rootEntry(undefined, origin), value);
      imply(draft, draft.plan.fieldAt(path), implied, entry);
    }
  }
}
