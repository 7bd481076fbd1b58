import { BOOLEAN, TEXTS, checkOptions, type OptionRules } from '../../base/options/rules.js';
import { didYouMean } from '../../base/text/english.js';
import { suggest } from '../../base/text/suggest.js';
import { displayWidth, padding } from '../../base/text/width.js';
import { wrap } from '../../base/text/wrap.js';
import type { ConfigClass } from '../../base/values/shape.js';
import type { ExitReason } from '../../draft/call.js';
import { rootSpecOf } from '../../spec/build/root.js';
import { wholeSpecOf } from '../../spec/build/spec-of.js';
import { throwMistake } from '../../spec/mistake.js';
import type { Plan } from '../../spec/plan/plan.js';
import { headNamed } from '../../spec/queries.js';
import type { OwnSpec } from '../../spec/spec.js';
import { paint, plainLook, flow, indented, usageLines, type Look } from './look.js';
import { commandBlocks, outlineOf, type Block, type Outline, type Row } from './outline.js';

/** The options of `renderHelp`. */
export interface HelpOptions {
  /** The columns to wrap at. The default is 80. */
  readonly width?: number | undefined;
  /** Adds ANSI colours. */
  readonly color?: boolean | undefined;
  /** Adds `details`, as `--help` does and `-h` does not. */
  readonly long?: boolean | undefined;
  /** The path of a subcommand, such as `['db', 'migrate']`. */
  readonly command?: readonly string[] | undefined;
}

/** With fewer columns than this beside the terms, descriptions go below them. */
const MIN_DESCRIPTION = 32;
const MAX_TERM = 30;
const STACKED_INDENT = 8;
const MIN_WIDTH = 20;

/**
 * Returns the left column of a row. If any row has a short flag, a row without one is indented, so
 * that the long flags line up.
 */
function termOf({ names, value }: Row, hasShorts: boolean): string {
  return (
    (hasShorts && names[0]!.startsWith('--') && names[0]![2] !== ' ' ? '    ' : '') +
    names.join(', ') +
    value
  );
}

function descriptionOf(row: Row, width: number, long: boolean): string[] {
  const lines = flow(
    row.help === '' ? [] : wrap(row.help, width),
    row.notes.map((note) => `[${note}]`),
    width,
  );
  for (const [name, help] of row.choices ?? []) {
    const [first, ...others] = wrap(`${name}: ${help}`, width - 2);
    lines.push(`- ${first}`, ...indented(others, 2));
  }
  return long && row.details !== '' ? [...lines, ...wrap(row.details, width)] : lines;
}

function rowLines(
  row: Row,
  term: string,
  column: number | undefined,
  look: Look,
  long: boolean,
): string[] {
  const indent = column ?? STACKED_INDENT;
  const [first, ...others] = descriptionOf(row, look.width - indent, long);
  const lead = term.length - term.trimStart().length;
  const painted = (text: string): string => paint(look, 'term', text);
  if (column !== undefined && first !== undefined && displayWidth(term) + 4 <= column) {
    return [
      `  ${' '.repeat(lead)}${painted(term.trimStart())}${padding(term, column - 2)}${first}`,
      ...indented(others, indent),
    ];
  }
  const terms = indented(wrap(term.trimStart(), look.width - 2 - lead).map(painted), 2 + lead);
  return [...terms, ...indented(first === undefined ? [] : [first, ...others], indent)];
}

function headingLines(heading: string, look: Look): string[] {
  return wrap(`${heading.replace(/[.:]$/, '')}:`, look.width).map((line) =>
    paint(look, 'heading', line),
  );
}

function blockParagraphs(blocks: readonly Block[], look: Look, long: boolean): string[][] {
  const hasShorts = blocks.some(({ rows }) => rows.some(({ names }) => /^-[^-]/.test(names[0]!)));
  const widths = blocks.flatMap(({ rows }) =>
    rows.map((row) => displayWidth(termOf(row, hasShorts))),
  );
  const beside = Math.max(0, ...widths.filter((width) => width <= MAX_TERM)) + 4;
  const column =
    look.width - beside >= MIN_DESCRIPTION ? Math.max(beside, STACKED_INDENT) : undefined;
  return blocks.map(({ heading, help, rows }) => [
    ...headingLines(heading, look),
    ...(help === '' ? [] : [...indented(wrap(help, look.width - 2), 2), '']),
    ...rows.flatMap((row) =>
      rowLines(row, termOf(row, hasShorts && column !== undefined), column, look, long),
    ),
  ]);
}

