// What the example of a .env file and that of a config file have in common.

import { escapeControls } from '../../base/text/quote.js';
import { wrap } from '../../base/text/wrap.js';
import { notesOf } from '../../output/help/notes.js';
import { choiceHelpOf, prose } from '../../output/help/outline.js';
import type { CommandSpec, FieldSpec } from '../../spec/spec.js';

/** What stands above a field: its help, its choices, and its facts with any `more`. */
export function notesAbove(
  command: CommandSpec,
  field: FieldSpec,
  more: readonly string[] = [],
): string[] {
  const facts = [...notesOf(command).ofValue(field), ...more];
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
