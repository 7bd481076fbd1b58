import type { Entry } from '../../../base/entries/entry.js';
import { suggest } from '../../../base/text/suggest.js';
import type { Draft } from '../../../draft/draft.js';
import { unknownPolicyOf } from '../../../draft/settings.js';
import { noteUnknown } from '../../../draft/unknown.js';
import { isCommand, type KeyTable } from '../../../spec/plan/keys.js';

/** The field that a mistyped key was meant for is not missing as well. */
function excuse(draft: Draft, keys: KeyTable, suggestions: readonly string[]): void {
  for (const target of suggestions.map((name) => keys.shown.get(name))) {
    if (target === undefined || isCommand(target) || !draft.plan.fields.includes(target)) continue;
    for (const field of [target, ...draft.plan.inside(target)]) draft.fail(field);
  }
}

/** Deals with a key that no field has, of the object at `parent`. */
export function reportUnknownKey(
  draft: Draft,
  keys: KeyTable,
  key: string,
  entry: Entry,
  parent: Entry,
): void {
  noteUnknown(draft, () => {
    const rivals = keys.find(key).map(({ name }) => name);
    const suggestions = rivals.length > 0 ? rivals : suggest(key, keys.shown.keys());
    if (unknownPolicyOf(draft) === 'error') excuse(draft, keys, suggestions);
    return { kind: 'unknown-key', key, entry, parent, suggestions };
  });
}
