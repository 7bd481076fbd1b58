import { decoratorOn } from './imports.js';
import { defineRule, propertyKeyOf, literalMembers, type Rule } from './syntax.js';

/** `@Option() port!: number` is `undefined` when nobody gives it. */
export const definiteNeedsRequired: Rule = defineRule(
  'An option declared with ! is required or derived',
  '{{name}} is undefined when no source gives it, in spite of its !; add required: true, or write ? or an initial value',
  'PropertyDefinition',
  (field, context) => {
    const call = field.definite && decoratorOn(field, ['Option', 'ConfigFile'], context);
    const options = call && literalMembers(call.arguments?.[0]);
    if (!options || options.has('derive')) return;
    const required = options.get('required');
    if (required !== undefined && required.value !== false) return;
    const data = { name: propertyKeyOf(field) ?? 'this field' };
    context.report({ node: field.key ?? field, messageId: 'problem', data });
  },
);
