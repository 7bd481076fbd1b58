// One command line for a class of seven fields: warm, cold, and with several classes in turn.

import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { cold, median, printTimes, runScript, warm } from './measure.mjs';

const LINE =
  '--host db.example -p 5432 --retries=3 -v --dry-run --tag a --tag b in.txt out.txt'.split(' ');

const EXPECTED = {
  host: 'db.example',
  port: 5432,
  retries: 3,
  verbose: true,
  dryRun: true,
  tag: ['a', 'b'],
  files: ['in.txt', 'out.txt'],
};

const MODULES = {
  optbind: './dist/optbind.js',
  arg: './contenders/arg.mjs',
  mri: './contenders/mri.mjs',
  minimist: './contenders/minimist.mjs',
  'util.parseArgs': './contenders/parse-args.mjs',
  commander: './contenders/commander.mjs',
  cac: './contenders/cac.mjs',
  clipanion: './contenders/clipanion.mjs',
  yargs: './contenders/yargs.mjs',
  'bare switch': './contenders/switch.mjs',
};

function check(name, answer) {
  for (const [key, value] of Object.entries(EXPECTED))
    assert.deepEqual(answer[key], value, `${name} got ${key} wrong`);
}

export async function warmLine() {
  const contenders = await Promise.all(
    Object.entries(MODULES).map(async ([name, module]) => [name, await import(module)]),
  );
  const times = warm(
    Object.fromEntries(contenders.map(([name, { parse }]) => [name, () => parse(LINE)])),
  );
  // Checked after the timing, which also shows that no contender piles up state.
  for (const [name, { parse, answer }] of contenders) check(name, answer(parse(LINE)));
  printTimes('One warm bind', 'µs', times);
}

const FLAVOURS = { optbind: MODULES.optbind, 'optbind, standard': './dist/standard/optbind.js' };

export function coldLine() {
  const times = cold({ ...FLAVOURS, ...MODULES }, LINE, check);
  printTimes('Import, declare and first bind, in a new process', 'ms', times);
}

/** The matrix of compilers has this runtime: `node scripts/ready.mjs compilers` installs it. */
export function coldOnNode24() {
  const node = fileURLToPath(
    new URL('../compilers/node_modules/node-24/bin/node', import.meta.url),
  );
  if (!existsSync(node)) return console.log('\nNode 24 is not installed in compilers/.');
  const modules = { ...FLAVOURS, commander: MODULES.commander, cac: MODULES.cac };
  printTimes('The cold start on Node 24', 'ms', cold(modules, LINE, check, { node }));
}

export function coldTexts() {
  const modules = {
    optbind: './contenders/optbind-text.mjs',
    commander: './contenders/commander-text.mjs',
  };
  for (const [title, word, wanted] of [
    ['The first error', '--hots', /unknown option.*--host/is],
    ['The first help', '--help', /--retries/],
  ])
    printTimes(
      title,
      'ms',
      cold(modules, [word], (_name, text) => assert.match(text, wanted)),
    );
}

export function coldStages() {
  const runs = Array.from({ length: 101 }, () =>
    runScript('./first-stages.mjs', [JSON.stringify(LINE)]),
  );
  console.log("\nThe stages of optbind's cold start");
  for (const stage of Object.keys(runs[0])) {
    console.log(
      `  ${stage.padEnd(25)}${median(runs.map((times) => times[stage]))
        .toFixed(1)
        .padStart(6)} ms`,
    );
  }
}
