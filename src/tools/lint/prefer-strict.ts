import { defineClassRule } from './class-rule.js';
import { decoratorOn, isConfigClass, lineageOf, type LintClass } from './classes.js';
import { declaredStrictness } from './strictness.js';
import { literalMembers, type Rule } from './syntax.js';

/** The settings that mark the class of a whole program. */
const ROOT_SETTINGS = ['version', 'envPrefix'];

/** Any other class may inherit `strict` from a class in another file. */
function isRoot(owner: LintClass): boolean {
  if (owner.isBound) return true;
  if (owner.holders.length + owner.subclasses.length > 0) return false;
  const options = literalMembers(decoratorOn(owner, 'Command')?.arguments?.[0]);
  return ROOT_SETTINGS.some((setting) => options?.has(setting));
}

function hasForeignBase(owner: LintClass): boolean {
  return lineageOf(owner).some(({ node, base }) => node.superClass && base === undefined);
}

/** The class of a program says whether it is strict. All that it holds inherits that. */
export const preferStrict: Rule = defineClassRule({
  description: 'A root config class says strict',
  messages: {
    problem:
      '{{name}} is not strict, so an option that nobody gives is undefined; add strict: true to its @Command, or strict: false if that is meant',
  },
  check(owner, context) {
    if (!isConfigClass(owner) || !isRoot(owner) || hasForeignBase(owner)) return;
    if (declaredStrictness(owner) !== undefined) return;
    const { id } = owner.node;
    const data = { name: id?.name ?? 'this class' };
    context.report({ node: id ?? owner.node, messageId: 'problem', data });
  },
});
