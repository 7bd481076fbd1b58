import { defineClassRule } from './class-rule.js';
import { decoratorOn, type LintField } from './classes.js';
import { strictnessesOf } from './strictness.js';
import { literalMembers, type Rule } from './syntax.js';

/** Whether a field can be absent in any class, only in one that is not strict, or never. */
function whenAbsent(field: LintField): 'always' | 'unlessStrict' | 'never' {
  const call = decoratorOn(field, 'Option', 'ConfigFile');
  const options = call && literalMembers(call.arguments?.[0]);
  if (!options || options.has('derive')) return 'never';
  const required = options.get('required');
  if (required !== undefined) return required.value === false ? 'always' : 'never';
  if (decoratorOn(field, 'ConfigFile', 'RequiredIf')) return 'always';
  const optional = options.get('optional');
  if (optional !== undefined) return optional.value === true ? 'always' : 'never';
  return 'unlessStrict';
}

/** `@Option() port!: number` is `undefined` when nobody gives it, unless its class is strict. */
export const definiteNeedsRequired: Rule = defineClassRule({
  description: 'An option declared with ! is required or derived',
  messages: {
    problem:
      '{{name}} is undefined when no source gives it, in spite of its !; add required: true, or strict: true to the @Command of its class, or write ? or an initial value',
    mayBeAbsent:
      '{{name}} may be absent, also under strict, and is then undefined in spite of its !; write ?, or make it required: true',
  },
  check(owner, context) {
    for (const field of owner.fields) {
      if (!field.node?.definite) continue;
      const when = whenAbsent(field);
      if (when === 'never') continue;
      if (when === 'unlessStrict' && !strictnessesOf(owner).has('lenient')) continue;
      context.report({
        node: field.node.key ?? field.node,
        messageId: when === 'always' ? 'mayBeAbsent' : 'problem',
        data: { name: field.name ?? 'this field' },
      });
    }
  },
});
