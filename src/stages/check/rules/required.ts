import { isImplied } from '../../../base/entries/origin.js';
import { configAt, type Built } from '../../../draft/built.js';
import type { Draft } from '../../../draft/draft.js';
import type { FieldSpec } from '../../../spec/spec.js';

/**
 * Whether a field is missing: no source gave it, it has no other error, and its section is present.
 */
export function isMissing(built: Built, field: FieldSpec): boolean {
  const { draft } = built;
  if (draft.givenEntry(field) !== undefined || draft.hasFailed(field)) return false;
  return configAt(built, field.owner) !== undefined;
}

/** Reports the required fields that no source gave. */
export function checkRequired(built: Built): void {
  for (const field of built.draft.plan.required)
    if (isMissing(built, field)) built.draft.refuseField({ kind: 'missing', field });
}

/** Warns of each deprecated command that runs, and each deprecated field that a source sets. */
export function warnOfDeprecated(draft: Draft): void {
  for (const { command, own } of draft.plan.deprecatedCommands) {
    if (draft.outer === undefined)
      draft.warn({
        kind: 'deprecated-command',
        command,
        entry: own.field && draft.entryOf(own.field),
      });
  }
  for (const field of draft.plan.deprecated) {
    // Turning a switch off is a use of it too.
    const entry = draft.entryOf(field) ?? draft.givenEntry(field);
    if (entry !== undefined && !isImplied(entry.origin))
      draft.warn({ kind: 'deprecated', field, entry });
  }
}
