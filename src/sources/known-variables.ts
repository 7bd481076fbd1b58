import type { Draft } from '../draft/draft.js';
import type { Plan } from '../draft/plan.js';
import { allCommands, variablesOf } from '../spec/spec.js';
import { inspectVariable } from '../suspicions/variables.js';
import type { Entry } from '../values/entry.js';

/** Gives the entry of a variable, if it is set at all. */
export type Lookup = (name: string) => Entry | undefined;

interface KnownVariables {
  /** The variables of all the commands of the program. */
  readonly names: ReadonlySet<string>;
  readonly prefixes: readonly string[];
}

const knownByPlan = new WeakMap<Plan, KnownVariables>();

/** The variables of a whole program, worked out once. */
export function knownVariables({ chain }: Plan): KnownVariables {
  const root = chain[0]!;
  let known = knownByPlan.get(root);
  if (known !== undefined) return known;
  const commands = allCommands(root.command);
  const fields = commands.flatMap((command) => command.fields);
  known = {
    names: new Set(fields.flatMap(variablesOf)),
    prefixes: commands.flatMap(({ envPrefix }) =>
      envPrefix === undefined ? [] : [`${envPrefix.toUpperCase()}_`],
    ),
  };
  knownByPlan.set(root, known);
  return known;
}

/** Has each variable looked at that seems to be meant for us, and that nothing reads. */
export function screenVariables(
  draft: Draft,
  listNames: () => readonly string[],
  lookUp: Lookup,
): void {
  if (draft.options.onWarning === undefined) return;
  const { names, prefixes } = knownVariables(draft.plan);
  for (const name of names.size === 0 ? [] : listNames()) {
    if (names.has(name)) continue;
    const upper = name.toUpperCase();
    const hasPrefix = prefixes.some((prefix) => upper.replace(/[-.]/g, '_').startsWith(prefix));
    if (!hasPrefix && !(name.endsWith('_FILE') && names.has(name.slice(0, -5)))) continue;
    // Windows finds a variable in any letter case, and then there is nothing to warn of.
    if (names.has(upper) && lookUp(upper)?.raw === lookUp(name)?.raw) continue;
    inspectVariable(draft, name, hasPrefix, lookUp);
  }
}
