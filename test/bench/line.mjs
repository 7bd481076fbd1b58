// One command line for a class of seven fields, bound again and again in one process.

import assert from 'node:assert/strict';
import { withEarlier } from './earlier.mjs';
import { printTimes, warm } from './measure.mjs';

export const LINE =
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
  optbind: './dist/contenders/optbind.js',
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

export function check(name, answer) {
  for (const [key, value] of Object.entries(EXPECTED))
    assert.deepEqual(answer[key], value, `${name} got ${key} wrong`);
}

export async function warmLine() {
  const contenders = await Promise.all(
    Object.entries(withEarlier(MODULES)).map(async ([name, module]) => [
      name,
      await import(module),
    ]),
  );
  const times = warm(
    Object.fromEntries(contenders.map(([name, { parse }]) => [name, () => parse(LINE)])),
  );
  // Checked after the timing, which also shows that no contender piles up state.
  for (const [name, { parse, answer }] of contenders) check(name, answer(parse(LINE)));
  printTimes('One warm bind', 'µs', times);
}
