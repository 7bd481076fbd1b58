// The positionals that stand before a command, as in `tool <env> deploy`.

import { capacityOf } from '../../../spec/plan/positions.js';
import type { FieldSpec } from '../../../spec/spec.js';
import type { Line } from './line.js';
import { readWord } from './word.js';

/**
 * Reads a fork of the line up to `--` or the name of a command, and returns its operands with that
 * name. A word that may be the value of an unknown option is left out.
 */
function operandsAhead(fork: Line): string[] {
  const { plan } = fork.draft;
  const operands: string[] = [];
  for (let word = fork.next(); word !== undefined; word = fork.next()) {
    const form = readWord(fork, word);
    if (form === 'end') break;
    if (form === 'option') continue;
    if (plan.headNamed(word) !== undefined) return [...operands, word];
    if (fork.doubtfulAt !== fork.at - 1) operands.push(word);
  }
  return operands;
}

/** Whether the later words can fill `count` positionals before the command, and those of a default command too. */
function hasEnoughLater(line: Line, count: number): boolean {
  const { plan } = line.draft;
  const fork = line.fork();
  let operands = operandsAhead(fork);
  // What follows `--` counts too, unless a `@Rest` field or a default command would get it.
  if (plan.rest === undefined && plan.command.defaultCommand === undefined)
    operands = operands.concat(fork.words.slice(fork.at));
  const commandAt = operands.findIndex((word) => plan.headNamed(word) !== undefined);
  if (commandAt >= 0) return commandAt >= count;
  const { positionals = [] } = (plan.subcommand === undefined ? plan : plan.defaultChild()) ?? {};
  return operands.length >= count + capacityOf(positionals);
}

/** Whether the word just taken shows that the line wants help, and leaves the positionals out. */
function startsHelp(line: Line, word: string, field: FieldSpec): boolean {
  const { plan } = line.draft;
  if (line.isPastDashes) return false;
  if (word === 'help') return field === plan.positionals[0];
  if (plan.headNamed(word) === undefined) return false;
  const fork = line.fork();
  if (plan.headNamed(operandsAhead(fork).at(-1)) !== undefined) return false;
  return fork.request === 'short-help' || fork.request === 'long-help';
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
  draft.add(field, line.entry(word));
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
