import { defineClassRule } from './class-rule.js';
import { decoratorOn } from './classes.js';
import { hasInitialValue, literalMembers, type Node, type Rule } from './syntax.js';

const COLLECTIONS = new Set(['Array', 'ReadonlyArray', 'Set', 'ReadonlySet']);

function isListType(type: Node | null | undefined): boolean {
  if (!type) return false;
  if (type.type === 'TSArrayType') return true;
  if (type.type === 'TSTypeReference') return COLLECTIONS.has(type.typeName?.name ?? '');
  if (type.type === 'TSUnionType') return type.types?.some(isListType) ?? false;
  // The annotation itself, `readonly` and brackets all wrap the type that matters.
  return isListType(type.typeAnnotation);
}

/** An initial value of `null` shows no more of a type than none does. */
function showsItsType(field: Node): boolean {
  return hasInitialValue(field) && (field.value as Node).value !== null;
}

/** Where no type is reflected, `@Option({ choices }) tags?: string[]` binds one choice. */
export const listNeedsType: Rule = defineClassRule({
  description: 'A list that has choices and no initial value states its type',
  messages: {
    problem:
      'without an initial value, nothing tells {{name}} from a single choice; add a type, such as type: [String]',
  },
  check(owner, context) {
    for (const field of owner.fields) {
      const { node, name = 'this list' } = field;
      if (!node || !isListType(node.typeAnnotation) || showsItsType(node)) continue;
      const call = decoratorOn(field, 'Option', 'Positional');
      const options = call && literalMembers(call.arguments?.[0]);
      if (options?.has('choices') && !options.has('type'))
        context.report({ node: node.key ?? node, messageId: 'problem', data: { name } });
    }
  },
});
