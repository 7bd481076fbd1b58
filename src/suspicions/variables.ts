import type { Draft } from '../draft/draft.js';
import {
  allCommands,
  isInside,
  variablesOf,
  type CommandSpec,
  type FieldSpec,
} from '../spec/spec.js';
import { editDistance } from '../text/suggest.js';
import { someType } from '../types/type.js';
import type { Entry } from '../values/entry.js';
import type { Stray } from '../draft/suspicion.js';
import { warnOfStray } from './wording.js';

type Lookup = (name: string) => Entry | undefined;

const LINK_SUFFIX = /_(SERVICE_HOST|SERVICE_PORT(_\w+)?|PORT(_\d+_(TCP|UDP|SCTP)(_[A-Z]+)?)?)$/;

/** Kubernetes sets a family of variables for each service, which may well have our prefix. */
export function isServiceLink(name: string, lookUp: Lookup): boolean {
  if (/_PORT_\d+_(TCP|UDP|SCTP)(_(ADDR|PORT|PROTO))?$/.test(name)) return true;
  if (name.endsWith('_PORT') && /^(tcp|udp|sctp):\/\//.test(String(lookUp(name)?.raw))) return true;
  const service = name.replace(LINK_SUFFIX, '');
  const hasLink = ['HOST', 'PORT'].every((part) => lookUp(`${service}_SERVICE_${part}`));
  return service !== name && hasLink;
}

const lettersOf = (name: string): string => name.toUpperCase().replace(/[-_.]/g, '');

function misspelling(name: string, shown: readonly FieldSpec[]): Stray | undefined {
  const upper = name.toUpperCase();
  const isNear = (known: string): boolean =>
    editDistance(upper, known.toUpperCase(), 1) <= 1 || lettersOf(known) === lettersOf(upper);
  const suggestions = shown.flatMap(variablesOf).filter(isNear).slice(0, 3);
  return suggestions.length === 0 ? undefined : { kind: 'misspelt', suggestions };
}

function fileOfNoSecret(name: string, shown: readonly FieldSpec[]): Stray | undefined {
  const whole = name.replace(/_FILE$/, '');
  const field = shown.find(({ env, secret }) => !secret && whole !== name && env.includes(whole));
  return field && { kind: 'not-secret', field, whole };
}

function partOfCollection(name: string, shown: readonly FieldSpec[]): Stray | undefined {
  const upper = name.toUpperCase().replace(/_+/g, '_');
  for (const field of shown) {
    const whole = field.env.find((known) => upper.startsWith(`${known}_`));
    if (whole === undefined) continue;
    const isIndex = /^\d+(_|$)/.test(upper.slice(whole.length + 1));
    const kinds = ['list', 'set'].includes(field.type.kind) && !isIndex ? [] : INNER_KINDS;
    if (someType(field.type, ({ kind }) => kinds.includes(kind)))
      return { kind: 'inside', field, whole };
  }
  return undefined;
}

const INNER_KINDS: readonly string[] = ['list', 'set', 'map', 'object', 'transformed', 'json'];

function wholeSection(name: string, commands: readonly CommandSpec[]): Stray | undefined {
  for (const { fields } of commands) {
    for (const section of fields.filter(({ kind, flattened }) => kind === 'nested' && !flattened)) {
      const variables = fields
        .filter((field) => !field.hidden && isInside(field, section.path))
        .flatMap(({ env }) => env.filter((known) => known.startsWith(`${name.toUpperCase()}_`)));
      if (variables.length > 0) return { kind: 'section', variables };
    }
  }
  return undefined;
}

/** Warns of a variable that nothing reads, where it shows what it was meant to set. */
export function inspectVariable(
  draft: Draft,
  name: string,
  hasPrefix: boolean,
  lookUp: Lookup,
): void {
  const entry = lookUp(name);
  if (entry === undefined || isServiceLink(name, lookUp)) return;
  const commands = allCommands(draft.plan.chain[0]!.command);
  const shown = commands.flatMap(({ fields }) => fields.filter((field) => !field.hidden));
  const misspelt = hasPrefix ? misspelling(name, shown) : undefined;
  if (misspelt !== undefined) return warnOfStray(draft, entry, misspelt);
  if (entry.raw === '') return;
  // Without our prefix, `LOG_FILE` beside `LOG` is more likely another program's.
  if (!hasPrefix && lookUp(name.replace(/_FILE$/, '')) !== undefined) return;
  const stray =
    fileOfNoSecret(name, shown) ?? wholeSection(name, commands) ?? partOfCollection(name, shown);
  if (stray !== undefined) warnOfStray(draft, entry, stray);
}
