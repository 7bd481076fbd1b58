// Rewrites a condition as an equal one that is easier to say.

import { combined, type ConditionSpec } from './condition.js';

/** The opposite of a condition. */
export function negated(condition: ConditionSpec): ConditionSpec {
  if (condition.kind === 'noneOf') return combined('anyOf', condition.parts);
  if (condition.kind === 'anyOf') return { kind: 'noneOf', parts: condition.parts };
  if (condition.kind === 'allOf') return combined('anyOf', condition.parts.map(negated));
  return { kind: 'noneOf', parts: [condition] };
}

/** Whether a simplified condition only asks for fields to be given. */
export function asksForNames(condition: ConditionSpec): boolean {
  if (!('parts' in condition)) return condition.kind === 'given';
  return condition.kind !== 'noneOf' && condition.parts.every(asksForNames);
}

/** Whether a simplified condition only says what must not hold. */
export function isNegative(condition: ConditionSpec): boolean {
  if (!('parts' in condition) || condition.kind === 'oneOf') return false;
  return condition.kind === 'noneOf' || condition.parts.every(isNegative);
}

function simplifiedNone(parts: readonly ConditionSpec[]): ConditionSpec {
  const [first] = parts;
  const isInnermost = parts.length === 1 && (!('parts' in first!) || first.kind === 'oneOf');
  if (isInnermost || parts.every(({ kind }) => kind === 'given')) return { kind: 'noneOf', parts };
  return simplified(combined('allOf', parts.map(negated)));
}

/**
 * Drops needless levels, such as that of `allOf(a)`, and moves each negation inward. A `noneOf` is
 * then left only around names, or around one `is`, `when` or `oneOf`.
 */
export function simplified(condition: ConditionSpec): ConditionSpec {
  if (!('parts' in condition)) return condition;
  const { kind } = condition;
  const parts = condition.parts.map(simplified);
  if (kind === 'noneOf') return simplifiedNone(parts);
  if (kind === 'oneOf') return combined(kind, parts);
  const spread = (part: ConditionSpec): readonly ConditionSpec[] =>
    part.kind === kind && !asksForNames(part) ? part.parts : [part];
  return combined(kind, parts.flatMap(spread));
}
