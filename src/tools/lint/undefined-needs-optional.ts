import { defineClassRule } from './class-rule.js';
import { decoratorOn, type LintField } from './classes.js';
import { declarationOf, typeCalledBy, valueOf } from './imports.js';
import { strictnessesOf } from './strictness.js';
import {
  hasInitialValue,
  literalMembers,
  type Node,
  type Rule,
  type RuleContext,
} from './syntax.js';

function admitsUndefined({ optional, typeAnnotation }: Node): boolean {
  const members = typeAnnotation?.typeAnnotation?.types ?? [];
  return optional === true || members.some(({ type }) => type === 'TSUndefinedKeyword');
}

/** A schema decides for itself whether its field may be absent. */
function mayBeSchema(type: Node | undefined, context: RuleContext): boolean {
  if (type === undefined) return false;
  const node = valueOf(type, context);
  if (node.type === 'Identifier') return declarationOf(node, context) !== undefined;
  return node.type !== 'ArrayExpression' && typeCalledBy(node, context) === undefined;
}

/** Whether an option says nothing of being absent, so that `strict` requires it. */
function leavesItToStrict(field: LintField, context: RuleContext): boolean {
  const call = decoratorOn(field, 'Option');
  const options = call && literalMembers(call.arguments?.[0]);
  if (!options || decoratorOn(field, 'RequiredIf')) return false;
  if (['optional', 'required', 'derive'].some((key) => options.has(key))) return false;
  return !mayBeSchema(options.get('type'), context);
}

/** Under `strict`, `@Option() key?: string` is required, whatever its type says. */
export const undefinedNeedsOptional: Rule = defineClassRule({
  description: 'An option of a strict class whose type allows undefined is optional',
  messages: {
    problem:
      '{{name}} is required under strict, although its type allows undefined; add optional: true, or declare it with !',
  },
  check(owner, context) {
    if (!strictnessesOf(owner).has('strict')) return;
    for (const field of owner.fields) {
      const { node, name = 'this field' } = field;
      if (!node || !admitsUndefined(node) || hasInitialValue(node)) continue;
      if (leavesItToStrict(field, context))
        context.report({ node: node.key ?? node, messageId: 'problem', data: { name } });
    }
  },
});
