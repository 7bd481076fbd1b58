// The positionals that stand before a command, as in `tool <env> deploy`.

import type { Flag } from '../../../spec/plan/flags.js';
import { capacityOf } from '../../../spec/plan/positions.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { findDashed } from './dialects.js';
import type { Line } from './line.js';
import { isBundle, isDashed, isNegativeValue } from './lookup.js';

/** The words that are still to be read, up to a `--`. */
function laterWords({ words, at }: Line): string[] {
  const end = words.indexOf('--', at);
  return words.slice(at, end < 0 ? undefined : end);
}

/** The flag in a word that may take the next words, which in a bundle is the last letter. */
function openFlagOf({ draft: { plan }, syntax }: Line, word: string): Flag | undefined {
  const named = plan.flags.get(word) ?? findDashed(plan, syntax, word)?.flag;
  if (named !== undefined || !isBundle(plan, word)) return named;
  const letters = Array.from(word.slice(1), (letter) => plan.shorts.get(letter));
  return letters.find((flag) => flag?.field?.kind === 'option') ?? letters.at(-1);
}

/** How many of the next words the option in `word` is likely to take. An unknown one takes one, unless that names a command. */
function valueCountOf(line: Line, word: string, next = ''): number {
  if (word.includes('=')) return 0;
  const flag = openFlagOf(line, word);
  if (flag === undefined) return isDashed(next) || namesCommand(line, next) ? 0 : 1;
  const { field } = flag;
  if (field === undefined || flag.negated || field.attachedOnly) return 0;
  if (field.bare !== undefined && (isDashed(next) || namesCommand(line, next))) return 0;
  if (field.kind === 'switch')
    return Number(line.syntax.switchValues === true && /^(true|false)$/.test(next));
  const hasAttachedValue = flag.name.length === 2 && !word.endsWith(flag.name.slice(1));
  const wanted = field.arity === 'rest' ? Infinity : Math.max(1, field.arity.min);
  return hasAttachedValue ? wanted - 1 : wanted;
}

/** Those of the later words that are neither an option nor its value. */
function laterOperands(line: Line): string[] {
  const words = laterWords(line);
  const operands: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at] as string;
    if (!isDashed(word) || isNegativeValue(line.draft.plan, word)) operands.push(word);
    else at += valueCountOf(line, word, words[at + 1]);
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
