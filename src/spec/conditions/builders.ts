import { isObject } from '../../base/values/shape.js';
import type { Combinator, ConditionSpec } from './condition.js';
import { describeCondition, type Vocabulary } from './english.js';

/** Something that holds or not for a config. `String(condition)` says it in English. */
export interface Condition<Names extends string = string, Config = never> {
  /** The condition in English, with the fields' names. */
  toString(): string;
  /** Carries the names of its fields for the compiler; absent at run time. */
  readonly '~names'?: Names;
  /** Carries the class of `when` for the compiler; absent at run time. */
  readonly '~config'?: (config: Config) => void;
}

/** A condition, or the name of a field, which holds when that field is given. */
export type ConditionLike<Names extends string, Config> = Names | Condition<Names, Config>;

// A registered symbol, because a base class may come from a second copy of the package.
const NODE = Symbol.for('optbind.condition');

const FIELD_NAMES: Vocabulary = { name: (field) => field, value: (_field, value) => String(value) };

function conditionOf<Names extends string, Config>(node: ConditionSpec): Condition<Names, Config> {
  return Object.freeze({ [NODE]: node, toString: () => describeCondition(node, FIELD_NAMES) });
}

/**
 * Returns the data of a condition. A string is the name of a field. Any other value becomes a name
 * that no field has, so that the spec reports it.
 */
export function nodeOf(condition: unknown): ConditionSpec {
  if (isObject(condition) && NODE in condition) return condition[NODE] as ConditionSpec;
  return {
    kind: 'given',
    field: typeof condition === 'string' ? condition : `(${typeof condition})`,
  };
}

/** What `is` tells the compiler about a value: `format=json`. */
type Claim<Name extends string, Value> = Value extends string | number | bigint | boolean
  ? `${Name}=${Value}`
  : Name;

/** Holds when the field's final value, default included, is one of these. */
export function is<
  const Name extends string,
  const Values extends readonly [unknown, ...unknown[]],
>(field: Name, ...values: Values): Condition<Name | Claim<Name, Values[number]>, unknown> {
  return conditionOf({ kind: 'is', field, values });
}

/** Holds when the test does. The description completes "when …" in help and errors. */
export function when<Config>(
  test: (config: Config) => unknown,
  description: string,
): Condition<never, Config> {
  return conditionOf({ kind: 'when', test, description, owner: '' });
}

/** Makes one condition of several. */
export type Combine = <Names extends string = never, Config = unknown>(
  ...conditions: ConditionLike<Names, Config>[]
) => Condition<Names, Config>;

function combinator(kind: Combinator): Combine {
  const combine: Combine = (...conditions) => conditionOf({ kind, parts: conditions.map(nodeOf) });
  return Object.defineProperty(combine, 'name', { value: kind });
}

/** Holds when all of the conditions do. */
export const allOf: Combine = combinator('allOf');

/** Holds when at least one of the conditions does. */
export const anyOf: Combine = combinator('anyOf');

/** Holds when exactly one of the conditions does. */
export const oneOf: Combine = combinator('oneOf');

/** Holds when none of the conditions does. */
export const noneOf: Combine = combinator('noneOf');
