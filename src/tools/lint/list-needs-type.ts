import { decoratorOn } from './imports.js';
import { defineRule, propertyKeyOf, literalMembers, type Node, type Rule } from './syntax.js';

const COLLECTIONS = new Set(['Array', 'ReadonlyArray', 'Set', 'ReadonlySet']);

function isListType(type: Node | null | undefined): boolean {
  if (!type) return false;
  if (type.type === 'TSArrayType') return true;
  if (type.type === 'TSTypeReference') return COLLECTIONS.has(type.typeName?.name ?? '');
  if (type.type === 'TSUnionType') return type.types?.some(isListType) ?? false;
  // The annotation itself, `readonly` and brackets all wrap the type that matters.
  return isListType(type.typeAnnotation);
}

function hasInitialValue(field: Node): boolean {
  const initial = field.value as Node | null;
  return initial !== null && initial.name !== 'undefined' && initial.value !== null;
}

/** Where no type is reflected, `@Option({ choices }) tags?: string[]` binds one choice. */
export const listNeedsType: Rule = defineRule(
  'A list that has choices and no initial value states its type',
  'without an initial value, nothing tells {{name}} from a single choice; add a type, such as type: [String]',
  'PropertyDefinition',
  (field, context) => {
    if (hasInitialValue(field) || !isListType(field.typeAnnotation)) return;
    const call = decoratorOn(field, ['Option', 'Positional'], context);
    const options = call && literalMembers(call.arguments?.[0]);
    if (!options?.has('choices') || options.has('type')) return;
    const data = { name: propertyKeyOf(field) ?? 'this list' };
    context.report({ node: field.key ?? field, messageId: 'problem', data });
  },
);
