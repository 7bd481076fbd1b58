import type { Refusal } from '../../../base/errors/refusal.js';
import { configAt, type Built } from '../../../draft/built.js';
import type { Draft } from '../../../draft/draft.js';
import { isSection } from '../../../spec/queries.js';
import type { FieldSpec, GroupSpec } from '../../../spec/spec.js';
import type { Answer } from '../../../types/context.js';
import { callUser } from './user-code.js';

/**
 * Turns a validator's answer into a refusal. Returns `undefined` if the value passed, or if there
 * is no answer.
 */
function refusalOf(answer: Answer | undefined): Refusal | undefined {
  if (answer === undefined) return undefined;
  const { result, thrown } = answer;
  if (thrown !== undefined) return { thrown };
  if (result instanceof Error) return { returned: result.message };
  if (typeof result === 'string') return { returned: result || undefined };
  // Every falsy result but `undefined` is a refusal, such as `null` from a failed match or a count
  // of 0.
  return result === undefined || result ? undefined : {};
}

/**
 * Whether a field was derived, directly or not, from a field that has failed. That field may have
 * failed only later, in its validator.
 */
function restsOnFailed(draft: Draft, field: FieldSpec): boolean {
  const reads = draft.notes?.derivations.get(field)?.reads ?? [];
  return reads.some(
    (read) => !isSection(read) && (draft.hasFailed(read) || restsOnFailed(draft, read)),
  );
}

/**
 * Reports what each `derive` threw, unless a field that it read has failed, which explains the
 * throw.
 */
export function checkDerivations({ draft, values }: Built): void {
  for (const [field, { thrown }] of draft.notes?.derivations ?? []) {
    if (thrown !== undefined && !restsOnFailed(draft, field))
      draft.refuse({ kind: 'derive-threw', field, thrown, values });
  }
}

/** Runs a field's `validate`, unless it has no value, or it or a field that it waits for failed. */
export function checkValidator(built: Built, field: FieldSpec): void {
  const { draft, values } = built;
  const value = values[field.index];
  if (value === undefined || draft.hasFailed(field)) return;
  // A skipped field is marked as failed, so that the validators that come `after` it are skipped
  // too.
  const waitsForFailed = field.after.some((path) => draft.hasFailed(draft.plan.fieldAt(path)));
  if (waitsForFailed || restsOnFailed(draft, field)) return draft.fail(field);
  const callee = { of: field, owner: field.owner, what: 'validate', field, mayWait: true };
  const refusal = refusalOf(
    callUser(built, callee, (config) => field.validate?.(value as never, config)),
  );
  if (refusal !== undefined)
    draft.refuseField({ kind: 'failed-validator', field, refusal, values });
}

/** Runs a group's `validate`, unless a member failed. */
export function checkGroup(built: Built, group: GroupSpec): void {
  const { draft, values } = built;
  const { name, members, validate, owner } = group;
  if (validate === undefined || configAt(built, owner) === undefined) return;
  if (members.some((path) => draft.hasFailed(draft.plan.fieldAt(path)))) return;
  const callee = { of: group, owner, what: `validate of the group "${name}"`, mayWait: true };
  const refusal = refusalOf(callUser(built, callee, validate));
  if (refusal !== undefined) draft.refuse({ kind: 'failed-group', group, refusal, values });
}
