import type { Plan } from '../../../spec/plan/plan.js';
import { isKnownFlag } from './dialects.js';
import type { Line } from './line.js';

/** Enters a command, which the word at `index` names unless it is a default one. */
export function enter(line: Line, plan: Plan, index?: number): void {
  const entry = index === undefined ? undefined : line.entry(plan.command.name, index);
  line.draft.enter(plan, entry);
  line.adoptSyntax();
  if (!line.passesThrough) return;
  // A default command is entered for the word just taken, which is then its first.
  if (index === undefined) line.at--;
  line.passOn();
}

/** Whether a command takes words that it does not know. */
export function takesAnyWord({ rest, command }: Plan): boolean {
  return rest?.takesUnknown === true || command.syntax.passThrough === true;
}

/** Enters the default commands below the current one, down to the first that passes the test, if one does. */
export function enterDefaults(line: Line, test: (plan: Plan) => boolean): boolean {
  const plans: Plan[] = [];
  for (let plan = line.draft.plan.defaultChild(); plan !== undefined; plan = plan.defaultChild()) {
    plans.push(plan);
    if (!test(plan)) continue;
    for (const each of plans) enter(line, each);
    return true;
  }
  return false;
}

/** Enters the default command when the word just taken is a flag of that command alone. */
export function enterDefaultFor(line: Line, word: string): void {
  if (isKnownFlag(line.draft.plan, line.syntax, word)) return;
  const takesWord = (plan: Plan): boolean =>
    isKnownFlag(plan, { ...plan.command.syntax, ...line.syntax }, word) ||
    (word.startsWith('-') && takesAnyWord(plan));
  if (enterDefaults(line, takesWord)) line.enteredAt = line.at - 1;
}
