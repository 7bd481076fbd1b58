import type { Draft } from '../draft/draft.js';
import { byPrecedence, chainOf, ranked } from '../values/chain.js';
import { report } from '../draft/issues.js';
import { nameOf, placeOf } from '../draft/naming.js';
import type { FieldSpec } from '../spec/spec.js';
import { parseBoolean } from '../types/boolean.js';
import { util } from '../values/builtin.js';
import { rootEntry, textOf, withRaw, type Entry } from '../values/entry.js';

function reportDisagreement(draft: Draft, target: FieldSpec, a: Entry, b: Entry): void {
  const [first, second] = [a, b].map(({ source: { by } }) =>
    placeOf(draft, draft.plan.byPath.get(by!.path), by!.entry),
  );
  const message = `${first} and ${second} imply different values for ${nameOf(draft, target)}; keep one, or set it yourself`;
  draft.fail(target);
  report(draft, () => ({
    code: 'conflict',
    message,
    field: target,
    entry: a.source.by!.entry,
    markTo: 0,
  }));
}

function imply(draft: Draft, target: FieldSpec, implied: Entry): void {
  const head = draft.entries[target.index];
  const { rank, by } = implied.source;
  const rival = chainOf(head).find(({ source }) => source.rank === rank);
  if (rival === undefined) {
    implied.below = head;
    draft.entries[target.index] = ranked(implied);
    return;
  }
  // On a command line, a later word has spoken already. Other sources have no order to settle it.
  const isOrdered = by!.entry.source.kind === 'argv' && draft.base === undefined;
  const matters = (rival === head || target.merge) && !draft.hasFailed(target);
  if (!isOrdered && matters && !util().isDeepStrictEqual(rival.raw, implied.raw)) {
    reportDisagreement(draft, target, implied, rival);
  }
}

/** Such a switch will be refused, and what it implies would only add issues. */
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
    const source = {
      kind: 'implied',
      rank: entry.source.rank - 1,
      by: { path: field.path, entry },
    } as const;
    for (const { field: path, value } of field.implies) {
      imply(
        draft,
        draft.plan.byPath.get(path)!,
        withRaw(rootEntry(undefined, source), value, true),
      );
    }
  }
}
