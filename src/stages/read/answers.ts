import { rootEntry } from '../../base/entries/entry.js';
import { PROMPT_ORIGIN } from '../../base/entries/origin.js';
import type { Draft } from '../../draft/draft.js';
import type { FieldSpec } from '../../spec/spec.js';

/** Adds what was typed at a prompt as the value of a field, below every source. */
export function addAnswer(draft: Draft, field: FieldSpec, text: string): void {
  draft.add(field, rootEntry(text, PROMPT_ORIGIN));
  draft.sortEntries();
}
