// The words of a question, and what its answers stand for.

import { escapeControls, excerpt } from '../../base/text/quote.js';
import type { Built } from '../../draft/built.js';
import { shownValue } from '../../draft/shown.js';
import { prose } from '../../output/help/outline.js';
import { displayBound } from '../../output/wording/display.js';
import type { FieldSpec } from '../../spec/spec.js';
import { jsonSchemaOf } from '../../types/foreign/standard-schema.js';
import { choicesOf } from '../../types/type.js';
import { needsAnswer } from './open-fields.js';

function isYesOrNo({ type: { kind, schema } }: FieldSpec): boolean {
  return kind === 'boolean' || (schema !== undefined && jsonSchemaOf(schema)?.type === 'boolean');
}

/** What Enter takes, as a question shows it. Nothing if there is no default, or it is not to be shown. */
function defaultOf(built: Built, field: FieldSpec): string | undefined {
  const { draft, values } = built;
  const value = values[field.index];
  const isSecret = field.holdsSecret || draft.isSecret(field);
  if (isSecret || value === undefined || needsAnswer(built, field)) return undefined;
  // `defaultText` describes the class's default, and not one that the call has passed.
  if (field.defaultText !== undefined && draft.entryOf(field) === undefined)
    return field.defaultText || undefined;
  if (value === null) return 'none';
  if (isYesOrNo(field) && typeof value === 'boolean') return value ? 'y' : 'n';
  return excerpt(displayBound(field.type, shownValue(draft, field, value)));
}

/** The line that asks for a field: its question or its help, its choices and its default. */
export function questionOf(built: Built, field: FieldSpec): string {
  const [help = ''] = prose(field.help).split('\n');
  const asked =
    typeof field.prompt === 'string' ? field.prompt.trim() : help.replace(/\.$/, '') || field.label;
  const choices = isYesOrNo(field) ? 'y/n' : choicesOf(field.type).join(', ');
  const shown = defaultOf(built, field);
  let notes = choices === '' ? '' : ` [${choices}]`;
  if (shown !== undefined) notes += ` (default: ${shown})`;
  const question = notes === '' ? asked : asked.replace(/:$/, '') + notes;
  return escapeControls(/[?:]$/.test(question) ? `${question} ` : `${question}: `);
}

/** The text that a typed line gives to the field's type. */
export function answerOf(field: FieldSpec, typed: string): string {
  if (!isYesOrNo(field)) return typed;
  if (/^\s*y(es)?\s*$/i.test(typed)) return 'true';
  return /^\s*no?\s*$/i.test(typed) ? 'false' : typed;
}
