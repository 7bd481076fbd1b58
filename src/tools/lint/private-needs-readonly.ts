import { defineClassRule } from './class-rule.js';
import { isConfigClass, type LintClass } from './classes.js';
import {
  allMembersOf,
  hasPrivateKeyword,
  instanceMembersOf,
  isField,
  memberNameOf,
} from './members.js';
import type { Node, Rule } from './syntax.js';

const MUTABLE_COLLECTIONS = new Set(['Array', 'Set', 'Map']);

function isPrivate(member: Node): boolean {
  return hasPrivateKeyword(member) || member.key?.type === 'PrivateIdentifier';
}

/** The type of a field as it is written, or each member of its union. */
function writtenTypesOf({ typeAnnotation }: Node): readonly Node[] {
  const type = typeAnnotation?.typeAnnotation;
  return type ? (type.types ?? [type]) : [];
}

function isMutableCollection({ type, typeName }: Node): boolean {
  return type === 'TSArrayType' || MUTABLE_COLLECTIONS.has(typeName?.name ?? '');
}

/** The compiler takes such a field for a method. */
function holdsFunction(field: Node): boolean {
  const nodes = [field.value as Node | null | undefined, ...writtenTypesOf(field)];
  return nodes.some((node) => node?.type.includes('Function'));
}

/** Whether a bind of this class would drop a private member. A class inside a config keeps its own type. */
function losesPrivateMember(owner: LintClass): boolean {
  const isInner = owner.holders.length > 0 && !owner.isBound;
  return !isInner && isConfigClass(owner) && allMembersOf(owner).some(isPrivate);
}

/** A class that is not all `readonly` binds to a readonly view, which has no private members. */
export const privateNeedsReadonly: Rule = defineClassRule({
  description: 'A config class that has a private member has only readonly fields',
  messages: {
    field:
      '{{name}} is not readonly and its class has a private member, so the bound config is not assignable to the class; declare it readonly',
    collection:
      '{{name}} holds a mutable collection and its class has a private member, so the bound config is not assignable to the class; write readonly T[], ReadonlySet or ReadonlyMap',
  },
  check(owner, context) {
    // JavaScript has no `readonly` to write.
    if (/\.[cm]?jsx?$/.test(context.filename)) return;
    if (![owner, ...owner.subclasses].some(losesPrivateMember)) return;
    for (const field of instanceMembersOf(owner)) {
      if (!isField(field) || isPrivate(field) || holdsFunction(field)) continue;
      if (field.readonly && !writtenTypesOf(field).some(isMutableCollection)) continue;
      context.report({
        node: field.key ?? field,
        messageId: field.readonly ? 'collection' : 'field',
        data: { name: memberNameOf(field) ?? 'this field' },
      });
    }
  },
});
