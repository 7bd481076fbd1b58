// A reload makes new instances, whose initial values may be new too, as a random id is. It keeps the earlier ones.

import type { Entry } from '../../base/entries/entry.js';
import type { Built } from '../../draft/built.js';
import type { Draft } from '../../draft/draft.js';
import { isSection } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';
import { RecordMatcher } from './records.js';

/** Whether the default of a field is worked out from the other values or the files, and so must be again. */
function isWorkedOut({ notes }: Draft, field: FieldSpec): boolean {
  return field.configFile || notes?.derivations.has(field) === true;
}

/** Gives a draft the initial values that an earlier bind has used, and those that it has kept itself. */
function handOn({ draft: earlier, values }: Built, draft: Draft): void {
  const { initials, kept } = draft.openNotes();
  for (const [field, initial] of earlier.notes?.initials ?? []) initials.set(field, initial);
  for (const [field, value] of earlier.notes?.kept ?? []) kept.set(field, value);
  for (const field of earlier.plan.fields) {
    if (isSection(field) || isWorkedOut(earlier, field)) continue;
    const value = values[field.index];
    const holdsDefault =
      value !== undefined && earlier.entryOf(field) === undefined && !kept.has(field);
    if (earlier.usedInitials?.has(field)) initials.set(field, earlier.usedInitials.get(field));
    // Unlike an initial value, a schema's default is neither converted nor merged.
    else if (holdsDefault && field.hasSchemaDefault) kept.set(field, value);
    else if (holdsDefault && field.default !== undefined) initials.set(field, value);
  }
}

/** Makes the empty draft of a reload, and those of its records, use the initial values of `good`. */
export function keepInitialValues(root: Draft, good: Built): void {
  const predecessors = new Map<Draft, Built>();
  const matchers = new Map<Draft, Map<FieldSpec, RecordMatcher>>();

  const predecessorOf = ({ outer, plan }: Draft, object: Entry): Built | undefined => {
    if (outer === undefined) return undefined;
    const { draft, field } = outer;
    const holder = draft.outer === undefined ? good : predecessors.get(draft);
    if (holder === undefined) return undefined;
    const byField = matchers.get(draft) ?? new Map<FieldSpec, RecordMatcher>();
    const matcher = byField.get(field) ?? new RecordMatcher(holder, draft, field);
    matchers.set(draft, byField.set(field, matcher));
    return matcher.predecessorOf(object, plan);
  };

  handOn(good, root);
  root.session.beforeRecord = (record, object) => {
    const predecessor = predecessorOf(record, object);
    if (predecessor === undefined) return;
    predecessors.set(record, predecessor);
    handOn(predecessor, record);
  };
}
