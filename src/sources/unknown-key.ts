import type { Draft } from '../draft/draft.js';
import { reportUnknown, type Details } from '../draft/issues.js';
import { isInSecret, placeOf } from '../draft/naming.js';
import { suggest } from '../text/suggest.js';
import { isAbsent, type Entry } from '../values/entry.js';
import { isCommand, type KeyTable } from './keys.js';

/** The field that a mistyped key was meant for is not missing as well. */
function excuse(draft: Draft, keys: KeyTable, suggestions: readonly string[]): void {
  for (const target of suggestions.map((name) => keys.shown.get(name))) {
    if (target === undefined || isCommand(target) || !draft.plan.fields.includes(target)) continue;
    for (const field of [target, ...draft.plan.inside(target)]) draft.fail(field);
  }
}

/** Slips such as `{ password:hunter2 }` or `{ password: a,b }` in YAML make a key of a secret. */
function mayBeSecret(draft: Draft, key: string, { raw, source }: Entry): boolean {
  const isOdd = /[\s:=]/.test(key) || (source.kind === 'file' && isAbsent(raw));
  return isInSecret(draft) || (draft.hasSecret && isOdd);
}

/** Deals with a key that no field has, of the object at `parent`. */
export function reportUnknownKey(
  draft: Draft,
  keys: KeyTable,
  key: string,
  entry: Entry,
  parent: Entry,
): void {
  reportUnknown(draft, (): Details => {
    const rivals = keys.find(key).map(({ name }) => name);
    const suggestions = rivals.length > 0 ? rivals : suggest(key, keys.shown.keys());
    if (draft.unknownPolicy === 'error') excuse(draft, keys, suggestions);
    const isShown = suggestions.length > 0 || !mayBeSecret(draft, key, entry);
    const place = isShown
      ? placeOf(draft, undefined, entry)
      : `in ${placeOf(draft, undefined, { ...entry, key: parent.key })}`;
    return { code: 'unknown-key', message: `unknown key ${place}`, entry, suggestions };
  });
}
