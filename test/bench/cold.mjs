// Whole programs as people write them, each run in a new process.

import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundled } from './bundles.mjs';
import { withEarlier } from './earlier.mjs';
import { LINE, check as checkLine } from './line.mjs';
import { cold, printTimes } from './measure.mjs';
import { ENV, EXPECTED, YAML } from './service-fields.mjs';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

const TOOL = withEarlier({
  optbind: './dist/programs/tool.js',
  commander: './programs/tool-commander.mjs',
});

/** The port comes from the variable. */
const TOOL_RUN = {
  args: LINE.filter((word) => word !== '-p' && word !== '5432'),
  env: { PORT: '5432' },
  check: (name, { stdout }) => checkLine(name, JSON.parse(stdout)),
};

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

export function toolWithTypes() {
  const programs = withEarlier({
    optbind: './dist/programs/tool-with-types.js',
    commander: './programs/tool-with-types-commander.mjs',
  });
  const args = [...TOOL_RUN.args, '--timeout', '90s', '--log', 'run.log'];
  function check(name, result) {
    TOOL_RUN.check(name, result);
    const { timeout, log } = JSON.parse(result.stdout);
    assert.deepEqual({ timeout, log }, { timeout: 90_000, log: resolve('run.log') });
  }
  const times = cold(programs, { ...TOOL_RUN, args, check });
  printTimes('The same tool with a path and a duration', 'ms', times);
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
  printTimes('One of two commands', 'ms', cold(withEarlier(programs), { args, check }));
}

export function coldService() {
  const cwd = mkdtempSync(join(tmpdir(), 'optbind-bench-'));
  writeFileSync(join(cwd, 'service.yaml'), YAML);
  const programs = {
    optbind: './dist/programs/service.js',
    convict: './programs/service-convict.mjs',
  };
  const check = (_name, { stdout }) => assert.deepEqual(JSON.parse(stdout), EXPECTED);
  const times = cold(withEarlier(programs), { cwd, env: ENV, check });
  printTimes('A service of 60 fields, 12 variables and a YAML file', 'ms', times);
  rmSync(cwd, { recursive: true });
}

export function toolOnNewestNode() {
  const node = pathOf('node_modules/node-26/bin/node');
  if (!existsSync(node)) return console.log('\nNode 26 is installed only on Linux for x64.');
  printTimes('The tool on Node 26', 'ms', cold(TOOL, { ...TOOL_RUN, node }));

  // The first run of each program fills the cache, and the median leaves that run out.
  const cache = mkdtempSync(join(tmpdir(), 'optbind-bench-'));
  const env = { ...TOOL_RUN.env, NODE_COMPILE_CACHE: cache };
  printTimes('The same with the compile cache', 'ms', cold(TOOL, { ...TOOL_RUN, node, env }));
  rmSync(cache, { recursive: true });
}
