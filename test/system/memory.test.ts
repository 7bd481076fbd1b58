import { expect, test } from 'vitest';
import { compiledProgram } from '../support/compiler.js';
import { folderWith } from '../support/folders.js';
import { node } from '../support/processes.js';

const program = compiledProgram(`
  import { Command, Option, bind, sourceOf, t } from 'optbind';
  @Command({ syntax: { keyFlags: true }, extendsKey: 'extends' })
  class Large {
    @Option({ type: t.map(Number), merge: 'deep' }) readonly m: Record<string, number> = {};
  }
  const argv = Array.from({ length: Number(process.argv[2]) }, (_, at) => '--m.k' + at + '=1');
  const config = bind(Large, argv, { cwd: '.', files: ['top.json'], onWarning: console.log });
  console.log(Object.keys(config.m).length, JSON.stringify(sourceOf(config, 'm.k7')));`);

/** The benchmark has eight times the input, in eight times the heap. */
const inSmallHeap = (flags, files) =>
  node(['--max-old-space-size=64', program.path, String(flags)], { cwd: folderWith(files) }).stdout;

test('many flags inside a deep field fit a small heap', () => {
  expect(inSmallHeap(62_500, { 'top.json': '{}' })).toBe('62500 {"kind":"argv","index":7}\n');
});

test('so do large bases', () => {
  const names = Array.from({ length: 12 }, (_, at) => `${at}.json`);
  const m = Object.fromEntries(Array.from({ length: 28_750 }, (_, at) => [`k${at}`, 1]));
  const bases = Object.fromEntries(names.map((name) => [name, JSON.stringify({ m })]));
  expect(inSmallHeap(0, { ...bases, 'top.json': JSON.stringify({ extends: names }) })).toBe(
    '28750 {"kind":"file","path":"11.json","line":1}\n',
  );
});
