import type { Draft } from '../draft/draft.js';
import { warn } from '../draft/issues.js';
import { givenNameOf, placeOf } from '../draft/naming.js';
import { isSection } from '../spec/spec.js';

/** Warns of each deprecated field that a source sets. */
export function warnOfDeprecated(draft: Draft): void {
  for (const field of draft.plan.deprecated) {
    // Turning a switch off is a use of it too.
    const entry = draft.entries[field.index] ?? draft.givenEntry(field);
    if (entry === undefined || entry.source.kind === 'implied') continue;
    const name = isSection(field) ? givenNameOf(draft, field) : placeOf(draft, field, entry);
    const message = `${name} is deprecated${field.deprecated === '' ? '' : `: ${field.deprecated}`}`;
    warn(draft, () => ({ code: 'deprecated', message, field, entry }));
  }
}
