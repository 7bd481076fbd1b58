import { MAX_WORDS } from '../../../base/errors/limits.js';
import { incidentalVariableIn } from '../../../base/runtime/environment.js';
import { isList } from '../../../base/values/shape.js';
import type { ExitReason } from '../../../draft/call.js';
import type { Draft } from '../../../draft/draft.js';
import { capacityOf } from '../../../spec/plan/positions.js';
import { readCommand, readLateCommand } from './commands.js';
import { readLeading, refuseCommandAsPositional } from './leading.js';
import { Line } from './line.js';
import { assignOperands } from './operands.js';
import { warnOfForwardedDashes } from './slips.js';
import { refuseArgv } from './unusable.js';
import { readWord } from './word.js';

/** Reads a command line in one pass, chooses its commands, and returns what it asks for in place of a run. */
export function readArgv(draft: Draft, argv: readonly string[]): ExitReason | void {
  if (!isWords(argv)) return refuseArgv(draft, argv);
  const line = new Line(draft, argv);
  if (line.passesThrough) line.passOn();
  for (let word = line.next(); word !== undefined; word = line.next()) {
    const form = readWord(line, word);
    if (form === 'end') readTail(line);
    else if (form === 'operand' && readOperand(line, word) && line.syntax.stopAtPositional)
      readAfterStop(line);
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

/** Reads a word that is not an option. Returns true if it is certainly meant for a positional. */
function readOperand(line: Line, word: string): boolean {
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
