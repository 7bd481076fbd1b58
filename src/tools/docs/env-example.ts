import { innerVariablesOf, notesOf, shownDefault, type Notes } from '../../output/help/notes.js';
import { isAlwaysRequired } from '../../output/help/usage.js';
import type { CommandSpec, FieldSpec } from '../../spec/spec.js';
import { escapeControls } from '../../base/text/quote.js';
import { commentLines, notesAbove } from './example.js';
import { fileValue, holdsPassword, holdsRelativePath } from './file-value.js';
import { visibleCommands } from './page.js';

/** The text as a `.env` value on one line; empty when no quotes can hold it. */
function quoted(text: string): string {
  if (/^[\w@%+=:,./-]*$/.test(text)) return text;
  if (escapeControls(text) === text) {
    const quote = ["'", '`'].find((mark) => !text.includes(mark));
    if (quote !== undefined) return quote + text + quote;
  }
  return /["\\]/.test(text) ||
    escapeControls(text.replaceAll('\n', '')) !== text.replaceAll('\n', '')
    ? ''
    : `"${text.replaceAll('\n', '\\n')}"`;
}

/** Whether the default goes in a note, as the line cannot hold it. */
function isOnlyNoted({ type, default: value, defaultText }: FieldSpec): boolean {
  const data = defaultText === undefined ? fileValue(type, value) : undefined;
  return holdsPassword(data) || holdsRelativePath(type, data);
}

function defaultText(field: FieldSpec): string {
  // A `merge` field adds to its default, which would then be there twice.
  if (field.required || field.secret || field.merge) return '';
  if (field.optional || field.defaultText !== undefined || isOnlyNoted(field)) return '';
  const value =
    fileValue(field.type, field.default) ??
    (field.kind === 'switch' ? (field.count ? 0 : false) : '');
  const text = quoted(typeof value === 'string' ? value : JSON.stringify(value));
  // Only single quotes keep a placeholder from being filled in.
  return text.includes('${') && !text.startsWith("'") ? '' : text;
}

function entryLines(command: CommandSpec, notes: Notes, field: FieldSpec): string[] {
  const [name] = field.env;
  // An empty value counts as unset, so a copy of this file changes nothing until it is filled in.
  const isActive =
    command.path.length === 1 && isAlwaysRequired(field, command.fields) && !field.allowEmpty;
  const noted = isOnlyNoted(field) ? shownDefault(field) : undefined;
  return [
    ...commentLines(notesAbove(notes, field, noted), '#'),
    `${isActive ? '' : '# '}${name}=${defaultText(field)}`,
    ...(field.fileEnv.includes(`${name}_FILE`) ? [`# ${name}_FILE=`] : []),
    ...innerVariablesOf(field).flatMap((form) => commentLines([`One part of it: ${form}`], '#')),
  ];
}

/** A `.env` file to start from: every variable with its help, commented out unless it is required. */
export function envExampleOf(spec: CommandSpec): string {
  const entries = visibleCommands(spec).flatMap((command) => {
    const notes = notesOf(command);
    return command.fields
      .filter((field) => !field.hidden && field.env.length > 0)
      .map((field) => entryLines(command, notes, field));
  });
  const title = commentLines([escapeControls(`The environment of ${spec.name}.`)], '#');
  return `${[title, ...entries].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
