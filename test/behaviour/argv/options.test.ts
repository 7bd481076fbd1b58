import { Option, Positional, Switch, bind, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { bound, codesOf, issueOf } from '../../support/outcomes.js';

describe('an option', () => {
  class Config {
    @Option({ short: 'o', aliases: ['target', 'O'] }) readonly output?: string;
    @Option({ short: 'd' }) readonly delimiter?: string;
    @Switch({ short: 'v', count: true }) readonly verbose: number = 0;
    @Switch() readonly dryRun: boolean = false;
    @Positional({ type: [String] }) readonly files: readonly string[] = [];
  }

  test.each([
    '--output x',
    '--output=x',
    '-o x',
    '-ox',
    '-o=x',
    '-vvo x',
    '-vox',
    '--target x',
    '-O x',
  ])('takes its value in %s', (line) => {
    expect(bound(Config, line)).toMatchObject({ output: 'x', files: [] });
  });

  test.each([
    [['-d='], '='],
    [['-d=='], '='],
    [['--delimiter='], ''],
    [['--delimiter=a=b'], 'a=b'],
    [['-d', ''], ''],
    [['-d', '-'], '-'],
    [['-dtwo words'], 'two words'],
    [['-d', '"quoted"'], '"quoted"'],
    [['-d', '-x y'], '-x y'],
    [['-d', '-5'], '-5'],
    [['--delimiter=--dry-run'], '--dry-run'],
  ])('reads %j as %j', (argv, delimiter) => {
    expect(bind(Config, argv).delimiter).toBe(delimiter);
  });

  test('mixes freely with positionals, until --', () => {
    expect(bound(Config, 'a -o x b -- -v -- c')).toMatchObject({
      output: 'x',
      verbose: 0,
      files: ['a', 'b', '-v', '--', 'c'],
    });
  });

  test('never swallows a switch', () => {
    expect(issueOf(Config, '--output --dry-run')).toMatchObject({
      code: 'missing-value',
      field: 'output',
      message: '--output needs a value; to use "--dry-run" as its value, write --output=--dry-run',
    });
  });

  test.each([[['--output']], [['-o', '--']], [['-vo']], [['-o', '--nope']], [['-o', '--x=a b']]])(
    'lacks its value, and no more, in %j',
    (argv) => {
      expect(codesOf(Config, argv)).toEqual(['missing-value']);
    },
  );

  test('with one dash too few is not read as a bundle', () => {
    expect(issueOf(Config, '-output x')).toMatchObject({
      code: 'unknown-option',
      suggestions: ['--output'],
    });
  });

  test('is not abbreviated, and keeps its letter case', () => {
    expect(codesOf(Config, '--out x --OUTPUT y')).toEqual(['unknown-option', 'unknown-option']);
  });
});

describe('names', () => {
  class Config {
    @Option() readonly apiURL?: string;
    @Option() readonly useHTTPProxy?: string;
    @Option() readonly userIDs?: string;
    @Option() readonly s3Bucket?: string;
    @Option() readonly max_age?: string;
    @Option() readonly x?: string;
    @Option() readonly X?: string;
    @Option({ long: 'from' }) readonly source?: string;
    @Option({ long: false, short: 'k' }) readonly key?: string;
  }

  test.each([
    ['--api-url', 'apiURL'],
    ['--use-http-proxy', 'useHTTPProxy'],
    ['--user-ids', 'userIDs'],
    ['--s3-bucket', 's3Bucket'],
    ['--max-age', 'max_age'],
    ['-x', 'x'],
    ['--x', 'x'],
    ['-X', 'X'],
    ['--from', 'source'],
    ['-k', 'key'],
  ])('%s sets %s', (flag, field) => {
    expect(bind(Config, [flag, '1'])[field]).toBe('1');
  });

  test.each(['--source', '--key', '--apiURL', '--constructor', '--__proto__'])(
    '%s is not one',
    (flag) => {
      expect(codesOf(Config, [flag, '1'])).toEqual(['unknown-option']);
    },
  );
});

describe('a repeated option', () => {
  class Config {
    @Option() readonly last?: string;
    @Option({ repeat: 'first' }) readonly first?: string;
    @Option({ repeat: 'error', env: 'ONCE' }) readonly once?: string;
  }

  test('keeps the last value, or the first if it says so', () => {
    expect(bound(Config, '--last a --last b --first a --first b --first c')).toMatchObject({
      last: 'b',
      first: 'a',
    });
  });

  test('can be an error, once, at the second value', () => {
    expect(issueOf(Config, '--once a --once b --once c')).toMatchObject({
      code: 'repeated',
      source: { kind: 'argv', index: 3 },
    });
  });

  test('is not repeated by overriding a lower source', () => {
    expect(bound(Config, '--once a', { env: { ONCE: 'b' } }).once).toBe('a');
  });
});

describe('a negative number', () => {
  class Config {
    @Option() readonly offset: number = 0;
    @Positional({ type: Number, required: false }) readonly amount?: number;
  }

  test.each([
    ['-2', -2],
    ['-.5', -0.5],
    ['-1e3', -1000],
    ['-0x10', -16],
  ])('%s is a value', (word, value) => {
    expect(bind(Config, ['--offset', word, word])).toMatchObject({ offset: value, amount: value });
  });

  test('is an option once a digit is a short flag', () => {
    class WithDigit extends Config {
      @Switch({ short: '1' }) readonly single: boolean = false;
    }
    expect(bound(WithDigit, '-1').single).toBe(true);
    expect(codesOf(WithDigit, '--offset -1')).toEqual(['missing-value']);
    expect(bound(WithDigit, '--offset=-1 -- -2')).toMatchObject({ offset: -1, amount: -2 });
  });
});

describe('a list option', () => {
  class Config {
    @Option({ type: [String] }) readonly branch?: readonly string[];
    @Option({ type: [t.port()] }) readonly port: readonly number[] = [80];
    @Positional() readonly root: string = '.';
  }

  test('takes one word each time, and leaves the positional alone', () => {
    expect(bound(Config, '--branch main ./public')).toMatchObject({
      branch: ['main'],
      root: './public',
    });
  });

  test('accumulates, and does not split', () => {
    expect(bound(Config, '--branch a,b --branch c').branch).toEqual(['a,b', 'c']);
  });

  test('replaces its default', () => {
    expect(bound(Config, '--port 123').port).toEqual([123]);
  });
});
