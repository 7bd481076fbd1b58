import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { linkProject } from '../support/compiler.js';
import { folderWith } from '../support/folders.js';
import { node, run } from '../support/processes.js';

const PROGRAM = `
  import { Command, ConfigFile, Option, Positional, bindOrExit, t } from 'optbind';
  class App { config = ''; out = ''; words = []; }
  ConfigFile({ format: 'yaml' })(App.prototype, 'config');
  Option({ type: t.path() })(App.prototype, 'out');
  Positional()(App.prototype, 'words');
  Command({ printConfig: true })(App);
  const { out, words } = bindOrExit(App);
  console.log(out, ...words);`;

const project = (files = {}) => linkProject(folderWith({ 'app.js': PROGRAM, ...files }));

function inBash(line, cwd = project()) {
  const app = `app() { "${process.execPath}" "${cwd}/app.js" "$@"; }`;
  return { cwd, ...run('bash', ['-c', `${app}\n${line}`], { cwd }) };
}

test.each([
  ['packaged', "process.argv = ['app', 'a', 'b'];", {}],
  ['unpackaged', "process.defaultApp = true; process.argv = ['electron', '.', 'a', 'b'];", {}],
  ['run as Node', "process.argv = ['app', 'x.js', 'a', 'b'];", { ELECTRON_RUN_AS_NODE: '1' }],
])('an Electron program keeps its words: %s', (_name, setUp, env) => {
  const cwd = project({ 'electron.cjs': `process.versions.electron = '30.0.0'; ${setUp}` });
  expect(node(['-r', './electron.cjs', 'app.js'], { cwd, env }).stdout).toBe(' a b\n');
});

test.each([
  'app --config <(echo out: log)',
  'echo out: log | app --config /dev/stdin',
  'mkdir in; echo out: log > in/c; app --config /dev/stdin < in/c',
])('a config file may be a pipe, whose paths start from cwd: %s', (line) => {
  const { stdout, cwd } = inBash(line);
  expect(stdout).toBe(`${cwd}/log\n`);
});

test('standard input may be the socket that a parent in Node makes', () => {
  const args = ['app.js', '--config', '/dev/stdin'];
  expect(node(args, { cwd: project(), input: 'words: a' }).stdout).toBe(' a\n');
});

test('in a deleted folder there is help, and a relative path is an error', () => {
  const inDeleted = (args) => inBash(`mkdir gone; cd gone; rmdir ../gone; app ${args}`);
  expect(inDeleted('--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Usage'),
  });
  expect(inDeleted('--out /a').stdout).toBe('/a\n');
  expect(inDeleted('--out a')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the working directory no longer exists'),
  });
});

test.skipIf(!existsSync('/dev/full'))('output that cannot be written is a failure', () => {
  expect(inBash('app --print-config > /dev/full')).toMatchObject({
    status: 1,
    stderr: 'error: cannot write to standard output: the device is full\n',
  });
});

test.each(['no', 'off', '0', '', '1', '3', '4', 'true'])(
  'FORCE_COLOR=%s is read as Node reads it',
  (value) => {
    const options = { cwd: project(), env: { FORCE_COLOR: value } };
    const inNode = node(
      ['-p', 'tty.WriteStream.prototype.getColorDepth() > 1 ? "on" : "off"'],
      options,
    );
    expect(node(['app.js', '-h'], options).stdout.includes('\u001b[')).toBe(
      inNode.stdout === 'on\n',
    );
  },
);
