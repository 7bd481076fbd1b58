import { Command, Option, Positional, Rest, Switch, bind, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { bound, codesOf, issueOf, warningsOf } from '../../support/outcomes.js';

test('a class of options only refuses a stray word', () => {
  class Config {
    @Option() readonly name?: string;
  }
  expect(issueOf(Config, 'stray')).toMatchObject({
    code: 'unexpected-argument',
    source: { kind: 'argv', index: 0 },
  });
  expect(issueOf(Config, '--name two more words').message).toContain('"more", and 1 word after it');
});

describe('positionals', () => {
  class Config {
    @Positional() readonly from!: string;
    @Positional() readonly to: string = 'out';
    @Positional({ type: Number, required: false }) readonly level?: number;
  }

  test('fill in order', () => {
    expect({ ...bound(Config, 'a') }).toStrictEqual({ from: 'a', to: 'out', level: undefined });
    expect({ ...bind(Config, ['-', '', '3']) }).toEqual({ from: '-', to: '', level: 3 });
  });

  test('are required unless they have an initial value or say otherwise', () => {
    expect(issueOf(Config, '')).toMatchObject({
      code: 'missing-required',
      message: 'missing required argument <from>',
    });
  });
});

describe('a list positional', () => {
  class Copy {
    @Positional() readonly mode!: string;
    @Positional({ type: [String] }) readonly sources!: readonly string[];
    @Positional() readonly destination!: string;
  }

  test('takes the surplus in the middle of the line', () => {
    expect({ ...bound(Copy, 'm a b c d') }).toEqual({
      mode: 'm',
      sources: ['a', 'b', 'c'],
      destination: 'd',
    });
  });

  test('needs one word when it is required', () => {
    expect(issueOf(Copy, 'm a')).toMatchObject({ code: 'missing-required', field: 'destination' });
  });

  test('leaves the required ones their words when it is optional', () => {
    class Config {
      @Positional({ type: t.set(Number) }) readonly ids: ReadonlySet<number> = new Set();
      @Positional() readonly name!: string;
    }
    expect({ ...bound(Config, 'x') }).toEqual({ ids: new Set(), name: 'x' });
    expect(bound(Config, '1 2 1 x').ids).toEqual(new Set([1, 2]));
  });
});

describe('@Rest', () => {
  class Config {
    @Switch({ short: 'v' }) readonly verbose: boolean = false;
    @Positional() readonly script: string = 'main';
    @Rest() readonly args!: readonly string[];
  }

  class Wrapper extends Config {
    @Rest({ unknown: true }) override readonly args: readonly string[] = [];
  }

  test('takes all that follows --, verbatim', () => {
    expect({ ...bound(Config, '-- a -v --help --') }).toEqual({
      verbose: false,
      script: 'main',
      args: ['a', '-v', '--help', '--'],
    });
    expect(bind(Config, []).args).toEqual([]);
  });

  test('a positional that comes too late is told so', () => {
    class Needy extends Config {
      @Positional({ type: String }) override readonly script: string = undefined!;
    }
    expect(issueOf(Needy, '-- ls').message).toBe(
      'missing required argument <script> before the -- that starts <args>',
    );
  });

  test('takes nothing before it', () => {
    expect(codesOf(Config, 'a b --nope')).toEqual(['unexpected-argument', 'unknown-option']);
  });

  test('with unknown, also takes unknown options and surplus words, whole and in order', () => {
    expect({ ...bound(Wrapper, 'a --x=1 b -vZ --y c -- d') }).toEqual({
      verbose: false,
      script: 'a',
      args: ['--x=1', 'b', '-vZ', '--y', 'c', 'd'],
    });
  });
});

describe('unknown', () => {
  class Config {
    @Switch({ short: 'v' }) readonly verbose: boolean = false;
    @Positional() readonly file!: string;
  }

  test("'warn' goes on, and says what it passed over", () => {
    expect(warningsOf(Config, '--nope a', { unknown: 'warn' })).toEqual(['unknown option --nope']);
    expect(warningsOf(Config, '--nope a', { unknown: 'ignore' })).toEqual([]);
  });

  test('the word after an unknown option is a positional only if there is room', () => {
    expect(bound(Config, '--nope a', { unknown: 'ignore' }).file).toBe('a');
    expect(bound(Config, '--nope value a', { unknown: 'ignore' }).file).toBe('a');
  });

  test('the class may set it, and the call wins', () => {
    @Command({ unknown: 'ignore' })
    class Tolerant extends Config {}
    expect([
      codesOf(Tolerant, 'a --nope'),
      codesOf(Tolerant, 'a --nope', { unknown: 'error' }),
    ]).toEqual([[], ['unknown-option']]);
  });

  test('an unknown word is passed over whole', () => {
    expect(bound(Config, '-vendor=x a', { unknown: 'ignore' }).verbose).toBe(false);
  });

  test.each(['--nope x', '-1x', '-1,5'])('%s is one issue, though a number is required', (line) => {
    class Numeric {
      @Positional({ type: Number }) readonly amount!: number;
    }
    expect(codesOf(Numeric, line)).toEqual(['unknown-option']);
  });

  test('other surplus words stay an error', () => {
    expect(codesOf(Config, 'a b', { unknown: 'ignore' })).toEqual(['unexpected-argument']);
  });
});
