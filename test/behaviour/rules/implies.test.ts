import { Command, Implies, Option, Switch, bindObject, sourceOf } from 'optbind';
import { expect, test } from 'vitest';
import { bound, codesOf, issueFrom, issueOf } from '../../support/outcomes.js';

@Command({ envPrefix: 'APP' })
class Config {
  @Option() readonly debug: number = 3;
  @Switch() @Implies({ trace: true }) readonly verbose: boolean = false;
  @Switch() readonly trace: boolean = false;
  @Switch({ short: 'q' }) @Implies({ debug: 0, verbose: false }) readonly quiet: boolean = false;
  @Switch({ short: 'l' }) @Implies({ debug: 9, verbose: true }) readonly loud: boolean = false;
}

test.each([
  ['--loud', 9],
  ['--loud --debug 2', 2],
  ['--debug 2 --loud', 2],
  ['--loud --quiet', 0],
  ['--quiet --loud', 9],
  ['-lq', 0],
  ['--loud --no-loud', 3],
])('%s gives %i', (line, debug) => {
  expect(bound(Config, line).debug).toBe(debug);
});

test('an implied value ranks with its source', () => {
  expect(bound(Config, '--loud', { env: { APP_DEBUG: '1' } }).debug).toBe(9);
  expect(bound(Config, '', { env: { APP_DEBUG: '1', APP_LOUD: '1' } }).debug).toBe(1);
  expect(bound(Config, '--quiet', { env: { APP_LOUD: '1' } }).debug).toBe(0);
  expect(sourceOf(bound(Config, '--loud'), 'debug')).toEqual({ kind: 'implied', by: 'loud' });
});

test('outside a command line, a disagreement is a conflict until something settles it', () => {
  const env = { APP_LOUD: '1', APP_QUIET: '1', APP_VERBOSE: '0' };
  expect(issueOf(Config, '', { env })).toMatchObject({
    code: 'conflict',
    field: 'debug',
    message: expect.stringMatching(/APP_QUIET and APP_LOUD|APP_LOUD and APP_QUIET/),
  });
  expect(codesOf(Config, '--debug 1', { env })).toEqual([]);
  expect(issueFrom(() => bindObject(Config, { loud: true, quiet: true, debug: 1 })).field).toBe(
    'verbose',
  );
});

test('a field that is set explicitly keeps implying, though another implies it too', () => {
  expect(bound(Config, '--loud', { env: { APP_VERBOSE: '1' } }).trace).toBe(true);
});

test('a switch with a bad value implies nothing', () => {
  expect(codesOf(Config, '', { env: { APP_LOUD: 'maybe', APP_QUIET: '1' } })).toEqual([
    'invalid-value',
  ]);
});

test('into a merged list, the later word wins whatever else is given', () => {
  class Merged {
    @Option({ merge: true }) readonly tag: readonly string[] = [];
    @Switch() @Implies({ tag: ['A'] }) readonly a: boolean = false;
    @Switch() @Implies({ tag: ['B'] }) readonly b: boolean = false;
  }
  expect([bound(Merged, '-ab').tag, bound(Merged, '-ab --tag x').tag]).toEqual([['B'], ['B', 'x']]);
  expect(issueFrom(() => bindObject(Merged, { a: true, b: true, tag: 'x' })).code).toBe('conflict');
});

test('they do not chain', () => {
  expect(bound(Config, '--loud')).toMatchObject({ verbose: true, trace: false });
});

test('a field that a higher source implies away implies nothing', () => {
  expect(bound(Config, '--quiet', { env: { APP_VERBOSE: '1' } })).toMatchObject({
    verbose: false,
    trace: false,
  });
});
