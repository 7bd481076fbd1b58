import { report } from '../../draft/issues.js';
import { commandNames, wordSuffix } from '../../draft/naming.js';
import type { Plan } from '../../draft/plan.js';
import { quote } from '../../text/quote.js';
import { chooseCommand, defaultPlan, suggestCommands } from '../commands.js';
import type { Line } from './line.js';
import { isKnownFlag, nameIn } from './lookup.js';
import { dashesHint } from './surplus.js';
import { request } from './values.js';

function enter(line: Line, plan: Plan, index?: number): void {
  chooseCommand(
    line.draft,
    plan,
    index === undefined ? undefined : line.entry(plan.command.name, index),
  );
  line.adoptSyntax();
}

/** The default commands below the current one, down to the first that passes the test. */
function defaultsDownTo(line: Line, test: (plan: Plan) => boolean): Plan[] {
  const plans: Plan[] = [];
  for (let plan = defaultPlan(line.draft.plan); plan !== undefined; plan = defaultPlan(plan)) {
    plans.push(plan);
    if (test(plan)) return plans;
  }
  return [];
}

/** Enters the default command when the word just taken is a flag of that command alone. */
export function enterDefaultFor(line: Line, word: string): void {
  if (isKnownFlag(line.draft.plan, line.syntax, word)) return;
  const isFlagOf = (plan: Plan): boolean =>
    isKnownFlag(plan, { ...plan.command.syntax, ...line.syntax }, word);
  const plans = defaultsDownTo(
    line,
    (plan) => isFlagOf(plan) || (word.startsWith('-') && plan.rest?.takesUnknown === true),
  );
  for (const plan of plans) enter(line, plan);
  if (plans.length > 0) line.enteredAt = line.at - 1;
}

/** Deals with the name of a command that follows an option of the default command. */
export function readLateCommand(line: Line, word: string): boolean {
  const { draft } = line;
  const flagAt = line.enteredAt;
  // Any of the commands that were entered without their names may have a rival.
  const unnamed = draft.plan.chain.filter(
    ({ own }) => own.field && draft.entries[own.field.index] === undefined,
  );
  const named = unnamed.map(({ parent }) => parent!.childNamed(word)).find(Boolean);
  if (named === undefined || named === draft.plan) line.enteredAt = -1;
  if (named === undefined) return false;
  if (unnamed.includes(named)) {
    draft.add(named.own.field!, line.entry(named.command.name, line.at - 1));
    return true;
  }
  line.enteredAt = -1;
  const entry = line.entry(word, flagAt);
  const flag = draft.hasSecret ? `the option in word ${flagAt + 1}` : nameIn(line.words[flagAt]!);
  const message = `${flag} is an option of "${draft.plan.command.name}" here; put the command "${named.command.name}" before its options`;
  report(draft, () => ({ code: 'unknown-option', message, entry }));
  abandon(line);
  return true;
}

/** Reads a word where a command is due. Returns false if it is the default command's to read. */
export function readCommand(line: Line, word: string): boolean {
  const { draft } = line;
  const named = draft.plan.childNamed(word);
  if (named !== undefined) {
    enter(line, named, line.at - 1);
  } else if (word === 'help' && !line.isPastDashes) {
    readHelpCommand(line);
  } else if (line.unknownAt !== line.at - 2) {
    const takesWord = (plan: Plan): boolean =>
      plan.positionals.length > 0 ||
      plan.rest?.takesUnknown === true ||
      plan.childNamed(word) !== undefined;
    const plans = defaultsDownTo(line, takesWord);
    for (const plan of plans) enter(line, plan);
    if (plans.length > 0) return draft.plan.subcommand !== undefined && readCommand(line, word);
    if (draft.plan.rest?.takesUnknown && !draft.plan.subcommand!.required) return false;
    reportUnknownCommand(line, word);
  }
  return true;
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
  draft.request = 'long-help';
}

function reportUnknownCommand(line: Line, word: string): void {
  const { draft } = line;
  const entry = line.entry(word, line.at - 1);
  const suggestions = suggestCommands(draft.plan, word);
  const shown =
    draft.hasSecret && suggestions.length === 0 ? `in word ${entry.at + 1}` : quote(word);
  const isJoined = draft.plan.childNamed(word.split(/\s/, 1)[0]) !== undefined;
  const hint = isJoined
    ? 'the command and what follows it are one word; pass them as separate words'
    : dashesHint(line, entry.at);
  const known =
    suggestions.length === 0 ? `; ${hint ?? `expected ${commandNames(draft.plan)}`}` : '';
  const message = `unknown command ${shown}${wordSuffix(entry)}${known}`;
  report(draft, () => ({
    code: 'unknown-command',
    message,
    field: draft.plan.subcommand,
    entry,
    suggestions,
  }));
  abandon(line);
}

/** Without its command, the rest of a line cannot be judged; only a call for help still counts. */
function abandon(line: Line): void {
  const { draft } = line;
  draft.isPartial = true;
  let isTail = false;
  for (let word = line.next(true); word !== undefined; word = line.next(true)) {
    isTail ||= word === '--';
    const flag = isTail ? undefined : draft.plan.flags.get(word);
    if (flag?.builtIn !== undefined) request(line, flag);
  }
}
