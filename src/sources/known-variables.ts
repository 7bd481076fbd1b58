import type { Draft } from '../draft/draft.js';
import { warn } from '../draft/issues.js';
import { placeOf } from '../draft/naming.js';
import type { Plan } from '../draft/plan.js';
import { allCommands, variablesOf } from '../spec/spec.js';
import { editDistance } from '../text/suggest.js';
import type { Entry } from '../values/entry.js';

/** Gives the entry of a variable, if it is set at all. */
export type Lookup = (name: string) => Entry | undefined;

interface KnownVariables {
  /** The variables of all the commands of the program. */
  readonly names: ReadonlySet<string>;
  /** Those that may be suggested. */
  readonly shown: readonly string[];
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
    shown: fields.filter((field) => !field.hidden).flatMap(variablesOf),
    prefixes: commands.flatMap(({ envPrefix }) =>
      envPrefix === undefined ? [] : [`${envPrefix.toUpperCase()}_`],
    ),
  };
  knownByPlan.set(root, known);
  return known;
}

/** Warns of a variable with our prefix that is one typo away from a name that we read. */
export function warnOfTypos(
  draft: Draft,
  listNames: () => readonly string[],
  lookUp: Lookup,
): void {
  if (draft.options.onWarning === undefined) return;
  const { names, shown, prefixes } = knownVariables(draft.plan);
  for (const name of prefixes.length === 0 ? [] : listNames()) {
    const upper = name.toUpperCase();
    if (names.has(name) || !prefixes.some((prefix) => upper.startsWith(prefix))) continue;
    const entry = lookUp(name);
    // Windows finds a variable in any letter case, and then there is nothing to warn of.
    if (entry === undefined || (names.has(upper) && lookUp(upper)?.raw === entry.raw)) continue;
    const suggestions = shown
      .filter((known) => editDistance(upper, known.toUpperCase(), 1) <= 1)
      .slice(0, 3);
    if (suggestions.length === 0) continue;
    warn(draft, () => ({
      code: 'unknown-variable',
      message: `unknown variable ${placeOf(draft, undefined, entry)}`,
      entry,
      suggestions,
    }));
  }
}
