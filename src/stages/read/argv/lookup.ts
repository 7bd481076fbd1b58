import type { Plan } from '../../../spec/plan/plan.js';

export const DASH = 45;
const NINE = 57;
const NO_BREAK_SPACE = 0xa0;
const ZERO_WIDTH_SPACE = 0x200b;

/** Whether the word starts with a dash and is more than that dash. */
export function isDashed(word: string): boolean {
  return word.charCodeAt(0) === DASH && word.length > 1;
}

/**
 * Whether a word may start with a long dash or an invisible space. This quick test rules out nearly
 * every word: apart from the no-break space, all those characters are at U+200B or above.
 */
export function mayHaveLongDash(word: string): boolean {
  const first = word.charCodeAt(0);
  return first >= ZERO_WIDTH_SPACE || first === NO_BREAK_SPACE;
}

/** The part of a word before its `=`. */
export function nameIn(word: string): string {
  const equals = word.indexOf('=');
  return equals < 0 ? word : word.slice(0, equals);
}

/** Whether every letter of `-abc`, up to the first that takes a value, is a short flag. */
export function isBundle(plan: Plan, word: string): boolean {
  let isFirst = true;
  for (const letter of word.slice(1)) {
    const flag = plan.shorts.get(letter);
    if (flag === undefined) return letter === '=' && !isFirst;
    if (flag.field?.kind === 'option') break;
    isFirst = false;
  }
  return true;
}

/** Whether the word is `-output` where `--output` exists: more likely a slip than a bundle. */
export function lacksDash(plan: Plan, word: string): boolean {
  const name = nameIn(word);
  return name.length > 2 && plan.flags.has(`-${name}`);
}

const NEGATIVE_NUMBER =
  /^-(?:(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[-+]?\d+)?|0[xob][\da-f_]+)$/i;

/** Whether the word is a negative number, and no digit is a short flag. */
export function isNegativeValue(plan: Plan, word: string): boolean {
  return word.charCodeAt(1) <= NINE && !plan.hasDigitShort && NEGATIVE_NUMBER.test(word);
}
