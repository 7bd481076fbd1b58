import type { FieldSpec } from '../spec/spec.js';
import { FAILED, type Refusal } from '../types/type.js';
import { likelyCause } from './advice.js';
import { chainOf } from '../values/chain.js';
import { describeRaw } from '../values/describe.js';
import { textOf, type Entry } from '../values/entry.js';
import type { Draft } from './draft.js';
import { report, type Details } from './issues.js';
import { isConcealed, placeOf } from './naming.js';
import { assignsSecret, redact } from './redact.js';

/** A message of the user's code, made safe to show. */
export function userText(draft: Draft, text: string): string {
  return redact(draft, text, 1000);
}

function reasonFor(
  draft: Draft,
  expected: string,
  { thrown, returned, reason, hint }: Refusal,
  concealed: boolean,
): string {
  // What is thrown about a secret may hold it in a form that no search would find.
  if (thrown !== undefined && concealed)
    return 'it was refused (the reason is hidden, as it may show a secret)';
  const usersOwn = thrown ?? returned;
  if (usersOwn !== undefined) return userText(draft, usersOwn);
  return reason ?? `expected ${expected}${hint === undefined ? '' : `; ${hint}`}`;
}

/** Reports a value that a field cannot take, and marks the field as failed. */
export function refuseValue(
  draft: Draft,
  field: FieldSpec,
  entry: Entry,
  expected: string,
  refusal: Refusal = {},
): typeof FAILED {
  // The class's own message would only be said again, for each bad item.
  if (field.error !== undefined && draft.failed?.has(field) && draft.hasIssues) return FAILED;
  draft.fail(field);
  report(draft, (): Details => {
    const concealed = isConcealed(draft, field) || assignsSecret(draft, textOf(entry.raw) ?? '');
    const code = refusal.code ?? 'invalid-value';
    const place = placeOf(draft, field, entry);
    const suggestions = concealed ? undefined : refusal.suggestions;
    if (field.error !== undefined && code === 'invalid-value') {
      return { code, message: field.error, field, entry, suggestions, place };
    }
    // A variable's quotes stand around all of it, and the fault may show in one item.
    const whole = chainOf(draft.entries[field.index]).find(({ source }) => source === entry.source);
    const cause = likelyCause(entry, entry.source.variable === undefined ? undefined : whole);
    const reason = reasonFor(draft, expected, refusal, concealed) + cause;
    const what = entry.source.kind === 'default' ? 'default' : 'value';
    const shown = concealed ? '' : ` ${describeRaw(entry.raw)}`;
    return {
      code,
      message: `invalid ${what}${shown} for ${place}: ${reason}`,
      field,
      entry,
      suggestions,
    };
  });
  return FAILED;
}
