// A file may be named after it has been read, as the base of another or as an earlier item of a list.
// Reading it again would give a merging list its items twice, and repeat its errors, so its values are moved.

import { link, chainOf } from '../../../base/entries/chain.js';
import type { Entry } from '../../../base/entries/entry.js';
import { isFileOfKeys, type SourceFile, type Origin } from '../../../base/entries/origin.js';
import type { Rank } from '../../../base/entries/rank.js';
import type { Draft } from '../../../draft/draft.js';

/** Moves all that the file `earlier` has given to a higher rank, as the values of `file`. */
export function raiseFile(
  draft: Draft,
  earlier: SourceFile,
  file: SourceFile,
  { tier, position }: Rank,
): void {
  const [ranks, origins] = [new Map<Rank, Rank>(), new Map<Origin, Origin>()];
  const raised = (entry: Entry): Entry => {
    const { origin } = entry;
    if (!isFileOfKeys(origin) || origin.file !== earlier) return entry;
    // Entries that shared a rank or an origin must go on sharing it.
    const rank = ranks.get(origin.rank) ?? { ...origin.rank, tier, position };
    ranks.set(origin.rank, rank);
    if (!origins.has(origin)) origins.set(origin, { ...origin, rank, file });
    return { ...entry, origin: origins.get(origin) as Origin };
  };
  for (const field of draft.plan.fields) {
    // A `@ConfigFile` has chosen its files by now.
    if (!field.configFile || !file.isNamed)
      draft.replace(field, link(chainOf(draft.entryOf(field)).map(raised)));
  }
  const { profiles } = draft.session.configFiles;
  profiles.splice(0, profiles.length, ...profiles.map(raised));
  const nulls = draft.notes?.nulls ?? [];
  for (const [at, { field, entry }] of nulls.entries()) nulls[at] = { field, entry: raised(entry) };
}
