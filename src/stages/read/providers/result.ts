import {
  childEntry,
  innerEntry,
  rootEntry,
  withRaw,
  type Entry,
} from '../../../base/entries/entry.js';
import type { Origin } from '../../../base/entries/origin.js';
import { textOf, type Pair } from '../../../base/entries/raw.js';
import type { Draft } from '../../../draft/draft.js';
import { fieldOfMatch, findByName } from '../../../spec/plan/names.js';
import type { Plan } from '../../../spec/plan/plan.js';
import { storeTableOf } from '../../../spec/plan/spellings.js';
import { isSection } from '../../../spec/queries.js';
import { underFormerName } from '../former.js';
import { readField, readRootKeys } from '../objects/record.js';
import { refusesFile } from '../objects/unknown-key.js';
import { isStoredText, storedText } from '../text.js';
import { fieldsThatChooseFiles, keepUnchanged } from '../unchanged.js';

/**
 * Nests a provider's flat key under the commands that it starts with, as a file would have it:
 * `serve.port` becomes `serve: { port }`.
 */
function nestedUnderCommands(plan: Plan, key: string, raw: unknown): [string, unknown] {
  const [name = '', ...rest] = key.split('.');
  const head = rest.length === 0 ? undefined : plan.headNamed(name);
  if (head === undefined) return [key, raw];
  if (head.class === undefined) return [name, undefined];
  return [name, new Map([nestedUnderCommands(plan.child(head), rest.join('.'), raw)])];
}

/** Reads one key of a provider's or a loader's result. */
export function readStoreKey(draft: Draft, root: Entry, key: string, raw: unknown): void {
  const place = findByName(storeTableOf(draft.plan), key);
  const field = fieldOfMatch(place);
  const given = childEntry(root, key, raw);
  const isRenamed = place.isFormer && field !== undefined && !isSection(field) && raw !== undefined;
  const entry = isRenamed ? underFormerName(draft, field, given) : given;
  // A section, another command's key and an unknown key are all read as a file's are.
  if (field === undefined || isSection(field))
    readRootKeys(draft, root, [nestedUnderCommands(draft.plan.top, key, raw)]);
  else if (place.inside === undefined) readField(draft, field, entry);
  else if (refusesFile(draft, field, entry)) return;
  else if (isStoredText(entry)) draft.add(field, innerEntry(storedText(entry), place.inside));
  else if (raw !== undefined)
    draft.add(field, innerEntry(withRaw(entry, textOf(raw) ?? raw), place.inside));
}

/** The key of a store as a file would have it, for a check of its spelling. Nothing if it is known to be right. */
export function asKeyOfFile(plan: Plan, [key, raw]: Pair): Pair[] {
  const field = fieldOfMatch(findByName(storeTableOf(plan), key));
  return field === undefined || isSection(field) ? [nestedUnderCommands(plan.top, key, raw)] : [];
}

/** Reads what a provider gave: keys as a file has them, or the paths of fields. */
export function readResult(draft: Draft, origin: Origin, pairs: readonly Pair[]): void {
  const root = rootEntry(undefined, origin);
  const refuseChanges = keepUnchanged(draft, fieldsThatChooseFiles(draft.plan));
  for (const [key, raw] of pairs) readStoreKey(draft, root, key, raw);
  refuseChanges('provider');
}
