// Measures the tests: applies random mutations of src/, one at a time, and counts those that a test notices.
// Usage: npm run mutate -- [seed] [count] [numbers of the mutations to run]. It works in a copy of the repository.

import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { drawMutations } from './mutations.mjs';

const TIME_LIMIT_MS = 240_000;

/** By the start of a path in src/: the system tests to run beside `test/behaviour`. All of them would take too long. */
const SYSTEM_TESTS = {
  'tools/docs': ['generated', 'commands/complete'],
  'tools/cli': ['system/command.'],
  'tools/lint': ['setup/lint'],
  'tools/vite': ['setup/vite'],
  'api/watch': ['watch/'],
  'api/prompt': ['prompts'],
  'api/process': ['bind-or-exit', 'commands/', 'launchers', 'format-error'],
  'api/complete': ['commands/complete'],
  'base/runtime': ['runtimes'],
  'spec/decorators': ['reflection', 'class-order', 'first-try'],
  'output/help': ['generated/pages', 'bind-or-exit'],
  files: ['like-', 'deployment-limits', 'watch/mounts'],
  '': ['like-', 'system/import-order', 'getopt', 'promises/'],
};

const root = fileURLToPath(new URL('..', import.meta.url));
const [seed = 1, count = 60, ...only] = process.argv.slice(2).map(Number);

function copyOfRepository() {
  const copy = mkdtempSync(join(tmpdir(), 'optbind-mutate-'));
  const isCopied = (path) =>
    !['.git', 'node_modules', 'bench', 'compilers'].includes(basename(path));
  cpSync(root, copy, { recursive: true, filter: isCopied });
  for (const folder of ['.', 'test/tools'])
    symlinkSync(join(root, folder, 'node_modules'), join(copy, folder, 'node_modules'));
  return copy;
}

const copy = copyOfRepository();

function succeeds(script, ...args) {
  const options = { cwd: copy, stdio: 'ignore', timeout: TIME_LIMIT_MS };
  return spawnSync(process.execPath, [script, ...args], options).status === 0;
}

const vitest = (...args) => succeeds('node_modules/vitest/vitest.mjs', 'run', '--bail=1', ...args);

function passesTests(file) {
  // A type error comes after the code has been written, and is no test's merit.
  succeeds('scripts/build.mjs');
  const [, names] = Object.entries(SYSTEM_TESTS).find(([start]) => file.startsWith(`src/${start}`));
  const passesBehaviour = () => vitest('--project=legacy', '--no-isolate', '--maxWorkers=100%');
  return passesBehaviour() && vitest('--project=system', ...names);
}

let [killed, tried] = [0, 0];
try {
  if (!passesTests('src/index.ts')) throw new Error('The tests fail with no mutation.');
  for (const [at, { file, title, code, mutated }] of drawMutations(copy, seed, count).entries()) {
    if (only.length > 0 && !only.includes(at + 1)) continue;
    writeFileSync(join(copy, file), mutated());
    const hasSurvived = passesTests(file);
    writeFileSync(join(copy, file), code);
    console.log(`${at + 1} ${hasSurvived ? 'SURVIVED' : 'killed'} ${title}`);
    tried++;
    if (!hasSurvived) killed++;
  }
  console.log(`The tests noticed ${killed} of ${tried}.`);
} finally {
  rmSync(copy, { recursive: true });
}
