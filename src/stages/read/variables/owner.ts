// Whose a variable is: a field's, another command's, a Kubernetes service link's, or nobody's.

import { lettersOf } from '../../../base/text/names.js';
import { editDistance } from '../../../base/text/suggest.js';
import { toList } from '../../../base/values/shape.js';
import type { FindVariable, Variables } from '../../../draft/variables.js';
import type { Declarations } from '../../../spec/build/declarations.js';
import { someClass } from '../../../spec/build/search-classes.js';
import type { Plan } from '../../../spec/plan/plan.js';
import { findVariable, type VariableMatch } from '../../../spec/plan/variables.js';
import type { OwnSpec, SubcommandHead } from '../../../spec/spec.js';

/** Kubernetes sets a family of variables for each service, which may well have our prefix. */
function isServiceLink(name: string, lookUp: FindVariable): boolean {
  const isAddress = (variable: string): boolean =>
    /^(tcp|udp|sctp):\/\//.test(String(lookUp(variable)?.raw));
  if (/_PORT_\d+_(TCP|UDP|SCTP)(_(ADDR|PORT|PROTO))?$/.test(name)) return true;
  if (name.endsWith('_PORT') && isAddress(name)) return true;
  const service = name.replace(/_SERVICE_(HOST|PORT(_\w+)?)$/, '');
  if (service === name) return false;
  // Anybody may have a SERVICE_HOST, but only a link has an address beside it.
  const port = `${service}_PORT_${String(lookUp(`${service}_SERVICE_PORT`)?.raw)}`;
  return [`${service}_PORT`, `${port}_TCP`, `${port}_UDP`, `${port}_SCTP`].some(isAddress);
}

/** Whether a name starts with a known one, give or take one typo. */
function startsLike(name: string, known: string): boolean {
  const [typed, start] = [lettersOf(name), lettersOf(known)];
  return [-1, 0, 1].some(
    (more) => editDistance(typed.slice(0, start.length + more), start, 1) <= 1,
  );
}

/** Whether a variable may be meant for a subcommand, going by its declarations alone. */
function concerns(name: string, head: SubcommandHead): boolean {
  if (head.class === undefined) return false;
  if (head.envPrefix !== undefined && startsLike(name, head.envPrefix)) return true;
  const namesOf = ({ fields, settings }: Declarations): string[] => [
    ...toList(settings.envPrefix),
    ...[...fields.values()].flatMap(({ options }) => [
      ...toList(options.env || undefined),
      ...toList(options.formerly),
    ]),
  ];
  const isNamed = (declarations: Declarations): boolean =>
    namesOf(declarations).some((known) => known !== head.envPrefix && startsLike(name, known));
  return someClass(head.class, isNamed) === true;
}

/** The chosen commands, and those others that a variable concerns, which are built for this. */
export function commandsFor(plan: Plan, name: string, command = plan.top.command): OwnSpec[] {
  const isChosen = (head: SubcommandHead): boolean =>
    plan.chain.some((each) => each.command.class === head.class);
  const heads = command.subcommands.filter((head) => isChosen(head) || concerns(name, head));
  return [command, ...heads.flatMap((head) => commandsFor(plan, name, head.spec()))];
}

/** What a variable is to each command of the program that has a field for it. */
export function matchesInProgram(plan: Plan, name: string): VariableMatch[] {
  return commandsFor(plan, name).flatMap(({ fields }) => findVariable(fields, name) ?? []);
}

/** Whether some command declares a variable for a field's value, or for the file that holds it. */
export function isDeclaredInProgram(plan: Plan, name: string): boolean {
  return matchesInProgram(plan, name).some(({ role }) => role === 'value' || role === 'file');
}

/** Whether a variable has the prefix of a lazy command that has not loaded, which is all that is known of that. */
function isForUnloaded({ subcommands }: OwnSpec, name: string): boolean {
  const upper = name.toUpperCase();
  return subcommands.some(
    (head) => head.class === undefined && upper.startsWith(`${head.envPrefix?.toUpperCase()}_`),
  );
}

export type Owner = 'field' | 'other command' | 'inside other command' | 'service link' | 'nobody';

/**
 * Says whose a variable is. The variable of a section is nobody's, because only its value can
 * show that it is meant to unset that section.
 */
export function ownerOf(plan: Plan, name: string, { lookUp }: Variables): Owner {
  const role = findVariable(plan.fields, name)?.role;
  if (role === 'value' || role === 'file') return 'field';
  if (isServiceLink(name, lookUp)) return 'service link';
  if (role === 'inside') return isDeclaredInProgram(plan, name) ? 'other command' : 'field';

  let owner: Owner = 'nobody';
  for (const command of commandsFor(plan, name)) {
    const isChosen = plan.chain.some((each) => each.command === command);
    const match = isChosen ? undefined : findVariable(command.fields, name);
    if (isForUnloaded(command, name) || (match && match.role !== 'inside')) return 'other command';
    if (match !== undefined) owner = 'inside other command';
  }
  return owner;
}
