// The rules for reading a text from a source that can give only text: a variable, a mounted file,
// or a provider with `text: true`. A list or a map in such a text is split later, by its type; see
// `isWholeText`.

import { rootEntry, unsettingEntry, type Entry } from '../../base/entries/entry.js';
import { isVariable, isProvider } from '../../base/entries/origin.js';
import type { FieldSpec } from '../../spec/spec.js';

/** What decides how a text is read: a field, or a place inside a deep one. */
export type TextRules = Pick<FieldSpec, 'nullable' | 'allowEmpty' | 'holdsSecret'>;

/**
 * Whether a file or a provider may give an empty text. By default a secret may not be empty,
 * because that means that whatever should have stored it has failed.
 */
export function mayBeEmpty({ allowEmpty, holdsSecret }: TextRules): boolean {
  return allowEmpty || !holdsSecret;
}

/**
 * Returns the entry for a text: the entry itself, the `null` that unsets a nullable field, or
 * `undefined` if the text counts as not given. If the entry still has placeholders, pass its
 * expanded text as `text`.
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
    isProvider(origin) &&
    origin.isText === true &&
    origin.textKey === undefined &&
    typeof raw === 'string'
  );
}

/**
 * Makes such a text a whole value, like the content of a mounted file, and drops one final newline.
 */
export function storedText({ origin, raw, key }: Entry): Entry {
  const whole = { ...origin, textKey: key };
  return rootEntry(String(raw).replace(/\r?\n$/, ''), whole);
}
