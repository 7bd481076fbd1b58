import fc from 'fast-check';
import { Command, Nested, Option, Positional, Switch, bind, t, toPlain, tryBind } from 'optbind';
import { expect, test } from 'vitest';
import parse from '../tools/node_modules/yargs-parser/build/lib/index.js';

class Db {
  @Option({ type: String }) readonly hostName?: string;
  @Option({ type: Number }) readonly maxIdle?: number;
}

@Command({ syntax: { keyFlags: true, switchValues: true } })
class Tool {
  @Switch({ short: 'n', optional: true }) readonly dryRun?: boolean;
  @Switch({ short: 'r', optional: true }) readonly raw?: boolean;
  @Option({ type: Number, short: 't' }) readonly restartTries?: number;
  @Option({ type: String }) readonly outDir?: string;
  @Option({ type: [String], arity: [1, Infinity] }) readonly tagList?: readonly string[];
  @Nested(Db) readonly db!: Db;
  @Option({ type: t.map(String), merge: 'deep' }) readonly levels?: Record<string, string>;
  @Positional({ type: [String] }) readonly words: readonly string[] = [];
}

const SETTINGS = {
  boolean: ['dry-run', 'raw'],
  number: ['restart-tries', 'db.max-idle'],
  string: ['out-dir', 'db.host-name'],
  array: [{ key: 'tag-list', string: true }],
  alias: { 'dry-run': 'n', raw: 'r', 'restart-tries': 't' },
  configuration: { 'strip-dashed': true, 'parse-positional-numbers': false },
};

function byYargs(argv) {
  const { _, dryRun, raw, restartTries, outDir, tagList, db, levels } = parse(argv, SETTINGS);
  const { hostName, maxIdle } = db ?? {};
  return {
    dryRun,
    raw,
    restartTries,
    outDir,
    tagList,
    db: { hostName, maxIdle },
    levels,
    words: _,
  };
}

const TEXT = fc.constantFrom('a', 'two words', 'true', 'false', 'x=y', './b.c');
const NUMBER = fc.constantFrom('0', '3', '-2', '1.5', '1e3');

const withValue = (names, value) =>
  fc
    .tuple(fc.constantFrom(...names), value, fc.boolean())
    .map(([name, text, isAttached]) => (isAttached ? [`${name}=${text}`] : [name, text]));

const asSwitch = (names) =>
  fc.oneof(
    fc.constantFrom(...names).map((name) => [name]),
    fc
      .constantFrom(...names.filter((name) => name.startsWith('--')))
      .map((name) => [`--no-${name.slice(2)}`]),
    withValue(names, fc.constantFrom('true', 'false')),
  );

/** At most one occurrence of each field, and some positionals. */
const PARTS = [
  asSwitch(['--dry-run', '--dryRun', '-n']),
  asSwitch(['--raw', '-r']),
  withValue(['--restart-tries', '--restartTries', '-t'], NUMBER),
  withValue(['--out-dir', '--outDir'], TEXT),
  withValue(['--tag-list', '--tagList'], TEXT),
  withValue(['--db.host-name', '--db.hostName'], TEXT),
  withValue(['--db.max-idle', '--db.maxIdle'], NUMBER),
  withValue(['--levels.http'], fc.constantFrom('debug', 'info')),
  withValue(['--levels.dbPool'], fc.constantFrom('debug', 'info')),
  TEXT.map((word) => [word]),
  TEXT.map((word) => [word]),
];

test('keyFlags and switchValues read a command line as yargs-parser does', () => {
  const lines = fc
    .tuple(...PARTS)
    .chain((parts) => fc.shuffledSubarray(parts).map((some) => some.flat()));
  const agrees = (argv) => {
    expect(toPlain(bind(Tool, argv))).toEqual(byYargs(argv));
  };
  fc.assert(fc.property(lines, agrees), { seed: 22, numRuns: 3000 });
});

// docs/moving.md lists these.
test.each([
  ['--out-dir a --out-dir b', 'outDir', ['a', 'b'], 'b'],
  ['--out-dir', 'outDir', '', 'missing-value'],
  ['--no-out-dir', 'outDir', false, 'unknown-option'],
  ['--restart-tries x', 'restartTries', NaN, 'invalid-value'],
  ['--raw=yes', 'raw', false, true],
  ['--dry_run', 'dryRun', undefined, true],
  ['--levels.a-b x', 'levels', { 'a-b': 'x', aB: 'x' }, { 'a-b': 'x' }],
  ['--levels.http 1', 'levels', { http: 1 }, { http: '1' }],
  ['--levels.http', 'levels', { http: true }, 'missing-value'],
])('%s differs on purpose', (line, name, theirs, ours) => {
  const result = tryBind(Tool, line.split(' '));
  expect(byYargs(line.split(' '))[name]).toEqual(theirs);
  expect(result.error?.issues[0].code ?? result.value[name]).toEqual(ours);
});
