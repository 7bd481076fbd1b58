// A profile is a section of a config file that applies only when the program's profile option names it.

import { childEntry, isBoundValue, type Entry } from '../../../base/entries/entry.js';
import { isAbsent, itemsOf, membersOf, type Pair } from '../../../base/entries/raw.js';
import type { Draft } from '../../../draft/draft.js';
import { throwMistake } from '../../../spec/mistake.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { choicesOf, leafType } from '../../../types/type.js';
import { previewOf } from '../../convert/preview.js';
import { fieldsThatChooseFiles, keepUnchanged } from '../unchanged.js';
import { checkFileKeys, readFileKeys } from './read.js';

/** The names that the option has, from the sources read so far. Nothing if it has no valid value. */
function chosenNames(draft: Draft, field: FieldSpec): string[] | undefined {
  const preview = previewOf(draft);
  const waits = draft.waiter?.waits;
  const value = preview.valueOf(field);
  if (draft.waiter?.waits !== waits)
    throwMistake(
      field.declaredAt,
      'a profile is chosen once, as the files are read, so its type must be synchronous',
    );
  if (preview.draft.hasFailed(field)) return undefined;
  const names = (itemsOf(value) ?? [value]).filter((name) => !isAbsent(name) && name !== '');
  return names.map(String);
}

/** The profiles of one file, by name. */
function profilesIn(draft: Draft, table: Entry): Map<string, Entry> {
  const members = membersOf(table.raw);
  if (members === undefined && !isAbsent(table.raw))
    draft.refuse({ kind: 'not-a-profile', entry: table, isPartial: true });
  return new Map(
    Array.from(members ?? [], ([name, raw]) => [
      String(name),
      childEntry(table, String(name), raw),
    ]),
  );
}

/** Reads one profile of a file. `place` is its place among the chosen ones, from 1, or 0 if it is not chosen. */
function readProfile(draft: Draft, profile: Entry, place: number): void {
  if (isAbsent(profile.raw)) return;
  const members = membersOf(profile.raw);
  if (members === undefined)
    return draft.refuse({ kind: 'not-a-profile', entry: profile, isPartial: place > 0 });
  const pairs = [...members] as Pair[];
  if (place === 0) return checkFileKeys(draft, profile, pairs);
  const origin = { ...profile.origin, rank: { ...profile.origin.rank, profile: place } };
  readFileKeys(draft, { ...profile, origin }, pairs);
}

/** Refuses a name that no file has, unless the program itself knows it. */
function checkNamesExist(
  draft: Draft,
  field: FieldSpec,
  names: readonly string[],
  found: ReadonlySet<string>,
): void {
  const known = new Set([
    ...found,
    ...choicesOf(field.type),
    ...(itemsOf(field.default) ?? [field.default]).filter((name) => !isAbsent(name)).map(String),
  ]);
  const entry = draft.entryOf(field);
  if (
    entry === undefined ||
    isBoundValue(entry) ||
    draft.isPartial ||
    draft.call.isDryRun ||
    leafType(field.type).kind === 'enum'
  )
    return;
  for (const name of new Set(names))
    if (!known.has(name))
      draft.refuseField({
        kind: 'unknown-profile',
        field,
        entry,
        name,
        found: [...found],
        isPartial: true,
      });
}

/** Chooses the profiles, once all the files have been read, and reads them. */
export function readProfiles(draft: Draft, field: FieldSpec): void {
  const names = chosenNames(draft, field);
  // What seems to be missing may be in the profile that was meant.
  if (names === undefined) draft.leaveUnread();
  const places = new Map(names?.map((name, at) => [name, at + 1]));
  const found = new Set<string>();
  const refuseChanges = keepUnchanged(draft, fieldsThatChooseFiles(draft.plan));
  for (const table of draft.session.configFiles.profiles) {
    for (const [name, profile] of profilesIn(draft, table)) {
      found.add(name);
      readProfile(draft, profile, places.get(name) ?? 0);
    }
  }
  refuseChanges('profile');
  checkNamesExist(draft, field, names ?? [], found);
}
