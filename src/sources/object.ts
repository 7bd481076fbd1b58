import type { Draft } from '../draft/draft.js';
import { report } from '../draft/issues.js';
import { MAX_WORDS } from '../errors/limits.js';
import { counted } from '../text/english.js';
import { describeRaw } from '../values/describe.js';
import { RANK, isAbsent, membersOf, rootEntry, type Entry, type Source } from '../values/entry.js';
import { isList, isObject } from '../values/shape.js';
import { chooseDefaults } from './commands.js';
import { readRecord } from './record.js';

/** The values that a call passed. */
export const OBJECT: Source = { kind: 'object', rank: RANK.call };

/** Reports values that cannot be read at all. */
export function refuseInput(
  draft: Draft,
  message: string,
  code: 'invalid-value' | 'limit' = 'invalid-value',
): void {
  draft.isPartial = true;
  report(draft, () => ({ code, message, entry: draft.base }));
}

function* checkedPairs(
  draft: Draft,
  pairs: Iterable<unknown>,
): Generator<readonly [string, unknown]> {
  let index = 0;
  for (const pair of pairs) {
    if (index === MAX_WORDS)
      return refuseInput(draft, `there are more than ${counted(MAX_WORDS, 'pair')}`, 'limit');
    if (isList(pair) && pair.length === 2 && typeof pair[0] === 'string')
      yield pair as [string, unknown];
    else
      refuseInput(
        draft,
        `invalid item ${index} of the values: expected a [key, value] pair with a string key`,
      );
    index++;
  }
}

/** Reads the keys of the entry that a draft binds, and chooses its commands. */
export function readBase(draft: Draft, base: Entry): void {
  draft.base = base;
  const { raw } = base;
  const isIterable =
    isObject(raw) && Symbol.iterator in raw && !(raw instanceof draft.plan.root.class);
  const pairs = isIterable
    ? checkedPairs(draft, raw as unknown as Iterable<unknown>)
    : membersOf(raw);
  if (pairs !== undefined) {
    readRecord(draft, base, pairs);
  } else if (!isAbsent(raw)) {
    const shown = draft.hasSecret ? '' : ` ${describeRaw(raw)}`;
    refuseInput(
      draft,
      `invalid values${shown}: expected an object, or an iterable of [key, value] pairs`,
    );
  }
  chooseDefaults(draft);
}

/** Reads named values: an object, or any iterable of pairs. */
export function readObject(draft: Draft, values: unknown): void {
  readBase(draft, rootEntry(values, OBJECT));
}
