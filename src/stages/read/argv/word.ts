import { unknownPolicyOf } from '../../../draft/settings.js';
import { findDashed, findSlashed, type FlagMatch } from './dialects.js';
import { enterDefaultFor } from './enter.js';
import { readInnerFlag } from './inner-flags.js';
import type { Line } from './line.js';
import { DASH, isBundle, isDashed, isNegativeValue, lacksDash, mayHaveLongDash } from './lookup.js';
import { readLongDash } from './slips.js';
import { readAmbiguous, readUnknown } from './unknown.js';
import { readFlag } from './values.js';

/** An option, with its values; an operand; or the `--` that ends the options. */
type Form = 'option' | 'operand' | 'end';

/**
 * Says what the word just taken is. If it is an option, known or not, this reads it and takes the
 * words that are its values. The look-ahead calls it too, on a fork of the line, so it must change
 * nothing but the line and its draft.
 */
export function readWord(line: Line, word: string): Form {
  if (isDashed(word)) return readDashed(line, word);
  if (line.syntax.slash && readSlashed(line, word)) return 'option';
  return mayHaveLongDash(word) && readLongDash(line, word) ? 'option' : 'operand';
}

function readDashed(line: Line, word: string): Form {
  const { draft } = line;
  if (readExact(line, word)) return 'option';
  if (isNegativeValue(draft.plan, word)) return 'operand';
  if (word === '--') return 'end';
  if (draft.plan.command.defaultCommand !== undefined) {
    enterDefaultFor(line, word);
    if (line.passesThrough || readExact(line, word)) return 'option';
  }
  const { singleDashLong, abbreviations, ignoreCase, keyFlags } = line.syntax;
  const mayBeLong = word.startsWith('--')
    ? abbreviations || ignoreCase || keyFlags
    : singleDashLong;
  const named = mayBeLong ? findDashed(draft.plan, line.syntax, word) : undefined;
  if (named !== undefined) readNamed(line, word, named);
  else if (word.startsWith('--') || lacksDash(draft.plan, word)) readUnknown(line, word);
  else readBundle(line, word);
  return 'option';
}

/** Reads `/name` or `/name:value`. Returns false if the word names no flag, and so is an operand. */
function readSlashed(line: Line, word: string): boolean {
  if (line.draft.plan.command.defaultCommand !== undefined) enterDefaultFor(line, word);
  if (line.passesThrough) return true;
  const named = findSlashed(line.draft.plan, line.syntax, word);
  if (named !== undefined) readNamed(line, word, named);
  return named !== undefined;
}

/**
 * The fast path: reads `--name`, `--name=value` or `-n` if it is spelled exactly as declared.
 * Returns false for any other word.
 */
function readExact(line: Line, word: string): boolean {
  const { flags, shorts } = line.draft.plan;
  // A short flag is looked up by its letter alone, which is faster than by the whole word.
  const whole = word.length === 2 ? shorts.get(word.charAt(1)) : flags.get(word);
  if (whole !== undefined) {
    readFlag(line, whole, word);
    return true;
  }
  if (word.charCodeAt(1) !== DASH) return false;
  const valueAt = word.indexOf('=') + 1;
  const flag = valueAt > 0 ? flags.get(word.slice(0, valueAt - 1)) : undefined;
  if (flag !== undefined) readFlag(line, flag, word, valueAt);
  return flag !== undefined;
}

/**
 * Reads a flag written in a dialect: an abbreviation, a key, another letter case, `-name` or
 * `/name:value`.
 */
function readNamed(line: Line, word: string, { flag, rivals, valueAt }: FlagMatch): void {
  if (rivals.length > 0) readAmbiguous(line, word, [flag, ...rivals]);
  else if (flag.inside !== undefined) readInnerFlag(line, flag, word, valueAt);
  else readFlag(line, flag, word, valueAt);
}

/**
 * Returns where the value attached to a short flag starts, if it has one. `end` is the index after
 * the flag's letter. In `-d=`, with nothing after it, an option gets the value `=`.
 */
function attachedAt(word: string, end: number, isOption: boolean): number | undefined {
  if (!isOption) return word[end] === '=' ? end + 1 : undefined;
  if (end === word.length) return undefined;
  return word[end] === '=' && end + 1 < word.length ? end + 1 : end;
}

/** Reads a bundle of short flags, such as `-vvo x`, `-ox` or `-o=x`. */
function readBundle(line: Line, word: string): void {
  const { plan } = line.draft;
  // Where unknown options are allowed, a word with an unknown letter is unknown as a whole: `-fast`
  // must not turn `-f` on.
  const isTolerant = plan.rest?.takesUnknown || unknownPolicyOf(line.draft) !== 'error';
  if (isTolerant && !isBundle(plan, word)) return readUnknown(line, word);
  let at = 1;
  for (const letter of word.slice(1)) {
    const flag = plan.shorts.get(letter);
    if (flag === undefined) return readUnknown(line, word, at);
    const isOption = flag.field?.kind === 'option';
    const valueAt = attachedAt(word, at + letter.length, isOption);
    readFlag(line, flag, word, valueAt, at);
    if (isOption || valueAt !== undefined) return;
    at += letter.length;
  }
}
