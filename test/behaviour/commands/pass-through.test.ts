import {
  Command,
  Option,
  Positional,
  Rest,
  Subcommand,
  Switch,
  bindAsync,
  lazy,
  toArgv,
} from 'optbind';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { bound, mistakeOf, textOf, words } from '../../support/outcomes.js';

@Command({ help: 'Run a program', syntax: { passThrough: true } })
class Exec {
  @Option({ short: 's', env: 'SHELL_NAME' }) readonly shell: string = 'sh';
  @Rest() readonly args!: readonly string[];
}

class Status {}

@Command({ name: 'tool', version: '1.0.0', syntax: { responseFiles: true } })
class Tool {
  @Switch({ short: 'v' }) readonly verbose: boolean = false;
  @Subcommand([Exec, Status]) readonly command!: Exec | Status;
}

test.each([
  '',
  'node --help',
  '-- a --',
  '--help',
  '-v --verbose -V',
  '--shell zsh',
  'help',
  '@none.txt @@a',
])('every word after the name goes to @Rest untouched: "%s"', (line) => {
  const config = bound(Tool, `exec ${line}`);
  expect(config).toMatchObject({ verbose: false, command: { shell: 'sh', args: words(line) } });
  expect(bound(Tool, toArgv(config))).toEqual(config);
});

test("the parent's flags work before the name, and its own options by their variables", () => {
  const config = bound(Tool, '-v exec -v', { env: { SHELL_NAME: 'zsh' } });
  expect(config).toMatchObject({ verbose: true, command: { shell: 'zsh', args: ['-v'] } });
});

test('the name may stand in a response file', () => {
  const cwd = folderWith({ 'a.txt': 'exec --help @b.txt' });
  expect(bound(Tool, '@a.txt -v', { cwd }).command.args).toEqual(['--help', '@b.txt', '-v']);
});

test('tool help exec gives its help, which offers no flag', () => {
  const help = textOf(Tool, 'help exec');
  expect(help).toContain('Usage: tool exec [args...]');
  expect(help).toContain('SHELL_NAME');
  expect(help).not.toMatch(/--verbose|--shell|Show help/);
  expect(textOf(Tool, '--help exec')).toBe(help);
});

class Runner {
  @Switch({ short: 'v' }) readonly verbose: boolean = false;
  @Subcommand([Exec, Status], { default: Exec }) readonly command!: Exec | Status;
}

test.each([
  ['-v node -v status', ['node', '-v', 'status']],
  ['-v --inspect -v', ['--inspect', '-v']],
  ['-v -- status', ['status']],
])(
  "a default command takes the words from the first that is not its parent's: %s",
  (line, args) => {
    const config = bound(Runner, line);
    expect(config).toMatchObject({ verbose: true, command: { args } });
    expect(bound(Runner, toArgv(config))).toEqual(config);
  },
);

test('it works on a root class and on a lazy command', async () => {
  expect(bound(Exec, '--help --').args).toEqual(['--help', '--']);
  class Late {
    @Subcommand([lazy({ name: 'exec' }, async () => Exec)]) readonly command!: Exec;
  }
  expect((await bindAsync(Late, ['exec', '-h'])).command.args).toEqual(['-h']);
});

test('it needs a @Rest field, and leaves no word for a positional', () => {
  @Command({ syntax: { passThrough: true } })
  class Empty {}
  class Greedy extends Exec {
    @Positional() readonly program: string = '';
  }
  expect(mistakeOf(Empty)).toMatch(/^Empty: passThrough needs a field for the words; add @Rest/);
  expect(mistakeOf(Greedy)).toMatch(/^Greedy\.program: passThrough gives every word/);
});
