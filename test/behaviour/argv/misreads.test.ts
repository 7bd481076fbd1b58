import { Command, ConfigFile, Option, Positional, Switch, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { bound, issueOf, oneMessage, warningsOf } from '../../support/outcomes.js';

class Cat {
  @Switch({ short: 'r' }) readonly raw: boolean = false;
  @Switch({ short: 'v', count: true }) readonly verbose: number = 0;
  @Option({ short: 'n' }) readonly name: string = '';
  @Option() readonly restartTries: number = 0;
  @ConfigFile() readonly config?: string;
  @Positional({ type: [String] }) readonly files: readonly string[] = [];
}

describe('a word for on or off after a switch', () => {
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

test.each([
  ['--restartTries 3', ['unknown option --restartTries; did you mean --restart-tries?']],
  ['--restart_tries=3', ['unknown option --restart_tries; did you mean --restart-tries?']],
  ['--noRaw', ['unknown option --noRaw; did you mean --no-raw?']],
  ['--restart-after 3', []],
])('where unknown options are ignored, %s gives %j', (line, warnings) => {
  expect(warningsOf(Cat, line, { unknown: 'ignore' })).toEqual(
    warnings.map((start) => expect.stringContaining(start)),
  );
});

test.each(['---\ntitle: a\n---', '-----BEGIN KEY-----\nabc', '- one\n- two'])(
  'the word %j needs -- before it',
  (word) => {
    expect(issueOf(Cat, [word]).message).toBe(
      'the text in word 1 starts with a dash, and so is read as an option; put -- before it',
    );
    expect(bound(Cat, ['--', word]).files).toEqual([word]);
  },
);

test('--no- before an option says what would work', () => {
  expect(issueOf(Cat, '--no-config').message).toMatch(
    /has no --no- form, so to read no file, write --config=$/,
  );
  expect(issueOf(Cat, '--no-name').message).toMatch(/give it another with --name <text>$/);
  expect(bound(Cat, '--config=').config).toBe('');
});

describe('a list that is split', () => {
  @Command({ envPrefix: 'APP' })
  class Lists {
    @Option({ type: t.list(String, { separator: ',' }) }) readonly tag?: string[];
    @Option({ type: t.list(Number, { separator: ',' }) }) readonly id?: number[];
    @Option() readonly scopes: readonly string[] = [];
    @Option({ type: [t.path()] }) readonly dirs?: string[];
    @Option({ type: t.list(t.path(), { separator: ';' }) }) readonly includes?: string[];
  }

  test.each([
    [['--tag=[a,b]'], {}, /brackets are part of its first and last items/],
    [['--tag=a,,b'], {}, /makes an empty item/],
    [[], { APP_SCOPES: 'a,' }, /makes an empty item/],
    [[], { APP_SCOPES: 'a, ,b' }, /makes an empty item/],
    [[], { APP_DIRS: 'C:\\a;C:\\b' }, /several paths.*separate them with ","/],
    [[], { APP_DIRS: '/a:/b' }, /several paths/],
    [['--dirs=C:\\a;D:\\b'], {}, /several paths.*an item of its own/],
  ])('warns for %j and %j', (line, env, pattern) => {
    expect(warningsOf(Lists, line, { env })).toEqual(oneMessage(pattern));
  });

  test.each([
    [['--tag=[::1],[::2]', '--tag=[a]', '--tag=a,"",b', '--tag=', '--tag=./a,../b'], {}],
    [['--scopes=a,', '--scopes=[a,b]'], {}],
    [[], { APP_SCOPES: '["a",""]', APP_DIRS: 'C:\\a,C:\\b,a;b', APP_INCLUDES: 'C:\\a;C:\\b' }],
  ])('is quiet for %j and %j', (line, env) => {
    expect(warningsOf(Lists, line, { env })).toEqual([]);
  });
});
