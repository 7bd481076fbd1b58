import type { Block, Row } from '../../output/help/outline.js';
import type { CommandSpec } from '../../spec/spec.js';
import { notesText, pageOf, paragraphsOf, type Chapter } from './page.js';

/** Characters that roff would act on, or would set as another glyph. */
const GLYPHS: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
};

function escape(text: string): string {
  return text.replace(
    /[\\'"`^~-]|[^ -~]/gu,
    (char) =>
      GLYPHS[char] ?? `\\[u${char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]`,
  );
}

/** A line of text that roff cannot take for a request. */
const guarded = (line: string): string => (/^[. ]|^$/.test(line) ? `\\&${line}` : line);

/** Source lines of under 80 bytes, as mandoc's style check wants them. */
function filled(roff: string): string[] {
  const lines: string[] = [];
  for (const word of roff.split(/(?<=\S) (?=\S)/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < 75)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map(guarded);
}

function joined(parts: readonly (readonly string[])[], request: string): string[] {
  return parts
    .filter((lines) => lines.length > 0)
    .flatMap((lines, at) => (at === 0 ? lines : [request, ...lines]));
}

function paragraphs(texts: readonly string[], request = '.PP'): string[] {
  const lines = (paragraph: string): string[] =>
    joined(
      paragraph.split('\n').map((line) => filled(escape(line))),
      '.br',
    );
  return joined(paragraphsOf(...texts).map(lines), request);
}

const bold = (text: string): string => `\\fB${escape(text)}\\fR`;

function rowLines(row: Row): string[] {
  const term =
    row.names.map(bold).join(', ') + (row.value === '' ? '' : `\\fI${escape(row.value)}\\fR`);
  const summary = joined([paragraphs([row.help], '.IP'), paragraphs([notesText(row)])], '.br');
  const body = joined([summary, paragraphs([row.details], '.IP')], '.IP');
  // The term of `.TP` is one line; `\c` at the end of a source line continues it.
  const termLines = filled(term).map((line, at, all) =>
    at < all.length - 1 ? `${line} \\c` : line,
  );
  return ['.TP', ...termLines, ...(body.length === 0 ? ['\\&'] : body)];
}

const blockLines = ({ help, rows }: Block): string[] => [
  ...paragraphs([help]),
  ...rows.flatMap(rowLines),
];

function exampleLines({ examples }: Chapter): string[] {
  const one = ({ command, help }: Chapter['examples'][number]): string[] => [
    ...paragraphs([help]),
    '.RS 4',
    '.nf',
    ...command.split('\n').map((line) => bold(line)),
    '.fi',
    '.RE',
  ];
  return joined(examples.map(one), '.PP');
}

function synopsis({ usage }: Chapter): string[] {
  // A positional may stand between the names of the commands.
  const names = usage.slice(0, usage.indexOf('[options]'));
  return filled([bold(names.join(' ')), ...usage.slice(names.length).map(escape)].join(' '));
}

function parts(chapter: Chapter): [heading: string, lines: string[]][] {
  return [
    ...chapter.blocks.map((block): [string, string[]] => [block.heading, blockLines(block)]),
    ['Rules', paragraphs(chapter.rules)],
    ['Syntax', paragraphs(chapter.syntax)],
    ['Examples', exampleLines(chapter)],
  ];
}

const titled = (request: string, title: string, lines: readonly string[]): string[] =>
  lines.length === 0 ? [] : [`${request} ${escape(title)}`, ...lines];

function subcommandLines(chapter: Chapter): string[] {
  const opening = joined(
    [synopsis(chapter), paragraphs([chapter.summary, chapter.details])],
    '.PP',
  );
  return titled('.SH', chapter.title.toUpperCase(), [
    ...opening,
    ...parts(chapter).flatMap(([heading, lines]) => titled('.SS', heading, lines)),
  ]);
}

/** The roff of a program's page in section 1. */
export function manOf(spec: CommandSpec, date: string | undefined): string {
  const { version, chapters, appendices } = pageOf(spec);
  const [root, ...subcommands] = chapters;
  const source = version === undefined ? root.title : `${root.title} ${version}`;
  const summary = root.summary.split('\n')[0] || 'command-line program';
  const lines = [
    `.TH "${escape(root.title.toUpperCase())}" 1 ${date ?? '1970-01-01'} "${escape(source)}" "User Commands"`,
    // mandoc insists on a date, and today's would make every page stale tomorrow. This hides the stand-in.
    ...(date === undefined ? ['.ds an-extra1'] : []),
    '.nh',
    '.ad l',
    ...titled('.SH', 'NAME', filled(`${escape(root.title)} \\- ${escape(summary)}`)),
    ...titled('.SH', 'SYNOPSIS', joined(chapters.map(synopsis), '.br')),
    ...titled('.SH', 'DESCRIPTION', paragraphs([root.summary, root.details])),
    ...parts(root).flatMap(([heading, body]) => titled('.SH', heading.toUpperCase(), body)),
    ...subcommands.flatMap(subcommandLines),
    ...appendices.flatMap((block) => titled('.SH', block.heading.toUpperCase(), blockLines(block))),
  ];
  return `${lines.join('\n')}\n`;
}
