// samples/plugins is plain JavaScript, and so runs as it is.

import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';
import { TSC, node } from '../support/processes.js';

function words(line: string, env = {}) {
  const cwd = folderWith({ 'a.txt': 'The cat and the dog, and the cat. A bird!' });
  return node([resolve('samples/plugins/main.js'), ...line.split(' ')], { cwd, env });
}

test('a plug-in adds a command, which sees the options of the root', () => {
  expect(words('top -n 2 a.txt').stdout).toBe('3 the\n2 cat\n');
  expect(words('top a.txt --min-length 4').stdout).toBe('1 bird\n');
});

test("a plug-in adds an option to the root's command and to that of another plug-in", () => {
  expect(words('count a.txt').stdout).toBe('10\n');
  expect(words('count a.txt --ignore the').stdout).toBe('7\n');
  expect(words('top -n 1 a.txt', { WORDS_IGNORE: 'the' }).stdout).toBe('2 cat\n');
});

test('help and errors know only the plug-ins that are there', () => {
  expect(words('--help').stdout).toMatch(/ top +List the most[^]*--ignore <text>/);
  const env = { PLUGIN_FOLDER: folderWith({}) };
  expect(words('--help', env).stdout).not.toMatch(/ top |--ignore/);
  expect(words('top a.txt', env)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('unknown command'),
  });
});

test("a plug-in's option is strict, as the root is", () => {
  const plugin = `
    import { Option, decorate } from '${pathToFileURL(resolve('dist/index.mjs'))}';
    export default (Root) => decorate(Root, { language: Option({ type: String }) });`;
  const { stderr } = words('count a.txt', {
    PLUGIN_FOLDER: folderWith({ 'language.mjs': plugin }),
  });
  expect(stderr).toContain('missing required option --language');
});

test('it passes checkJs', () => {
  expect(node([TSC, '-p', 'samples/plugins/jsconfig.json'])).toMatchObject({
    status: 0,
    stdout: '',
  });
});
