// What a text means where its source can give nothing but text: a variable, a mounted file, or a store of texts.
// A list or a map in such a text is split later, by its type; see `isWholeText`.

import { rootEntry, unsettingEntry, type Entry } from '../../base/entries/entry.js';
import { isVariable } from '../../base/entries/origin.js';
import type { FieldSpec } from '../../spec/spec.js';

/** What decides how a text is read: a field, or a place inside a deep one. */
export type TextRules = Pick<FieldSpec, 'nullable' | 'allowEmpty' | 'holdsSecret'>;

/** Whether a file or a store may give an empty text. An empty secret means that whatever should have filled it failed. */
export function mayBeEmpty({ allowEmpty, holdsSecret }: TextRules): boolean {
  return allowEmpty || !holdsSecret;
}

/**
 * The entry that a text gives: the text itself, the `null` that unsets, or nothing where it counts as not given.
 * `text` is passed where the entry still has placeholders.
 */
export function entryOfText(rules: TextRules, entry: Entry, text = entry.raw): Entry | undefined {
  if (text === 'null' && rules.nullable) return unsettingEntry(entry);
  if (text !== '' || rules.allowEmpty) return entry;
  if (isVariable(entry.origin)) return undefined;
  // An empty secret stays, so that it is refused if it wins.
  const isInsideDeepField = entry.origin.inside !== undefined;
  return isInsideDeepField && mayBeEmpty(rules) ? undefined : entry;
}

/** Whether an entry is a text that a provider with `text: true` has under a key. */
export function isStoredText({ origin, raw }: Entry): boolean {
  return (
    origin.kind === 'provider' &&
    origin.isText === true &&
    origin.textKey === undefined &&
    typeof raw === 'string'
  );
}

/** Such a text as a whole value, less one final newline, as the content of a mounted file is. */
export function storedText({ origin, raw, key }: Entry): Entry {
  const whole = { ...origin, textKey: key };
  return rootEntry(String(raw).replace(/\r?\n$/, ''), whole);
}
