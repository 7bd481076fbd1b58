import { listOf } from '../../base/text/english.js';
import { combined, type ConditionSpec } from './condition.js';

/**
 * How a message names fields and shows their values. A field may be called by flag, key or name.
 */
export interface Vocabulary {
  name(field: string): string;
  value(field: string, value: unknown): string;
}

type Combination = Extract<ConditionSpec, { parts: unknown }>;
type Is = Extract<ConditionSpec, { kind: 'is' }>;

/** `allOf(a)` is just `a`. */
function simplified(condition: ConditionSpec): ConditionSpec {
  const isWrapper =
    'parts' in condition && condition.parts.length === 1 && condition.kind !== 'noneOf';
  return isWrapper ? simplified(condition.parts[0]!) : condition;
}

/** Whether the condition only asks which fields are given, and so reads as a phrase of names. */
function isNames(condition: ConditionSpec): boolean {
  return 'parts' in condition ? condition.parts.every(isNames) : condition.kind === 'given';
}

/** The parts in words. Brackets around each compound part keep the nesting unambiguous. */
function describeParts({ parts }: Combination, say: (part: ConditionSpec) => string): string[] {
  return parts.map(simplified).map((part) => {
    const isCompound =
      'parts' in part ||
      (part.kind === 'is' && part.values.length > 1) ||
      (part.kind === 'when' && /\b(and|or)\b|[,;]/.test(part.description));
    return isCompound ? `(${say(part)})` : say(part);
  });
}

/** `--a or (--b and --c)`. */
function phrase(given: ConditionSpec, words: Vocabulary): string {
  const condition = simplified(given);
  if (!('parts' in condition)) return words.name((condition as Is).field);
  const parts = describeParts(condition, (part) => phrase(part, words));
  if (condition.kind === 'allOf') return listOf(parts, 'and');
  if (condition.kind === 'anyOf') return listOf(parts, 'or');
  if (condition.kind === 'oneOf') return `exactly one of ${listOf(parts, 'and')}`;
  if (parts.length === 1) return `no ${parts[0]}`;
  return parts.length === 2
    ? `neither ${parts[0]} nor ${parts[1]}`
    : `none of ${listOf(parts, 'and')}`;
}

function valuesOf({ field, values }: Is, words: Vocabulary): string {
  return listOf(
    values.map((value) => words.value(field, value)),
    'or',
  );
}

/** `--a is given and --format is json`. */
function clause(given: ConditionSpec, words: Vocabulary): string {
  const condition = simplified(given);
  if (condition.kind === 'when') return condition.description;
  if (condition.kind === 'is')
    return `${words.name(condition.field)} is ${valuesOf(condition, words)}`;
  if (condition.kind === 'given' || isNames(condition)) {
    return `${phrase(condition, words)} ${condition.kind === 'allOf' ? 'are' : 'is'} given`;
  }
  const parts = describeParts(condition, (part) => clause(part, words));
  if (condition.kind === 'allOf') return listOf(parts, 'and');
  if (condition.kind === 'anyOf') return listOf(parts, 'or');
  if (condition.kind === 'oneOf') return `exactly one of these holds: ${parts.join('; ')}`;
  return parts.length === 1
    ? `it is not so that ${parts[0]}`
    : `none of these holds: ${parts.join('; ')}`;
}

/** Describes a condition in English, outside any rule. */
export function describeCondition(condition: ConditionSpec, words: Vocabulary): string {
  return isNames(condition) ? phrase(condition, words) : clause(condition, words);
}

/** What follows a field's name to state its `@DependsOn`. */
export function describeDependsOn(parts: readonly ConditionSpec[], words: Vocabulary): string {
  const condition = simplified(combined('allOf', parts));
  if (condition.kind === 'is')
    return `needs ${words.name(condition.field)} to be ${valuesOf(condition, words)}`;
  if (isNames(condition) && condition.kind !== 'noneOf') return `needs ${phrase(condition, words)}`;
  return `can be used only when ${clause(condition, words)}`;
}

/** What follows a field's name to state its `@ConflictsWith`. */
export function describeConflict(parts: readonly ConditionSpec[], words: Vocabulary): string {
  const condition = simplified(combined('anyOf', parts));
  if (isNames(condition) && condition.kind !== 'noneOf')
    return `cannot be used with ${phrase(condition, words)}`;
  return `cannot be used when ${clause(condition, words)}`;
}

/** What follows a field's name to state its `@RequiredIf`. */
export function describeRequiredIf(parts: readonly ConditionSpec[], words: Vocabulary): string {
  return `required when ${clause(combined('anyOf', parts), words)}`;
}

/** A `@Constraint` as a sentence. */
export function describeConstraint(given: ConditionSpec, words: Vocabulary): string {
  const condition = simplified(given);
  if (condition.kind === 'is')
    return `${words.name(condition.field)} must be ${valuesOf(condition, words)}`;
  if (!isNames(condition)) return `it is required that ${clause(condition, words)}`;
  if (condition.kind === 'noneOf') return `${phrase(condition, words)} may be given`;
  if (condition.kind !== 'anyOf') return `${phrase(condition, words)} must be given`;
  const parts = describeParts(condition, (part) => phrase(part, words));
  return `at least one of ${listOf(parts, 'or')} must be given`;
}
