import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Command, ConfigFile, Option } from 'optbind';
import { describe, expect, test, vi } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { bound, messagesOf, mistakeOf, oneMessage } from '../../support/outcomes.js';

@Command({ extendsKey: 'extends' })
class Tool {
  @ConfigFile() readonly config?: string;
  @Option() readonly width: number = 80;
}

const readPairs = ({ text }) => Object.fromEntries(text.split('\n').map((line) => line.split('=')));

function setUp(files, codeLoader = {}) {
  const run = vi.fn(readPairs);
  const loaders = { '.ini': { load: readPairs, data: true }, '.js': { load: run, ...codeLoader } };
  return {
    run,
    options: { cwd: folderWith(files), files: Object.keys(files).slice(0, 1), loaders },
  };
}

describe('the file of a loader with data: true', () => {
  test.each(['extends=./code.js', 'config=code.js'])('cannot have code run by %s', (text) => {
    const { run, options } = setUp({ 'a.ini': text, 'code.js': 'width=1' });
    expect(messagesOf(Tool, '', options)).toEqual(
      oneMessage(/it needs a loader, which may run code/),
    );
    expect(run).not.toHaveBeenCalled();
  });

  test.each(['extends: b.ini', 'config: b.ini'])('can be named by a data file: %s', (text) => {
    expect(bound(Tool, '', setUp({ 'a.yaml': text, 'b.ini': 'width=1' }).options).width).toBe(1);
  });

  test('does not lead to code from a code file either', () => {
    const { options } = setUp({
      'a.js': 'extends=b.ini',
      'b.ini': 'extends=c.js',
      'c.js': 'width=1',
    });
    expect(messagesOf(Tool, '', options)).toEqual(oneMessage(/^cannot extend "c\.js"/));
  });
});

describe('a loader with packages: true', () => {
  const PACKAGE = {
    'node_modules/@co/config/package.json': '{ "main": "index.js" }',
    'node_modules/@co/config/index.js': 'width=1',
    'package.json':
      '{ "name": "own", "exports": "./local.js", "imports": { "#local": "./local.js" } }',
    'local.js': 'width=2',
  };
  const extending = (name, loader) =>
    setUp({ 'a.json': JSON.stringify({ extends: name }), ...PACKAGE }, loader);

  test.each(['@co/config', '@co/config/index.js'])('lets a data file extend %s', (name) => {
    expect(bound(Tool, '', extending(name, { packages: true }).options).width).toBe(1);
    expect(messagesOf(Tool, '', extending(name, {}).options)).toEqual(
      oneMessage(/packages: true$/),
    );
  });

  test('also where the package is a link, as in a workspace', () => {
    const { options } = setUp(
      { 'a.yaml': 'extends: linked', 'lib/index.js': 'width=3', 'node_modules/x': '' },
      { packages: true },
    );
    symlinkSync('../lib', join(options.cwd, 'node_modules/linked'));
    expect(bound(Tool, '', options).width).toBe(3);
  });

  test.each(['./local.js', 'own', '#local', '@co/config/../../../local.js'])(
    "does not run the project's own %s",
    (name) => {
      const { run, options } = extending(name, { packages: true });
      expect(messagesOf(Tool, '', options)).toEqual(oneMessage(/so a data file cannot extend it$/));
      expect(run).not.toHaveBeenCalled();
    },
  );
});

test.each([
  ['@co/base', '{ "name": "@co/base" }', /its package is installed, but has no main file/],
  ['@co/base', '{ "main": "gone.json" }', /its package is installed, but has no main file/],
  ['@co/base/strict', '{}', /its package is installed, but has no such file/],
  ['@co/base', '{ broken', /the package\.json of its package is not valid JSON/],
  ['@co/other', '{}', /no package has one of that name/],
])('a base %s beside the manifest %s gets its real cause', (name, manifest, message) => {
  const { options } = setUp({
    'a.json': JSON.stringify({ extends: name }),
    'node_modules/@co/base/package.json': manifest,
  });
  expect(messagesOf(Tool, '', options)).toEqual(oneMessage(message));
});

test.each(['extends: @co/base', 'extends:\n  - @co/base', 'extends: [a.yaml, @co/base]'])(
  '%j says to quote the name',
  (text) => {
    expect(messagesOf(Tool, '', setUp({ 'a.yaml': text }).options)).toEqual(
      oneMessage(/starts with @ must be in quotes/),
    );
  },
);

test('a loader of another shape is a mistake', () => {
  @Command({ loaders: { '.ini': { read: readPairs } } })
  class Wrong {}
  expect(mistakeOf(Wrong)).toMatch(/a function, or \{ load, data, packages \}, for each ending/);
});
