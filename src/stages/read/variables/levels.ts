// The variables of a command with an `envSeparator`, where one name has many spellings.

import { innerEntry, type Entry } from '../../../base/entries/entry.js';
import { variableOf } from '../../../base/entries/origin.js';
import type { Draft } from '../../../draft/draft.js';
import type { Variables } from '../../../draft/variables.js';
import { findByName, isCommand } from '../../../spec/plan/names.js';
import type { Plan } from '../../../spec/plan/plan.js';
import {
  declaredVariablesOf,
  levelForm,
  levelTableOf,
  variableTableOf,
} from '../../../spec/plan/spellings.js';
import { isSection } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { addInnerVariable } from './inner.js';
import { hasOwnPrefix } from './known.js';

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

/** The declared variable of a field that a name is a spelling of. */
function declaredAs(field: FieldSpec, name: string): string | undefined {
  const declared = declaredVariablesOf(field);
  if (declared.includes(name)) return name;
  return declared.find((each) => levelForm(each) === levelForm(name));
}

/** Whether a name looks like those that the system and other programs set: `LOGNAME` is not meant for `logName`. */
function mayBeForeign(plan: Plan, name: string): boolean {
  return !/\p{Ll}|__/u.test(name) && !hasOwnPrefix(plan, name);
}

/** The entry that counts for a declared variable. An empty spelling does not hide another. */
function entryOfSpelled(draft: Draft, { field, entries }: Spelled): Entry | undefined {
  const given = entries.filter(({ raw }) => raw !== '' || field.allowEmpty);
  return given.length === 0 ? entries[0] : chooseSpelling(draft, field, given);
}

/**
 * Adds the variables that reach inside deep fields, and returns a source that finds each declared
 * variable under any spelling. The names that it has placed are added to `taken`.
 */
export function readLevels(draft: Draft, source: Variables, taken: Set<string>): Variables {
  const { plan } = draft;
  const table = levelTableOf(plan);
  const withoutLevels = variableTableOf(plan).exact;
  const spelled = new Map<string, Spelled>();
  for (const name of source.names()) {
    if (!source.isFile && !table.exact.has(name) && mayBeForeign(plan, name)) continue;
    const { targets, inside } = findByName(table, name);
    const fields = targets.filter((target): target is FieldSpec => !isCommand(target));
    const [field] = fields;
    const entry = field && !withoutLevels.has(name) ? source.lookUp(name) : undefined;
    if (field === undefined || entry === undefined) continue;
    const declared = inside === undefined ? declaredAs(field, name) : undefined;
    if (fields.length > 1) draft.refuse({ kind: 'variable-of-several', entry, fields });
    else if (inside !== undefined) addInnerVariable(draft, field, innerEntry(entry, inside, '__'));
    else if (declared !== undefined)
      spelled.set(declared, { field, entries: [...(spelled.get(declared)?.entries ?? []), entry] });
    // The variable of a section is taken only if it is `null`, which `readSectionNulls` decides.
    if (!isSection(field)) taken.add(name);
  }
  const chosen = new Map(Array.from(spelled, ([name, all]) => [name, entryOfSpelled(draft, all)]));
  return {
    ...source,
    lookUp: (name) => (chosen.has(name) ? chosen.get(name) : source.lookUp(name)),
  };
}
