// Installs and builds whatever is missing or stale: the library, then each part that is named.
// It imports nothing from npm, and writes only to stderr, which leaves stdout to the real command.

import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

function run(command, args, folder = '.') {
  // On Windows, npm is a script that only a shell can start.
  const shell = command === 'npm' && process.platform === 'win32';
  const { status } = spawnSync(command, args, {
    cwd: join(root, folder),
    stdio: ['ignore', 2, 2],
    shell,
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** When a file, or the newest source file in a folder, was last changed; 0 if there is none. */
function changedAt(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.mtimeMs;
  const names = readdirSync(path).filter((name) => name !== 'node_modules' && name !== 'dist');
  return Math.max(0, ...names.map((name) => changedAt(join(path, name))));
}

const isStale = (output, inputs) =>
  inputs.some((input) => changedAt(join(root, input)) > changedAt(join(root, output)));

function install(folder) {
  if (!isStale(`${folder}/node_modules/.package-lock.json`, [`${folder}/package-lock.json`]))
    return;
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], folder);
}

function compile(folder, output, project = folder) {
  if (!isStale(`${folder}/dist/${output}`, [folder, 'dist/index.mjs'])) return;
  run(process.execPath, ['node_modules/typescript/bin/tsc', '-p', project, '--noEmitOnError']);
}

const PARTS = {
  samples: () => compile('samples', 'serve/main.js'),
  nest() {
    install('samples/nest');
    compile('samples/nest', 'main.js');
  },
  bench() {
    install('test/bench');
    compile('test/bench', 'programs/tool.js');
    compile('test/bench', 'standard/programs/tool.js', 'test/bench/tsconfig.standard.json');
  },
  compilers: () => install('test/compilers'),
  tools: () => install('test/tools'),
};

install('.');
if (isStale('dist/types/index.d.ts', ['src', 'scripts', 'package.json']))
  run(process.execPath, ['scripts/build.mjs']);
for (const name of process.argv.slice(2)) PARTS[name]();
