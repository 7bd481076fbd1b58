import { existsSync } from 'node:fs';
import { Command, Extra, Option, Positional, Switch, bind, bindObject, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import { codesOf, errorOf, issueFrom, issueOf } from '../../support/outcomes.js';

class Tree {
  @Option({ type: t.list(t.object(() => Tree)) }) readonly children?: readonly Tree[];
}

@Command({ syntax: { responseFiles: true } })
class Config {
  @Option({ type: t.json() }) readonly data?: unknown;
  @Option({ type: t.object(Tree) }) readonly tree?: Tree;
  @Option({ type: t.transformed(class {}) }) readonly loose?: object;
  @Option({ choices: ['a', 'b'] }) readonly mode?: string;
  @Switch({ short: 'v', count: true }) readonly verbose: number = 0;
  @Positional({ type: [String] }) readonly files: readonly string[] = [];
  @Extra() readonly extra!: object;
}

const MIB = 1024 * 1024;
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);

describe('words', () => {
  test('a million bind, and one more is refused', () => {
    const argv = Array(1_000_000).fill('f');
    expect(bind(Config, argv).files).toHaveLength(1_000_000);
    expect(codesOf(Config, [...argv, 'f'])).toEqual(['limit']);
  });

  test('response files that multiply count too, even empty ones', () => {
    const files = Object.fromEntries(
      Array.from({ length: 30 }, (_, at) => [`f${at}`, at === 29 ? '' : `@f${at + 1} `.repeat(10)]),
    );
    expect(codesOf(Config, '@f0', { cwd: folderWith(files) })).toEqual(['limit']);
  });

  test('an endless iterable of pairs is refused', () => {
    function* endless() {
      for (;;) yield ['files', 'f'];
    }
    expect(issueFrom(() => bindObject(Config, endless())).code).toBe('limit');
  });

  test.each([[`--${'x'.repeat(MIB)}`], [`-${'x'.repeat(MIB)}`], [`--mode=${'x'.repeat(MIB)}`]])(
    'a word of a megabyte gives a short message (%#)',
    (word) => {
      expect(errorOf(Config, [word]).message.length).toBeLessThan(600);
    },
  );

  test('100,000 unknown flags list 100 issues, and count the rest', () => {
    const { issues, message } = errorOf(
      Config,
      Array.from({ length: 100_000 }, (_, at) => `--nope${at}`),
    );
    expect(issues).toHaveLength(100);
    expect(message).toContain('… and 99,900 more errors');
  });
});

describe('files', () => {
  test('4 MiB is read, and one byte more is refused', () => {
    expect(codesOf(Config, '', reading({ 'c.json': ' '.repeat(4 * MIB) }))).toEqual([]);
    expect(issueOf(Config, '', reading({ 'c.json': ' '.repeat(4 * MIB + 1) }))).toMatchObject({
      code: 'limit',
      message: 'cannot read c.json: it is larger than 4 MiB',
    });
  });

  test.skipIf(!existsSync('/dev/zero'))('an endless one is refused', () => {
    expect(
      codesOf(Config, '@/dev/zero', { files: [{ path: '/dev/zero', format: 'yaml' }] }),
    ).toEqual(['limit', 'limit']);
  });

  test('YAML aliases that expand past the file limit are refused', () => {
    const levels = Array.from(
      { length: 12 },
      (_, at) => `a${at + 1}: &a${at + 1} [${`*a${at}, `.repeat(9)}]`,
    );
    expect(
      issueOf(Config, '', reading({ 'c.yaml': ['a0: &a0 x', ...levels].join('\n') })).message,
    ).toContain('its aliases expand');
  });
});

describe('nesting', () => {
  test('64 levels are read, and 65 are refused', () => {
    expect([
      codesOf(Config, ['--data', nested(64)]),
      codesOf(Config, ['--data', nested(65)]),
    ]).toEqual([[], ['limit']]);
    for (const [name, start] of [
      ['c.yaml', 'data: '],
      ['c.toml', 'data = '],
    ]) {
      expect(
        [63, 64].map((depth) => codesOf(Config, '', reading({ [name]: start + nested(depth) }))),
      ).toEqual([[], ['limit']]);
    }
  });

  test.each([
    ['c.json', `{"data":${nested(500_000)}}`],
    ['c.yaml', `data: ${nested(500_000)}`],
    ['c.yaml', `data:\n${'- '.repeat(500_000)}x`],
    ['c.yaml', 'data: &a [*a]'],
    [
      'c.yaml',
      [
        'a0: &a0 x',
        ...Array.from({ length: 70 }, (_, at) => `a${at + 1}: &a${at + 1} [*a${at}]`),
      ].join('\n'),
    ],
    ['c.toml', `data = ${nested(500_000)}`],
    ['c.toml', `${'a.'.repeat(500_000)}a = 1`],
  ])('a deep %s overflows no stack (%#)', (name, content) => {
    expect(codesOf(Config, '', reading({ [name]: content }))).toEqual(['limit']);
  });

  test('response files nest 64 deep', () => {
    const cwd = folderWith(
      Object.fromEntries(
        Array.from({ length: 65 }, (_, at) => [`f${at}`, at === 64 ? 'end' : `@f${at + 1}`]),
      ),
    );
    expect([codesOf(Config, '@f1', { cwd }), codesOf(Config, '@f0', { cwd })]).toEqual([
      [],
      ['limit'],
    ]);
  });

  test.each(['data', 'tree', 'loose', 'unknown'])('a cyclic object for %s is one issue', (key) => {
    const cycle = { children: [] };
    cycle.children.push(cycle, cycle);
    expect(issueFrom(() => bindObject(Config, { [key]: cycle })).code).toBe('limit');
  });

  test('an object that is met many times is copied once', () => {
    const shared = Array.from({ length: 60 }).reduce((inner) => [inner, inner], 0);
    const { data } = bindObject(Config, { data: shared });
    expect(data[0] === data[1] && data[0] !== shared[0]).toBe(true);
  });
});
