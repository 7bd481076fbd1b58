import type { Entry } from '../../base/entries/entry.js';
import { stringOf } from '../../base/entries/raw.js';
import type { Draft } from '../../draft/draft.js';
import type { Advice } from '../../draft/findings.js';
import type { FieldSpec } from '../../spec/spec.js';
import { suspicionOf } from '../../stages/check/suspicions/table.js';

/** Advice in words. `text` is the value, where it may be shown. */
export function adviceText(advice: Advice, text: string | undefined): string {
  return typeof advice === 'string' ? advice : advice(text);
}

/** The tail of an error about a value, where its text shows the likely cause. */
export function likelyCause(draft: Draft, field: FieldSpec, entry: Entry): string {
  const text = stringOf(entry);
  if (text === undefined) return '';
  const suspicion = suspicionOf({ draft, field, entry, text, isWhole: false, isRefused: true });
  return suspicion === undefined ? '' : `; ${adviceText(suspicion.advice, undefined)}`;
}
