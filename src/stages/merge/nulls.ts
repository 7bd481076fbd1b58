import { chainOf, link, byPosition } from '../../base/entries/chain.js';
import { isUnsetting, type Entry } from '../../base/entries/entry.js';
import { isCommandLine } from '../../base/entries/origin.js';
import { compareRanks } from '../../base/entries/rank.js';
import type { Draft } from '../../draft/draft.js';
import type { FieldSpec } from '../../spec/spec.js';

/**
 * Whether an entry is kept when a `null` unsets its section. On a command line it must come after
 * the `null`. Other sources have no order, so an entry of the same or a higher rank is kept.
 */
function survives(entry: Entry, unsetting: Entry): boolean {
  if (isCommandLine(unsetting.origin))
    return isCommandLine(entry.origin) && byPosition(entry, unsetting) > 0;
  return compareRanks(entry.origin.rank, unsetting.origin.rank) >= 0;
}

/**
 * Drops the entries of a section's fields that its `null` outranks. If any entry is left, the
 * section is not unset after all.
 */
function unsetSection(draft: Draft, section: FieldSpec): void {
  const unsetting = draft.entryOf(section);
  if (unsetting === undefined) return;
  for (const field of draft.plan.inside(section)) {
    const kept = chainOf(draft.entryOf(field)).filter((entry) => survives(entry, unsetting));
    draft.replace(field, link(kept));
    if (kept.length > 0) draft.replace(section, undefined);
  }
}

/** Applies the `null` of each nullable section that has been given one. */
export function unsetSections(draft: Draft): void {
  for (const field of draft.plan.nullable) if (field.kind === 'nested') unsetSection(draft, field);
}

/**
 * Returns the entries of a collection that follow its last `null`, or `undefined` if it has no
 * `null`.
 */
export function afterNull(entries: readonly Entry[]): Entry[] | undefined {
  const last = entries.findLastIndex(isUnsetting);
  return last < 0 ? undefined : entries.slice(last + 1);
}
