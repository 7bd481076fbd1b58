// The positionals that stand before a command, as in `tool <env> deploy`.

import { capacityOf } from '../../../spec/plan/positions.js';
import type { FieldSpec } from '../../../spec/spec.js';
import type { Line } from './line.js';
import { isDashed } from './lookup.js';

/** The words that are still to be read, up to a `--`. */
function laterWords({ words, at }: Line): string[] {
  const end = words.indexOf('--', at);
  return words.slice(at, end < 0 ? undefined : end);
}

/** Those of the later words that are neither an option nor its value. */
function laterOperands(line: Line): string[] {
  const { flags } = line.draft.plan;
  const words = laterWords(line);
  return words.filter(
    (word, at) => !isDashed(word) && flags.get(words[at - 1] ?? '')?.field?.kind !== 'option',
  );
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
  if (isDoubtful && hasEnoughLater(line, open.length)) return true;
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
