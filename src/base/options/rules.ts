import { listOf } from '../text/english.js';
import { describeNonObject, describeUnknownOptions } from './unknown-options.js';
import { isList, isObject } from '../values/shape.js';

/** What an option must be, in words, and its test. */
export type OptionRule = readonly [expected: string, holds: (value: unknown) => boolean];
export type OptionRules = Readonly<Record<string, OptionRule>>;

const isText = (value: unknown): boolean => typeof value === 'string';

export const ANYTHING: OptionRule = ['anything', () => true];
export const TEXT: OptionRule = ['a string', isText];
export const FILLED_TEXT: OptionRule = ['a non-empty string', (v) => isText(v) && v !== ''];
export const TEXTS: OptionRule = ['a list of strings', (v) => isList(v) && v.every(isText)];
export const BOOLEAN: OptionRule = ['true or false', (v) => typeof v === 'boolean'];
export const FUNCTION: OptionRule = ['a function', (v) => typeof v === 'function'];
export const OBJECT: OptionRule = ['an object', (v) => isObject(v) && !isList(v)];
export const SIGNAL: OptionRule = [
  'an AbortSignal',
  (v) => isObject(v) && typeof v.throwIfAborted === 'function',
];
export const LIST: OptionRule = ['a list', isList];
export const COUNT: OptionRule = [
  'a whole number from 0',
  (v) => Number.isInteger(v) && (v as number) >= 0,
];

export const isName = (value: unknown): boolean =>
  typeof value === 'string' && /^[^-\s=][^\s=]*$/.test(value);
export const isVariableName = (value: unknown): boolean =>
  typeof value === 'string' && /^[^\s=]+$/.test(value);

export const NAME: OptionRule = ['a name without leading dashes, spaces or =', isName];
export const NAMES: OptionRule = [
  'a list of names without leading dashes, spaces or =',
  (v) => isList(v) && v.every(isName),
];

export function among(...values: readonly (string | boolean)[]): OptionRule {
  const shown = values.map((value) => (typeof value === 'string' ? `'${value}'` : `${value}`));
  return [listOf(shown, 'or'), (value) => (values as readonly unknown[]).includes(value)];
}

export function either(...rules: readonly OptionRule[]): OptionRule {
  const expected = listOf(
    rules.map((rule) => rule[0]),
    'or',
  );
  return [expected, (value) => rules.some((rule) => rule[1](value))];
}

/** What is wrong with the options that a programmer passed to `callee`, if anything. */
export function optionsMistake(
  callee: string,
  options: unknown,
  rules: OptionRules,
): string | undefined {
  if (options === undefined) return undefined;
  if (!isObject(options) || isList(options)) return describeNonObject(callee, Object.keys(rules));
  for (const name of Object.keys(options)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (rule === undefined) {
      const unknown = Object.keys(options).filter((key) => !Object.hasOwn(rules, key));
      return describeUnknownOptions(callee, unknown, Object.keys(rules));
    }
    if (options[name] !== undefined && !rule[1](options[name])) {
      return `the option "${name}" of ${callee} must be ${rule[0]}`;
    }
  }
  return undefined;
}

/** Throws a `TypeError` for a mistake in the options of a call. */
export function checkOptions(callee: string, options: unknown, rules: OptionRules): void {
  const mistake = optionsMistake(callee, options, rules);
  if (mistake !== undefined) throw new TypeError(mistake);
}

/** Merges two objects of options. `top` wins, except where its value is `undefined`. */
export function overlay<T extends object>(base: T | undefined, top: T | undefined): T {
  const given = Object.entries(top ?? {}).filter(([, value]) => value !== undefined);
  return { ...base, ...Object.fromEntries(given) } as T;
}
