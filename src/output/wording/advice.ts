import { chainOf } from '../../base/entries/chain.js';
import type { Entry } from '../../base/entries/entry.js';
import { stringOf } from '../../base/entries/raw.js';
import type { Draft } from '../../draft/draft.js';
import type { FieldSpec } from '../../spec/spec.js';
import { adviceOf } from '../../stages/check/suspicions/report.js';
import { suspicionOf } from '../../stages/check/suspicions/table.js';

/**
 * Returns advice to add to the error about a value, if its text shows a likely cause; otherwise
 * `''`.
 */
export function likelyCause(draft: Draft, field: FieldSpec, entry: Entry): string {
  const text = stringOf(entry);
  if (text === undefined) return '';
  const isWhole = chainOf(draft.entryOf(field)).includes(entry);
  const suspect = { draft, field, entry, text, isWhole, isRefused: true };
  const suspicion = suspicionOf(suspect);
  return suspicion === undefined ? '' : `; ${adviceOf(suspicion, suspect, false)}`;
}
