import { Option, Positional, Switch, bind, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { bound, codesOf, issueOf, warningsOf } from '../../support/outcomes.js';

describe('bare', () => {
  class Config {
    @Option({ choices: ['all', 'fresh'], bare: 'all' }) readonly import?: 'all' | 'fresh';
    @Option({ type: t.list(t.string(), { separator: ',' }), bare: [] })
    readonly adduser?: readonly string[];
    @Option({ short: 'c', bare: 'always', attachedOnly: true }) readonly color: string = 'auto';
    @Switch() readonly quiet: boolean = false;
    @Positional({ required: false }) readonly file?: string;
  }

  test.each([
    ['', undefined],
    ['--import', 'all'],
    ['--import --quiet', 'all'],
    ['--import -- fresh', 'all'],
    ['--import fresh', 'fresh'],
  ])('%j gives %s', (line, value) => {
    expect(bound(Config, line).import).toBe(value);
  });

  test('a word that follows is still checked', () => {
    expect(codesOf(Config, '--import stale')).toEqual(['invalid-value']);
  });

  test.each([
    ['', undefined],
    ['--adduser', []],
    ['--adduser Ada,King,F', ['Ada', 'King', 'F']],
    ['--adduser a --adduser', ['a']],
  ])('on a list, %j gives %j', (line, value) => {
    expect(bound(Config, line).adduser).toEqual(value);
  });

  test('with attachedOnly, the next word is left alone', () => {
    expect(bound(Config, '--color never')).toMatchObject({ color: 'always', file: 'never' });
    expect([bound(Config, '--color=never').color, bound(Config, '-cnever').color]).toEqual([
      'never',
      'never',
    ]);
  });
});

describe('arity', () => {
  class Config {
    @Option({ type: t.map(t.string()), arity: [1, 5] }) readonly export?: Readonly<
      Record<string, string>
    >;
    @Option({ type: [Number], arity: 2 }) readonly size?: readonly number[];
    @Option({ type: [[Number]], arity: 2 }) readonly point?: readonly (readonly number[])[];
    @Option({ type: [String], arity: [0, 2] }) readonly few?: readonly string[];
    @Option({ type: [String], arity: 'rest' }) readonly exec?: readonly string[];
    @Option() readonly other?: string;
    @Positional({ required: false }) readonly file?: string;
  }

  test('a range stops at the next option', () => {
    expect(bound(Config, '--export fresh=1 b=2 --other v')).toMatchObject({
      export: { fresh: '1', b: '2' },
      other: 'v',
    });
  });

  test('a range stops at its maximum, and may allow no word', () => {
    expect(bound(Config, '--few a b c')).toMatchObject({ few: ['a', 'b'], file: 'c' });
    expect(bound(Config, '--few').few).toEqual([]);
  });

  test('an attached value is the first word', () => {
    expect(bound(Config, '--size=1 -2').size).toEqual([1, -2]);
  });

  test('too few words are one issue', () => {
    expect(issueOf(Config, '--size 1 --other v')).toMatchObject({
      code: 'missing-value',
      message: '--size needs 2 values, but has 1',
    });
  });

  test('in a list of lists, each occurrence is one item', () => {
    expect(bound(Config, '--point 1 2 --point 3 4').point).toEqual([
      [1, 2],
      [3, 4],
    ]);
  });

  test("'rest' takes all that remains, whatever it looks like", () => {
    expect(bound(Config, 'f --exec rm -- --other --help')).toMatchObject({
      file: 'f',
      exec: ['rm', '--', '--other', '--help'],
    });
  });
});

test('allowDash takes any next word', () => {
  class Config {
    @Option({ allowDash: true }) readonly pattern?: string;
  }
  for (const word of ['--help', '--', '-x'])
    expect(bind(Config, ['--pattern', word]).pattern).toBe(word);
});

test('a deprecated field warns when it is given, in the terms of its source', () => {
  class Config {
    @Option({ deprecated: 'use --name', env: 'OLD' }) readonly old: string = '';
  }
  expect(warningsOf(Config, '')).toEqual([]);
  expect(warningsOf(Config, '--old x')).toEqual(['--old is deprecated: use --name']);
  expect(warningsOf(Config, '', { env: { OLD: 'x' } })).toEqual(['OLD is deprecated: use --name']);
});
