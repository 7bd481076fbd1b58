import { innerVariablesOf, notesOf, type Notes } from '../../output/help/notes.js';
import { choiceHelpOf, prose } from '../../output/help/outline.js';
import { isAlwaysRequired } from '../../output/help/usage.js';
import type { CommandSpec, FieldSpec } from '../../spec/spec.js';
import { escapeControls } from '../../base/text/quote.js';
import { wrap } from '../../base/text/wrap.js';
import { fileValue } from './file-value.js';
import { visibleCommands } from './page.js';

const comment = (text: string): string[] =>
  text === '' ? [] : wrap(text, 98).map((line) => `# ${line}`.trimEnd());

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

function defaultText(field: FieldSpec): string {
  // A `merge` field adds to its default, which would then be there twice.
  if (field.required || field.secret || field.merge) return '';
  if (field.optional || field.defaultText !== undefined) return '';
  const value =
    fileValue(field.type, field.default) ??
    (field.kind === 'switch' ? (field.count ? 0 : false) : '');
  const text = quoted(typeof value === 'string' ? value : JSON.stringify(value));
  // Only single quotes keep a placeholder from being filled in.
  return text.includes('${') && !text.startsWith("'") ? '' : text;
}

function entryLines(command: CommandSpec, field: FieldSpec, notes: Notes): string[] {
  const [name] = field.env;
  const facts = notes.ofValue(field);
  // An empty value counts as unset, so a copy of this file changes nothing until it is filled in.
  const isActive =
    command.path.length === 1 && isAlwaysRequired(field, command.fields) && !field.allowEmpty;
  return [
    ...comment(prose(field.help)),
    ...choiceHelpOf(field).flatMap(([choice, help]) => comment(`- ${choice}: ${help}`)),
    ...comment(escapeControls(facts.map((fact) => `[${fact}]`).join(' '))),
    `${isActive ? '' : '# '}${name}=${defaultText(field)}`,
    ...(field.fileEnv.includes(`${name}_FILE`) ? [`# ${name}_FILE=`] : []),
    ...innerVariablesOf(field).flatMap((form) => comment(`One part of it: ${form}`)),
  ];
}

/** A `.env` file to start from: every variable with its help, commented out unless it is required. */
export function envExampleOf(spec: CommandSpec): string {
  const entries = visibleCommands(spec).flatMap((command) => {
    const notes = notesOf(command);
    return command.fields
      .filter((field) => !field.hidden && field.env.length > 0)
      .map((field) => entryLines(command, field, notes));
  });
  const title = comment(escapeControls(`The environment of ${spec.name}.`));
  return `${[title, ...entries].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
