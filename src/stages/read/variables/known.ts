import type { Draft } from '../../../draft/draft.js';
import type { Plan } from '../../../spec/plan/plan.js';
import { variablesOf } from '../../../spec/queries.js';
import { inspectVariable, type Variables } from '../../check/suspicions/variables.js';

/** What can be known of a program's variables without building the commands that were not entered. */
interface KnownVariables {
  /** The variables of the chosen commands. */
  readonly names: ReadonlySet<string>;
  /** Their prefixes, and those of the commands beside and below them. */
  readonly prefixes: readonly string[];
}

const knownByPlan = new WeakMap<Plan, KnownVariables>();

/** The variables of a command and those above it, worked out once. */
export function knownVariables(plan: Plan): KnownVariables {
  let known = knownByPlan.get(plan);
  if (known !== undefined) return known;
  const commands = plan.chain.flatMap(({ command }) => [command, ...command.subcommands]);
  const prefixes = commands.flatMap(({ envPrefix }) => envPrefix?.toUpperCase() || []);
  known = {
    names: new Set(plan.withVariables.flatMap(variablesOf)),
    prefixes: [...new Set(prefixes)].map((prefix) => `${prefix}_`),
  };
  knownByPlan.set(plan, known);
  return known;
}

/** Has each variable looked at that seems to be meant for us, and that no chosen command reads. */
export function screenVariables(
  draft: Draft,
  variables: Variables,
  taken: ReadonlySet<string>,
): void {
  // Without a prefix, the environment is full of other programs' names.
  const isBare = draft.plan.top.command.envPrefix === '';
  if (draft.options.onWarning === undefined || (isBare && !variables.isFile)) return;
  const { names, prefixes } = knownVariables(draft.plan);
  const { lookUp } = variables;
  for (const name of variables.names()) {
    if (names.has(name) || taken.has(name)) continue;
    const upper = name.toUpperCase();
    const spelled = upper.replace(/[-.]/g, '_');
    const hasPrefix = isBare || prefixes.some((prefix) => spelled.startsWith(prefix));
    const isFileForm = name.endsWith('_FILE') && names.has(name.slice(0, -'_FILE'.length));
    if (!hasPrefix && !isFileForm) continue;
    // Windows finds a variable in any letter case, and then there is nothing to warn of.
    if (names.has(upper) && lookUp(upper)?.raw === lookUp(name)?.raw) continue;
    inspectVariable(draft, name, hasPrefix, variables);
  }
}
