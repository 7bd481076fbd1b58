import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import {
  Command,
  DependsOn,
  Extra,
  Implies,
  Nested,
  Option,
  Positional,
  Rest,
  Subcommand,
  Switch,
  BindError,
  bindObject,
  t,
  tryBind,
} from 'optbind';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { withOption } from '../../support/one-option.js';

class Db {
  @Option({ type: t.port() }) readonly port: number = 1;
  @Switch() readonly ssl: boolean = true;
}
class Run {
  @Option({ short: 'e', type: [String], arity: 'rest' }) readonly exec?: readonly string[];
  @Positional({ type: [Number] }) readonly items: readonly number[] = [];
  @Rest({ unknown: true }) readonly args: readonly string[] = [];
}
class Stop {
  @Positional() readonly name!: string;
}
@Command({ version: '1', envPrefix: 'A', printConfig: true })
class Config {
  @Switch({ short: 'v', count: true }) readonly verbose: number = 0;
  @Switch({ short: 'q' }) @Implies({ verbose: 0 }) readonly quiet: boolean = false;
  @Option({ short: 'n', bare: 'x', repeat: 'error' }) @DependsOn('db.port') readonly name?: string;
  @Option({
    short: 'm',
    type: t.map(t.set(Number), { separator: ',' }),
    arity: [1, 2],
    merge: true,
  })
  readonly map?: object;
  @Option({ type: t.list(t.object(Db)) }) readonly dbs?: readonly Db[];
  @Option({ type: t.union(t.duration(), t.json()) }) readonly any?: unknown;
  @Nested(Db, { optional: true }) readonly db?: Db;
  @Extra() readonly extra!: object;
  @Subcommand([Run, Stop], { default: Run }) readonly command!: Run | Stop;
}
class Secretive extends Config {
  @Option({ secret: true, type: t.map(String) }) readonly key?: object;
}

const textOf = (pieces, maxLength = 8) =>
  fc
    .array(
      fc.oneof(
        { arbitrary: fc.constantFrom(...pieces), weight: 8 },
        fc.string({ unit: 'binary', maxLength: 2 }),
      ),
      { maxLength },
    )
    .map((parts) => parts.join(''));

const NAMES = [
  'verbose',
  'quiet',
  'name',
  'map',
  'dbs',
  'any',
  'db',
  'port',
  'key',
  'run',
  'stop',
  'command',
  'exec',
  'help',
  '__proto__',
];
const MARKS = ['=', ',', '"', "'", '{', '}', '[', ']', ':', ' ', '1', '-', '.', '\\'];
const classes = fc.constantFrom(Config, Secretive);

// `tryBind` throws only what is neither a `BindError` nor an `ExitRequest`, which fails the property.
const outcomesOf = (arbitrary, run, numRuns) => {
  const seen = new Set();
  fc.assert(
    fc.property(arbitrary, (input) => void seen.add(run(input).status)),
    { seed: 5, numRuns },
  );
  return [...seen].toSorted((a, b) => a.localeCompare(b));
};

test('any array of strings gives a config, an exit or an error, in any dialect', () => {
  const word = fc.oneof(
    fc.constantFrom('--', 'run', 'stop', 'help', '--db-port', '-n', '-m'),
    textOf(['-', '--', '/', 'no-', 'v', 'n', 'q', '😀', '\ud800', ...NAMES, ...MARKS], 4),
  );
  const dialects = ['singleDashLong', 'slash', 'abbreviations', 'ignoreCase', 'stopAtPositional'];
  const options = fc.record({
    syntax: fc.record(Object.fromEntries(dialects.map((name) => [name, fc.boolean()]))),
    unknown: fc.constantFrom('error', 'warn'),
  });
  const input = fc.tuple(classes, fc.array(word, { maxLength: 6 }), options);
  expect(
    outcomesOf(
      input,
      ([Class, argv, given]) => tryBind(Class, argv, { ...given, onWarning() {} }),
      6000,
    ),
  ).toEqual(['error', 'exit', 'ok']);
});

test.each([
  t.list(t.list(Number, { separator: ':' }), { separator: ',' }),
  t.map(t.map(String, { separator: ' ' }), { separator: ',', bare: {} }),
  t.duration(),
  t.bytes(),
  t.number(),
  t.date(),
])('any text for a $kind, as a word or a variable, gives a value or an error', (type) => {
  const Class = withOption({ type, env: 'V' });
  const input = fc.tuple(
    fc.oneof(
      textOf([...MARKS, 'ms', 'h', 'KiB', '0', '_', 'e', '0x', '999'], 5),
      textOf(['2025-01-01', 'T10:30', 'Z', '+99'], 3),
    ),
    fc.boolean(),
  );
  expect(
    outcomesOf(
      input,
      ([text, isWord]) => tryBind(Class, isWord ? [`--value=${text}`] : [], { env: { V: text } }),
      1500,
    ),
  ).toEqual(['error', 'ok']);
});

test.each(['args', '.env', 'c.json', 'c.yaml', 'c.toml'])(
  'any content of %s gives a config or an error',
  (name) => {
    const cwd = folderWith();
    const pieces = [
      ...NAMES.slice(0, -2),
      ...MARKS,
      '\n',
      '\n',
      ' = ',
      ': ',
      '#',
      '&a ',
      '*a',
      '<<',
      '- ',
      '? ',
      '!!set ',
      '[[',
      ']]',
      '"""',
      'A_MAP=',
      '@args',
    ];
    const content = fc.oneof({ arbitrary: textOf(pieces, 12), weight: 9 }, fc.uint8Array());
    const run = ([Class, text]) => {
      writeFileSync(join(cwd, name), text);
      return name === 'args'
        ? tryBind(Class, ['@args'], { cwd, syntax: { responseFiles: true } })
        : tryBind(Class, [], { cwd, files: [name] });
    };
    expect(outcomesOf(fc.tuple(classes, content), run, 1200)).toEqual(
      expect.arrayContaining(['error', 'ok']),
    );
  },
);

test('any object gives a config or an error', () => {
  const anything = fc.anything({
    key: fc.constantFrom(...NAMES),
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
    maxDepth: 3,
  });
  const run = ([Class, values]) => {
    try {
      return { status: bindObject(Class, values) && 'ok' };
    } catch (error) {
      if (error instanceof BindError) return { status: 'error' };
      throw error;
    }
  };
  expect(outcomesOf(fc.tuple(classes, anything), run, 3000)).toEqual(['error', 'ok']);
});
