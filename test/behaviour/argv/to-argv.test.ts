import fc from 'fast-check';
import {
  Command,
  ConfigFile,
  Implies,
  Nested,
  Option,
  Positional,
  Rest,
  Subcommand,
  Switch,
  bind,
  bindObject,
  t,
  toArgv,
} from 'optbind';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { withOption } from '../../support/one-option.js';
import { bound } from '../../support/outcomes.js';

const AWKWARD = [
  '',
  ' ',
  '-',
  '--',
  '-x',
  '--help',
  '-5',
  '=',
  'a=b',
  ',',
  '"',
  '""',
  "'",
  '\\',
  '{a}',
  '@f',
  '@@',
  '/v',
  'run',
  '\n',
  '__proto__',
  '日本',
];
const text = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string(),
  fc.array(fc.constantFrom(...AWKWARD), { maxLength: 3 }).map((parts) => parts.join('')),
);
const key = text.filter((name) => name !== '' && !name.includes('='));
const some = (item) => fc.array(item, { minLength: 1, maxLength: 4 });

describe('a round trip', () => {
  class Run {
    @Option({ long: false, short: 'o' }) readonly output?: string;
    @Positional() readonly first: string = 'one';
    @Positional({ type: [String] }) readonly more: readonly string[] = [];
  }
  class Db {
    @Option() readonly host: string = 'localhost';
  }
  class Config {
    @Option({ bare: 'b' }) readonly name?: string;
    @Option() readonly ratio: number = 1;
    @Option({ type: BigInt }) readonly big?: bigint;
    @Option({ type: Date }) readonly when?: Date;
    @Option({ type: t.duration() }) readonly wait?: number;
    @Option({ type: t.bytes() }) readonly size?: number;
    @Switch() readonly color: boolean = true;
    @Switch({ short: 'v', count: true }) readonly verbose: number = 0;
    @Option({ type: [String], arity: [1, 3] }) readonly tag?: readonly string[];
    @Option({ type: t.list(String, { separator: ',' }) }) readonly csv: readonly string[] = ['x'];
    @Option({ type: t.set(String, { separator: '::' }) }) readonly set?: ReadonlySet<string>;
    @Option({ type: t.map(String, { separator: ',' }) }) readonly map?: object;
    @Option({ type: t.map(t.list(String, { separator: ',' })) }) readonly multi?: object;
    @Option({ type: t.list(t.object(Db)) }) readonly replicas?: readonly Db[];
    @Nested(Db) readonly db!: Db;
    @Subcommand([Run], { default: Run }) readonly command!: Run;
  }

  const db = fc.record({ host: text }, { requiredKeys: [] });
  const values = fc.record(
    {
      name: text,
      ratio: fc.double({ noNaN: true, noDefaultInfinity: true }),
      big: fc.bigInt(),
      when: fc.date({ noInvalidDate: true }),
      wait: fc.nat(),
      size: fc.maxSafeNat(),
      color: fc.boolean(),
      verbose: fc.nat(5),
      tag: some(text),
      csv: fc.array(text, { maxLength: 4 }),
      set: some(text),
      map: fc.dictionary(key, text, { maxKeys: 3 }),
      multi: fc.dictionary(key, fc.array(text, { maxLength: 3 }), { minKeys: 1, maxKeys: 3 }),
      replicas: some(db),
      db,
      run: fc.record({ output: text, first: text, more: some(text) }, { requiredKeys: [] }),
    },
    { requiredKeys: [] },
  );

  test.each([
    {},
    { responseFiles: true, slash: true, singleDashLong: true },
    { stopAtPositional: true, abbreviations: true },
  ])('gives an equal config, for awkward strings, with the syntax %j', (syntax) => {
    const roundTrips = fc.property(values, (given) => {
      const config = bindObject(Config, given, { syntax });
      expect(bind(Config, toArgv(config), { syntax })).toEqual(config);
    });
    fc.assert(roundTrips, { seed: 1, numRuns: 300 });
  });
});

describe('toArgv', () => {
  @Command({ envPrefix: 'APP' })
  class Config {
    @Option({ type: t.port() }) readonly port: number = 80;
    @Switch() readonly color: boolean = true;
    @Option({ secret: true }) readonly token?: string;
    @Option({ merge: true }) readonly tag: readonly string[] = ['base'];
    @Switch() @Implies({ port: 1 }) readonly low: boolean = false;
    @Switch() @Implies({ port: 2 }) readonly high: boolean = false;
    @ConfigFile() readonly config?: string;
    @Positional() readonly file: string = 'in';
    @Rest() readonly args: readonly string[] = [];
  }

  test('writes what any source gave, and no default', () => {
    expect(toArgv(bind(Config, []))).toEqual([]);
    expect(toArgv(bound(Config, 'f --no-color -- -x', { env: { APP_PORT: '81' } }))).toEqual([
      '--port=81',
      '--no-color',
      'f',
      '--',
      '-x',
    ]);
  });

  test('leaves secrets out unless asked', () => {
    const config = bound(Config, '--token s');
    expect([toArgv(config), toArgv(config, { secrets: true })]).toEqual([[], ['--token=s']]);
  });

  test('writes only what merge will not bring again', () => {
    const cwd = folderWith({ 'c.yaml': 'tag: [file]' });
    const config = bound(Config, '--tag a --config c.yaml', { cwd });
    expect([config.tag, toArgv(config)]).toEqual([
      ['base', 'file', 'a'],
      ['--tag=a', '--config=c.yaml'],
    ]);
  });

  test('knows that a named .env, or a file under ~, will be read again', () => {
    const cwd = folderWith({ 'c.env': 'APP_TAG=file' });
    expect(toArgv(bound(Config, '--tag a --config ~/c.env', { env: { HOME: cwd } }))).toEqual([
      '--tag=a',
      '--config=~/c.env',
    ]);
  });

  test('keeps the order that settles implied values', () => {
    expect(toArgv(bound(Config, '--high --low'))).toEqual(['--high', '--low']);
  });

  test('takes a nested config on its own', () => {
    class Outer {
      @Nested(Config, { prefix: 'in' }) readonly inner!: Config;
    }
    expect(toArgv(bound(Outer, '--in-port 5').inner)).toEqual(['--port=5']);
  });

  test('falls back on the typed text of a custom type without a format', () => {
    const Pair = withOption({ type: t.custom((pair) => pair.split(':')) });
    expect(toArgv(bound(Pair, '--value a:b'))).toEqual(['--value=a:b']);
  });

  test.each([
    [{ type: t.function() }, () => 1],
    [{ type: RegExp }, /a/i],
    [{ type: [String] }, []],
    [{ type: t.map(String) }, { 'a=b': 'c' }],
    [{ type: t.union(Number, t.unknown()) }, { a: 1 }],
    [{ type: String, long: false }, 'x'],
  ])('throws for a value with no argv form (%#)', (options, value) => {
    expect(() => toArgv(bindObject(withOption(options), { value }))).toThrow(
      'the value of value has no command-line form',
    );
  });

  test('refuses what no bind made', () => {
    expect(() => toArgv(new Config())).toThrow('takes a config that bind or its kin returned');
  });
});

test('toArgv writes a deep map of a type that cannot format', () => {
  class Sizes {
    @Option({ type: t.map(t.custom((text) => ({ text }))), merge: 'deep', env: 'SIZES' })
    readonly sizes: object = {};
  }
  const config = bound(Sizes, '--sizes a=1', { env: { SIZES_B: '2' } });
  expect(bound(Sizes, toArgv(config))).toEqual(config);
});
