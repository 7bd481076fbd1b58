// Variables that are no field's own name: other spellings of one, and those that reach inside a deep
// field or unset a section.

import { innerEntry, isUnsetting, type Entry } from '../../../base/entries/entry.js';
import { variableOf } from '../../../base/entries/origin.js';
import { toList } from '../../../base/values/shape.js';
import type { Draft } from '../../../draft/draft.js';
import { expansionOf } from '../../../draft/settings.js';
import type { Variables } from '../../../draft/variables.js';
import type { Plan } from '../../../spec/plan/plan.js';
import { findVariable, type VariableMatch } from '../../../spec/plan/variables.js';
import { separatorOf } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { entryExpander } from '../../merge/expand/expand.js';
import { underFormerName } from '../former.js';
import { entryOfText } from '../text.js';
import { hasOwnPrefix } from './known.js';
import { ownerOf } from './owner.js';

/** Each word of a name multiplies the ways to read it. */
const MAX_NAME_WORDS = 24;

/** Of several spellings of one variable, the one that counts. Nothing, after an error, if they differ and none wins. */
export function chooseSpelling(
  draft: Draft,
  field: FieldSpec,
  entries: readonly Entry[],
): Entry | undefined {
  const isInCapitals = ({ origin }: Entry): boolean => !/\p{Ll}/u.test(variableOf(origin) ?? '');
  const inCapitals = entries.filter(isInCapitals);
  const [first, ...others] = inCapitals.length > 0 ? inCapitals : entries;
  const rival = others.find(({ raw }) => raw !== first?.raw);
  if (first === undefined || rival === undefined) return first;
  draft.refuseField({ kind: 'repeated', field, first, entry: rival, isTolerated: false });
  return undefined;
}

/** The entries of one declared variable, under each spelling that is set. */
interface Spelled {
  readonly field: FieldSpec;
  readonly entries: Entry[];
}

/** The entry that counts for a declared variable. An empty spelling does not hide another. */
function entryOfSpelled(draft: Draft, { field, entries }: Spelled): Entry | undefined {
  const given = entries.filter(({ raw }) => raw !== '' || field.allowEmpty);
  return given.length === 0 ? entries[0] : chooseSpelling(draft, field, given);
}

/** Whether a name looks like those that the system and other programs set: `LOGNAME` is not meant for `logName`. */
function mayBeForeign(plan: Plan, name: string): boolean {
  return !/\p{Ll}|__/u.test(name) && !hasOwnPrefix(plan, name);
}

/** What a variable is to the chosen commands, unless a look-up of their declared names finds it. */
function matchOf(plan: Plan, typed: string, source: Variables): VariableMatch | undefined {
  const isRespelled = findVariable(plan.fields, typed) === undefined && source.ignoresCase();
  const name = isRespelled ? typed.toUpperCase() : typed;
  const match = findVariable(plan.fields, name);
  if (match === undefined) return undefined;
  if (separatorOf(match.fields[0]) === '_')
    return match.role === 'inside' && ownerOf(plan, name, source) === 'field' ? match : undefined;
  return source.isFile || match.name === name || !mayBeForeign(plan, name) ? match : undefined;
}

function addInnerVariable(
  draft: Draft,
  field: FieldSpec,
  given: Entry,
  { name: inside, isFormer }: VariableMatch,
): void {
  const divider = field.settings.envSeparator;
  const placed = innerEntry(given, inside, divider);
  const inner = isFormer && given.raw !== '' ? underFormerName(draft, field, placed) : placed;
  if (inside.split(divider ?? /_+/).length > MAX_NAME_WORDS)
    draft.refuseField({ kind: 'long-variable', field, entry: inner });
  else draft.add(field, inner);
}

/**
 * Adds the variables that reach inside deep fields, and returns a source that finds each declared
 * variable under any of its spellings. The names that it has placed are added to `taken`.
 */
export function placeVariables(draft: Draft, source: Variables, taken: Set<string>): Variables {
  const spelled = new Map<string, Spelled>();
  for (const typed of source.names()) {
    const match = matchOf(draft.plan, typed, source);
    const entry = match && source.lookUp(typed);
    if (match === undefined || entry === undefined) continue;
    const { fields, role, name } = match;
    const [field] = fields;
    if (fields.length > 1) draft.refuse({ kind: 'variable-of-several', entry, fields });
    else if (role === 'inside') addInnerVariable(draft, field, entry, match);
    else spelled.set(name, { field, entries: [...(spelled.get(name)?.entries ?? []), entry] });
    // The variable of a section is taken only if it is `null`, which `readSectionNulls` decides.
    if (role !== 'section') taken.add(typed);
  }
  const chosen = new Map(Array.from(spelled, ([name, all]) => [name, entryOfSpelled(draft, all)]));
  return {
    ...source,
    lookUp: (name) => (chosen.has(name) ? chosen.get(name) : source.lookUp(name)),
  };
}

/** Reads one variable that may unset a section. Returns the names that it has taken. */
function readSectionNull(
  draft: Draft,
  field: FieldSpec,
  name: string,
  { lookUp }: Variables,
): string[] {
  const entry = lookUp(name);
  if (entry === undefined) return [];
  const { raw } = expansionOf(draft, field) ? entryExpander(draft, field)(entry) : entry;
  const given = entryOfText(field, entry, raw);
  if (given !== undefined && !isUnsetting(given)) return [];
  const isFormer = name !== field.unsetBy?.variable;
  if (given !== undefined)
    draft.add(field, isFormer ? underFormerName(draft, field, given) : given);
  return [name, variableOf(entry.origin) ?? name];
}

/** Adds the `null` of each nullable section whose variable has it, and returns those names. */
export function readSectionNulls(draft: Draft, variables: Variables): string[] {
  return draft.plan.nullable.flatMap((field) => {
    const names = [...(field.former?.unsetBy.variables ?? []), ...toList(field.unsetBy?.variable)];
    return names.flatMap((name) => readSectionNull(draft, field, name, variables));
  });
}
