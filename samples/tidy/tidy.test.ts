import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { tryRun } from 'optbind';
import { expect, onTestFinished, test } from 'vitest';
import { TidyConfig } from './config.js';

const LINE = `${'x'.repeat(110)}\n`;

/** A copy of the project, with the shared config installed and these files added. */
function projectWith(files: Record<string, string> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'tidy-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const copy = (from: string, to: string) =>
    cpSync(new URL(from, import.meta.url), join(root, to), { recursive: true });
  copy('project', '.');
  copy('preset', 'node_modules/@example/tidy-config');
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  return {
    read: (name: string) => readFileSync(join(root, name), 'utf8'),
    tidy: (line: string, folder = '.', env = {}) =>
      tryRun(TidyConfig, line.split(' '), { cwd: join(root, folder), env }),
  };
}

test.each([
  ['.', /^width +100 +tidy\.base\.yaml:1 /m],
  ['docs', /^width +30 +\.tidyrc\.yaml:2 /m],
  ['app', /^width +120 +tidy\.config\.ts /m],
])('it finds its settings in %s, over the base and its profile', async (folder, width) => {
  const { stdout, stderr } = await projectWith().tidy('--profile ci --print-config', folder);
  expect(stderr).toBe('');
  expect(stdout).toMatch(width);
  expect(stdout).toMatch(/^strict +true +\S*tidy\.base\.yaml:3 /m);
});

test('it reports by those settings, or with --no-config by its defaults', async () => {
  const { tidy } = projectWith();
  expect(await tidy('notes.txt', 'docs', { TIDY_PROFILE: 'ci' })).toEqual({
    exitCode: 1,
    stdout: 'notes.txt:2: longer than 30\n',
    stderr: '',
  });
  expect(await tidy('notes.txt --no-config', 'docs')).toEqual({
    exitCode: 0,
    stdout: '',
    stderr: '',
  });
});

test('each file has the config nearest to it, and a flag holds for all', async () => {
  const { tidy } = projectWith({ 'a.txt': LINE, 'app/b.txt': LINE, 'docs/c.txt': LINE });
  const widthsIn = async (line: string) => (await tidy(line)).stdout.match(/\w\.txt.*/g);
  expect(await widthsIn('a.txt app/b.txt docs/c.txt')).toEqual([
    'a.txt:1: longer than 100',
    'c.txt:1: longer than 30',
  ]);
  expect(await widthsIn('app/b.txt docs/c.txt --width 50')).toEqual([
    'b.txt:1: longer than 50',
    'c.txt:1: longer than 50',
  ]);
});

test('a package.json names a shared config by its package', async () => {
  expect(await projectWith({ 'web/a.txt': LINE }).tidy('a.txt', 'web')).toEqual({
    exitCode: 1,
    stdout: 'a.txt:1: longer than 20\n',
    stderr: '',
  });
});

test('--write mends a file, and no config can turn it on', async () => {
  const { tidy, read } = projectWith({
    'a.txt': 'a \n',
    'docs/b.txt': 'b \n',
    'docs/.tidyrc.yaml': 'check: { write: true }',
  });
  expect(await tidy('a.txt --write')).toEqual({ exitCode: 0, stdout: '', stderr: '' });
  expect(read('a.txt')).toBe('a\n');
  const refused = await tidy('b.txt', 'docs');
  expect(refused).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('--write') });
  expect(read('docs/b.txt')).toBe('b \n');
});

test('init works beside a broken config', async () => {
  const { tidy, read } = projectWith({ 'docs/.tidyrc.yaml': 'width: [' });
  expect((await tidy('notes.txt', 'docs')).exitCode).toBe(2);
  expect((await tidy('init', 'docs')).stderr).toContain('add --force');
  expect((await tidy('init --force --width 72', 'docs')).exitCode).toBe(0);
  expect(read('docs/.tidyrc.yaml')).toBe('width: 72\n');
  expect((await tidy('notes.txt', 'docs')).exitCode).toBe(0);
});
