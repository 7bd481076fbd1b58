import { Refusal } from '../base/errors/refusal.js';

/** How to split a text. */
export interface Splitting {
  readonly separator: string;
  /** Drop the white space around each item, outside its quotes. */
  readonly trim?: boolean;
  /** The items are `key=value`, and the quotes may also stand around the value alone. */
  readonly pairs?: boolean;
}

/** Splits as CSV does: an item in double quotes may hold the separator, and `""` is one quote. */
export function splitItems(
  whole: string,
  { separator, trim, pairs }: Splitting,
): string[] | Refusal {
  const text = trim ? whole.trim() : whole;
  const items: string[] = [];
  for (let at = 0; text !== '' && at <= text.length; at += separator.length) {
    const next = text.indexOf(separator, at);
    const plain = text.slice(at, next < 0 ? text.length : next);
    const lead = trim ? plain.length - plain.trimStart().length : 0;
    const opening = plain[lead] !== '"' && pairs ? plain.indexOf('=') + 1 : lead;
    if (plain[opening] !== '"') {
      items.push(trim ? plain.trim() : plain);
      at += plain.length;
      continue;
    }
    const closing = closingQuote(text, at + opening + 1);
    if (closing < 0) return new Refusal({ reason: 'a double quote is not closed' });
    items.push(
      plain.slice(lead, opening) + text.slice(at + opening + 1, closing).replaceAll('""', '"'),
    );
    at = closing + 1;
    while (trim && !text.startsWith(separator, at) && /\s/.test(text.charAt(at))) at++;
    if (at < text.length && !text.startsWith(separator, at)) {
      return new Refusal({
        reason: `expected "${separator}" after a closing quote; inside quotes, write "" for one`,
      });
    }
  }
  return items;
}

function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** The text that `splitItems` splits into these items. */
export function joinItems(items: readonly string[], separator: string): string {
  // Any character of the separator counts: "a:" and ":b" would run together around "::".
  const needsQuotes = (item: string): boolean =>
    item === '' ||
    /^[{[\s]|\s$|"/.test(item) ||
    separator.split('').some((char) => item.includes(char));
  return items
    .map((item) => (needsQuotes(item) ? `"${item.replaceAll('"', '""')}"` : item))
    .join(separator);
}
