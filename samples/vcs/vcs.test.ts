import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bindAsync, dispatch } from 'optbind';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Vcs } from './config.js';

function inNewFolder() {
  const cwd = mkdtempSync(join(tmpdir(), 'vcs-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const vcs = async (line: string) => dispatch(await bindAsync(Vcs, line.split(' '), { cwd }));
  return { cwd, vcs };
}

test('a file is recorded, changed and brought back', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const { cwd, vcs } = inNewFolder();
  writeFileSync(join(cwd, 'a.txt'), 'one');
  await vcs('init');
  await vcs('commit -m first');
  writeFileSync(join(cwd, 'a.txt'), 'two');
  expect(await vcs('status --check')).toBe(1);
  await vcs('restore a.txt');
  expect(await vcs('status --check')).toBe(0);
  await vcs('log --format full');
  expect(readFileSync(join(cwd, 'a.txt'), 'utf8')).toBe('one');
  expect(log.mock.calls.flat()).toEqual([
    'Recorded 1: first',
    'changed a.txt',
    '1 first',
    '  a.txt',
  ]);
});

test('the lock is freed after a command has failed', async () => {
  const { cwd, vcs } = inNewFolder();
  await expect(vcs('log')).rejects.toThrow("run 'vcs init'");
  expect(readdirSync(cwd)).toEqual([]);
});
