import { defineClassRule } from './class-rule.js';
import { decoratorOn, lineageOf } from './classes.js';
import { propertyKeyOf, type Node, type Rule } from './syntax.js';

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

/** Initial values are worked out before binding, so `this.port` there is only the default. */
export const noFieldInInitialValue: Rule = defineClassRule({
  description: 'An initial value reads no decorated field',
  messages: {
    problem:
      'this.{{name}} is not bound yet here, so this reads its default; use a getter, or derive',
  },
  nodeTypes: ['ThisExpression'],
  check(owner, context, nodes) {
    const decorated = lineageOf(owner)
      .flatMap(({ fields }) => fields)
      .filter((field) => decoratorOn(field, ...FIELD_DECORATORS));
    for (const node of nodes) {
      const access = node.parent;
      if (access?.object !== node) continue;
      const name = propertyKeyOf(access);
      if (name === undefined || !decorated.some((field) => field.name === name)) continue;
      if (initialisedField(access)?.parent?.parent === owner.node)
        context.report({ node: access, messageId: 'problem', data: { name } });
    }
  },
});
