import type { Draft } from '../../../draft/draft.js';
import { chainOf } from '../../../base/entries/chain.js';
import { isUnsetting, type Entry } from '../../../base/entries/entry.js';
import { compareRanks, type Rank } from '../../../base/entries/rank.js';
import { isInside, isSection } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';

/**
 * Whether an entry wholly replaces what lower sources give to its field, and is not merged with it.
 */
function settles(field: FieldSpec, entry: Entry): boolean {
  if (!field.merge || isUnsetting(entry)) return true;
  return field.deep && field.type.kind === 'list' && entry.origin.inside === undefined;
}

/** The leaf fields that a source of this rank could still change. */
export function changeableFields(draft: Draft, rank: Rank): FieldSpec[] {
  const isHigher = (entry: Entry | undefined): boolean =>
    entry !== undefined && compareRanks(entry.origin.rank, rank) > 0;
  const { fields, implying, nullable } = draft.plan;
  const implied = implying
    .filter((cause) => isHigher(draft.givenEntry(cause)))
    .flatMap(({ implies }) => implies.map(({ field }) => field));
  const unset = nullable.filter((field) => isSection(field) && isHigher(draft.entryOf(field)));
  return fields.filter((field) => {
    if (
      isSection(field) ||
      field.configFile ||
      field === draft.plan.profile ||
      field.kind === 'extra'
    )
      return false;
    if (implied.includes(field.path) && !field.merge) return false;
    if (unset.some(({ path }) => isInside(field, path))) return false;
    return !chainOf(draft.entryOf(field)).some((entry) => isHigher(entry) && settles(field, entry));
  });
}
