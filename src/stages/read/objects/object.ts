import { rootEntry, type Entry } from '../../../base/entries/entry.js';
import { OBJECT_ORIGIN } from '../../../base/entries/origin.js';
import { isAbsent, membersOf } from '../../../base/entries/raw.js';
import { MAX_WORDS } from '../../../base/errors/limits.js';
import { isList, isObject } from '../../../base/values/shape.js';
import type { Draft } from '../../../draft/draft.js';
import { readRootKeys } from './record.js';

/** Whether an item of an iterable of named values is a `[key, value]`. */
export function isPair(item: unknown): item is readonly [string, unknown] {
  return isList(item) && item.length === 2 && typeof item[0] === 'string';
}

function* checkedPairs(draft: Draft, entry: Entry): Generator<readonly [string, unknown]> {
  let index = 0;
  for (const pair of entry.raw as Iterable<unknown>) {
    if (index === MAX_WORDS)
      return draft.refuse({ kind: 'too-many-values', entry, noun: 'pair', isPartial: true });
    if (isPair(pair)) yield pair;
    else draft.refuse({ kind: 'not-a-pair', entry, index, isPartial: true });
    index++;
  }
}

/** Reads the keys of the entry that a draft binds, and chooses its commands. */
export function readBase(draft: Draft, base: Entry): void {
  draft.setBase(base);
  const { raw } = base;
  const isIterable =
    isObject(raw) && Symbol.iterator in raw && !(raw instanceof draft.plan.root.class);
  const pairs = isIterable ? checkedPairs(draft, base) : membersOf(raw);
  if (pairs !== undefined) readRootKeys(draft, base, pairs);
  else if (!isAbsent(raw)) draft.refuse({ kind: 'not-an-object', entry: base, isPartial: true });
  draft.enterDefaults();
}

/** Reads named values: an object, or any iterable of pairs. */
export function readObject(draft: Draft, values: unknown): void {
  readBase(draft, rootEntry(values, OBJECT_ORIGIN));
}
