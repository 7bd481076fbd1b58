// Variables that are no field's own name: those that reach inside a deep field, or unset a section.

import { innerEntry, unsettingEntry } from '../../../base/entries/entry.js';
import type { Draft } from '../../../draft/draft.js';
import { expansionOf } from '../../../draft/settings.js';
import type { FieldSpec } from '../../../spec/spec.js';
import {
  isReadElsewhere,
  isServiceLink,
  type Variables,
} from '../../check/suspicions/variables.js';
import { entryExpander } from '../../merge/expand/expand.js';
import { knownVariables } from './known.js';

/** Each word of a name multiplies the ways to read it. */
const MAX_NAME_WORDS = 24;

/** The deep field whose variable is the longest start of a name, and what follows that. */
function ownerOf(
  starts: ReadonlyMap<string, FieldSpec>,
  name: string,
): [FieldSpec, string] | undefined {
  for (let end = name.lastIndexOf('_'); end > 0; end = name.lastIndexOf('_', end - 1)) {
    const field = starts.get(name.slice(0, end));
    const rest = name.slice(end).replace(/^_+/, '');
    if (field !== undefined && rest !== '') return [field, rest];
  }
  return undefined;
}

/** Adds the variables that reach inside deep fields, and returns their names. A declared variable is none of them. */
export function readInnerVariables(draft: Draft, variables: Variables): Set<string> {
  const { plan } = draft;
  const taken = new Set<string>();
  const starts = new Map(
    plan.deep.flatMap((field) => field.env.map((name) => [name, field] as const)),
  );
  const hasOtherCommands = plan.top.command.subcommands.length > 0;
  for (const name of variables.names()) {
    const [field, inside = ''] = (name.length < 1000 && ownerOf(starts, name)) || [];
    const entry = field && variables.lookUp(name);
    if (field === undefined || entry === undefined || knownVariables(plan).names.has(name))
      continue;
    if (isServiceLink(name, variables.lookUp) || (hasOtherCommands && isReadElsewhere(plan, name)))
      continue;
    taken.add(name);
    if (inside.split(/_+/).length > MAX_NAME_WORDS)
      draft.refuseField({ kind: 'long-variable', field, entry });
    else draft.add(field, innerEntry(entry, inside));
  }
  return taken;
}

/** Adds the `null` of each nullable section whose variable has it, and returns those names. */
export function readSectionNulls(draft: Draft, { lookUp }: Variables): string[] {
  return draft.plan.nullable.flatMap((field) => {
    const name = field.unsetBy?.variable;
    const entry = name === undefined ? undefined : lookUp(name);
    if (name === undefined || entry === undefined) return [];
    const { raw } = expansionOf(draft, field) ? entryExpander(draft, field)(entry) : entry;
    if (raw !== 'null') return raw === '' ? name : [];
    draft.add(field, unsettingEntry(entry));
    return name;
  });
}
