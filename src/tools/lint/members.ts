// The members of a class's instances, and which of them are private.

import { lineageOf, type LintClass } from './classes.js';
import { membersOf, propertyKeyOf, type Node } from './syntax.js';

/** The members that a class declares for its instances, parameter properties among them. */
export function instanceMembersOf({ node }: LintClass): Node[] {
  return membersOf(node).flatMap((member) => {
    if (member.kind !== 'constructor') return member.static ? [] : [member];
    const parameters = (member.value as Node).params ?? [];
    return parameters.filter(({ type }) => type === 'TSParameterProperty');
  });
}

/** The same, with those of its base classes in this file. */
export function allMembersOf(owner: LintClass): Node[] {
  return lineageOf(owner).flatMap(instanceMembersOf);
}

/** Whether a member is a field, and not a method or an accessor. */
export function isField({ type }: Node): boolean {
  return type === 'PropertyDefinition' || type === 'TSParameterProperty';
}

/** Whether a member is `private` or `protected`, which only the compiler knows of. */
export function hasPrivateKeyword({ accessibility }: Node): boolean {
  return accessibility === 'private' || accessibility === 'protected';
}

/** The name of a member, if it is written out. */
export function memberNameOf(member: Node): string | undefined {
  const { parameter } = member;
  return parameter ? (parameter.left ?? parameter).name : propertyKeyOf(member);
}
