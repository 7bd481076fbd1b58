import { excerpt, escapeControls, shellWord } from '../../base/text/quote.js';
import { displayWidth } from '../../base/text/width.js';
import { paint, type Look } from '../help/look.js';

/** The part of a word of argv to underline. */
export interface Mark {
  readonly index: number;
  readonly from: number;
  readonly to: number;
}

const LONGEST_WORD = 60;

/** A word as a shell would take it, with no control character and of a length that fits a line. */
const shown = (word: string): string => escapeControls(shellWord(excerpt(word, LONGEST_WORD)));

/** The words on one side of the marked one, nearest first, as many as fit in `room` columns. */
function neighbours(argv: readonly string[], from: number, step: 1 | -1, room: number): string[] {
  const words: string[] = [];
  for (let at = from, left = room; at >= 0 && at < argv.length; at += step) {
    const word = shown(argv[at] ?? '');
    left -= displayWidth(word) + 1;
    if (left < 0) return [...words, '…'];
    words.push(word);
  }
  return words;
}

/** The command line around a word, and under it a line of carets. */
export function echoLines(
  name: string,
  argv: readonly string[],
  { index, from, to }: Mark,
  look: Look,
): string[] {
  const raw = argv[index] ?? '';
  const word = shown(raw);
  const room = Math.max(20, look.width - 6 - displayWidth(name) - displayWidth(word));
  const widthOf = (words: readonly string[]): number =>
    words.reduce((sum, each) => sum + displayWidth(each) + 1, 0);
  const wanted = widthOf(neighbours(argv, index + 1, 1, room / 3));
  const before = neighbours(argv, index - 1, -1, room - wanted).reverse();
  const after = neighbours(argv, index + 1, 1, room - widthOf(before));
  const start = `  ${[escapeControls(name), ...before].join(' ')} `;
  // Quoting and escaping move the characters of a word, so then all of it is underlined.
  const isExact = word === raw && from < raw.length;
  const gap = displayWidth(start + (isExact ? raw.slice(0, from) : ''));
  const length = Math.max(1, displayWidth(isExact ? raw.slice(from, to) : word));
  return [
    [start + word, ...after].join(' '),
    ' '.repeat(gap) + paint(look, 'error', '^'.repeat(length)),
  ];
}
