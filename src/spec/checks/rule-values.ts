import { isSection } from '../queries.js';
import type { FieldSpec } from '../spec.js';
import type { Type } from '../../types/type.js';
import { throwMistake } from '../mistake.js';

const ABSOLUTE_PATH = /^([a-z]:)?[\\/]/i;

/**
 * Whether no value of the type can equal `value`. That is so for a scalar compared with a
 * collection, and for a relative path compared with a `t.path`, which is always absolute.
 */
function isNeverEqual({ kind, item }: Type, value: unknown): boolean {
  if (item !== undefined) return typeof value !== 'object';
  return kind === 'path' && typeof value === 'string' && !ABSOLUTE_PATH.test(value);
}

/** Refuses a value that the field can never have, as far as its type tells. */
export function checkRuleValue(field: FieldSpec, value: unknown, at: string, rule: string): void {
  if (isSection(field))
    throwMistake(
      at,
      `${rule} works on values, and ${field.path} holds a config; name one of its fields, or use when()`,
    );
  if (value === undefined || value === null) return;
  const { type } = field;
  if (rule === 'is()' && isNeverEqual(type, value)) {
    const what = type.item === undefined ? 'an absolute path' : `a ${type.kind}`;
    throwMistake(
      at,
      `is() compares the whole final value, and ${field.path} is ${what}; use when()`,
    );
  }
  const wanted = type.traits.primitive;
  const isInRange =
    typeof value !== 'number' || (value >= (type.min ?? value) && value <= (type.max ?? value));
  const fits =
    type.kind === 'enum'
      ? type.format(value) !== undefined
      : wanted === undefined || (typeof value === wanted && isInRange);
  if (fits || value === field.bare || value === field.default) return;
  const expected = wanted === undefined || typeof value === wanted ? type.expected : `a ${wanted}`;
  throwMistake(at, `${rule} has a value that ${field.path} never has; expected ${expected}`);
}
