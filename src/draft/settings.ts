// The settings that a call, a class and a field can each make, and which of them wins.

import type { UnknownPolicy } from '../base/options/bind-options.js';
import type { FieldSpec } from '../spec/spec.js';
import type { Draft } from './draft.js';

/**
 * Whether placeholders are filled in for a field; `undefined` if no field, class or call sets
 * `expand`.
 */
export function expansionOf({ options, outer }: Draft, field: FieldSpec): boolean | undefined {
  if (outer === undefined) return field.expand ?? options.expand ?? field.commandExpands;
  return field.expand ?? field.commandExpands ?? expansionOf(outer.draft, outer.field);
}

/** Whether placeholders may be filled in for any field of this draft, or of a draft around it. */
export function mayExpand({ plan, options, outer }: Draft): boolean {
  return plan.expands || (outer === undefined ? options.expand === true : mayExpand(outer.draft));
}

/** What happens to an unknown option or key. A record follows the class that holds it. */
export function unknownPolicyOf({ plan, options, outer }: Draft): UnknownPolicy {
  const own = options.unknown ?? plan.command.declaredUnknown;
  return own ?? (outer === undefined ? 'error' : unknownPolicyOf(outer.draft));
}

/** The key by which a config file names those that it extends. */
export function extendsKeyOf({ plan, options }: Draft): string | undefined {
  return options.extendsKey ?? plan.command.extendsKey;
}
