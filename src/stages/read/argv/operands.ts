import { shareOut } from '../../../spec/plan/positions.js';
import type { FieldSpec } from '../../../spec/spec.js';
import type { Line } from './line.js';
import { reportSurplus } from './surplus.js';
import { withoutDoubtful } from './unknown.js';

function give(line: Line, field: FieldSpec, index: number): void {
  const { draft } = line;
  if (line.doubtful?.has(index) && draft.hasIssues) draft.fail(field);
  else draft.add(field, line.entry(line.words[index], index));
}

/** Gives the words that were set aside to the positionals, and what is left to the `@Rest` field. */
export function assignOperands(line: Line): void {
  const { plan } = line.draft;
  // The positionals of a command with subcommands have taken their words at once.
  const positionals = plan.subcommand === undefined ? plan.positionals : [];
  const operands = line.doubtful ? withoutDoubtful(line, positionals) : line.operands;
  const taken = shareOut(positionals, operands, line, give);
  if (taken < operands.length || plan.rest !== undefined)
    assignSurplus(line, operands.slice(taken), plan.rest);
}

function assignSurplus(line: Line, surplus: readonly number[], rest: FieldSpec | undefined): void {
  if (rest !== undefined && (rest.takesUnknown || line.syntax.stopAtPositional)) {
    for (const index of [...(line.passed ?? []), ...surplus].sort((a, b) => a - b))
      give(line, rest, index);
  } else {
    if (surplus.length > 0) reportSurplus(line, surplus);
    // This command's `@Rest` takes no unknown options. Any that were set aside before the command
    // was named go to the `@Rest` of its parent.
    const taker =
      line.passed && line.draft.plan.fields.findLast(({ takesUnknown }) => takesUnknown);
    if (taker !== undefined) for (const index of line.passed ?? []) give(line, taker, index);
  }
  if (rest !== undefined) for (const index of line.tail ?? []) give(line, rest, index);
}
