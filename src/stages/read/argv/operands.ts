import type { Plan } from '../../../spec/plan/plan.js';
import { capacityOf, shareOut } from '../../../spec/plan/positions.js';
import type { FieldSpec } from '../../../spec/spec.js';
import type { Line } from './line.js';
import { reportSurplus } from './surplus.js';

/** The positionals that wait for words. Those of a command with subcommands have taken theirs at once. */
function openPositionals({ positionals, subcommand }: Plan): readonly FieldSpec[] {
  return subcommand === undefined ? positionals : [];
}

/** The operands, less those after an unknown option that are more likely its value. */
function withoutDoubtful({ draft, operands }: Line, doubtful: ReadonlySet<number>): number[] {
  const positionals = openPositionals(draft.plan);
  // If the line already has an error, doubtful words are kept only to stop required positionals
  // from being reported as missing. Otherwise as many are kept as the positionals can take.
  const room = draft.hasIssues
    ? positionals.filter((field) => field.required).length
    : capacityOf(positionals);
  let spare = room - (operands.length - doubtful.size);
  return operands.filter((index) => !doubtful.has(index) || spare-- > 0);
}

function give(line: Line, field: FieldSpec, index: number): void {
  const { draft } = line;
  if (line.doubtful?.has(index) && draft.hasIssues) draft.fail(field);
  else draft.add(field, line.entry(line.words[index], index));
}

/** Gives the words that were set aside to the positionals, and what is left to the `@Rest` field. */
export function assignOperands(line: Line): void {
  const { rest } = line.draft.plan;
  const positionals = openPositionals(line.draft.plan);
  const operands =
    line.doubtful === undefined ? line.operands : withoutDoubtful(line, line.doubtful);
  const taken = shareOut(positionals, operands, line, give);
  if (taken < operands.length || rest !== undefined)
    assignSurplus(line, operands.slice(taken), rest);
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
