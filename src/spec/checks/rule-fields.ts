import type { ConditionSpec } from '../conditions/condition.js';
import { didYouMean } from '../../base/text/english.js';
import { suggest } from '../../base/text/suggest.js';
import { throwMistake } from '../mistake.js';
import { checkRuleValue } from './rule-values.js';
import type { OwnSpec, FieldSpec } from '../spec.js';
import { hasValidators, validationOrder } from './validation-order.js';

/** Checks that every name in a rule is that of a field which the rule can work on. */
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
    return throwMistake(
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
      condition.values.forEach((value) => checkRuleValue(field, value, at, 'is()'));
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
        throwMistake(
          at,
          `@Implies cannot set ${path}: it sets another field, not a @ConfigFile, to a defined value`,
        );
      }
      checkRuleValue(target, value, at, '@Implies');
    }
  }
  for (const { condition } of constraints) checkCondition(condition, Class.name, '@Constraint');
  for (const { members } of groups) members.forEach((path) => find(path, Class.name, '@Group'));
  if (hasValidators(fields)) validationOrder(fields);
}
