import type { Entry } from '../base/entries/entry.js';
import type { Plan } from '../spec/plan/plan.js';
import type { Draft } from './draft.js';

/** Makes a subcommand the current one. Without an entry, it is chosen by default. */
export function chooseCommand(draft: Draft, plan: Plan, entry?: Entry): void {
  if (entry !== undefined && plan.own.field !== undefined) draft.add(plan.own.field, entry);
  draft.plan = plan;
}

/** Chooses the default commands below the last one that the input named. */
export function chooseDefaults(draft: Draft): void {
  for (let plan = draft.plan.defaultChild(); plan !== undefined; plan = plan.defaultChild())
    chooseCommand(draft, plan);
}
