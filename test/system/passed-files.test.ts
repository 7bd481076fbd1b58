// What a search or a * passes over. Each bind runs in a process of its own, which is stopped if it hangs.

import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, chownSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';

const PROGRAM = `
const { Command, ConfigFile, Option, decorate, t, tryBind } = require('./dist/index.cjs');
class App { width = 80; }
const fields = { config: ConfigFile(), width: Option(), key: Option({ type: t.fileText(), optional: true }) };
decorate(App, fields, Command({ envPrefix: 'APP', fileVariables: true }));
const { argv = [], ...options } = JSON.parse(process.argv[2]);
const warnings = [];
const { value, error } = tryBind(App, argv, { ...options, onWarning: ({ message }) => warnings.push(message) });
console.log(JSON.stringify({ width: value?.width, errors: error?.issues.map(({ message }) => message), warnings }));
`;

const isRoot = process.getuid?.() === 0;
const NOBODY = 65534;

function project(files, pipes = []) {
  const root = folderWith({ 'app.cjs': PROGRAM, '.git/HEAD': '', ...files });
  cpSync('dist', join(root, 'dist'), {
    recursive: true,
    filter: (path) => !/types$|module$/.test(path),
  });
  chmodSync(root, 0o755);
  for (const pipe of pipes) execFileSync('mkfifo', [join(root, pipe)]);
  return root;
}

function outcomeOf(root, options, { uid, before = '' } = {}) {
  const args = [process.execPath, join(root, 'app.cjs'), JSON.stringify({ cwd: root, ...options })];
  const script = `${before} exec "$@"`;
  const { stdout } = spawnSync('sh', ['-c', script, 'sh', ...args], {
    cwd: root,
    uid,
    timeout: 20_000,
    encoding: 'utf8',
  });
  return JSON.parse(stdout);
}

describe.skipIf(process.platform === 'win32')('a named pipe', () => {
  test('that * matches is passed over, with a warning', () => {
    const root = project({ 'c/a.yaml': 'width: 1' }, ['c/b.yaml']);
    expect(outcomeOf(root, { files: ['c/*.yaml'] })).toEqual({
      width: 1,
      warnings: [expect.stringMatching(/^c\/b\.yaml is passed over, as it is a pipe/)],
    });
  });

  test.runIf(isRoot)("that a search finds is passed over if it is another user's", () => {
    const root = project({ 'rc.yaml': 'width: 1', 'sub/a.txt': '' }, ['sub/rc.yaml']);
    chownSync(join(root, 'sub/rc.yaml'), NOBODY, NOBODY);
    expect(
      outcomeOf(root, { cwd: join(root, 'sub'), files: [{ path: 'rc.yaml', search: true }] }),
    ).toEqual({
      width: 1,
      warnings: [expect.stringMatching(/^rc\.yaml is passed over, as it is a pipe/)],
    });
  });

  test.each([
    ['a.yaml', 'config: pipe.yaml'],
    ['.env', 'APP_CONFIG=pipe.yaml'],
    ['.env', 'APP_KEY_FILE=pipe.yaml'],
  ])('that %s names by %s is refused', (name, text) => {
    const { errors } = outcomeOf(project({ [name]: text }, ['pipe.yaml']), { files: [name] });
    expect(errors).toEqual([expect.stringContaining(`so the file ${name} cannot name it`)]);
  });

  test.each([
    { files: ['pipe.yaml'] },
    { files: [{ path: 'pipe.yaml', search: true }] },
    { argv: ['--config', 'pipe.yaml'] },
    { env: { APP_CONFIG: 'pipe.yaml' } },
  ])('that the program, a flag or a variable names is read: %j', (options) => {
    const before = "echo 'width: 1' > pipe.yaml &";
    expect(outcomeOf(project({}, ['pipe.yaml']), options, { before })).toEqual({
      width: 1,
      warnings: [],
    });
  });
});

test.skipIf(process.platform === 'win32').each(['rc.yaml', 'rc.*'])(
  'a search for %s goes past a folder that it may not enter',
  (path) => {
    const root = project({ 'rc.yaml': 'width: 1', 'closed/sub/a.txt': '' });
    chmodSync(join(root, 'closed'), 0);
    const options = { cwd: join(root, 'closed/sub'), files: [{ path, search: true }] };
    const outcome = outcomeOf(root, options, { uid: isRoot ? NOBODY : undefined });
    chmodSync(join(root, 'closed'), 0o755);
    expect(outcome).toEqual({ width: 1, warnings: [] });
  },
);

describe('a broken package.json in a search', () => {
  const outcomeWith = (text) => {
    const root = project({ 'package.json': '{ "app": { "width": 1 } }', 'sub/package.json': text });
    return outcomeOf(root, {
      cwd: join(root, 'sub'),
      files: [{ path: 'package.json', key: 'app', search: true }],
    });
  };

  test('is passed over with a warning if its text lacks the key', () => {
    expect(outcomeWith('{ "name": "app", {{broken')).toEqual({
      width: 1,
      warnings: [
        expect.stringMatching(
          /^package\.json:1 is passed over, as it is not valid and has no section "app"/,
        ),
      ],
    });
  });

  test('is an error if it may have the key', () => {
    expect(outcomeWith('{ "app": { "width": 2 }, {{broken').errors).toHaveLength(1);
  });
});
