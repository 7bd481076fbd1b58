import { listOf } from '../../base/text/english.js';
import { combined, type ConditionSpec } from './condition.js';
import { asksForNames, isNegative, negated, simplified } from './simplify.js';

/**
 * How a message names fields and shows their values. A field may be called by flag, key or name.
 */
export interface Vocabulary {
  name(field: string): string;
  value(field: string, value: unknown): string;
}

type Combination = Extract<ConditionSpec, { parts: unknown }>;
type Is = Extract<ConditionSpec, { kind: 'is' }>;

/** Whether a simplified condition only asks which fields are given, and so reads as a phrase of names. */
function isNames(condition: ConditionSpec): boolean {
  if (condition.kind !== 'noneOf') return asksForNames(condition);
  return condition.parts.every(({ kind }) => kind === 'given');
}

/** The condition that a simplified one denies, if it is the negation of just one. */
function deniedBy(condition: ConditionSpec): ConditionSpec | undefined {
  return condition.kind === 'noneOf' && condition.parts.length === 1
    ? condition.parts[0]
    : undefined;
}

function isCompound(condition: ConditionSpec): boolean {
  const part = deniedBy(condition) ?? condition;
  if (part.kind === 'is') return part.values.length > 1;
  if (part.kind === 'when') return part !== condition || /\b(and|or)\b|[,;]/.test(part.description);
  return 'parts' in part;
}

/** The parts in words. Brackets around each compound part keep the nesting unambiguous. */
function describeParts({ parts }: Combination, say: (part: ConditionSpec) => string): string[] {
  return parts.map((part) => (isCompound(part) ? `(${say(part)})` : say(part)));
}

/** `neither a nor b`, or `none of a, b and c`. */
function noneOf(items: readonly string[]): string {
  return items.length === 2
    ? `neither ${items[0]} nor ${items[1]}`
    : `none of ${listOf(items, 'and')}`;
}

/** `--a or (--b and --c)`. */
function phrase(condition: ConditionSpec, words: Vocabulary): string {
  if (!('parts' in condition)) return words.name((condition as Is).field);
  const parts = describeParts(condition, (part) => phrase(part, words));
  if (condition.kind === 'allOf') return listOf(parts, 'and');
  if (condition.kind === 'anyOf') return listOf(parts, 'or');
  if (condition.kind === 'oneOf') return `exactly one of ${listOf(parts, 'and')}`;
  return parts.length === 1 ? `no ${parts[0]}` : noneOf(parts);
}

function shownValues({ field, values }: Is, words: Vocabulary): string[] {
  return values.map((value) => words.value(field, value));
}

function valuesOf(condition: Is, words: Vocabulary): string {
  return listOf(shownValues(condition, words), 'or');
}

function clausesOf(condition: Combination, words: Vocabulary): string[] {
  return describeParts(condition, (part) => clause(part, words));
}

/** Says that a condition does not hold: `--format is not json`. */
function denial(condition: ConditionSpec, words: Vocabulary): string {
  if (condition.kind === 'when') return `it is not the case that ${condition.description}`;
  if ('parts' in condition)
    return `none or several of these hold: ${clausesOf(condition, words).join('; ')}`;
  const name = words.name(condition.field);
  if (condition.kind === 'given') return `${name} is not given`;
  const values = shownValues(condition, words);
  return `${name} is ${values.length === 1 ? `not ${values[0]}` : noneOf(values)}`;
}

/** `--a is given and --format is json`. */
function clause(condition: ConditionSpec, words: Vocabulary): string {
  const denied = deniedBy(condition);
  if (denied !== undefined) return denial(denied, words);
  if (condition.kind === 'when') return condition.description;
  if (condition.kind === 'is')
    return `${words.name(condition.field)} is ${valuesOf(condition, words)}`;
  if (condition.kind === 'given' || isNames(condition)) {
    return `${phrase(condition, words)} ${condition.kind === 'allOf' ? 'are' : 'is'} given`;
  }
  const parts = clausesOf(condition, words);
  if (condition.kind === 'oneOf') return `exactly one of these holds: ${parts.join('; ')}`;
  return listOf(parts, condition.kind === 'allOf' ? 'and' : 'or');
}

