import type { FieldSpec } from '../../../spec/spec.js';
import type { Entry } from '../../../base/entries/entry.js';
import type { Cause } from '../../../draft/findings.js';

/** A quote that no shell acts on, or that cmd.exe or a list of arguments leaves, and those that close it. */
const CLOSERS: Readonly<Record<string, string>> = {
  '“': '”“"',
  '”': '”',
  '„': '“”',
  '‘': "’'",
  '«': '»',
  '"': '"',
  "'": "'",
};

/** How many words a quoted phrase is looked for in, which keeps a long line linear. */
const LONGEST_PHRASE = 50;

/** Whether a word opens a quote that only a later word closes. */
function opensPhrase(text: string, at: number, words: readonly string[]): boolean {
  const closers = Array.from(CLOSERS[text.charAt(0)] ?? '');
  if (text.length < 2 || /\s/.test(text)) return false;
  if (closers.some((closer) => text.includes(closer, 1) && !/\p{L}['’]\p{L}/u.test(text)))
    return false;
  const later = words.slice(at + 1, at + LONGEST_PHRASE);
  return later.some((word) =>
    closers.some((closer) => word.replace(/[,.;:!?]$/, '').endsWith(closer)),
  );
}

/** Why a word of a command line, in its place among the others, is probably not what was meant. */
export function causeOfWord(
  field: FieldSpec,
  { raw, word, offset }: Entry,
  words: readonly string[],
): Cause | undefined {
  if (typeof raw !== 'string') return undefined;
  if (opensPhrase(raw, word, words)) return 'split-quotes';
  const isAfterShort =
    field.kind === 'option' && /^-[^-=]+$/.test(words[word]?.slice(0, offset) ?? '');
  return isAfterShort && /^\s+\S/.test(raw) ? 'joined-value' : undefined;
}
