import { isBoundValue } from '../../../base/entries/entry.js';
import { isImplied } from '../../../base/entries/origin.js';
import { configAt, type Built } from '../../../draft/built.js';
import type { Draft } from '../../../draft/draft.js';
import type { Finding } from '../../../draft/findings.js';
import type { FieldSpec } from '../../../spec/spec.js';

/**
 * Whether a field is missing: no source gave it, it has no other error, and its section is present.
 */
export function isMissing(built: Built, field: FieldSpec): boolean {
  const { draft } = built;
  if (draft.givenEntry(field) !== undefined || draft.hasFailed(field)) return false;
  return configAt(built, field.owner) !== undefined;
}

/** Reports a missing field, or waives it if the call says so. Either way, the checks that need it are skipped. */
export function reportMissing(draft: Draft, finding: Finding<'missing'>): void {
  const { missing } = draft.options;
  // A union must first look for a variant that lacks nothing.
  const isWaived =
    missing !== undefined && finding.field.kind !== 'subcommand' && !draft.report?.isFirstRound;
  if (!isWaived) return draft.refuseField(finding);
  draft.fail(finding.field);
  if (missing === 'warn') draft.warn(finding);
}

/** Reports the required fields that no source gave. */
export function checkRequired(built: Built): void {
  for (const field of built.draft.plan.required)
    if (isMissing(built, field)) reportMissing(built.draft, { kind: 'missing', field });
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
    if (entry !== undefined && !isImplied(entry.origin) && !isBoundValue(entry))
      draft.warn({ kind: 'deprecated', field, entry });
  }
}
