import { rootEntry } from '../../base/entries/entry.js';
import { PROMPT_ORIGIN } from '../../base/entries/origin.js';
import type { Draft } from '../../draft/draft.js';
import type { FieldSpec } from '../../spec/spec.js';

/**
 * Adds what was typed at a prompt as the value of a field, below every source. Each try at one question
 * has its own `line`, as the results of the user's functions are remembered by place.
 */
export function addAnswer(draft: Draft, field: FieldSpec, text: string, line = 0): void {
  draft.add(field, rootEntry(text, PROMPT_ORIGIN, line));
  draft.sortEntries();
}
