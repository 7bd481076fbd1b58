// Works out what a variable that nothing reads was meant to set.

import type { Entry } from '../../../base/entries/entry.js';
import { DefinitionError } from '../../../base/errors/errors.js';
import { hasLevels, lettersOf } from '../../../base/text/names.js';
import { editDistance } from '../../../base/text/suggest.js';
import type { Draft } from '../../../draft/draft.js';
import type { Finding } from '../../../draft/findings.js';
import type { Variables } from '../../../draft/variables.js';
import type { Plan } from '../../../spec/plan/plan.js';
import { levelForm, findVariable } from '../../../spec/plan/variables.js';
import { recordPlansOf } from '../../../spec/plan/variants.js';
import { allVariablesOf, isInside, variablesOf, separatorOf } from '../../../spec/queries.js';
import type { FieldSpec, OwnSpec } from '../../../spec/spec.js';
import { someType } from '../../../types/type.js';
import { knownVariables } from '../../read/variables/known.js';
import { ownerOf, commandsFor } from '../../read/variables/owner.js';
import { replacementOf } from './usual-names.js';
import { fieldsResembling, fieldsStartingWith, startsWithOurLevel } from './variable-index.js';

/** A name in capitals, with one `_` between its words. */
const singleForm = (name: string): string => name.toUpperCase().replace(/_+/g, '_');

/** Puts the separator on both sides of each index in a name. Where else its levels end is not known. */
function withLevels(name: string, separator: string): string {
  return separator === '_' ? name : name.replace(/(?<=^\d+|_\d+)_+|_+(?=\d+(_|$))/g, separator);
}

/** The name with the variable of a deep field in place of a start that is one typo from it. */
function mended(name: string, known: string, separator: string, allowsTypo: boolean): string[] {
  for (const { index } of name.matchAll(/_|(?<!\d)\d/g)) {
    const start = name.slice(0, index);
    if (lettersOf(start) === lettersOf(known) || (allowsTypo && editDistance(start, known, 1) <= 1))
      return [known + separator + withLevels(name.slice(index).replace(/^_+/, ''), separator)];
  }
  return [];
}

/** The declared names that a name is one typo, or only letter case and punctuation, away from. */
function namesNear(name: string, shown: readonly FieldSpec[], allowsTypo: boolean): string[] {
  return shown.flatMap((field) => {
    const formOf = separatorOf(field) === '_' ? (text: string) => text.toUpperCase() : levelForm;
    const isNear = (known: string): boolean =>
      (allowsTypo && editDistance(formOf(name), formOf(known), 1) <= 1) ||
      lettersOf(known) === lettersOf(name);
    return variablesOf(field).filter(isNear);
  });
}

/** The same for the names that reach inside deep fields. */
function innerNamesNear(name: string, shown: readonly FieldSpec[], allowsTypo: boolean): string[] {
  const plain = name.toUpperCase().replace(/[-.:]/g, '_');
  return shown
    .filter((field) => field.deep && findVariable([field], name) === undefined)
    .flatMap((field) =>
      field.env.flatMap((known) => mended(plain, known, separatorOf(field), allowsTypo)),
    );
}

function fileOfNoSecret(
  entry: Entry,
  name: string,
  shown: readonly FieldSpec[],
): Finding | undefined {
  const whole = name.replace(/_FILE$/, '');
  const field = shown.find(({ env, fileEnv }) => env.includes(whole) && fileEnv.length === 0);
  if (whole === name || field === undefined) return undefined;
  // The value of a `@ConfigFile` is a path already.
  if (field.configFile) return { kind: 'misspelt-variable', entry, suggestions: [whole] };
  return { kind: 'variable-file', entry, whole };
}

/** The form in which names are compared level by level, whether `__`, `.` or `:` divides them. */
const anyLevelForm = (name: string): string => levelForm(name.replace(/[.:]/g, '__'));

/** What follows a declared variable in a name that goes on after it. */
function restAfter(known: string, name: string): string | undefined {
  const [start, levels] = [`${singleForm(known)}_`, `${levelForm(known)}__`];
  if (singleForm(name).startsWith(start)) return singleForm(name).slice(start.length);
  if (anyLevelForm(name).startsWith(levels)) return anyLevelForm(name).slice(levels.length);
  return undefined;
}

