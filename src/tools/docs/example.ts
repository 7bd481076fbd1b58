// What the example of a .env file and that of a config file have in common.

import { escapeControls } from '../../base/text/quote.js';
import { wrap } from '../../base/text/wrap.js';
import type { Notes } from '../../output/help/notes.js';
import { choiceHelpOf, prose } from '../../output/help/outline.js';
import type { FieldSpec } from '../../spec/spec.js';

/** What stands above a field: its help, its choices, and its facts with a default that its line cannot hold. */
export function notesAbove(notes: Notes, field: FieldSpec, shownDefault?: string): string[] {
  const facts = notes.ofValue(field);
  if (shownDefault !== undefined) facts.push(`default: ${shownDefault}`);
  return [
    prose(field.help),
    ...choiceHelpOf(field).map(([choice, help]) => `- ${choice}: ${help}`),
    escapeControls(facts.map((fact) => `[${fact}]`).join(' ')),
  ];
}

/** Notes as lines of at most 100 columns, each behind `mark`. */
export function commentLines(notes: readonly string[], mark: string): string[] {
  const lines = notes.filter((note) => note !== '').flatMap((note) => wrap(note, 99 - mark.length));
  return lines.map((line) => `${mark} ${line}`.trimEnd());
}
