import { fieldsOf, type ConditionSpec } from '../../../spec/conditions/condition.js';
import type { Unmet } from '../../../draft/findings.js';
import type { Judge } from './evaluate.js';

type SimpleCondition = Exclude<ConditionSpec, { parts: unknown }>;

/** Whether any field that the condition names is given. */
function isTouched(judge: Judge, condition: ConditionSpec): boolean {
  return fieldsOf(condition).some((field) => judge.holds({ kind: 'given', field }));
}

/** The simple conditions that make this one come out as it does. */
function causesOf(judge: Judge, condition: ConditionSpec): SimpleCondition[] {
  if (!('parts' in condition)) return [condition];
  const { kind, parts } = condition;
  const held = parts.filter((part) => judge.holds(part) === true);
  const unheld = parts.filter((part) => judge.holds(part) === false);
  // An `allOf` is decided by the parts that fail. The other kinds are decided by the parts that
  // hold.
  const [deciding, others] = kind === 'allOf' ? [unheld, held] : [held, unheld];
  let causes = deciding.length > 0 ? deciding : others;
  // If every alternative fails, report only the compound ones of which the user has given a field.
  // A `noneOf` among them is no choice that the user has begun: it says when the rule applies.
  const begun = causes.filter(
    (part) => 'parts' in part && part.kind !== 'noneOf' && isTouched(judge, part),
  );
  if (held.length === 0 && kind !== 'allOf' && begun.length > 0)
    causes = causes.filter((part) => begun.includes(part) || part.kind === 'noneOf');
  return causes.flatMap((part) => causesOf(judge, part));
}

/** The paths of the given fields that make a condition hold. */
export function givenCauses(judge: Judge, condition: ConditionSpec): string[] {
  return causesOf(judge, condition).flatMap((leaf) =>
    leaf.kind === 'given' && judge.holds(leaf) ? [leaf.field] : [],
  );
}

/**
 * Works out which parts of a failed condition are unmet. A lone `when` has no parts to list,
 * because the message already has its description.
 */
export function unmetOf(judge: Judge, condition: ConditionSpec): Unmet {
  const leaves = condition.kind === 'when' ? [] : causesOf(judge, condition);
  const causes = leaves.map((leaf) => ({ condition: leaf, holds: judge.holds(leaf) === true }));
  const isOnlyNames = leaves.every(({ kind }) => kind === 'given');
  return { causes, isUntouched: isOnlyNames && !isTouched(judge, condition) };
}
