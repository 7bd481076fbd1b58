import { Command, DependsOn, Option, Positional, Switch, t } from 'optbind';
import { expect, test } from 'vitest';
import { codesOf, errorOf, issueOf } from '../../support/outcomes.js';

@Command({ name: 'serve' })
class Config {
  @Option({ short: 'p', type: t.port() }) readonly port: number = 8080;
  @Switch({ short: 'v', count: true }) readonly verbose: number = 0;
  @Switch({ hidden: true }) readonly internal: boolean = false;
  @Option({ type: t.path() }) readonly tlsKey?: string;
  @Option({ type: t.path() }) @DependsOn('tlsKey') readonly tlsCert?: string;
  @Positional() readonly root: string = '.';
}

const echoOf = (line) => errorOf(Config, line).message.split('\n').slice(1, 3);

test('every fault is told at once, with a caret and the usage', () => {
  const error = errorOf(Config, '--port 80a --tls-cert site.pem');
  expect(error.message.split('\n')).toEqual([
    'error: invalid value "80a" for --port: expected a whole number from 0 to 65535',
    '  serve --port 80a --tls-cert site.pem',
    '               ^^^',
    'error: --tls-cert needs --tls-key',
    '',
    'Usage: serve [options] [root]',
    "Try 'serve --help' for more.",
  ]);
  expect(error).toMatchObject({
    name: 'BindError',
    exitCode: 2,
    issues: [
      { code: 'invalid-value', field: 'port', source: { kind: 'argv', index: 1 } },
      { code: 'depends-on', field: 'tlsCert' },
    ],
  });
});

test('faults are in the order of the line', () => {
  expect(codesOf(Config, '-p x a b --nope')).toEqual([
    'invalid-value',
    'unexpected-argument',
    'unknown-option',
  ]);
});

test.each([
  [['--port=x'], ['  serve --port=x', '               ^']],
  [['-vZv'], ['  serve -vZv', '          ^']],
  [['--nope=1'], ['  serve --nope=1', '        ^^^^^^']],
  [
    ['日本語', '-p', 'x'],
    ['  serve 日本語 -p x', '                  ^'],
  ],
  [
    ['-p', 'a b'],
    ["  serve -p 'a b'", '           ^^^^^'],
  ],
  [
    ['-p', ''],
    ["  serve -p ''", '           ^^'],
  ],
])('the caret for %j is under its part of the word', (argv, lines) => {
  expect(echoOf(argv)).toEqual(lines);
});

test('a long line is cut down to the words around the fault', () => {
  const [echo, caret] = echoOf([...Array(500).fill('-v'), '-p', 'bad', ...Array(500).fill('-v')]);
  expect(echo.length).toBeLessThanOrEqual(80);
  expect(echo.slice(caret.indexOf('^'), caret.length)).toBe('bad');
});

test.each([
  ['--prot 80', ['--port']],
  ['--tls 1', ['--tls-key', '--tls-cert']],
  ['--cert 1', ['--tls-cert']],
  ['-P 80', ['-p']],
  ['-verbos', ['--verbose']],
  ['--internl', undefined],
  ['--zzz a', undefined],
])('%s is one issue that suggests %j', (line, suggestions) => {
  expect(issueOf(Config, line)).toEqual(
    expect.objectContaining({ code: 'unknown-option', ...(suggestions && { suggestions }) }),
  );
  expect(issueOf(Config, line).suggestions).toEqual(suggestions);
});

test('a mistyped flag is not also a missing field, or a broken rule', () => {
  class Strict extends Config {
    @Option({ required: true }) readonly token!: string;
  }
  expect(codesOf(Strict, '--tokn x root --tls-cert c --tls-kye k')).toEqual([
    'unknown-option',
    'unknown-option',
  ]);
});

test('control characters are spelled out', () => {
  const { message } = errorOf(Config, ['--port', '\u001b[2J\r\u202e', '--\u0007']);
  expect(message).toContain('"\\u001b[2J\\r\\u202e"');
  expect(message.replaceAll('\n', '')).not.toMatch(/\p{Cc}|\u202e/u);
});
