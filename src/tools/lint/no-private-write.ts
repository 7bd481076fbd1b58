import { defineClassRule } from './class-rule.js';
import { isConfigClass } from './classes.js';
import { allMembersOf, hasPrivateKeyword, isField, memberNameOf } from './members.js';
import { propertyKeyOf, withoutCasts, type Node, type Rule } from './syntax.js';

/** The name of the field that an assignment, `++` or `delete` changes on `this`. */
function writtenName(write: Node): string | undefined {
  if (write.type === 'UnaryExpression' && write.operator !== 'delete') return undefined;
  const target = withoutCasts(write.left ?? write.argument ?? write);
  return target.object?.type === 'ThisExpression' ? propertyKeyOf(target) : undefined;
}

/** The class whose instance is `this` at a node, unless the node runs as that instance is made. */
function classOfLaterThis(node: Node): Node | undefined {
  let isInFunction = false;
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (outer.parent?.type === 'ClassBody') {
      const runsLater = isInFunction && outer.kind !== 'constructor' && !outer.static;
      return runsLater && outer.type !== 'StaticBlock'
        ? (outer.parent.parent ?? undefined)
        : undefined;
    }
    const hasOwnThis = outer.type === 'FunctionExpression' || outer.type === 'FunctionDeclaration';
    if (hasOwnThis && outer.parent?.parent?.type !== 'ClassBody') return undefined;
    isInFunction ||= hasOwnThis || outer.type === 'ArrowFunctionExpression';
  }
  return undefined;
}

/** A `private` field is an ordinary property, which is frozen with the config. */
export const noPrivateWrite: Rule = defineClassRule({
  description: 'A method of a config class writes to no private field',
  messages: {
    problem:
      'a bound config is frozen, so this write to {{name}} throws; keep state in a #private field, such as #{{name}}',
  },
  nodeTypes: ['AssignmentExpression', 'UpdateExpression', 'UnaryExpression'],
  check(owner, context, writes) {
    if (!isConfigClass(owner)) return;
    const frozen = allMembersOf(owner).filter(isField).filter(hasPrivateKeyword).map(memberNameOf);
    for (const write of writes) {
      const name = writtenName(write);
      if (name !== undefined && frozen.includes(name) && classOfLaterThis(write) === owner.node)
        context.report({ node: write, messageId: 'problem', data: { name } });
    }
  },
});
