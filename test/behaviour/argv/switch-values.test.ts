import { Command, Positional, Switch, bind, sourceOf, toArgv } from 'optbind';
import { expect, test } from 'vitest';
import { bound, errorOf, textOf, warningsOf } from '../../support/outcomes.js';

@Command({ name: 'tool', syntax: { switchValues: true } })
class Tool {
  @Switch({ short: 'r' }) readonly raw: boolean = true;
  @Switch({ short: 'k' }) readonly kill: boolean = false;
  @Switch({ short: 'v', count: true }) readonly verbose: number = 0;
  @Positional({ type: [String] }) readonly words: readonly string[] = [];
}

test.each([
  ['--raw false', { raw: false, words: [] }],
  ['--kill true a', { kill: true, words: ['a'] }],
  ['-r false', { raw: false, words: [] }],
  ['-kr false', { kill: true, raw: false, words: [] }],
  ['--raw false true', { raw: false, words: ['true'] }],
  ['--raw no --kill FALSE --kill 0', { raw: true, kill: true, words: ['no', 'FALSE', '0'] }],
  ['--no-raw true', { raw: false, words: ['true'] }],
  ['--raw=true false', { raw: true, words: ['false'] }],
  ['-rv false', { raw: true, verbose: 1, words: ['false'] }],
  ['--raw -- false', { raw: true, words: ['false'] }],
])('%s', (line, values) => {
  expect(bound(Tool, line)).toMatchObject(values);
});

test('the source is the word of the value', () => {
  expect(sourceOf(bound(Tool, 'a --raw false'), 'raw')).toEqual({ kind: 'argv', index: 2 });
});

test('toArgv keeps a positional false from the switch before it', () => {
  const config = bound(Tool, 'false --kill');
  expect(bind(Tool, toArgv(config))).toEqual(config);
});

test('without the dialect, the warning and the error name it', () => {
  const NOTE = '@Command({ syntax: { switchValues: true } }) would accept it';
  class Bare {
    @Switch() readonly raw: boolean = true;
  }
  expect(warningsOf(Tool, '--raw false', { syntax: { switchValues: false } })[0]).toContain(NOTE);
  expect(errorOf(Bare, '--raw false').message).toContain(NOTE);
  expect(errorOf(Bare, '--raw no').message).not.toContain(NOTE);
});

test('help names the dialect', () => {
  @Command({ name: 'tool', syntax: { switchValues: true } })
  class Valued {
    @Switch() readonly raw: boolean = false;
  }
  expect(textOf(Valued, '--help')).toContain(
    'A switch also takes a next word that is true or false.',
  );
});
