import type { Entry } from '../../../base/entries/entry.js';
import { hasLevels } from '../../../base/text/names.js';
import { editDistance } from '../../../base/text/suggest.js';
import { toList } from '../../../base/values/shape.js';
import type { Draft } from '../../../draft/draft.js';
import type { Finding } from '../../../draft/findings.js';
import type { FindVariable, Variables } from '../../../draft/variables.js';
import type { Declarations } from '../../../spec/build/declarations.js';
import { someClass } from '../../../spec/build/search-classes.js';
import type { Plan } from '../../../spec/plan/plan.js';
import { isInside, variablesOf } from '../../../spec/queries.js';
import type { FieldSpec, OwnSpec, SubcommandHead } from '../../../spec/spec.js';
import { someType } from '../../../types/type.js';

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

const lettersOf = (name: string): string => name.toUpperCase().replace(/[-_.:]/g, '');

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
function commandsFor(plan: Plan, name: string, command = plan.top.command): OwnSpec[] {
  const isChosen = (head: SubcommandHead): boolean =>
    plan.chain.some((each) => each.command.class === head.class);
  const heads = command.subcommands.filter((head) => isChosen(head) || concerns(name, head));
  return [command, ...heads.flatMap((head) => commandsFor(plan, name, head.spec()))];
}

function isReadBy(commands: readonly OwnSpec[], name: string): boolean {
  return commands.some(({ fields }) => fields.some((field) => variablesOf(field).includes(name)));
}

function isForUnloaded(commands: readonly OwnSpec[], name: string): boolean {
  const heads = commands.flatMap(({ subcommands }) => subcommands);
  return heads.some((head) => head.class === undefined && name.startsWith(`${head.envPrefix}_`));
}

/** Whether some command of the program reads a variable of exactly this name. */
export function isReadElsewhere(plan: Plan, name: string): boolean {
  return isReadBy(commandsFor(plan, name), name);
}

/** Whether a variable is that of a secret, or reaches inside a deep field that holds one. */
export function isSecretVariable(plan: Plan, name: string): boolean {
  const isOfSecret = ({ holdsSecret, deep, env }: FieldSpec): boolean =>
    holdsSecret && env.some((known) => known === name || (deep && name.startsWith(`${known}_`)));
  return commandsFor(plan, name).some(({ fields }) => fields.some(isOfSecret));
}

/** The name with the variable of a deep field in place of a start that is one typo from it. */
function mended(name: string, known: string, allowsTypo: boolean): string[] {
  for (const { index } of name.matchAll(/_|(?<!\d)\d/g)) {
    const start = name.slice(0, index);
    if (lettersOf(start) === lettersOf(known) || (allowsTypo && editDistance(start, known, 1) <= 1))
      return [`${known}_${name.slice(index).replace(/^_+/, '')}`];
  }
  return [];
}

/** The known names that a name is one typo, or only letter case and punctuation, away from. */
function namesNear(name: string, shown: readonly FieldSpec[], allowsTypo: boolean): string[] {
  const upper = name.toUpperCase();
  const isNear = (known: string): boolean =>
    (allowsTypo && editDistance(upper, known.toUpperCase(), 1) <= 1) ||
    lettersOf(known) === lettersOf(upper);
  const insideDeep = shown
    .flatMap(({ deep, env }) => (deep ? env : []))
    .flatMap((known) =>
      name.startsWith(`${known}_`) ? [] : mended(upper.replace(/[-.:]/g, '_'), known, allowsTypo),
    );
  return [...shown.flatMap(variablesOf).filter(isNear), ...insideDeep];
}

function fileOfNoSecret(
  entry: Entry,
  name: string,
  shown: readonly FieldSpec[],
): Finding | undefined {
  const whole = name.replace(/_FILE$/, '');
  const isMeant = whole !== name && shown.some(({ env, secret }) => !secret && env.includes(whole));
  return isMeant ? { kind: 'variable-file', entry, whole } : undefined;
}

function partOfCollection(
  entry: Entry,
  name: string,
  shown: readonly FieldSpec[],
): Finding | undefined {
  const upper = name.toUpperCase().replace(/_+/g, '_');
  for (const target of shown) {
    const whole = target.env.find((known) => upper.startsWith(`${known}_`));
    if (whole === undefined) continue;
    // It is the field of a command that was not named, which would read this variable.
    if (target.deep) return undefined;
    const isIndex = /^\d+(_|$)/.test(upper.slice(whole.length + 1));
    if (!isIndex && (target.type.kind === 'list' || target.type.kind === 'set')) continue;
    if (someType(target.type, ({ traits, item }) => traits.parts ?? item))
      return { kind: 'variable-inside', entry, target, whole };
  }
  return undefined;
}

function wholeSection(
  entry: Entry,
  name: string,
  commands: readonly OwnSpec[],
): Finding | undefined {
  for (const { fields } of commands) {
    for (const section of fields.filter(({ kind, flattened }) => kind === 'nested' && !flattened)) {
      const variables = fields
        .filter((field) => !field.hidden && isInside(field, section.path))
        .flatMap(({ env }) =>
          env.filter((known) => known.startsWith(`${name.toUpperCase().replace(/_+/g, '_')}_`)),
        );
      if (variables.length > 0) return { kind: 'variable-section', entry, variables };
    }
  }
  return undefined;
}

/** Warns of a variable that nothing reads, where it shows what it was meant to set. `isSet` looks in every source of variables. */
export function inspectVariable(
  draft: Draft,
  name: string,
  hasPrefix: boolean,
  { lookUp }: Variables,
  isSet: (name: string) => boolean,
): void {
  const entry = lookUp(name);
  if (entry === undefined || isServiceLink(name, lookUp)) return;
  const commands = commandsFor(draft.plan, name);
  if (isReadBy(commands, name) || isForUnloaded(commands, name)) return;
  const shown = commands.flatMap(({ fields }) => fields.filter((field) => !field.hidden));
  const near = hasPrefix || hasLevels(name) ? namesNear(name, shown, hasPrefix) : [];
  // `HTTPS_PORT` beside `HTTP_PORT` is another setting, and no typo.
  if (near.some(isSet)) return;
  if (near.length > 0)
    return draft.warn({ kind: 'misspelt-variable', entry, suggestions: near.slice(0, 3) });
  if (!hasPrefix && hasLevels(name)) return;
  if (entry.raw === '') return;
  // Without our prefix, `LOG_FILE` beside `LOG` is more likely another program's.
  if (!hasPrefix && lookUp(name.replace(/_FILE$/, '')) !== undefined) return;
  const finding =
    fileOfNoSecret(entry, name, shown) ??
    wholeSection(entry, name, commands) ??
    partOfCollection(entry, name, shown);
  if (finding !== undefined) draft.warn(finding);
}
