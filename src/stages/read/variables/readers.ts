// Who reads a variable that none of the chosen commands does: another command, or nobody, as with a Kubernetes link.

import { lettersOf } from '../../../base/text/names.js';
import { editDistance } from '../../../base/text/suggest.js';
import { toList } from '../../../base/values/shape.js';
import type { FindVariable } from '../../../draft/variables.js';
import type { Declarations } from '../../../spec/build/declarations.js';
import { someClass } from '../../../spec/build/search-classes.js';
import type { Plan } from '../../../spec/plan/plan.js';
import { declaredVariablesOf, levelForm } from '../../../spec/plan/spellings.js';
import { variablesOf } from '../../../spec/queries.js';
import type { FieldSpec, OwnSpec, SubcommandHead } from '../../../spec/spec.js';

/** Kubernetes sets a family of variables for each service, which may well have our prefix. */
export function isServiceLink(name: string, lookUp: FindVariable): boolean {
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
    ...[...fields.values()].flatMap(({ options }) => toList(options.env || undefined)),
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

/** Whether a name is one of these variables of a field. Under an `envSeparator`, any spelling is. */
function isAmong(
  variables: readonly string[],
  { settings: { envSeparator } }: FieldSpec,
  name: string,
): boolean {
  if (envSeparator === undefined) return variables.includes(name);
  return variables.some((known) => levelForm(known) === levelForm(name));
}

/** Whether a name reaches inside a field. */
export function reachesInside(
  { deep, env, settings: { envSeparator } }: FieldSpec,
  name: string,
): boolean {
  const startsName = (known: string): boolean =>
    envSeparator === undefined
      ? name.startsWith(`${known}_`)
      : levelForm(name).startsWith(levelForm(known) + envSeparator);
  return deep && env.some(startsName);
}

function someField(commands: readonly OwnSpec[], test: (field: FieldSpec) => boolean): boolean {
  return commands.some(({ fields }) => fields.some(test));
}

/** Whether one of these commands reads a variable of this name. */
export function isReadBy(commands: readonly OwnSpec[], name: string): boolean {
  return someField(commands, (field) => isAmong(variablesOf(field), field, name));
}

/** Whether a variable has the prefix of a lazy command that has not loaded. */
export function isForUnloaded(commands: readonly OwnSpec[], name: string): boolean {
  const heads = commands.flatMap(({ subcommands }) => subcommands);
  return heads.some(
    (head) =>
      head.class === undefined &&
      name.toUpperCase().startsWith(`${head.envPrefix?.toUpperCase()}_`),
  );
}

/** Whether a field of some command of the program declares this variable, and not only as a `_FILE` form. */
export function isOwnVariableOfAny(plan: Plan, name: string): boolean {
  return someField(commandsFor(plan, name), (field) => isAmong(field.env, field, name));
}

/** Whether some command of the program reads a variable of this name. */
export function isReadElsewhere(plan: Plan, name: string): boolean {
  return isReadBy(commandsFor(plan, name), name);
}

/** Whether a variable is that of a secret, or reaches inside a deep field that holds one. */
export function isSecretVariable(plan: Plan, name: string): boolean {
  const isOfSecret = (field: FieldSpec): boolean =>
    field.holdsSecret && (isAmong(field.env, field, name) || reachesInside(field, name));
  return someField(commandsFor(plan, name), isOfSecret);
}

/** Whether a variable reaches inside a deep field, or unsets a section, of a command that was not chosen. */
export function isForOtherCommand(plan: Plan, commands: readonly OwnSpec[], name: string): boolean {
  const others = commands.filter((command) => !plan.chain.some((each) => each.command === command));
  return someField(
    others,
    (field) => reachesInside(field, name) || isAmong(declaredVariablesOf(field), field, name),
  );
}
