// A value that is given under an old name ranks just below the rest of its source. So the new name
// wins there, and the two are no repeat of each other.

import type { Entry } from '../../base/entries/entry.js';
import type { Origin } from '../../base/entries/origin.js';
import type { Draft } from '../../draft/draft.js';
import type { FieldSpec } from '../../spec/spec.js';

/** Ranks and origins are compared by identity, so each has one older form. */
const older = new WeakMap<object, unknown>();

function once<T extends object>(newer: T, make: () => T): T {
  if (!older.has(newer)) older.set(newer, make());
  return older.get(newer) as T;
}

/** The origin of what a source gives under an old name. */
export function formerOrigin<Kind extends Origin>(origin: Kind): Kind {
  const rank = once(origin.rank, () => ({ ...origin.rank, age: origin.rank.age + 1 }));
  return once(origin, () => ({ ...origin, rank }));
}

function isInDeepField({ outer }: Draft): boolean {
  return outer !== undefined && (outer.field.deep || isInDeepField(outer.draft));
}

/** Warns that a source has used an old name of a field, and returns the entry at the rank of such a name. */
export function underFormerName(draft: Draft, field: FieldSpec, given: Entry): Entry {
  const entry = { ...given, origin: formerOrigin(given.origin) };
  // Inside a deep field, merging has warned already.
  if (!isInDeepField(draft)) draft.warn({ kind: 'former-name', field, entry });
  return entry;
}
