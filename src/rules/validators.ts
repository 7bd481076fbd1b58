import type { Draft } from '../draft/draft.js';
import { report } from '../draft/issues.js';
import { refuseValue, userText } from '../draft/refuse.js';
import { displayValue } from '../spec/display.js';
import { holdsMany, isSection, type FieldSpec, type GroupSpec } from '../spec/spec.js';
import { defaultEntry, withRaw, type Entry } from '../values/entry.js';
import { callUser, hasPassed, returnedMessage } from './user-code.js';

/** The entry that a failed check points at. A list is judged whole, and so is shown whole. */
function entryToBlame(draft: Draft, field: FieldSpec, value: unknown): Entry {
  const entry = draft.entries[field.index];
  const isShownAsTyped = entry !== undefined && !entry.ready && !holdsMany(field);
  return isShownAsTyped
    ? entry
    : withRaw(entry ?? defaultEntry(value), displayValue(field.type, value));
}

/** Runs a field's `validate`, unless it has no value, or it or a field that it waits for failed. */
export function checkValidator(draft: Draft, field: FieldSpec): void {
  const value = draft.values[field.index];
  if (value === undefined || draft.hasFailed(field)) return;
  // What waits for this field must not run either.
  if (field.after.some((path) => draft.hasFailed(draft.plan.byPath.get(path)!)))
    return draft.fail(field);
  const outcome = callUser(
    draft,
    field.owner,
    'validate',
    (config) => field.validate!(value as never, config),
    field.declaredAt,
  );
  if (outcome === undefined || hasPassed(outcome)) return;
  const { thrown } = outcome;
  const returned = returnedMessage(outcome);
  const reason = 'it did not pass its check';
  if (!isSection(field)) {
    refuseValue(draft, field, entryToBlame(draft, field, value), '', { thrown, returned, reason });
    return;
  }
  draft.fail(field);
  report(draft, () => {
    const message =
      field.error ?? `invalid ${field.path}: ${userText(draft, thrown ?? returned ?? reason)}`;
    return { code: 'invalid-value', message, field };
  });
}

/** Runs a group's `validate`, unless a member failed. */
export function checkGroup(draft: Draft, { name, members, validate, owner }: GroupSpec): void {
  const { byPath } = draft.plan;
  if (
    draft.configAt(owner) === undefined ||
    members.some((path) => draft.hasFailed(byPath.get(path)!))
  )
    return;
  const outcome = callUser(draft, owner, `validate of the group "${name}"`, validate!);
  if (outcome === undefined || hasPassed(outcome)) return;
  const text = outcome.thrown ?? returnedMessage(outcome);
  report(draft, () => {
    const message =
      text === undefined ? `the values of "${name}" do not fit together` : userText(draft, text);
    return { code: 'constraint', message, field: byPath.get(owner) };
  });
}
