import { Command, Rest, Subcommand, Switch, toArgv } from 'optbind';
import { expect, test } from 'vitest';
import { bound } from '../../support/outcomes.js';

@Command({ aliases: ['p'] })
class Purge {}

class Tool {
  @Switch() readonly quiet: boolean = false;
  @Subcommand([Purge], { required: false }) readonly command?: Purge;
  @Rest({ unknown: true }) readonly words: readonly string[] = [];
}

test.each([
  'echo purge',
  'echo p',
  'echo help',
  'echo --odd purge',
  '--odd=1 echo purge',
  '--odd 1 echo purge',
])('after a plain word has gone to the rest, none names a command: %s', (line) => {
  const tool = bound(Tool, line);
  expect({ ...tool }).toEqual({ quiet: false, command: undefined, words: line.split(' ') });
  expect(bound(Tool, toArgv(tool))).toEqual(tool);
});

test.each([
  ['--quiet purge', []],
  ['--odd purge', ['--odd']],
  ['--odd 1 purge', ['--odd', '1']],
])('a command may follow options and their values: %s', (line, words) => {
  expect(bound(Tool, line)).toMatchObject({ command: expect.any(Purge), words });
});

test('the options of the tool are still read', () => {
  expect(bound(Tool, 'echo --quiet purge')).toMatchObject({
    quiet: true,
    words: ['echo', 'purge'],
  });
});
