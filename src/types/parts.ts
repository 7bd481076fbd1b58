import { childEntry, withRaw, type Entry } from '../base/entries/entry.js';
import { fileOf } from '../base/entries/origin.js';
import { Parsed, isParsed, PLACED, type Members } from '../base/entries/parsed.js';
import { itemsOf, membersOf, textOf } from '../base/entries/raw.js';
import { hasKind, passesByIdentity, type Type } from './type.js';

/**
 * Returns the entries of the items or members of an entry by index or key, or `undefined` for a
 * scalar.
 */
export function partsOf(entry: Entry): Map<string, Entry> | undefined {
  const members = itemsOf(entry.raw)?.entries() ?? membersOf(entry.raw);
  if (members === undefined) return undefined;
  const parts = new Map<string, Entry>();
  for (const [key, raw] of members)
    parts.set(String(key), childEntry(entry, key as string | number, raw));
  return parts;
}

/**
 * Builds the entry of a list or an object from the entries of its parts. The whole has the place of
 * `base`, and each part keeps its own place.
 */
export function composed(
  base: Entry,
  parts: Iterable<readonly [string, Entry]>,
  isList: boolean,
): Entry {
  const members = Array.from(parts, ([key, entry]) => [key, placed(entry)] as const);
  if (!isList) return composedObject(base, new Map(members));
  const items = members.map(([, member]) => member);
  return withRaw(base, new Parsed(items, base.line), false);
}

/** The same for an object whose members are `placed` already. */
export function composedObject(base: Entry, members: Members): Entry {
  return withRaw(base, new Parsed(members, base.line), false);
}

/** The member of a composed value that stands for an entry. */
export function placed(entry: Entry): Parsed {
  // The cast is safe: parts are read only through `childEntry` or `unwrap`, and both handle a
  // `Placed` member.
  return { [PLACED]: entry } as never;
}

/**
 * Returns the entries of the scalars, at any depth, in an entry from a file or from JSON. Scalars
 * inside records are left out, because a record is bound in its own draft.
 */
export function* scalarsOf(entry: Entry, type: Type | undefined): Generator<Entry> {
  if (textOf(entry.raw) !== undefined) return yield entry;
  const isOwnObject =
    fileOf(entry.origin) === undefined || (type !== undefined && passesByIdentity(type));
  if (isOwnObject && !isParsed(entry.raw)) return;
  const isRecord =
    itemsOf(entry.raw) === undefined &&
    type !== undefined &&
    type.kind !== 'map' &&
    hasKind(type, 'object');
  if (isRecord) return;
  const inner = type?.members === undefined ? type?.item : type;
  for (const [key, raw] of itemsOf(entry.raw)?.entries() ?? membersOf(entry.raw) ?? [])
    yield* scalarsOf(childEntry(entry, key as string | number, raw), inner);
}
