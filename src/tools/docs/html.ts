import type { Block, Row } from '../../output/help/outline.js';
import type { CommandSpec } from '../../spec/spec.js';
import { STYLE } from './html-style.js';
import { anchorMaker, pageOf, paragraphsOf, type Chapter, type Page } from './page.js';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

const escape = (text: string): string => text.replace(/[&<>"]/g, (char) => ENTITIES[char]!);

const paragraphs = (...texts: readonly string[]): string[] =>
  paragraphsOf(...texts).map((text) => `<p>${escape(text)}</p>`);

const codeBlock = (text: string): string => `<pre><code>${escape(text)}</code></pre>`;

function list(items: readonly string[], attributes = ''): string[] {
  return items.length === 0
    ? []
    : [`<ul${attributes}>${items.map((item) => `<li>${escape(item)}</li>`).join('')}</ul>`];
}

/** Writes the parts of one page, giving each an anchor of its own and noting the main ones. */
class Writer {
  readonly contents: string[] = [];
  private readonly anchorFor: (name: string) => string;

  constructor(private readonly page: Page) {
    this.anchorFor = anchorMaker(page.chapters.map(({ anchor }) => anchor));
  }

  chapter(chapter: Chapter, level: number): string[] {
    const { title, anchor, examples } = chapter;
    const scope = level === 1 ? '' : title;
    const version =
      level === 1 && this.page.version !== undefined
        ? ` <small>${escape(this.page.version)}</small>`
        : '';
    return [
      '<section>',
      this.heading(level, title, anchor, version),
      ...paragraphs(chapter.summary),
      codeBlock(chapter.usage.join(' ')),
      ...paragraphs(chapter.details),
      ...chapter.blocks.flatMap((block) => this.block(block, level + 1, scope)),
      ...this.part(level + 1, scope, 'Rules', list(chapter.rules)),
      ...this.part(level + 1, scope, 'Syntax', list(chapter.syntax)),
      ...this.part(
        level + 1,
        scope,
        'Examples',
        examples.flatMap(({ command, help }) => [...paragraphs(help), codeBlock(command)]),
      ),
      '</section>',
    ];
  }

  block({ heading, help, rows }: Block, level: number, scope: string): string[] {
    return this.part(level, scope, heading, [
      ...paragraphs(help),
      '<dl>',
      ...rows.map((row) => this.row(row, scope)),
      '</dl>',
    ]);
  }

  private part(level: number, scope: string, title: string, body: readonly string[]): string[] {
    return body.length === 0
      ? []
      : [this.heading(level, title, this.anchorFor(`${scope} ${title}`)), ...body];
  }

  private heading(level: number, title: string, anchor: string, after = ''): string {
    const link = `<a href="#${anchor}">${escape(title)}</a>`;
    if (level <= 2) this.contents.push(`<li>${link}</li>`);
    return `<h${level} id="${anchor}">${link}${after}</h${level}>`;
  }

  private row(row: Row, scope: string): string {
    const name = row.names.find((each) => each.startsWith('--')) ?? row.names[0]!;
    const anchor = this.anchorFor(`${scope} ${name.replace('[no-]', '')}`);
    const target = this.page.chapters.find(({ title }) => title === row.command)?.anchor ?? anchor;
    const value = row.value === '' ? '' : `<var>${escape(row.value)}</var>`;
    const term = `<code><a href="#${target}">${escape(row.names.join(', '))}</a>${value}</code>`;
    const description = [
      ...paragraphs(row.help),
      ...list(row.notes, ' class="notes"'),
      ...paragraphs(row.details),
    ];
    return `<div id="${anchor}"><dt>${term}</dt><dd>${description.join('')}</dd></div>`;
  }
}

/** A program's reference as one page that loads nothing else. */
export function htmlOf(spec: CommandSpec): string {
  const page = pageOf(spec);
  const writer = new Writer(page);
  const main = [
    ...page.chapters.flatMap((chapter, at) => writer.chapter(chapter, at === 0 ? 1 : 2)),
    '<section>',
    ...page.appendices.flatMap((block) => writer.block(block, 2, '')),
    '</section>',
  ];
  const lines = [
    '<!doctype html>',
    '<html lang="en">',
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escape(page.chapters[0].title)}</title>`,
    `<style>${STYLE}</style>`,
    '</head>',
    '<body>',
    `<nav aria-label="Contents"><ul>${writer.contents.join('')}</ul></nav>`,
    '<main>',
    ...main,
    '</main>',
    '</body>',
    '</html>',
  ];
  return `${lines.join('\n')}\n`;
}
