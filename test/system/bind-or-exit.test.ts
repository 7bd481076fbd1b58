import { expect, test } from 'vitest';
import { linkProject } from '../support/compiler.js';
import { folderWith } from '../support/folders.js';
import { lacks, node, run } from '../support/processes.js';

const PROGRAM = `
  import { Command, Option, bindOrExit, t } from 'optbind';
  class App { port = 80; old = ''; }
  Option({ type: t.port(), details: 'x\\n'.repeat(100_000) + 'THE END' })(App.prototype, 'port');
  Option({ deprecated: 'use --port', help: 'word '.repeat(30) })(App.prototype, 'old');
  Command({ envPrefix: 'APP' })(App);
  console.log(bindOrExit(App, process.env.OVERRIDES && JSON.parse(process.env.OVERRIDES)).port);`;

const project = () => linkProject(folderWith({ 'app.js': PROGRAM }));
const app = (args, env?) => node(['app.js', ...args], { cwd: project(), env });
const ESCAPE = '\u001b[';

test("it reads the process's arguments and environment, unless told otherwise", () => {
  expect(app(['--port', '1'])).toEqual({ status: 0, stdout: '1\n', stderr: '' });
  expect(app([], { APP_PORT: '2' }).stdout).toBe('2\n');
  expect(app(['--port', '1'], { APP_PORT: '2', OVERRIDES: '{"argv":[],"env":{}}' }).stdout).toBe(
    '80\n',
  );
});

test('help goes to stdout with 0, errors to stderr with 2, and warnings to stderr', () => {
  expect(app(['-h'])).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^Usage: app /),
    stderr: '',
  });
  expect(app(['--port', 'x'])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^error: [^]*for more\.\n$/),
  });
  expect(app(['--old', 'x'])).toEqual({
    status: 0,
    stdout: '80\n',
    stderr: 'warning: --old is deprecated: use --port\n',
  });
});

test('output is whole through a slow pipe, and a closed one is no crash', () => {
  const piped = (reader) =>
    run('sh', ['-c', `"${process.execPath}" app.js --help | ${reader}`], { cwd: project() });
  expect(piped('(sleep 0.5; cat)').stdout).toMatch(/THE END[^]*Show help\n$/);
  expect(piped('head -c 5')).toEqual({ status: 0, stdout: 'Usage', stderr: '' });
});

test('in a pipe there is colour only if it is forced', () => {
  const envs = [
    {},
    { FORCE_COLOR: '1' },
    { FORCE_COLOR: '0' },
    { FORCE_COLOR: '1', NO_COLOR: '1' },
  ];
  expect(envs.map((env) => app(['-h'], env).stdout.includes(ESCAPE))).toEqual([
    false,
    true,
    false,
    true,
  ]);
  expect(app(['--nope'], { FORCE_COLOR: '1' }).stderr).toContain(ESCAPE);
});

test.skipIf(lacks('script') || process.platform !== 'linux')(
  'on a terminal there is colour, unless NO_COLOR, and help fits its width',
  () => {
    const onTerminal = (env) =>
      run('script', ['-qec', `stty cols 44; "${process.execPath}" app.js -h`, '/dev/null'], {
        cwd: project(),
        env: { TERM: 'xterm', ...env },
      }).stdout;
    const plain = onTerminal({ NO_COLOR: '1' });
    expect([onTerminal({}).includes(ESCAPE), plain.includes(ESCAPE)]).toEqual([true, false]);
    expect(Math.max(...plain.split('\r\n').map((line) => line.length))).toBeLessThanOrEqual(44);
  },
);
