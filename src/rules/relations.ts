import { combined, type ConditionSpec } from '../conditions/condition.js';
import { describeConflict, describeConstraint, describeDependsOn } from '../conditions/english.js';
import type { Draft } from '../draft/draft.js';
import { report } from '../draft/issues.js';
import { givenNameOf } from '../draft/naming.js';
import { userText } from '../draft/refuse.js';
import type { ConstraintSpec, FieldSpec } from '../spec/spec.js';
import { Judge } from './evaluate.js';
import { describeUnmet, givenCauses, vocabularyOf } from './unmet.js';

/** A `when` that throws has judged nothing, so the config cannot be let through. */
export function reportThrown({ draft, thrown }: Judge, field?: FieldSpec): void {
  if (thrown === undefined) return;
  report(draft, () => ({
    code: 'constraint',
    message: `a rule could not be checked: ${userText(draft, thrown)}`,
    field,
  }));
}

/** Checks the `@DependsOn` of a field that is given. */
export function checkDependsOn(draft: Draft, field: FieldSpec): void {
  const judge = new Judge(draft, true);
  const condition = combined('allOf', field.dependsOn);
  if (judge.holds(condition) === false) reportUnmet(judge, field, condition);
  if (judge.thrown !== undefined) reportThrown(judge, field);
}

function reportUnmet(judge: Judge, field: FieldSpec, condition: ConditionSpec): void {
  const { draft } = judge;
  const rule = describeDependsOn(field.dependsOn, vocabularyOf(draft));
  const message = `${givenNameOf(draft, field)} ${rule}${describeUnmet(judge, condition)}`;
  report(draft, () => ({
    code: 'depends-on',
    message,
    field,
    entry: draft.givenEntry(field),
    markTo: 0,
  }));
}

/** Whether an earlier field has the same conflict from its side, and has reported it. */
function isMirrored(draft: Draft, field: FieldSpec, otherPath: string): boolean {
  const other = draft.plan.byPath.get(otherPath)!;
  const judge = new Judge(draft, false);
  const names = other.conflictsWith.flatMap((condition) =>
    judge.holds(condition) ? givenCauses(judge, condition) : [],
  );
  return other.index < field.index && names.includes(field.path);
}

/** Checks the `@ConflictsWith` of a field that is given. */
export function checkConflicts(draft: Draft, field: FieldSpec): void {
  const judge = new Judge(draft, false);
  const held = field.conflictsWith
    .flatMap((condition) => (condition.kind === 'anyOf' ? condition.parts : [condition]))
    .filter(
      (condition) =>
        judge.holds(condition) &&
        !(condition.kind === 'given' && isMirrored(draft, field, condition.field)),
    );
  if (held.length > 0) {
    const message = `${givenNameOf(draft, field)} ${describeConflict(held, vocabularyOf(draft, true))}`;
    report(draft, () => ({
      code: 'conflict',
      message,
      field,
      entry: draft.givenEntry(field),
      markTo: 0,
    }));
  }
  reportThrown(judge, field);
}

/** Checks a `@Constraint` of a class whose config is present. */
export function checkConstraint(draft: Draft, { condition, message, owner }: ConstraintSpec): void {
  if (draft.configAt(owner) === undefined) return;
  const judge = new Judge(draft, false);
  const field = draft.plan.byPath.get(owner);
  if (judge.holds(condition) === false) {
    const english = (): string =>
      describeConstraint(condition, vocabularyOf(draft)) + describeUnmet(judge, condition);
    report(draft, () => ({ code: 'constraint', message: message ?? english(), field }));
  }
  reportThrown(judge, field);
}
