import { hasLevels } from '../../../base/text/names.js';
import type { Draft } from '../../../draft/draft.js';
import type { ReadVariables, Variables } from '../../../draft/variables.js';
import type { Plan } from '../../../spec/plan/plan.js';
import { variablesOf } from '../../../spec/queries.js';
import { warnOfVariable } from '../../check/suspicions/variables.js';

/** What can be known of a program's variables without building the commands that were not entered. */
interface KnownVariables {
  /** The variables of the chosen commands. */
  readonly names: ReadonlySet<string>;
  /** Their prefixes, those of the commands beside and below them, and those that nested classes choose. */
  readonly prefixes: readonly string[];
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
  known = {
    names: new Set(plan.withVariables.flatMap(variablesOf)),
    prefixes: [...new Set(prefixes)].map((prefix) => `${prefix}_`),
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

function screenSource(
  draft: Draft,
  { variables, taken }: ReadVariables,
  isSet: (name: string) => boolean,
): void {
  const { names, prefixes } = knownVariables(draft.plan);
  // Without a prefix, the environment is full of other programs' names, but a `.env` file is meant for us.
  const isBare = draft.plan.top.command.envPrefix === '';
  const hasSeparator = draft.plan.command.envSeparator !== undefined;
  for (const name of variables.names()) {
    if (names.has(name) || taken.has(name)) continue;
    // `reportUnknownVariables` deals with these, once all the files have been read.
    if (draft.plan.command.unknownVariables !== undefined && hasOwnPrefix(draft.plan, name))
      continue;
    const spelled = name.toUpperCase().replace(/[-.:]/g, '_');
    const hasPrefix = isBare
      ? variables.isFile
      : prefixes.some((prefix) => spelled.startsWith(prefix));
    const isFileForm =
      !isBare && name.endsWith('_FILE') && names.has(name.slice(0, -'_FILE'.length));
    const isDivided = hasSeparator ? name.indexOf('_') > 0 : hasLevels(name);
    const mayBeOurs = isDivided && mayNameField(draft.plan, spelled);
    if (!hasPrefix && !isFileForm && !mayBeOurs) continue;
    if (isReadInCapitals(draft.plan, name, variables)) continue;
    warnOfVariable(draft, name, hasPrefix, variables, isSet);
  }
}

/** Whether a name starts with the same word as a declared variable. It spares most programs the closer look. */
function mayNameField(plan: Plan, name: string): boolean {
  const start = name.slice(0, name.indexOf('_'));
  return [...knownVariables(plan).names].some((known) =>
    known.toUpperCase().replaceAll('_', '').startsWith(start),
  );
}

/** Warns of each variable that seems to be meant for us, and that no chosen command reads. Each source is screened once. */
export function screenVariables(draft: Draft): void {
  const sources = draft.session.variables;
  const isSet = (name: string): boolean =>
    sources.some(({ variables }) => variables.lookUp(name) !== undefined);
  for (const source of sources) {
    if (!source.isScreened) screenSource(draft, source, isSet);
    source.isScreened = true;
  }
}
