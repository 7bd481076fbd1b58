import { innerVariablesOf } from '../../output/help/notes.js';
import {
  outlineOf,
  prose,
  plainRow,
  type Block,
  type Outline,
  type Row,
} from '../../output/help/outline.js';
import { variablesOf } from '../../spec/queries.js';
import type { CommandSpec } from '../../spec/spec.js';
import { escapeControls } from '../../base/text/quote.js';

/** One command of a page. */
export interface Chapter extends Outline {
  /** Unique in the page, and safe in a URL. */
  readonly anchor: string;
}

/** All that the man page, the Markdown and the HTML say. They differ only in how they write it. */
export interface Page {
  readonly version: string | undefined;
  /** The root command, then each visible subcommand. */
  readonly chapters: readonly [Chapter, ...Chapter[]];
  /** The variables and the exit codes, which belong to the whole program. */
  readonly appendices: readonly Block[];
}

/** The command and those below it, less the hidden ones and all under them. */
export function visibleCommands(command: CommandSpec): CommandSpec[] {
  return [command, ...command.commands.filter(({ hidden }) => !hidden).flatMap(visibleCommands)];
}

/** Returns a function that makes an anchor for a name, never the same one twice. */
export function anchorMaker(taken: readonly string[] = []): (name: string) => string {
  const used = new Set(taken);
  return (name) => {
    const stem =
      name
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]+/gu, '-')
        .replace(/^-|-$/g, '') || 'section';
    let anchor = stem;
    for (let count = 1; used.has(anchor); count++) anchor = `${stem}-${count}`;
    used.add(anchor);
    return anchor;
  };
}

function variableRows(command: CommandSpec): Row[] {
  return command.fields
    .filter((field) => !field.hidden && field.env.length > 0)
    .map((field) => {
      const where = command.path.length > 1 ? ` of ${command.path.join(' ')}` : '';
      const sets = field.env.includes(field.label) ? [] : [`sets ${field.label}${where}`];
      const file =
        field.fileEnv.length > 0 ? ['the _FILE form names a file that holds the value'] : [];
      return plainRow(
        [...variablesOf(field), ...innerVariablesOf(field)].map(escapeControls),
        prose(field.help),
        [...sets, ...file].map(escapeControls),
      );
    });
}

function exitCodesOf(commands: readonly CommandSpec[]): Block {
  const refusals = [...new Set(commands.map(({ exitCode }) => String(exitCode)))];
  return {
    heading: 'Exit status',
    help: '',
    rows: [
      plainRow(['0'], 'Success, or help was shown.'),
      plainRow(refusals, 'The command line or the configuration was refused.'),
    ],
  };
}

/** On a page, each choice that has a help is a paragraph of the details. */
function withChoiceRows({ choices = [], ...entry }: Row): Row {
  const paragraphs = [...choices.map(([name, help]) => `${name}: ${help}`), entry.details];
  return { ...entry, details: paragraphs.filter((text) => text !== '').join('\n\n') };
}

/** The page of a program. */
export function pageOf(root: CommandSpec): Page {
  const commands = visibleCommands(root);
  const anchorFor = anchorMaker();
  const rootSyntax = outlineOf(root).syntax;
  const chapters = commands.map((command) => {
    // "Environment" is the heading of the list of all variables, at the end of the page.
    const outline = outlineOf(command, 'Settings without a flag');
    const syntax = outline.syntax.filter((note) => command === root || !rootSyntax.includes(note));
    const blocks = outline.blocks.map((block) => ({
      ...block,
      rows: block.rows.map(withChoiceRows),
    }));
    return { ...outline, blocks, syntax, anchor: anchorFor(outline.title) };
  });
  const variables: Block = {
    heading: 'Environment',
    help: '',
    rows: commands.flatMap(variableRows),
  };
  return {
    version: root.version && escapeControls(root.version),
    chapters: [chapters[0]!, ...chapters.slice(1)],
    appendices: [variables, exitCodesOf(commands)].filter(({ rows }) => rows.length > 0),
  };
}

/** The notes of a row on one line: `(default: 8080; needs --tls-key)`. */
export function notesText({ notes }: Row): string {
  return notes.length === 0 ? '' : `(${notes.join('; ')})`;
}

/** The paragraphs of a text, which blank lines separate. */
export function paragraphsOf(...texts: readonly string[]): string[] {
  return texts.flatMap((text) => text.split(/\n{2,}/)).filter((paragraph) => paragraph !== '');
}
