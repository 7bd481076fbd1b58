import { Option, Positional, Switch, bind } from 'optbind';
import { describe, expect, test } from 'vitest';
import { bound, codesOf, issueOf, oneMessage, warningsOf } from '../../support/outcomes.js';

class Config {
  @Switch({ short: 'f' }) readonly force!: boolean;
  @Switch() readonly includeLocked: boolean = false;
  @Switch() readonly color: boolean = true;
  @Switch({ negatable: false }) readonly init: boolean = false;
  @Switch() readonly noUpload: boolean = false;
  @Switch({ short: 'v', count: true }) readonly verbose!: number;
  @Positional({ required: false }) readonly word?: string;
}

test('an absent switch is its initial value, or else false or 0', () => {
  expect(bind(Config, [])).toMatchObject({ force: false, color: true, verbose: 0 });
});

test.each([
  ['--include-locked latest', 'latest'],
  ['-f xtruex', 'xtruex'],
  ['--force false', 'false'],
])('in %s the word is a positional', (line, word) => {
  expect(bound(Config, line).word).toBe(word);
});

test.each([
  ['--no-color', false],
  ['--color=false', false],
  ['--color=OFF', false],
  ['--no-color --color', true],
  ['--color --no-color', false],
])('%s gives %s', (line, color) => {
  expect(bound(Config, line).color).toBe(color);
});

test('a short takes a value after =', () => {
  expect(bound(Config, '-f -vf=no').force).toBe(false);
});

test.each(['--color=maybe', '--color=', '--no-color=true', '-v=-1'])('%s is refused', (line) => {
  expect(codesOf(Config, line)).toEqual(['invalid-value']);
});

test('negatable: false removes the --no- form', () => {
  expect(codesOf(Config, '--no-init')).toEqual(['unknown-option']);
});

test('a field named noUpload is simply --no-upload', () => {
  expect(bound(Config, '--no-upload').noUpload).toBe(true);
  expect(codesOf(Config, '--upload --no-no-upload')).toEqual(['unknown-option', 'unknown-option']);
});

test.each([
  ['-vvv', 3],
  ['-v --verbose -fv', 3],
  ['--verbose=5', 5],
  ['--verbose=2 -v', 3],
  ['-vv --verbose=1', 1],
  ['-vv --no-verbose', 0],
])('%s counts %i', (line, verbose) => {
  expect(bound(Config, line).verbose).toBe(verbose);
});

test('nothing is kept from one bind to the next', () => {
  expect(bound(Config, '--init').init).toBe(true);
  expect(bind(Config, []).init).toBe(false);
});

test('a stray true or false after a switch gets a hint', () => {
  expect(issueOf(Config, 'word --color false').message).toContain('as in --color=false');
});

describe('a word for on or off after a switch', () => {
  class Cat {
    @Switch({ short: 'r' }) readonly raw: boolean = false;
    @Switch({ short: 'v', count: true }) readonly verbose: number = 0;
    @Option({ short: 'n' }) readonly name: string = '';
    @Positional({ type: [String] }) readonly files: readonly string[] = [];
  }

  test.each(['--raw false a', '-r False', '-vr no', 'a --raw true'])(
    'in %s is an argument, and warns',
    (line) => {
      expect(bound(Cat, line).raw).toBe(true);
      expect(warningsOf(Cat, line)).toEqual(
        oneMessage(/--raw is a switch.*write --raw=(false|False|no|true),/),
      );
    },
  );

  test.each([
    '--raw=false a',
    'false --raw',
    '--raw -- false',
    '--raw a false',
    '--raw=true false',
    '--no-raw false',
    '-v true',
    '--raw 0',
    '-nr false',
    '-rv false',
  ])('in %s is quiet', (line) => {
    expect(warningsOf(Cat, line)).toEqual([]);
  });

  test('is quiet for a positional that is itself on or off', () => {
    class Toggle {
      @Switch() readonly force: boolean = false;
      @Positional({ choices: ['on', 'off'] }) readonly state: string = 'on';
    }
    expect(warningsOf(Toggle, '--force off')).toEqual([]);
  });
});
