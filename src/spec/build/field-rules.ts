import { nodeOf } from '../conditions/builders.js';
import type { ConditionSpec } from '../conditions/condition.js';
import { dotted } from '../../base/text/names.js';
import { frozenCopy } from '../../base/values/copy.js';
import { isPlainRecord } from '../../base/values/shape.js';
import type { FieldDeclaration } from './declarations.js';
import { throwMistake } from '../mistake.js';
import type { FieldSpec } from '../spec.js';

function resolveNode(node: ConditionSpec, owner: string, at: string): ConditionSpec {
  if (node.kind === 'when') {
    if (
      typeof node.test !== 'function' ||
      typeof node.description !== 'string' ||
      node.description === ''
    ) {
      throwMistake(
        at,
        "when() takes a function and a description, such as 'the port is below 1024'",
      );
    }
    return Object.freeze({ ...node, owner });
  }
  if ('parts' in node) {
    if (node.parts.length === 0) throwMistake(at, `${node.kind}() needs at least one condition`);
    return Object.freeze({
      ...node,
      parts: Object.freeze(node.parts.map((part) => resolveNode(part, owner, at))),
    });
  }
  if (node.kind === 'is' && node.values.length === 0)
    throwMistake(at, 'is() needs at least one value');
  return frozenCopy({ ...node, field: dotted(owner, node.field) }) as ConditionSpec;
}

/** A user's condition as frozen data, with each name as a path from the root. */
export function resolveCondition(condition: unknown, owner: string, at: string): ConditionSpec {
  return resolveNode(nodeOf(condition), owner, at);
}

export type FieldRules = Pick<
  FieldSpec,
  'dependsOn' | 'conflictsWith' | 'requiredIf' | 'implies' | 'after'
>;

const NONE = Object.freeze([]);
const NO_RULES: FieldRules = {
  dependsOn: NONE,
  conflictsWith: NONE,
  requiredIf: NONE,
  implies: NONE,
  after: NONE,
};

/** The rules of a field whose class is at the path `owner`. */
export function rulesOf({ rules, options, at }: FieldDeclaration, owner: string): FieldRules {
  if (rules.length === 0 && options.after === undefined) return NO_RULES;
  const argumentsOf = (decorator: string): unknown[] =>
    rules
      .filter((use) => use.decorator === decorator)
      .flatMap(({ args }) =>
        args.length > 0 ? args : throwMistake(at, `@${decorator} needs an argument`),
      );
  const conditionsOf = (decorator: string): readonly ConditionSpec[] =>
    Object.freeze(
      argumentsOf(decorator).map((condition) => resolveCondition(condition, owner, at)),
    );
  const implied = argumentsOf('Implies').flatMap((values) =>
    isPlainRecord(values)
      ? Object.entries(values)
      : throwMistake(at, '@Implies takes an object of fields and values'),
  );
  if (rules.some((use) => use.decorator === 'RequiredIf' && use.args.length > 1)) {
    throwMistake(at, '@RequiredIf takes one condition; combine several with allOf or anyOf');
  }
  return {
    dependsOn: conditionsOf('DependsOn'),
    conflictsWith: conditionsOf('ConflictsWith'),
    requiredIf: conditionsOf('RequiredIf'),
    implies: Object.freeze(
      implied.map(([name, value]) =>
        Object.freeze({ field: dotted(owner, name), value: frozenCopy(value) }),
      ),
    ),
    after: Object.freeze((options.after ?? []).map((name) => dotted(owner, name))),
  };
}
