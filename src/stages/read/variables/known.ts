import type { Variables } from '../../../draft/variables.js';
import type { Plan } from '../../../spec/plan/plan.js';
import { recordVariablesOf, type RecordVariable } from '../../../spec/plan/record-variables.js';
import { allVariablesOf } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { lostVariablesOf } from './lost.js';

/** What can be known of a program's variables without building the commands that were not entered. */
interface KnownVariables {
  /** The variables of the chosen commands. */
  readonly names: ReadonlySet<string>;
  /** Their prefixes, those of the commands beside and below them, and those that nested classes choose. */
  readonly prefixes: readonly string[];
  /** Each variable that a base class declares, with the field that is redeclared without it. */
  readonly lost: ReadonlyMap<string, FieldSpec>;
  /** Each variable that only the class of a record declares. */
  readonly inRecords: ReadonlyMap<string, RecordVariable>;
}

const knownByPlan = new WeakMap<Plan, KnownVariables>();

/** The variables of a command and those above it, worked out once. */
export function knownVariables(plan: Plan): KnownVariables {
  let known = knownByPlan.get(plan);
  if (known !== undefined) return known;
  const commands = plan.chain.flatMap(({ command }) => [command, ...command.subcommands]);
  const prefixes = [...commands, ...plan.fields].flatMap(
    ({ envPrefix }) => envPrefix?.toUpperCase() || [],
  );
  const names = new Set(plan.withVariables.flatMap(allVariablesOf));
  known = {
    names,
    prefixes: [...new Set(prefixes)].map((prefix) => `${prefix}_`),
    lost: plan.withLostVariables.length > 0 ? lostVariablesOf(plan) : new Map(),
    inRecords: plan.withRecords.length > 0 ? recordVariablesOf(plan.withRecords, names) : new Map(),
  };
  knownByPlan.set(plan, known);
  return known;
}

/** Whether a name starts with the prefix of one of the chosen commands. */
export function hasOwnPrefix({ chain }: Plan, name: string): boolean {
  const upper = name.toUpperCase();
  return chain.some(
    ({ command: { envPrefix } }) => envPrefix && upper.startsWith(`${envPrefix.toUpperCase()}_`),
  );
}

/** Whether a name has been read as the declared one in capitals, as happens on Windows and in a `.env` file. */
export function isReadInCapitals(plan: Plan, name: string, { lookUp }: Variables): boolean {
  const upper = name.toUpperCase();
  return knownVariables(plan).names.has(upper) && lookUp(upper)?.raw === lookUp(name)?.raw;
}

/** Whether `unknownVariables` demands that something reads a variable of this name. */
export function isClaimed(plan: Plan, name: string): boolean {
  return plan.command.unknownVariables !== undefined && hasOwnPrefix(plan, name);
}
