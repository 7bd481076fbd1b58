// Whole programs as people write them, each run in a new process.

import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { LINE, check as checkLine } from './line.mjs';
import { cold, printTimes } from './measure.mjs';
import { ENV, EXPECTED, YAML } from './service-fields.mjs';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

const TOOL = { optbind: './dist/programs/tool.js', commander: './programs/tool-commander.mjs' };

/** The port comes from the variable. */
const TOOL_RUN = {
  args: LINE.filter((word) => word !== '-p' && word !== '5432'),
  env: { PORT: '5432' },
  check: (name, { stdout }) => checkLine(name, JSON.parse(stdout)),
};

function bundled(program, name) {
  const outfile = `./dist/bundled/${name}.mjs`;
  buildSync({
    entryPoints: [pathOf(program)],
    outfile: pathOf(outfile),
    bundle: true,
    platform: 'node',
    format: 'esm',
    logLevel: 'error',
  });
  return outfile;
}

export function tool() {
  const programs = {
    ...TOOL,
    'optbind, standard': './dist/standard/programs/tool.js',
    'optbind, bundled': bundled(TOOL.optbind, 'tool'),
    'commander with zod': './programs/tool-commander-zod.mjs',
    yargs: './programs/tool-yargs.mjs',
  };
  printTimes('Seven fields and a variable', 'ms', cold(programs, TOOL_RUN));
}

export function help() {
  const check = (_name, { stdout }) => assert.match(stdout, /--retries.*Tries/);
  printTimes('Its help', 'ms', cold(TOOL, { args: ['--help'], check }));
}

export function error() {
  const check = (_name, { stderr }) => assert.match(stderr, /unknown option.*--host/is);
  printTimes('Its error', 'ms', cold(TOOL, { args: ['--hots'], check }));
}

export function twoCommands() {
  const programs = {
    optbind: './dist/programs/commands.js',
    commander: './programs/commands-commander.mjs',
  };
  const args = ['-v', 'build', '--out', 'www', '--minify'];
  const check = (_name, { stdout }) => assert.equal(stdout, 'build www true true\n');
  printTimes('One of two commands', 'ms', cold(programs, { args, check }));
}

export function coldService() {
  const cwd = mkdtempSync(join(tmpdir(), 'optbind-bench-'));
  writeFileSync(join(cwd, 'service.yaml'), YAML);
  const programs = {
    optbind: './dist/programs/service.js',
    convict: './programs/service-convict.mjs',
  };
  const check = (_name, { stdout }) => assert.deepEqual(JSON.parse(stdout), EXPECTED);
  const times = cold(programs, { cwd, env: ENV, check });
  printTimes('A service of 60 fields, 12 variables and a YAML file', 'ms', times);
  rmSync(cwd, { recursive: true });
}

/** The matrix of compilers has this runtime: `node scripts/ready.mjs compilers` installs it. */
export function toolOnNode24() {
  const node = pathOf('../compilers/node_modules/node-24/bin/node');
  if (!existsSync(node)) return console.log('\nNode 24 is not installed in test/compilers/.');
  printTimes('Seven fields and a variable, on Node 24', 'ms', cold(TOOL, { ...TOOL_RUN, node }));
}
