// The positionals that stand before a command, as in `tool <env> deploy`.

import type { FieldSpec } from '../../../spec/spec.js';
import type { Line } from './line.js';
import { isDashed } from './lookup.js';

/** The words that are still to be read, up to a `--`. */
function laterWords({ words, at }: Line): string[] {
  const end = words.indexOf('--', at);
  return words.slice(at, end < 0 ? undefined : end);
}

/** How many operands stand between the word just taken and the name of a command. Nothing if no command is named. */
function operandsBeforeCommand(line: Line): number | undefined {
  const operands = laterWords(line).filter((word) => !isDashed(word));
  const count = operands.findIndex((word) => line.draft.plan.headNamed(word) !== undefined);
  return count < 0 ? undefined : count;
}

/** Whether the word just taken shows that the line wants help, and leaves the positionals out. */
function startsHelp(line: Line, word: string, field: FieldSpec): boolean {
  const { plan } = line.draft;
  if (line.isPastDashes) return false;
  if (word === 'help') return field === plan.positionals[0];
  if (plan.headNamed(word) === undefined || operandsBeforeCommand(line) !== undefined) return false;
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
  // After an unknown option the word is that option's value, if later words can fill the positionals.
  const isDoubtful = line.doubtfulAt === line.at - 1;
  if (isDoubtful && (operandsBeforeCommand(line) ?? 0) >= open.length) return true;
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
