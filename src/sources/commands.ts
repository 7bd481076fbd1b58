import type { Draft } from '../draft/draft.js';
import type { Plan } from '../draft/plan.js';
import { suggest } from '../text/suggest.js';
import type { Entry } from '../values/entry.js';

/** Makes a subcommand the current one. Without an entry, it is chosen by default. */
export function chooseCommand(draft: Draft, plan: Plan, entry?: Entry): void {
  if (entry !== undefined) draft.add(plan.own.field!, entry);
  draft.plan = plan;
}

export function defaultPlan(plan: Plan): Plan | undefined {
  return plan.command.defaultCommand === undefined
    ? undefined
    : plan.childNamed(plan.command.defaultCommand);
}

/** Chooses the default commands below the last one that the input named. */
export function chooseDefaults(draft: Draft): void {
  for (let plan = defaultPlan(draft.plan); plan !== undefined; plan = defaultPlan(plan))
    chooseCommand(draft, plan);
}

export function suggestCommands({ command }: Plan, word: string): string[] {
  return suggest(
    word,
    command.commands.flatMap(({ name, aliases, hidden }) => (hidden ? [] : [name, ...aliases])),
  );
}
