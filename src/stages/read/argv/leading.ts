// The positionals that stand before a command, as in `tool <env> deploy`.

import type { Flag } from '../../../spec/plan/flags.js';
import { capacityOf } from '../../../spec/plan/positions.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { findDashed } from './dialects.js';
import type { Line } from './line.js';
import { isBundle, isDashed, isNegativeValue, nameIn } from './lookup.js';
import { isSwitchValue, isValueOptional, mayTakeWord, takesAsValue } from './values.js';

/** The words that are still to be read, up to a `--`. */
function laterWords({ words, at }: Line): string[] {
  const end = words.indexOf('--', at);
  return words.slice(at, end < 0 ? undefined : end);
}

/** The flag in a word that may take the next words, and whether it has a value in that word. Nothing if it is unknown. */
function lastFlagIn(
  { draft: { plan }, syntax }: Line,
  word: string,
): { flag: Flag; hasValue: boolean } | undefined {
  const named = plan.flags.get(nameIn(word)) ?? findDashed(plan, syntax, word)?.flag;
  if (named !== undefined) return { flag: named, hasValue: word.includes('=') };
  if (!isBundle(plan, word)) return undefined;
  const letters = Array.from(nameIn(word).slice(1), (letter) => plan.shorts.get(letter));
  const optionAt = letters.findIndex((flag) => flag?.field?.kind === 'option');
  const flag = letters.at(optionAt);
  return (
    flag && {
      flag,
      hasValue: word.includes('=') || (optionAt >= 0 && optionAt < letters.length - 1),
    }
  );
}

/** How many of the words after the option at `at` are its values. An unknown one is taken to have one. */
function valueCountAt(line: Line, words: readonly string[], at: number): number {
  const [word = '', next = '-'] = [words[at], words[at + 1]];
  const found = lastFlagIn(line, word);
  if (found === undefined)
    return word.includes('=') || isDashed(next) || namesCommand(line, next) ? 0 : 1;
  const { field, negated } = found.flag;
  if (field === undefined || negated || field.attachedOnly) return 0;
  if (field.kind === 'switch')
    return !found.hasValue && mayTakeWord(line, field) && isSwitchValue(next) ? 1 : 0;
  if (field.arity === 'rest') return words.length;
  const { min, max } = field.arity;
  let count = 0;
  for (let taken = Number(found.hasValue); taken < max; taken++, count++) {
    const value = words[at + 1 + count];
    if (
      value === undefined ||
      !takesAsValue(line, field, value, isValueOptional(field, taken, min))
    )
      break;
  }
  return count;
}

/** Those of the later words that are neither an option nor its value. */
function laterOperands(line: Line): string[] {
  const words = laterWords(line);
  const operands: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at] as string;
    if (!isDashed(word) || isNegativeValue(line.draft.plan, word)) operands.push(word);
    else at += valueCountAt(line, words, at);
  }
  return operands;
}

const namesCommand = ({ draft }: Line, word: string): boolean =>
  draft.plan.headNamed(word) !== undefined;

/** Whether the later words can fill `count` positionals before the command, and those of a default command too. */
function hasEnoughLater(line: Line, count: number): boolean {
  const operands = laterOperands(line);
  const commandAt = operands.findIndex((word) => namesCommand(line, word));
  if (commandAt >= 0) return commandAt >= count;
  const { plan } = line.draft;
  const { positionals = [] } = (plan.subcommand === undefined ? plan : plan.defaultChild()) ?? {};
  return operands.length >= count + capacityOf(positionals);
}

/** Whether the word just taken shows that the line wants help, and leaves the positionals out. */
function startsHelp(line: Line, word: string, field: FieldSpec): boolean {
  const { plan } = line.draft;
  if (line.isPastDashes) return false;
  if (word === 'help') return field === plan.positionals[0];
  if (!namesCommand(line, word) || laterOperands(line).some((later) => namesCommand(line, later)))
    return false;
  return laterWords(line).some((later) => plan.flags.get(later)?.builtIn === 'help');
}

/**
 * Gives a word to the next positional that stands before a command. Returns false for a line such as
 * `tool help deploy` or `tool deploy --help`, whose word is then read as a command.
 */
export function readLeading(line: Line, word: string): boolean {
  const { draft } = line;
  const open = draft.plan.leading.slice(line.leadingTaken);
  const field = open[0] as FieldSpec;
  if (startsHelp(line, word, field)) {
    line.leadingTaken += open.length;
    return false;
  }
  // After an unknown option the word is that option's value, unless a positional would stay empty.
  const isDoubtful = line.doubtfulAt === line.at - 1;
  if (isDoubtful && (line.filledLater === field || hasEnoughLater(line, open.length))) {
    line.filledLater = field;
    return true;
  }
  draft.add(field, line.entry(word, line.at - 1));
  line.leadingTaken++;
  return true;
}

/** Refuses a positional that is the name of a command, on a line that runs without naming one. */
export function refuseCommandAsPositional({ draft, dashesAt = Infinity }: Line): void {
  for (const plan of draft.plan.chain) {
    const { subcommand } = plan;
    if (subcommand === undefined || subcommand.required || draft.entryOf(subcommand)) continue;
    for (const field of plan.positionals) {
      const entry = draft.entryOf(field);
      if (entry !== undefined && entry.word < dashesAt && plan.headNamed(String(entry.raw)))
        draft.refuseField({ kind: 'command-as-positional', field, entry });
    }
  }
}
