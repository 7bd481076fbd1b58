import type { Block, Row } from '../../output/help/outline.js';
import type { CommandSpec } from '../../spec/spec.js';
import { notesText, pageOf, paragraphsOf, type Chapter, type Page } from './page.js';

/** Text that renders as typed. A mark that means something only at the start of a line is escaped there. */
function escapeLine(line: string): string {
  return line
    .replace(/[&<>]/g, (char) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt' }[char]!};`)
    .replace(/[\\`*[\]|~$#]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2')
    .replace(/^([-+](?=\s|$)|[-=](?=[-=\s]*$))/, '\\$1')
    .replace(/^ +/, (spaces) => '&nbsp;'.repeat(spaces.length));
}

const escape = (paragraph: string): string => paragraph.split('\n').map(escapeLine).join('\\\n');

/** A run of backticks longer than any in the text. */
function fenceFor(text: string, least: number): string {
  return '`'.repeat(Math.max(least, ...(text.match(/`+/g) ?? []).map((run) => run.length + 1)));
}

function code(text: string): string {
  const fence = fenceFor(text, 1);
  return fence.length > 1 ? `${fence} ${text} ${fence}` : fence + text + fence;
}

const codeBlock = (text: string, language: string): string =>
  `${fenceFor(text, 3)}${language}\n${text}\n${fenceFor(text, 3)}`;

function rowText(row: Row, page: Page): string {
  const anchor = page.chapters.find(({ title }) => title === row.command)?.anchor;
  const term = code(row.names.join(', ') + row.value);
  const [first, ...others] = paragraphsOf(
    [row.help, notesText(row)].filter(Boolean).join('\n'),
    row.details,
  ).map(escape);
  const head = anchor === undefined ? term : `[${term}](#${anchor})`;
  const body = [first === undefined ? head : `${head}\\\n${first}`, ...others].join('\n\n');
  return `- ${body.replace(/\n(?=.)/g, '\n  ')}`;
}

function section(level: number, heading: string, body: readonly string[]): string[] {
  return body.length === 0 ? [] : [`${'#'.repeat(level)} ${escapeLine(heading)}`, ...body];
}

function blockText(level: number, { heading, help, rows }: Block, page: Page): string[] {
  return section(level, heading, [
    ...paragraphsOf(help).map(escape),
    rows.map((row) => rowText(row, page)).join('\n'),
  ]);
}

function chapterText(chapter: Chapter, level: number, page: Page): string[] {
  const list = (sentences: readonly string[]): string[] =>
    sentences.length === 0
      ? []
      : [sentences.map((sentence) => `- ${escapeLine(sentence.replaceAll('\n', ' '))}`).join('\n')];
  const version = level === 1 && page.version !== undefined ? `Version ${page.version}` : '';
  return section(level, chapter.title, [
    ...paragraphsOf(chapter.summary, version).map(escape),
    codeBlock(chapter.usage.join(' '), 'text'),
    ...paragraphsOf(chapter.details).map(escape),
    ...chapter.blocks.flatMap((block) => blockText(level + 1, block, page)),
    ...section(level + 1, 'Rules', list(chapter.rules)),
    ...section(level + 1, 'Syntax', list(chapter.syntax)),
    ...section(
      level + 1,
      'Examples',
      chapter.examples.flatMap(({ command, help }) => [
        ...paragraphsOf(help).map(escape),
        codeBlock(command, 'sh'),
      ]),
    ),
  ]);
}

/** A program's reference in CommonMark. */
export function markdownOf(spec: CommandSpec): string {
  const page = pageOf(spec);
  const chapters = page.chapters.flatMap((chapter, at) =>
    chapterText(chapter, at === 0 ? 1 : 2, page),
  );
  return `${[...chapters, ...page.appendices.flatMap((block) => blockText(2, block, page))].join('\n\n')}\n`;
}