/** Demands that a condition does not hold: `--format must not be json`. */
function prohibition(condition: ConditionSpec, words: Vocabulary): string {
  if (condition.kind === 'when') return `it must not be the case that ${condition.description}`;
  if ('parts' in condition)
    return `none or several of these must hold: ${clausesOf(condition, words).join('; ')}`;
  const state = condition.kind === 'is' ? valuesOf(condition, words) : 'given';
  return `${words.name(condition.field)} must not be ${state}`;
}

function demandOfNames(condition: ConditionSpec, words: Vocabulary): string {
  if (condition.kind === 'noneOf') return `${phrase(condition, words)} may be given`;
  const start = condition.kind === 'anyOf' ? 'at least one of ' : '';
  return `${start}${phrase(condition, words)} must be given`;
}

/** Those of several alternatives that a sentence should demand. The others say when it applies. */
function demandedAmong(parts: readonly ConditionSpec[]): ConditionSpec[] {
  const names = parts.filter(asksForNames);
  if (names.length > 0) return names;
  // The description of a `when` cannot be turned into a demand.
  const sayable = parts.filter((part) => (deniedBy(part) ?? part).kind !== 'when');
  const positive = sayable.filter((part) => !isNegative(part));
  return ([positive, sayable].find((each) => each.length > 0) ?? parts).slice(-1);
}

/** `--password must be given when --env is production, unless --key is none`. */
function conditionalDemand({ parts }: Combination, words: Vocabulary): string {
  const demanded = demandedAmong(parts);
  const others = parts.filter((part) => !demanded.includes(part));
  const premises = others.filter(isNegative).map(negated);
  const exceptions = others.filter((part) => !isNegative(part));
  const limits: string[] = [];
  if (premises.length > 0)
    limits.push(`when ${clause(simplified(combined('allOf', premises)), words)}`);
  if (exceptions.length > 0) limits.push(`unless ${clause(combined('anyOf', exceptions), words)}`);

  const main = combined('anyOf', demanded);
  const [said, limit] = [demand(main, words), limits.join(', ')];
  // After several demands, a limit would seem to be that of the last alone.
  const isSeveral = 'parts' in (deniedBy(main) ?? main) && !isNames(main);
  return isSeveral ? `${limit}, ${said}` : `${said} ${limit}`;
}

/** Demands that a condition holds: `--format must be json`. */
function demand(condition: ConditionSpec, words: Vocabulary): string {
  const denied = deniedBy(condition);
  if (denied !== undefined) return prohibition(denied, words);
  if (condition.kind === 'when') return `it is required that ${condition.description}`;
  if (condition.kind === 'is')
    return `${words.name(condition.field)} must be ${valuesOf(condition, words)}`;
  if (condition.kind === 'given' || isNames(condition)) return demandOfNames(condition, words);
  if (condition.kind === 'anyOf') return conditionalDemand(condition, words);
  if (condition.kind === 'oneOf')
    return `exactly one of these must hold: ${clausesOf(condition, words).join('; ')}`;
  return listOf(
    describeParts(condition, (part) => demand(part, words)),
    'and',
  );
}

/** Describes a condition in English, outside any rule. */
export function describeCondition(given: ConditionSpec, words: Vocabulary): string {
  const condition = simplified(given);
  return isNames(condition) ? phrase(condition, words) : clause(condition, words);
}

/** What follows a field's name to state its `@DependsOn`. */
export function describeDependsOn(parts: readonly ConditionSpec[], words: Vocabulary): string {
  const condition = simplified(combined('allOf', parts));
  if (condition.kind === 'is')
    return `needs ${words.name(condition.field)} to be ${valuesOf(condition, words)}`;
  if (asksForNames(condition)) return `needs ${phrase(condition, words)}`;
  return `can be used only when ${clause(condition, words)}`;
}

/** What follows a field's name to state its `@ConflictsWith`. */
export function describeConflict(parts: readonly ConditionSpec[], words: Vocabulary): string {
  const condition = simplified(combined('anyOf', parts));
  if (asksForNames(condition)) return `cannot be used with ${phrase(condition, words)}`;
  return `cannot be used when ${clause(condition, words)}`;
}

/** What follows a field's name to state its `@RequiredIf`. */
export function describeRequiredIf(parts: readonly ConditionSpec[], words: Vocabulary): string {
  return `required when ${clause(simplified(combined('anyOf', parts)), words)}`;
}

/** A `@Constraint` as a sentence. */
export function describeConstraint(condition: ConditionSpec, words: Vocabulary): string {
  return demand(simplified(condition), words);
}
