import type { Draft } from '../../draft/draft.js';
import { MAX_WORDS } from '../../errors/limits.js';
import { isList } from '../../values/shape.js';
import { chooseDefaults } from '../commands.js';
import { capacityOf } from '../positions.js';
import { enterDefaultFor, readCommand, readLateCommand } from './commands.js';
import { Line } from './line.js';
import {
  DASH,
  findDashed,
  findSlashed,
  isBundle,
  isDashed,
  isNegativeValue,
  lacksDash,
  mayHaveLongDash,
  type Named,
} from './lookup.js';
import { assignOperands } from './operands.js';
import { refuseArgv } from './refuse-argv.js';
import { readLongDash, warnOfForwardedDashes } from './slips.js';
import { readAmbiguous, readUnknown } from './unknown.js';
import { readFlag } from './values.js';

/** Reads a command line in one pass, and chooses its commands. */
export function readArgv(draft: Draft, argv: readonly string[]): void {
  if (!isWords(argv)) return refuseArgv(draft, argv);
  const line = new Line(draft, argv);
  draft.words = line.words;
  for (let word = line.next(); word !== undefined; word = line.next()) {
    if (isDashed(word) ? readDashed(line, word) : line.syntax.slash && readSlashed(line, word))
      continue;
    if (readOperand(line, word) && line.syntax.stopAtPositional) readAfterStop(line);
  }
  if (draft.request === undefined || draft.request === 'print-config') chooseDefaults(draft);
  assignOperands(line);
  draft.words = line.words;
  if (argv[0] === '--' && draft.options.env?.npm_lifecycle_event) warnOfForwardedDashes(line);
}

function isWords(argv: unknown): boolean {
  if (!isList(argv) || argv.length > MAX_WORDS) return false;
  for (const word of argv) if (typeof word !== 'string') return false;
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
  if (draft.plan.command.defaultCommand !== undefined) enterDefaultFor(line, word);
  const named = findDashed(draft.plan, line.syntax, word);
  if (named !== undefined) readNamed(line, word, named);
  else if (word.startsWith('--') || lacksDash(draft.plan, word)) readUnknown(line, word);
  else readBundle(line, word);
  return true;
}

/** Reads `/name` or `/name:value`. Returns false if the word names no flag, and so is an operand. */
function readSlashed(line: Line, word: string): boolean {
  if (line.draft.plan.command.defaultCommand !== undefined) enterDefaultFor(line, word);
  const named = findSlashed(line.draft.plan, line.syntax, word);
  if (named !== undefined) readNamed(line, word, named);
  return named !== undefined;
}

/** `--name`, `--name=value` and `-n` as they are declared, which is nearly every flag. */
function readExact(line: Line, word: string): boolean {
  const { flags } = line.draft.plan;
  const whole = flags.get(word);
  const equals = whole === undefined && word.charCodeAt(1) === DASH ? word.indexOf('=') : -1;
  const flag = equals < 0 ? whole : flags.get(word.slice(0, equals));
  if (flag !== undefined) readFlag(line, flag, word, equals < 0 ? -1 : equals + 1);
  return flag !== undefined;
}

/** What the dialects add: an abbreviation, another letter case, `-name` and `/name:value`. */
function readNamed(line: Line, word: string, { flags, valueAt }: Named): void {
  if (flags.length > 1) readAmbiguous(line, word, flags);
  else readFlag(line, flags[0]!, word, valueAt);
}

/** `-vvo x`, `-ox`, `-o=x`. */
function readBundle(line: Line, word: string): void {
  const { plan } = line.draft;
  // A word that is passed on or passed over stays whole: `-fast` must not turn `-f` on.
  const isTolerant = plan.rest?.takesUnknown || line.draft.unknownPolicy !== 'error';
  if (isTolerant && !isBundle(plan, word)) return readUnknown(line, word);
  for (let at = 1; at < word.length;) {
    const end = at + (word.codePointAt(at)! > 0xffff ? 2 : 1);
    const flag = plan.shorts.get(word.slice(at, end));
    if (flag === undefined) return readUnknown(line, word, at);
    const isOption = flag.field?.kind === 'option';
    const hasEquals = word[end] === '=' && (!isOption || end + 1 < word.length);
    const valueAt = hasEquals ? end + 1 : isOption && end < word.length ? end : -1;
    readFlag(line, flag, word, valueAt, at);
    if (isOption || hasEquals) return;
    at = end;
  }
}

/** Reads a word that is no option. Returns true if it is surely a positional's. */
function readOperand(line: Line, word: string): boolean {
  if (mayHaveLongDash(word) && readLongDash(line, word)) return false;
  if (line.enteredAt >= 0 && readLateCommand(line, word)) return false;
  if (line.draft.plan.subcommand !== undefined && readCommand(line, word)) return false;
  const index = line.at - 1;
  const isSure = line.unknownAt !== index - 1;
  if (isSure) line.operands.push(index);
  else line.addDoubtful(index);
  return isSure;
}

/** Reads what follows `--`. */
function readTail(line: Line): void {
  const { draft } = line;
  line.enteredAt = -1;
  line.isPastDashes = true;
  if (draft.plan.command.defaultCommand !== undefined && draft.request === undefined)
    chooseDefaults(draft);
  for (let word = line.next(true); word !== undefined; word = line.next(true)) {
    if (draft.plan.rest === undefined) readOperand(line, word);
    else (line.tail ??= []).push(line.at - 1);
  }
}

/** After the first positional nothing is an option. A `--` before the surplus is still a separator. */
function readAfterStop(line: Line): void {
  const { positionals, rest } = line.draft.plan;
  const capacity = capacityOf(positionals);
  for (let word = line.next(true); word !== undefined; word = line.next(true)) {
    if (word === '--' && rest !== undefined && line.operands.length <= capacity)
      return readTail(line);
    line.operands.push(line.at - 1);
  }
}
