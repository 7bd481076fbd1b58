import { chainOf } from '../../../base/entries/chain.js';
import type { Entry } from '../../../base/entries/entry.js';
import { isParsed } from '../../../base/entries/parsed.js';
import { compareRanks, impliedRankOf } from '../../../base/entries/rank.js';
import type { Draft } from '../../../draft/draft.js';
import type { IgnoredNull } from '../../../draft/notes.js';
import { isSection } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { isNotedAsLost } from './lost-texts.js';

/** Warns of each `null` that seems to unset a lower source's value, and does not. */
export function inspectNulls(draft: Draft, nulls: readonly IgnoredNull[]): void {
  const highest = new Map<FieldSpec, Entry>();
  for (const { field, entry } of nulls) {
    const { origin } = highest.get(field) ?? entry;
    if (compareRanks(entry.origin.rank, origin.rank) >= 0) highest.set(field, entry);
  }
  for (const [field, entry] of highest) {
    if (isNotedAsLost(draft, entry)) continue;
    // In YAML, a section whose keys are all commented out is `null` too, with no word for it.
    const isBare = isParsed(entry.raw) && !entry.raw.text;
    if (field.merge || (isSection(field) && !field.optional && (isBare || field.kind !== 'nested')))
      continue;
    const parts = isSection(field) ? draft.plan.inside(field) : [field];
    const given = parts.flatMap((part) => chainOf(draft.entryOf(part)));
    const isLower = ({ origin }: Entry): boolean =>
      compareRanks(origin.rank, impliedRankOf(entry.origin.rank)) < 0;
    if (given.length > 0 && given.every(isLower))
      draft.warn({ kind: 'ignored-null', field, entry });
  }
}