function partOfCollection(
  entry: Entry,
  name: string,
  shown: readonly FieldSpec[],
): Finding | undefined {
  for (const target of shown) {
    const whole = target.env.find((known) => restAfter(known, name) !== undefined);
    if (whole === undefined) continue;
    // It is the field of a command that was not named, which would read this variable.
    if (target.deep) return undefined;
    const isIndex = /^\d+(_|$)/.test(restAfter(whole, name) ?? '');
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
  for (const command of commands) {
    const below = fieldsStartingWith(command, name);
    if (below.length === 0) continue;
    for (const section of command.fields) {
      if (section.kind !== 'nested' || section.flattened) continue;
      const variables = below
        .filter((field) => isInside(field, section.path))
        .flatMap(({ env }) =>
          env.filter((known) => singleForm(known).startsWith(`${singleForm(name)}_`)),
        );
      if (variables.length > 0) return { kind: 'variable-section', entry, variables };
    }
  }
  return undefined;
}

/**
 * Whether one of the variables that an unknown one resembles is set too. `HTTPS_PORT` beside `HTTP_PORT` is
 * another setting, and no typo. An empty variable counts only if its field allows that, or
 * beside an empty one, as in a template.
 */
export function isBesideOneOf(
  { session, plan }: Draft,
  unknown: Entry,
  names: readonly string[],
): boolean {
  return names.some((name) => {
    const isEmptyMeant = (): boolean =>
      unknown.raw === '' ||
      plan.fields.some(({ env, allowEmpty }) => allowEmpty && env.includes(name));
    const entries = session.variables.sources.flatMap(
      ({ variables }) => variables.lookUp(name) ?? [],
    );
    return entries.some(({ raw }) => raw !== '' || isEmptyMeant());
  });
}

/** Whether a name is that of a deep field and then one of its record's fields: `DB_HOST`, but not `NODE_ENV`. */
function namesMemberOf({ env, type }: FieldSpec, name: string): boolean {
  const typed = lettersOf(name.replace(/_FILE$/, ''));
  const known = env.map(lettersOf).find((start) => typed.startsWith(start));
  if (known === undefined) return false;
  const keys = recordPlansOf(type).flatMap((plan) => plan.fields.map(({ path }) => path));
  return keys.some((key) => known + lettersOf(key) === typed);
}

/** The fields that a name may be a slip for. Few are, if nothing shows that the name is meant for this program. */
function comparedWith(
  name: string,
  shown: readonly FieldSpec[],
  isOurs: boolean,
  hasSeparator: boolean,
): readonly FieldSpec[] {
  if (isOurs || hasLevels(name)) return shown;
  return hasSeparator ? shown.filter((field) => !field.deep || namesMemberOf(field, name)) : [];
}

/** Whether a name that nothing shows to be ours may still be the `_FILE` form of one of our variables. */
function mayBeOurFileForm(name: string, { lookUp }: Variables): boolean {
  // `LOG_FILE` beside `LOG` is more likely another program's.
  return (
    name.endsWith('_FILE') && !hasLevels(name) && lookUp(name.replace(/_FILE$/, '')) === undefined
  );
}

/** Whether no command reads a variable. One that has a mistake, and was not entered, may well do so. */
function isSurelyUnread(plan: Plan, name: string, variables: Variables): boolean {
  try {
    return ownerOf(plan, name, variables) === 'nobody';
  } catch (error) {
    if (error instanceof DefinitionError) return false;
    throw error;
  }
}

/**
 * Decides what to say of a variable that the chosen commands have not read. `sign` is why it may be
 * meant for this program: `unknownVariables` claims it, it has a prefix of ours, or it only looks like ours.
 */
export function findingOfUnread(
  draft: Draft,
  name: string,
  variables: Variables,
  sign: 'claimed' | 'prefix' | 'likeness',
): Finding | undefined {
  const { plan } = draft;
  const entry = variables.lookUp(name);
  if (entry === undefined) return undefined;
  const isClaimed = sign === 'claimed';
  const inRecord = knownVariables(plan).inRecords.get(name);
  if (inRecord !== undefined) {
    if ((entry.raw === '' && !isClaimed) || !isSurelyUnread(plan, name, variables))
      return undefined;
    const isFileForm = inRecord.member.fileEnv.includes(name);
    return { kind: 'record-variable', entry, ...inRecord, isFileForm };
  }
  const owner = ownerOf(plan, name, variables);
  // Any name may reach inside a deep field, also one that is a slip for a declared name.
  const mayBeSlip = owner === 'inside other command' && !isClaimed;
  if (owner !== 'nobody' && !mayBeSlip) return undefined;
  const field = knownVariables(plan).lost.get(name);
  if (field !== undefined)
    return isClaimed || entry.raw !== '' ? { kind: 'lost-variable', entry, field } : undefined;
  const commands = commandsFor(plan, name);

  // A name with the separator, and whose first level is one of ours, is as sure as a prefix.
  const isOurs = sign !== 'likeness' || commands.some((each) => startsWithOurLevel(each, name));
  const [replaced] = commands.flatMap((command) => replacementOf(command, name) ?? []);
  if (replaced !== undefined && isOurs && owner === 'nobody' && (isClaimed || entry.raw !== '')) {
    if (!isClaimed && isBesideOneOf(draft, entry, allVariablesOf(replaced.field))) return undefined;
    return { kind: 'replaced-variable', entry, suggestions: [replaced.variable] };
  }

  const hasSeparator = separatorOf(plan.command) === '__';
  const shown = commands.flatMap((command) => fieldsResembling(command, name));
  const compared = comparedWith(name, shown, isOurs, hasSeparator);
  const near = [...namesNear(name, compared, isOurs), ...innerNamesNear(name, compared, isOurs)];
  if (!isClaimed && isBesideOneOf(draft, entry, near)) return undefined;
  const misspelt: Finding = { kind: 'misspelt-variable', entry, suggestions: near.slice(0, 3) };
  if (near.length > 0) return misspelt;

  const isTelling = entry.raw !== '' && (isOurs || mayBeOurFileForm(name, variables));
  if (!isClaimed && !isTelling) {
    // `Hosts__0` shows by its levels that it is meant for our `HOSTS`. `HOSTS_0` does not.
    const isByLevels = hasSeparator && hasLevels(name) && entry.raw !== '';
    return isByLevels ? partOfCollection(entry, name, shown) : undefined;
  }
  const mistake =
    fileOfNoSecret(entry, name, shown) ??
    wholeSection(entry, name, commands) ??
    partOfCollection(entry, name, shown);
  // A prefix alone may be shared with the program's other settings, and so proves no mistake.
  const isSure = isOurs && sign !== 'prefix' && !mayBeSlip;
  return mistake ?? (isSure ? misspelt : undefined);
}
