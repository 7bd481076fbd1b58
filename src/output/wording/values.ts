import { chainOf } from '../../base/entries/chain.js';
import type { Entry } from '../../base/entries/entry.js';
import { isFileContent, isVariable, isDefault, isImplied } from '../../base/entries/origin.js';
import { isParsed } from '../../base/entries/parsed.js';
import { textOf, itemsOf, membersOf, stringOf } from '../../base/entries/raw.js';
import type { Refusal } from '../../base/errors/refusal.js';
import { maskPasswords, excerpt, quote } from '../../base/text/quote.js';
import { isObject, isPlainRecord } from '../../base/values/shape.js';
import type { Draft } from '../../draft/draft.js';
import type { FieldSpec } from '../../spec/spec.js';
import { adviceOf } from '../../stages/check/suspicions/report.js';
import { suspicionOf } from '../../stages/check/suspicions/table.js';
import { hasKind } from '../../types/type.js';
import { isConcealed, nameOf, placeOf } from './places.js';
import { assignsSecret, userText } from './masking.js';
import type { Worded, Wording } from './words.js';

/** A raw value as a message shows it. The inside of a list or an object is never shown. */
export function describeRaw(raw: unknown): string {
  const text = textOf(raw);
  if (text !== undefined) return quote(text);
  if (itemsOf(raw) !== undefined) return '(a list)';
  if (isParsed(raw)) return membersOf(raw) === undefined ? 'null' : '(an object)';
  if (typeof raw === 'function') return '(a function)';
  if (!isObject(raw)) return excerpt(String(raw));
  const name = raw.constructor?.name;
  return isPlainRecord(raw) ? '(an object)' : `(an instance of ${name})`;
}

/** Whether an entry of a `t.fileText` is the file's text, and not its path. */
function isTextOfFile({ type }: FieldSpec, { origin }: Entry, text: string): boolean {
  const isContent = isFileContent(origin) || /\n|^-----BEGIN/.test(text.trim());
  return isContent && hasKind(type, 'fileText');
}

/** Whether the text of an entry must not be shown. */
export function isHidden(draft: Draft, field: FieldSpec, entry: Entry): boolean {
  const text = textOf(entry.raw) ?? '';
  if (isTextOfFile(field, entry, text)) return true;
  if (isConcealed(draft, field) || assignsSecret(draft, text)) return true;
  // A separator may have cut through the password of a URL.
  const whole = textOf(unsplitEntryOf(draft, field, entry)?.raw) ?? '';
  return maskPasswords(whole) !== whole && !maskPasswords(whole).includes(maskPasswords(text));
}

/** The word or the variable that an item was split from. */
function unsplitEntryOf(draft: Draft, field: FieldSpec, item: Entry): Entry | undefined {
  const chain = chainOf(draft.entryOf(field));
  return chain.find(
    ({ origin, word, line }) => origin === item.origin && word === item.word && line === item.line,
  );
}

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

/**
 * Returns the likely cause of a refused value, for its message. For an item of a variable it also
 * looks at the whole text, because stray quotes stand around the whole and not around the item.
 */
function causeOf(draft: Draft, field: FieldSpec, entry: Entry): string {
  const whole = !isVariable(entry.origin) ? undefined : unsplitEntryOf(draft, field, entry);
  return (
    likelyCause(draft, field, entry) ||
    (whole === undefined ? '' : likelyCause(draft, field, whole))
  );
}

/**
 * Builds the message for a value that a field refused. The secrets among `values` are masked in any
 * message from the user's code.
 */
export function invalidValue(
  draft: Draft,
  field: FieldSpec,
  entry: Entry,
  refusal: Refusal,
  values: readonly unknown[] = [],
): Worded {
  const { code = 'invalid-value', thrown, returned } = refusal;
  const hidden = isHidden(draft, field, entry);
  const place = placeOf(draft, field, entry);
  const suggestions = hidden ? undefined : refusal.suggestions;
  if (field.error !== undefined && code === 'invalid-value')
    return { code, message: field.error, field, entry, suggestions, place };

  const usersOwn = thrown ?? returned;
  let reason = usersOwn === undefined ? refusal.reason : userText(draft, values, usersOwn);
  // An error that was thrown about a secret may contain it in a changed form, which masking would
  // miss.
  if (thrown !== undefined && hidden)
    reason = 'it was refused (the reason is hidden, as it may show a secret)';
  const what = isDefault(entry.origin) ? 'default' : 'value';
  const shown = hidden ? '' : ` ${describeRaw(entry.raw)}`;
  const message = `invalid ${what}${shown} for ${place}: ${reason}${causeOf(draft, field, entry)}`;
  return { code, message, field, entry, suggestions };
}

export const VALUE_WORDS: Wording<'values'> = {
  'invalid-value'({ field, entry, expected, refusal }, draft) {
    const { hint } = refusal;
    const reason = refusal.reason ?? `expected ${expected}${hint === undefined ? '' : `; ${hint}`}`;
    return invalidValue(draft, field, entry, Object.assign({}, refusal, { reason }));
  },

  repeated({ field, first, entry, isTolerated }, draft) {
    const [earlier, place] = [placeOf(draft, field, first), placeOf(draft, field, entry)];
    const also = earlier === place ? '' : `, also as ${earlier}`;
    const outcome = isTolerated ? 'the last value is used' : 'keep one';
    const message = `${place} is given more than once${also}; ${outcome}`;
    return { code: 'repeated', message };
  },

  'implied-twice'({ field, first, second }, draft) {
    const causes = [first, second].flatMap(({ origin }) => (isImplied(origin) ? origin.by : []));
    const [a, b] = causes.map(({ path, entry }) => placeOf(draft, draft.plan.fieldAt(path), entry));
    const message = `${a} and ${b} imply different values for ${nameOf(draft, field)}; keep one, or set it yourself`;
    return { code: 'conflict', message, entry: causes[0]?.entry, isUnmarked: true };
  },
};
