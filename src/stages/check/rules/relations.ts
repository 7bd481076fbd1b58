import { configAt, type Built } from '../../../draft/built.js';
import { combined, type ConditionSpec } from '../../../spec/conditions/condition.js';
import type { ConstraintSpec, FieldSpec } from '../../../spec/spec.js';
import { Judge } from './evaluate.js';
import { isMissing, reportMissing } from './required.js';
import { givenCauses, unmetOf } from './unmet.js';

/**
 * Reports the error that a `when` threw, if one did. Its rule could not be checked, so the bind
 * must fail.
 */
function reportThrown({ built, thrown }: Judge, field: FieldSpec | undefined): void {
  if (thrown !== undefined)
    built.draft.refuse({ kind: 'when-threw', thrown, field, values: built.values });
}

/** Reports a field whose `@RequiredIf` holds, and that no source gave. */
export function checkRequiredIf(built: Built, field: FieldSpec): void {
  const isOnByDefault = field.kind === 'switch' && Boolean(built.values[field.index]);
  if (!isMissing(built, field) || isOnByDefault) return;
  const judge = new Judge(built, true);
  const reasons = field.requiredIf.filter((condition) => judge.holds(condition));
  if (reasons.length > 0) reportMissing(built.draft, { kind: 'missing', field, reasons });
  reportThrown(judge, field);
}

/** Checks the `@DependsOn` of a field that is given. */
export function checkDependsOn(built: Built, field: FieldSpec): void {
  const judge = new Judge(built, true);
  const condition = combined('allOf', field.dependsOn);
  if (judge.holds(condition) === false) {
    const unmet = unmetOf(judge, condition);
    built.draft.refuse({ kind: 'depends-on', field, unmet, values: built.values });
  }
  reportThrown(judge, field);
}

/**
 * Whether the other field declares the same conflict and comes first, and so has reported it
 * already.
 */
function isMirrored(built: Built, field: FieldSpec, conflict: ConditionSpec): boolean {
  if (conflict.kind !== 'given') return false;
  const other = built.draft.plan.fieldAt(conflict.field);
  const judge = new Judge(built, false);
  const names = other.conflictsWith.flatMap((condition) =>
    judge.holds(condition) ? givenCauses(judge, condition) : [],
  );
  return other.index < field.index && names.includes(field.path);
}

/** Checks the `@ConflictsWith` of a field that is given. */
export function checkConflicts(built: Built, field: FieldSpec): void {
  const judge = new Judge(built, false);
  const held = field.conflictsWith
    .flatMap((condition) => (condition.kind === 'anyOf' ? condition.parts : [condition]))
    .filter((condition) => judge.holds(condition) && !isMirrored(built, field, condition));
  if (held.length > 0) built.draft.refuse({ kind: 'conflict', field, held });
  reportThrown(judge, field);
}

/** Checks a `@Constraint` of a class whose config is present. */
export function checkConstraint(built: Built, constraint: ConstraintSpec): void {
  const { draft, values } = built;
  const { condition, owner } = constraint;
  if (configAt(built, owner) === undefined) return;
  const judge = new Judge(built, false);
  if (judge.holds(condition) === false)
    draft.refuse({ kind: 'constraint', constraint, unmet: unmetOf(judge, condition), values });
  reportThrown(judge, draft.plan.byPath.get(owner));
}
