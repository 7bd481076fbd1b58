import type { Draft } from '../../draft/draft.js';
import { report } from '../../draft/issues.js';
import { MAX_WORDS } from '../../errors/limits.js';
import { counted } from '../../text/english.js';
import { RANK, wordEntry } from '../../values/entry.js';
import { isList } from '../../values/shape.js';
import { chooseDefaults } from '../commands.js';
import { capacityOf } from '../positions.js';
import { enterDefaultFor, readCommand, readLateCommand } from './commands.js';
import { Line } from './line.js';
import {
  findDashed,
  findSlashed,
  isBundle,
  isDashed,
  isNegativeValue,
  lacksDash,
  type Named,
} from './lookup.js';
import { assignOperands } from './operands.js';
import { readAmbiguous, readUnknown } from './unknown.js';
import { readFlag } from './values.js';

/** Reads a command line in one pass, and chooses its commands. */
export function readArgv(draft: Draft, argv: readonly string[]): void {
  if (!isReadable(draft, argv)) return;
  const line = new Line(draft, argv);
  let tail: number[] | undefined;
  for (let word = line.next(); word !== undefined; word = line.next()) {
    if (word === '--') tail = readTail(line);
    else if (!readOption(line, word) && readOperand(line, word) && line.syntax.stopAtPositional)
      tail = readAfterStop(line);
  }
  if (draft.request === undefined || draft.request === 'print-config') chooseDefaults(draft);
  assignOperands(line, tail);
}

function isReadable(draft: Draft, argv: unknown): boolean {
  if (!isList(argv))
    throw new TypeError("argv must be an array of words, such as ['--port', '80']");
  if (argv.length > MAX_WORDS) {
    report(draft, () => ({
      code: 'limit',
      message: `the command line has more than ${counted(MAX_WORDS, 'word')}`,
    }));
  }
  for (let index = 0; index < argv.length && index < MAX_WORDS; index++) {
    if (typeof argv[index] === 'string') continue;
    const entry = wordEntry(argv[index], { kind: 'argv', rank: RANK.call }, index);
    report(draft, () => ({
      code: 'invalid-value',
      message: `argv[${index}] must be a string, not ${typeof entry.raw}`,
      entry,
      markTo: 0,
    }));
  }
  draft.isPartial = draft.hasIssues;
  return !draft.isPartial;
}

/** Reads the word as one or more flags. Returns false if it is an operand. */
function readOption(line: Line, word: string): boolean {
  const { draft } = line;
  const isDash = isDashed(word);
  const exact = isDash ? draft.plan.flags.get(word) : undefined;
  if (exact !== undefined) {
    readFlag(line, exact, word, -1);
    return true;
  }
  if (isDash && isNegativeValue(draft.plan, word)) return false;
  if (draft.plan.command.defaultCommand !== undefined) enterDefaultFor(line, word);
  const named = isDash
    ? findDashed(draft.plan, line.syntax, word)
    : findSlashed(draft.plan, line.syntax, word);
  if (named !== undefined) readNamed(line, word, named);
  else if (!isDash) return false;
  else if (word.startsWith('--') || lacksDash(draft.plan, word)) readUnknown(line, word);
  else readBundle(line, word);
  return true;
}

/** `--name=value`, and where the dialect has them, `-name` and `/name:value`. */
function readNamed(line: Line, word: string, { flags, valueAt }: Named): void {
  if (flags.length > 1) readAmbiguous(line, word, flags);
  else readFlag(line, flags[0]!, word, valueAt);
}

/** `-vvo x`, `-ox`, `-o=x`. */
function readBundle(line: Line, word: string): void {
  const { plan } = line.draft;
  // A word that is passed on stays whole, so none of its letters may take effect.
  if (plan.rest?.takesUnknown && !isBundle(plan, word)) return readUnknown(line, word);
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
  if (line.enteredAt >= 0 && readLateCommand(line, word)) return false;
  if (line.draft.plan.subcommand !== undefined && readCommand(line, word)) return false;
  const index = line.at - 1;
  line.operands.push(index);
  if (line.unknownAt !== index - 1) return true;
  (line.doubtful ??= new Set()).add(index);
  return false;
}

/** Reads what follows `--`. Returns the indexes of the words that are the `@Rest` field's. */
function readTail(line: Line): number[] {
  const { draft } = line;
  const tail: number[] = [];
  line.enteredAt = -1;
  if (draft.plan.command.defaultCommand !== undefined && draft.request === undefined)
    chooseDefaults(draft);
  for (let word = line.next(true); word !== undefined; word = line.next(true)) {
    if (draft.plan.rest === undefined) readOperand(line, word);
    else tail.push(line.at - 1);
  }
  return tail;
}

/** After the first positional nothing is an option. A `--` before the surplus is still a separator. */
function readAfterStop(line: Line): number[] | undefined {
  const { positionals, rest } = line.draft.plan;
  const capacity = capacityOf(positionals);
  for (let word = line.next(true); word !== undefined; word = line.next(true)) {
    if (word === '--' && rest !== undefined && line.operands.length <= capacity)
      return readTail(line);
    line.operands.push(line.at - 1);
  }
  return undefined;
}
