import { Command, Subcommand } from 'optbind';
import { expect, test } from 'vitest';
import { mistakeOf, textOf } from '../../support/outcomes.js';

class Build {}

@Command({ version: '9.0.0' })
class Plugin {}

@Command({ name: 'tool', version: '1.2.3', builtIns: { version: { text: '1.2.3', short: 'v' } } })
class Tool {
  @Subcommand([Build, Plugin]) readonly command!: Build | Plugin;
}

test.each(['--version', '-v', 'build --version'])('%s prints the text alone', (line) => {
  expect(textOf(Tool, line)).toBe('1.2.3\n');
});

test('a command with a version of its own prints that', () => {
  expect(textOf(Tool, 'plugin --version')).toBe('plugin 9.0.0\n');
});

test('only the version has a text, and it needs a version', () => {
  @Command({ builtIns: { help: { text: 'x' } } })
  class Help {}
  @Command({ builtIns: { version: { text: 'x' } } })
  class Unversioned {}
  expect(mistakeOf(Help)).toMatch(/builtIns\.help has no option "text"/);
  expect(mistakeOf(Unversioned)).toMatch(/is for a command that has version/);
});
