// The words of a prompt.

import { escapeControls } from '../../base/text/quote.js';
import { choiceHelpOf, prose } from '../../output/help/outline.js';
import type { FieldSpec } from '../../spec/spec.js';
import { choicesOf } from '../../types/type.js';

/** The line that asks for a field: its question or its help, and its choices. */
export function questionOf(field: FieldSpec): string {
  const [help = ''] = prose(field.help).split('\n');
  const asked =
    typeof field.prompt === 'string' ? field.prompt.trim() : help.replace(/\.$/, '') || field.label;
  const choices = choicesOf(field.type);
  const question =
    choices.length === 0 ? asked : `${asked.replace(/:$/, '')} [${choices.join(', ')}]`;
  return escapeControls(/[?:]$/.test(question) ? `${question} ` : `${question}: `);
}

/** A line for each choice that has a help of its own, to stand above the question. */
export function choiceLinesOf(field: FieldSpec): string[] {
  return choiceHelpOf(field).map(([name, help]) => `  ${name}: ${help}`);
}
