import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { Command, Option, Positional, Switch, tryBind } from 'optbind';
import { expect, test } from 'vitest';
import { run } from '../support/processes.js';

@Command({ syntax: { abbreviations: true } })
class Config {
  @Switch({ short: 'a', count: true, negatable: false }) readonly all: number = 0;
  @Switch({ short: 'b', count: true, negatable: false }) readonly almost: number = 0;
  @Option({ short: 'o', allowDash: true }) readonly output: readonly string[] = [];
  @Option({ short: 'c', attachedOnly: true, bare: [''] }) readonly color: readonly string[] = [];
  @Positional({ type: [String] }) readonly operands: readonly string[] = [];
}

const FIELDS = { '-a': 'all', '-b': 'almost', '-o': 'output', '-c': 'color' };

/** What util-linux getopt makes of a line, in the shape of our config; `undefined` if it refuses. */
function getopt(argv) {
  const { status, stdout } = run('getopt', [
    '-q',
    '-o',
    'abo:c::',
    '-l',
    'all,almost,output:,color::',
    '--',
    ...argv,
  ]);
  if (status !== 0) return undefined;
  const config = { all: 0, almost: 0, output: [], color: [], operands: [] };
  let list;
  for (const [word, value] of stdout.matchAll(/'([^']*)'|\S+/g)) {
    const field = word === '--' ? 'operands' : (FIELDS[word] ?? word.slice(2));
    if (value !== undefined) list.push(value);
    else if (typeof config[field] === 'number') config[field]++;
    else list = config[field];
  }
  return config;
}

// These leave out what differs on purpose: `-o=x`, negative numbers, `-output`, and a value on a switch.
const text = fc.constantFrom('x', 'a b', '', '-', 'a=b', 'all');
const word = fc.oneof(
  text,
  fc.constantFrom('--', '--all', '--almost', '--al', '--alm', '--nope', '---'),
  fc
    .tuple(
      fc.constantFrom('--output', '--out', '--o', '--color', '--c'),
      fc.option(text, { freq: 2 }),
    )
    .map(([flag, value]) => (value === null ? flag : `${flag}=${value}`)),
  fc
    .array(fc.constantFrom(...'aaabbbooccz-'.split('')), { minLength: 1, maxLength: 4 })
    .map((letters) => `-${letters.join('')}`),
);

const hasGetopt = spawnSync('getopt', ['-T']).status === 4;

test.skipIf(!hasGetopt && !process.env.OPTBIND_REQUIRE_TOOLS)(
  'random lines bind as getopt parses them',
  () => {
    const outcomes = new Set();
    const agrees = fc.property(fc.array(word, { maxLength: 6 }), (argv) => {
      const result = tryBind(Config, argv);
      outcomes.add(result.status);
      expect(result.value && { ...result.value }).toEqual(getopt(argv));
    });
    fc.assert(agrees, { seed: 6, numRuns: 500 });
    expect(outcomes).toEqual(new Set(['ok', 'error']));
  },
);
