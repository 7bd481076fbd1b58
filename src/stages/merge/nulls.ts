import type { Draft } from '../../draft/draft.js';
import { byPrecedence, chainOf, link } from '../../base/entries/chain.js';
import { isUnsetting, type Entry } from '../../base/entries/entry.js';
import { compareRanks } from '../../base/entries/rank.js';
import type { FieldSpec } from '../../spec/spec.js';

/** Only a command line has an order within one source. */
function survives(entry: Entry, unsetting: Entry): boolean {
  if (unsetting.origin.kind === 'argv') return byPrecedence(entry, unsetting) > 0;
  return compareRanks(entry.origin.rank, unsetting.origin.rank) >= 0;
}

/** A section's `null` drops what lower sources gave to its fields. It holds only if nothing else is left. */
function unsetSection(draft: Draft, section: FieldSpec): void {
  const unsetting = draft.entryOf(section);
  if (unsetting === undefined) return;
  for (const field of draft.plan.inside(section)) {
    const kept = chainOf(draft.entryOf(field)).filter((entry) => survives(entry, unsetting));
    draft.replace(field, link(kept));
    if (kept.length > 0) draft.replace(section, undefined);
  }
}

/** Lets the `null` of each nullable section outrank what lies below it. */
export function unsetSections(draft: Draft): void {
  for (const field of draft.plan.nullable) if (field.kind === 'nested') unsetSection(draft, field);
}

/** The entries of a collection that follow its last `null`; nothing if it has none. */
export function afterNull(entries: readonly Entry[]): Entry[] | undefined {
  const last = entries.findLastIndex(isUnsetting);
  return last < 0 ? undefined : entries.slice(last + 1);
}
