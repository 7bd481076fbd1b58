import MarkdownIt from 'markdown-it';
import { Command, loadCommands, renderHelp, specOf } from 'optbind';
import {
  renderCompletion,
  renderEnvExample,
  renderHtml,
  renderMan,
  renderMarkdown,
  toJsonSchema,
} from 'optbind/docs';
import { describe, expect, test } from 'vitest';
import { ServeConfig } from '../../../samples/serve/config.js';
import { ServiceConfig } from '../../../samples/service/config.js';
import { RunnerConfig } from '../../../samples/test-runner/config.js';
import { TransferConfig } from '../../../samples/transfer/config.js';
import { Vcs } from '../../../samples/vcs/config.js';
import { lacks, outputOf, run } from '../../support/processes.js';
import { AWKWARD, Tool } from './awkward.js';

class Bare {}

await loadCommands(Vcs);

const CLASSES = [Tool, Bare, ServeConfig, ServiceConfig, RunnerConfig, TransferConfig, Vcs].map(
  (Class) => [Class.name, Class],
);

const ENTITIES = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };
const textOfHtml = (html) =>
  html.replace(/<style>[^]*<\/style>|<[^>]*>/g, '').replace(/&\w+;/g, (entity) => ENTITIES[entity]);
const textOfMarkdown = (Class) =>
  textOfHtml(new MarkdownIt({ html: true }).render(renderMarkdown(Class)));
const textOfMan = (Class) =>
  outputOf('groff', ['-man', '-Tutf8', '-rLL=300n', '-P-cbou'], { input: renderMan(Class) });

describe.each(CLASSES)('the man page of %s', (_name, Class) => {
  test.skipIf(lacks('mandoc'))('passes mandoc -T lint', () => {
    expect(run('mandoc', ['-T', 'lint'], { input: renderMan(Class) })).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
  });

  test.skipIf(lacks('groff'))('gives groff no warning', () => {
    expect(run('groff', ['-man', '-Tutf8', '-ww', '-z'], { input: renderMan(Class) })).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
  });
});

describe.each([
  ['help', (Class) => renderHelp(Class, { long: true, width: 300 }), false],
  ['man', textOfMan, lacks('groff')],
  ['Markdown', textOfMarkdown, false],
  ['HTML', (Class) => textOfHtml(renderHtml(Class)), false],
])('%s', (format, textOf, isSkipped) => {
  test.skipIf(isSkipped)(
    'shows awkward text as typed: in the summary, a row, its details, its default and an example',
    () => {
      const lines = textOf(Tool).split('\n');
      expect(
        lines.filter((line) => line.includes('touch ran` ') && !line.includes(AWKWARD)),
      ).toEqual([]);
      expect(lines.join().split(AWKWARD).length).toBeGreaterThan(5);
    },
  );

  // Help is one command's, and the pages are the whole program's.
  if (format === 'help') return;

  test.skipIf(isSkipped)(
    'has every command, flag and variable, the examples and the exit codes',
    () => {
      const namesOf = (spec) => [
        spec.path.join(' '),
        ...spec.fields.flatMap((field) => [...field.longs, ...field.env]),
        ...spec.examples.map(({ command }) => command),
        ...spec.commands.flatMap(namesOf),
      ];
      for (const Class of [Vcs, ServiceConfig]) {
        const text = textOf(Class);
        expect(
          [...namesOf(specOf(Class)), 'was refused'].filter((name) => !text.includes(name)),
        ).toEqual([]);
      }
    },
  );
});

test('lines that look like Markdown stay lines of text', () => {
  expect(textOfMarkdown(Tool).replaceAll('\u00a0', ' ')).toContain(
    '- not a list\n1. nor this\n    nor code\n===',
  );
});

test('hidden fields and commands are in no format, nor are the rules that name them', () => {
  const generators = [
    renderHelp,
    renderMan,
    renderMarkdown,
    renderHtml,
    renderEnvExample,
    toJsonSchema,
  ];
  const texts = [
    ...generators.map((generate) => generate(Tool)),
    ...['bash', 'zsh', 'fish', 'powershell'].map((shell) => renderCompletion(Tool, shell)),
  ];
  expect(JSON.stringify(texts)).not.toMatch(/concealed/i);
});

test('the HTML page loads nothing, and each link has one target in it', () => {
  const html = renderHtml(Vcs);
  const ids = html.match(/(?<= id=")[^"]+/g);
  expect(html).not.toMatch(/<script|<link|<img|url\(|@import/);
  expect(new Set(ids).size).toBe(ids.length);
  expect(html.match(/(?<= href=")[^"]+/g).filter((link) => !ids.includes(link.slice(1)))).toEqual(
    [],
  );
});

test.skipIf(lacks('groff'))('the man page shows a date only when it is given one', () => {
  expect(textOfMan(Vcs)).not.toMatch(/\d{4}-\d\d-\d\d/);
  expect(
    outputOf('groff', ['-man', '-Tutf8'], { input: renderMan(Vcs, { date: '2026-01-02' }) }),
  ).toContain('2026-01-02');
});

test('each page gives the version of a program that has one', () => {
  @Command({ name: 'tool', version: '1.2.3' })
  class Versioned {}
  for (const render of [renderMarkdown, renderHtml, renderMan]) {
    expect(render(Versioned)).toContain('1.2.3');
    expect(render(Bare)).not.toMatch(/undefined|Version/);
  }
});

test.each(['4 March 2025', 20_250_304])('renderMan refuses the date %j', (date) => {
  expect(() => renderMan(Bare, { date })).toThrow('a date such as 2025-03-04');
});
