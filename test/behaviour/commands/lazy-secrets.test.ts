// A command that has not loaded may have a secret, which only a word after its flag could be.

import { Command, Option, Subcommand, lazy, loadCommands } from 'optbind';
import { expect, test } from 'vitest';
import { errorOf, messagesOf } from '../../support/outcomes.js';

class Build {}

class Deploy {
  @Option({ type: String, secret: true }) readonly token?: string;
}

function program(...others) {
  @Command({ name: 'tool' })
  class Tool {
    @Subcommand([Build, lazy({ name: 'deploy' }, async () => Deploy), ...others])
    readonly command!: object;
  }
  return Tool;
}

test.each([
  ['publish', 'unknown command "publish"'],
  ['help publish', 'unknown command "publish"'],
  ['build extra.txt', 'unexpected argument "extra.txt"'],
  ['build extra.txt --bogus', 'unexpected argument "extra.txt"'],
])('tool %s quotes the word', (line, start) => {
  expect(messagesOf(program(), line)[0]).toContain(start);
});

test.each([
  ['--token hunter2'],
  ['--token my hunter2'],
  ['--token=my hunter2'],
  ['build --token hunter2'],
  ['build --token my hunter2'],
  ['build extra.txt --token hunter2'],
  ['build -- --token=hunter2'],
  [['deploy --token hunter2']],
])('tool %s does not show it', (line) => {
  expect(errorOf(program(), line).message).not.toContain('hunter2');
});

test('neither does a line whose unknown options are ignored', () => {
  const [message] = messagesOf(program(), 'build --token my hunter2', { unknown: 'ignore' });
  expect(message).toContain('unexpected argument in word 4');
});

test('a secret of a command that has loaded hides every stray word', async () => {
  class Login extends Deploy {}
  expect(messagesOf(program(Login), 'publish')[0]).toContain('unknown command in word 1');
  const Tool = program();
  await loadCommands(Tool);
  expect(messagesOf(Tool, 'build hunter2')[0]).toContain('unexpected argument in word 2');
});
