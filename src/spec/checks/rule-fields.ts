import type { ConditionSpec } from '../../conditions/condition.js';
import { didYouMean } from '../../text/english.js';
import { suggest } from '../../text/quoting/suggest.js';
import type { Type } from '../../types/type.js';
import { path as nodePath } from '../../values/builtin.js';
import { misdefined } from '../mistake.js';
import { isSection } from '../../model/queries.js';
import type { OwnSpec, FieldSpec } from '../../model/spec.js';
import { validationOrder } from '../validation-order.js';

/** Every name in a rule is a field that the rule can work on. */
export function checkRuleFields({ fields, groups, constraints, class: Class }: OwnSpec): void {
  const find = (path: string, at: string, rule: string): FieldSpec => {
    const found = fields.find((field) => field.path === path);
    if (found !== undefined) return found;
    const fix = didYouMean(
      suggest(
        path,
        fields.map((field) => field.path),
      ),
    );
    return misdefined(
      at,
      `${rule} names "${path}", which is not a decorated field${fix || '; decorate it or correct the name'}`,
    );
  };
  const checkCondition = (condition: ConditionSpec, at: string, rule: string): void => {
    if ('parts' in condition)
      return condition.parts.forEach((part) => checkCondition(part, at, rule));
    if (condition.kind === 'when') return;
    const field = find(condition.field, at, rule);
    if (condition.kind === 'is')
      condition.values.forEach((value) => checkValue(field, value, at, 'is()'));
  };

  for (const field of fields) {
    const at = field.declaredAt;
    for (const condition of field.dependsOn) checkCondition(condition, at, '@DependsOn');
    for (const condition of field.conflictsWith) checkCondition(condition, at, '@ConflictsWith');
    for (const condition of field.requiredIf) checkCondition(condition, at, '@RequiredIf');
    for (const path of field.after) find(path, at, 'after');
    for (const { field: path, value } of field.implies) {
      const target = find(path, at, '@Implies');
      if (target === field || target.configFile || value === undefined) {
        misdefined(
          at,
          `@Implies cannot set ${path}: it sets another field, not a @ConfigFile, to a defined value`,
        );
      }
      checkValue(target, value, at, '@Implies');
    }
  }
  for (const { condition } of constraints) checkCondition(condition, Class.name, '@Constraint');
  for (const { members } of groups) members.forEach((path) => find(path, Class.name, '@Group'));
  validationOrder(fields);
}

const TYPEOF: Readonly<Record<string, string>> = {
  string: 'string',
  path: 'string',
  number: 'number',
  int: 'number',
  duration: 'number',
  bytes: 'number',
  bigint: 'bigint',
  boolean: 'boolean',
};

/** An item is never equal to its list, nor a relative path to an absolute one. */
function isNeverEqual({ kind, item }: Type, value: unknown): boolean {
  if (item !== undefined) return typeof value !== 'object';
  return kind === 'path' && typeof value === 'string' && !nodePath().isAbsolute(value);
}

/** Refuses a value that the field can never have, as far as its type tells. */
function checkValue(field: FieldSpec, value: unknown, at: string, rule: string): void {
  if (isSection(field))
    misdefined(
      at,
      `${rule} works on values, and ${field.path} holds a config; name one of its fields, or use when()`,
    );
  if (value === undefined || value === null) return;
  const { type } = field;
  if (rule === 'is()' && isNeverEqual(type, value)) {
    const what = type.item === undefined ? 'an absolute path' : `a ${type.kind}`;
    misdefined(at, `is() compares the whole final value, and ${field.path} is ${what}; use when()`);
  }
  const wanted = TYPEOF[type.kind];
  const isInRange =
    typeof value !== 'number' || (value >= (type.min ?? value) && value <= (type.max ?? value));
  const fits =
    type.kind === 'enum'
      ? type.format(value) !== undefined
      : wanted === undefined || (typeof value === wanted && isInRange);
  if (fits || value === field.bare || value === field.default) return;
  const expected = wanted === undefined || typeof value === wanted ? type.expected : `a ${wanted}`;
  misdefined(at, `${rule} has a value that ${field.path} never has; expected ${expected}`);
}
