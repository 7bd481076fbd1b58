// Variables that are no field's own name: those that reach inside a deep field, or unset a section.

import { innerEntry, isUnsetting, type Entry } from '../../../base/entries/entry.js';
import { variableOf } from '../../../base/entries/origin.js';
import type { Draft } from '../../../draft/draft.js';
import { expansionOf } from '../../../draft/settings.js';
import type { Variables } from '../../../draft/variables.js';
import { fieldOfMatch, findByName } from '../../../spec/plan/names.js';
import { variableTableOf } from '../../../spec/plan/spellings.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { entryExpander } from '../../merge/expand/expand.js';
import { entryOfText } from '../text.js';
import { isReadElsewhere, isServiceLink } from './readers.js';

/** Each word of a name multiplies the ways to read it. */
const MAX_NAME_WORDS = 24;

const MAX_NAME_LENGTH = 1000;

/** Adds the entry of a variable that reaches inside a deep field, unless its name is too long to follow. */
export function addInnerVariable(draft: Draft, field: FieldSpec, entry: Entry): void {
  const { inside = '', divider } = entry.origin;
  if (inside.split(divider ?? /_+/).length > MAX_NAME_WORDS)
    draft.refuseField({ kind: 'long-variable', field, entry });
  else draft.add(field, entry);
}

/** Adds the variables that reach inside deep fields, and puts their names in `taken`. A declared variable is none of them. */
export function readInnerVariables(draft: Draft, variables: Variables, taken: Set<string>): void {
  const { plan } = draft;
  const table = variableTableOf(plan);
  const hasOtherCommands = plan.top.command.subcommands.length > 0;
  for (const name of variables.names()) {
    if (name.length >= MAX_NAME_LENGTH || taken.has(name)) continue;
    let place = findByName(table, name);
    if (place.targets.length === 0 && variables.ignoresCase())
      place = findByName(table, name.toUpperCase());
    const [field, { inside }] = [fieldOfMatch(place), place];
    if (field === undefined || inside === undefined) continue;
    const entry = variables.lookUp(name);
    if (entry === undefined) continue;
    if (isServiceLink(name, variables.lookUp) || (hasOtherCommands && isReadElsewhere(plan, name)))
      continue;
    taken.add(name);
    addInnerVariable(draft, field, innerEntry(entry, inside));
  }
}

/** Adds the `null` of each nullable section whose variable has it, and returns those names. */
export function readSectionNulls(draft: Draft, { lookUp }: Variables): string[] {
  return draft.plan.nullable.flatMap((field) => {
    const name = field.unsetBy?.variable;
    const entry = name === undefined ? undefined : lookUp(name);
    if (name === undefined || entry === undefined) return [];
    const { raw } = expansionOf(draft, field) ? entryExpander(draft, field)(entry) : entry;
    const given = entryOfText(field, entry, raw);
    if (given !== undefined && !isUnsetting(given)) return [];
    if (given !== undefined) draft.add(field, given);
    return [name, variableOf(entry.origin) ?? name];
  });
}
