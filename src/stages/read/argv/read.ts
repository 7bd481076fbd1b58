import { MAX_WORDS } from '../../../base/errors/limits.js';
import { incidentalVariableIn } from '../../../base/runtime/environment.js';
import { isList } from '../../../base/values/shape.js';
import type { ExitReason } from '../../../draft/call.js';
import type { Draft } from '../../../draft/draft.js';
import { unknownPolicyOf } from '../../../draft/settings.js';
import { capacityOf } from '../../../spec/plan/positions.js';
import { readCommand, readLateCommand } from './commands.js';
import { findDashed, findSlashed, type FlagMatch } from './dialects.js';
import { enterDefaultFor } from './enter.js';
import { readInnerFlag } from './inner-flags.js';
import { readLeading, refuseCommandAsPositional } from './leading.js';
import { Line } from './line.js';
import { DASH, isBundle, isDashed, isNegativeValue, lacksDash, mayHaveLongDash } from './lookup.js';
import { assignOperands } from './operands.js';
import { readLongDash, warnOfForwardedDashes } from './slips.js';
import { readAmbiguous, readUnknown } from './unknown.js';
import { refuseArgv } from './unusable.js';
import { readFlag } from './values.js';

/** Reads a command line in one pass, chooses its commands, and returns what it asks for in place of a run. */
export function readArgv(draft: Draft, argv: readonly string[]): ExitReason | void {
  if (!isWords(argv)) return refuseArgv(draft, argv);
  const line = new Line(draft, argv);
  for (let word = line.next(); word !== undefined; word = line.next()) {
    const isFlag = isDashed(word) ? readDashed(line, word) : readSlashed(line, word);
    if (!isFlag && readOperand(line, word) && line.syntax.stopAtPositional) readAfterStop(line);
  }
  if (line.request === undefined || line.request === 'print-config') draft.enterDefaults();
  if (line.leadingTaken > 0) refuseCommandAsPositional(line);
  assignOperands(line);
  draft.setWords(line.words);
  const startsWithDashes = line.isPastDashes && argv[0] === '--';
  if (startsWithDashes && incidentalVariableIn(draft.options.env, 'npm_lifecycle_event'))
    warnOfForwardedDashes(line);
  return line.request;
}

function isWords(argv: unknown): boolean {
  if (!isList(argv) || argv.length > MAX_WORDS) return false;
  for (let at = 0; at < argv.length; at++) if (typeof argv[at] !== 'string') return false;
  return true;
}

/** Reads a word that starts with a dash. Returns false if it is a negative number, and so an operand. */
function readDashed(line: Line, word: string): boolean {
  const { draft } = line;
  if (readExact(line, word)) return true;
  if (isNegativeValue(draft.plan, word)) return false;
  if (word === '--') {
    readTail(line);
    return true;
  }
  if (draft.plan.command.defaultCommand !== undefined) {
    enterDefaultFor(line, word);
    if (readExact(line, word)) return true;
  }
  const { singleDashLong, abbreviations, ignoreCase, keyFlags } = line.syntax;
  const mayBeLong = word.startsWith('--')
    ? abbreviations || ignoreCase || keyFlags
    : singleDashLong;
  const named = mayBeLong ? findDashed(draft.plan, line.syntax, word) : undefined;
  if (named !== undefined) readNamed(line, word, named);
  else if (word.startsWith('--') || lacksDash(draft.plan, word)) readUnknown(line, word);
  else readBundle(line, word);
  return true;
}

/** Reads `/name` or `/name:value`. Returns false if the word names no flag, and so is an operand. */
function readSlashed(line: Line, word: string): boolean {
  if (!line.syntax.slash) return false;
  if (line.draft.plan.command.defaultCommand !== undefined) enterDefaultFor(line, word);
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

/** Reads a word that is not an option. Returns true if it is certainly meant for a positional. */
function readOperand(line: Line, word: string): boolean {
  if (mayHaveLongDash(word) && readLongDash(line, word)) return false;
  if (line.leadingTaken < line.draft.plan.leading.length && readLeading(line, word)) return false;
  if (line.enteredAt !== undefined && readLateCommand(line, word, line.enteredAt)) return false;
  if (line.draft.plan.subcommand !== undefined && readCommand(line, word)) return false;
  const index = line.at - 1;
  const isSure = line.doubtfulAt !== index;
  if (isSure) line.operands.push(index);
  else line.addDoubtful(index);
  return isSure;
}

/** Reads what follows `--`. */
function readTail(line: Line): void {
  const { draft } = line;
  line.enteredAt = undefined;
  line.dashesAt = line.at - 1;
  if (line.request === undefined) draft.enterDefaults();
  for (let word = line.next(true); word !== undefined; word = line.next(true)) {
    if (draft.plan.rest === undefined) readOperand(line, word);
    else (line.tail ??= []).push(line.at - 1);
  }
}

/**
 * Reads the words after the first positional under `stopAtPositional`, where none is an option. A
 * `--` still starts the `@Rest` field, unless a surplus word came before it.
 */
function readAfterStop(line: Line): void {
  const { positionals, rest } = line.draft.plan;
  const capacity = capacityOf(positionals);
  for (let word = line.next(true); word !== undefined; word = line.next(true)) {
    if (word === '--' && rest !== undefined && line.operands.length <= capacity)
      return readTail(line);
    line.operands.push(line.at - 1);
  }
}
