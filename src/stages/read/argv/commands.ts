import { suggest } from '../../../base/text/suggest.js';
import { commandWords, type Plan } from '../../../spec/plan/plan.js';
import { enter, enterDefaults, takesAnyWord } from './enter.js';
import { readLeading } from './leading.js';
import type { Line } from './line.js';
import { nameIn } from './lookup.js';
import { flagAfterDashes } from './slips.js';

/**
 * Handles a word that may name a command, after the option at `flagAt` has entered a default
 * command. The name of that default command is accepted, and the name of another is an error.
 * Returns false if the word names no such command.
 */
export function readLateCommand(line: Line, word: string, flagAt: number): boolean {
  const { draft } = line;
  // The word may name any command that was entered by default, or a sibling of one.
  const unnamed = draft.plan.chain.filter(
    ({ own }) => own.field && draft.entryOf(own.field) === undefined,
  );
  const named = unnamed.map(({ parent }) => parent?.childNamed(word)).find(Boolean);
  if (named === undefined || named === draft.plan) line.enteredAt = undefined;
  if (named?.own.field === undefined) return false;
  if (unnamed.includes(named)) {
    draft.add(named.own.field, line.entry(named.command.name));
    return true;
  }
  line.enteredAt = undefined;
  const [entry, flag] = [line.entry(word, flagAt), nameIn(line.words[flagAt] ?? '')];
  draft.refuse({ kind: 'late-command', entry, flag, command: named.command.name, isPartial: true });
  abandon(line);
  return true;
}

/**
 * Reads a word where the name of a command is expected. Returns false if the word is an operand
 * instead, for a default command or a `@Rest` field.
 */
export function readCommand(line: Line, word: string): boolean {
  const { draft } = line;
  if (line.isPastCommands) return false;
  const named = draft.plan.childNamed(word);
  if (named !== undefined) enter(line, named, line.at - 1);
  else if (word === 'help' && !line.isPastDashes) readHelpCommand(line);
  else if (line.doubtfulAt !== line.at - 1) return readOtherWord(line, word);
  return true;
}

function readOtherWord(line: Line, word: string): boolean {
  const { draft } = line;
  const takesWord = (plan: Plan): boolean =>
    plan.positionals.length > 0 || takesAnyWord(plan) || plan.headNamed(word) !== undefined;
  if (enterDefaults(line, takesWord)) {
    if (line.passesThrough) return true;
    if (line.leadingTaken < draft.plan.leading.length && readLeading(line, word)) return true;
    return draft.plan.subcommand !== undefined && readCommand(line, word);
  }
  if (draft.plan.rest?.takesUnknown && !draft.plan.subcommand?.required) {
    line.isPastCommands = !mayBeValueOfPassed(line);
    return false;
  }
  reportUnknownCommand(line, word);
  return true;
}

/** Whether the word just taken follows an unknown option that has gone to the `@Rest` field without a value. */
function mayBeValueOfPassed({ passed, words, at }: Line): boolean {
  return passed?.at(-1) === at - 2 && !words[at - 2]?.includes('=');
}

/** `help db migrate` asks for the help of that command. */
function readHelpCommand(line: Line): void {
  const { draft } = line;
  for (let word = line.peek(); word !== undefined && !word.startsWith('-'); word = line.peek()) {
    if (draft.plan.subcommand === undefined) break;
    const named = draft.plan.childNamed(word);
    line.at++;
    if (named === undefined) return reportUnknownCommand(line, word);
    enter(line, named, line.at - 1);
  }
  line.request = 'long-help';
}

function reportUnknownCommand(line: Line, word: string): void {
  const entry = line.entry(word);
  const suggestions = suggest(word, commandWords(line.draft.plan));
  const lateFlag = flagAfterDashes(line, entry.word);
  line.draft.refuse({
    kind: 'unknown-command',
    entry,
    suggestions,
    lateFlag,
    followsUnknown: line.followsUnknown(entry.word),
    isPartial: true,
  });
  abandon(line);
}

/**
 * Skips the rest of the line, which cannot be read without knowing its command. Only built-in flags
 * such as `--help` are still noted.
 */
function abandon(line: Line): void {
  let isTail = false;
  for (let word = line.next(true); word !== undefined; word = line.next(true)) {
    isTail ||= word === '--';
    const flag = isTail ? undefined : line.draft.plan.flags.get(word);
    if (flag?.builtIn !== undefined) line.ask(flag);
  }
}
