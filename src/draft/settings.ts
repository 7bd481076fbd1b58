// What the settings of a draft mean for its fields and files.

import type { UnknownPolicy } from '../base/options/bind-options.js';
import { expandOf } from '../spec/queries.js';
import type { FieldSpec } from '../spec/spec.js';
import type { Draft } from './draft.js';

/**
 * Whether placeholders are filled in for a field; `undefined` if no field, class or call sets
 * `expand`.
 */
export function expansionOf({ options, outer }: Draft, field: FieldSpec): boolean | undefined {
  if (outer === undefined) return expandOf(field, { call: options.expand });
  return expandOf(field, { holder: expansionOf(outer.draft, outer.field) });
}

/** Whether placeholders may be filled in for any field of this draft, or of a draft around it. */
export function mayExpand({ plan, options, outer }: Draft): boolean {
  return plan.expands || (outer === undefined ? options.expand === true : mayExpand(outer.draft));
}

/** Whether the name of a file may have placeholders. A file serves every chosen command, so any of them can ask for it. */
export function expandsFileNames({ plan, options }: Draft): boolean {
  return options.expand ?? plan.chain.some(({ command }) => command.settings.expand);
}

/** What happens to an unknown option or key. */
export function unknownPolicyOf({ settings }: Draft): UnknownPolicy {
  return settings.unknown ?? 'error';
}