function exampleLines({ examples }: Outline, look: Look): string[] {
  return examples.flatMap(({ command, help }) => [
    ...indented(
      wrap(command, look.width - 4).map(
        (line, at) => (at === 0 ? '' : '  ') + paint(look, 'term', line),
      ),
      2,
    ),
    ...(help === '' ? [] : indented(wrap(help, look.width - STACKED_INDENT), STACKED_INDENT)),
  ]);
}

/** The subcommands with their help, each heading after an empty line. */
export function commandLines(command: OwnSpec, look: Look): string[] {
  const wideEnough = { ...look, width: Math.max(MIN_WIDTH, look.width) };
  return blockParagraphs(commandBlocks(command), wideEnough, false).flatMap((lines) => [
    '',
    ...lines,
  ]);
}

function usualHelpOf(command: OwnSpec, given: Look, long: boolean): string {
  const look = { ...given, width: Math.max(MIN_WIDTH, given.width) };
  const outline = outlineOf(command);
  const text = (paragraph: string): string[] =>
    paragraph === '' ? [] : wrap(paragraph, look.width);
  const section = (heading: string, lines: readonly string[]): string[] =>
    lines.length === 0 ? [] : [...headingLines(heading, look), ...lines];
  const sentences = (all: readonly string[]): string[] =>
    all.flatMap((sentence) =>
      wrap(sentence, look.width - 4).map((line, at) => (at === 0 ? '  ' : '    ') + line),
    );
  const paragraphs = [
    text(outline.summary),
    text(long ? outline.details : ''),
    usageLines(outline.usage, look),
    ...blockParagraphs(outline.blocks, look, long),
    section('Rules', sentences(outline.rules)),
    section('Syntax', sentences(outline.syntax)),
    section('Examples', exampleLines(outline, look)),
    text(
      command.subcommands.length === 0
        ? ''
        : `Run '${outline.title} help <command>' for the help of a command.`,
    ),
  ];
  return `${paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

/** The help of one command, with its final newline. */
function helpOf(command: OwnSpec, look: Look, long: boolean): string {
  const usual = usualHelpOf(command, look, long);
  const { formatHelp } = command.settings;
  if (formatHelp === undefined) return usual;
  const text: unknown = formatHelp(usual, wholeSpecOf(command, true));
  if (typeof text !== 'string')
    throwMistake(command.class.name, 'its formatHelp must return the text to show');
  return text.endsWith('\n') ? text : `${text}\n`;
}

function versionTextOf({ command }: Plan): string | undefined {
  return (command.settings.builtIns?.version || undefined)?.text;
}

/** The text that a command line has asked for: the help of its last command, or the version. */
export function requestedText(
  plan: Plan,
  request: ExitReason | undefined,
  look = plainLook(),
): string {
  const { command } = plan;
  if (request !== 'version') return helpOf(command, look, request === 'long-help');
  // The version is that of the highest command that has it.
  const owner = plan.chain.find((each) => each.command.version === command.version) ?? plan;
  const text = versionTextOf(plan);
  // A text that stands above that command is about another version.
  const isOwn =
    text !== undefined && (owner.parent === undefined || text !== versionTextOf(owner.parent));
  return `${isOwn ? text.replace(/\n$/, '') : `${owner.command.name} ${command.version}`}\n`;
}

const HELP_RULES: OptionRules = {
  width: ['a number of columns', (value) => typeof value === 'number' && value > 0],
  color: BOOLEAN,
  long: BOOLEAN,
  command: TEXTS,
};

/** The help of a class, or of one of its subcommands, with its final newline. */
export function renderHelp(Class: ConfigClass, options?: HelpOptions): string {
  checkOptions('renderHelp', options, HELP_RULES);
  let command: OwnSpec = wholeSpecOf(rootSpecOf(Class), true);
  for (const word of options?.command ?? []) {
    const child = headNamed(command, word)?.spec();
    const names = command.subcommands.map(({ name }) => name);
    if (child === undefined)
      throw new TypeError(
        `renderHelp: ${command.name} has no command "${word}"${didYouMean(suggest(word, names))}`,
      );
    command = child;
  }
  const look = {
    width: Math.floor(Math.min(options?.width ?? plainLook().width, 1e6)),
    color: options?.color === true,
  };
  return helpOf(command, look, options?.long === true);
}
