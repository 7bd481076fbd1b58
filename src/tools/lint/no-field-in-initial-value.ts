import { declarationOf, decoratorOn } from './imports.js';
import { defineRule, propertyKeyOf, type Node, type Rule, type RuleContext } from './syntax.js';

const FIELD_DECORATORS = [
  'Option',
  'Switch',
  'Positional',
  'Rest',
  'Extra',
  'Nested',
  'Subcommand',
  'ConfigFile',
];

/** The instance field whose initial value runs this node at once. A function runs it later. */
function initialisedField(node: Node): Node | undefined {
  for (let inner = node; inner.parent; inner = inner.parent) {
    const outer = inner.parent;
    if (outer.type.includes('Function') || outer.type === 'StaticBlock') return undefined;
    if (outer.type === 'PropertyDefinition')
      return outer.value === inner && !outer.static ? outer : undefined;
  }
  return undefined;
}

/** Whether the class, or a parent of it in the same file, has a decorated field of this name. */
function hasDecorated(start: Node | undefined, name: string, context: RuleContext): boolean {
  const seen = new Set<Node>();
  let owner = start;
  while (owner !== undefined && !seen.has(owner)) {
    seen.add(owner);
    const members = owner.body?.body ?? [];
    const named = members.filter((member) => propertyKeyOf(member) === name);
    if (named.some((member) => decoratorOn(member, FIELD_DECORATORS, context))) return true;
    owner = owner.superClass ? declarationOf(owner.superClass, context) : undefined;
  }
  return false;
}

/** Initial values are worked out before binding, so `this.port` there is only the default. */
export const noFieldInInitialValue: Rule = defineRule(
  'An initial value reads no decorated field',
  'this.{{name}} is not bound yet here, so this reads its default; use a getter, or derive',
  'MemberExpression',
  (access, context) => {
    const name = access.object?.type === 'ThisExpression' ? propertyKeyOf(access) : undefined;
    if (name === undefined) return;
    const owner = initialisedField(access)?.parent?.parent ?? undefined;
    if (hasDecorated(owner, name, context))
      context.report({ node: access, messageId: 'problem', data: { name } });
  },
);
