import { Command, Option, Positional, Rest, Subcommand, Switch, renderHelp } from 'optbind';
import { describe, expect, test } from 'vitest';
import { bound, codesOf, errorOf, issueOf, textOf } from '../../support/outcomes.js';

describe('subcommands', () => {
  @Command({ aliases: ['b'] })
  class Build {
    @Switch({ short: 'v' }) readonly verify: boolean = false;
    @Positional() readonly target: string = 'all';
  }
  @Command({ help: 'Apply migrations' })
  class Migrate {
    @Option() readonly steps: number = 1;
  }
  @Command({ hidden: true })
  class Wipe {}
  class Db {
    @Subcommand([Migrate, Wipe]) readonly action!: Migrate | Wipe;
  }
  @Command({ name: 'tool', version: '1.2.3' })
  class Tool {
    @Option({ required: true }) readonly name!: string;
    @Switch({ short: 'v' }) readonly verbose: boolean = false;
    @Option({ bare: 'auto' }) readonly color?: string;
    @Subcommand([Build, Db]) readonly command!: Build | Db;
  }

  test('the field holds a frozen instance of the chosen class, to any depth', () => {
    const { command } = bound(Tool, '--name n db migrate --steps 2');
    expect(command).toBeInstanceOf(Db);
    expect(command.action).toBeInstanceOf(Migrate);
    expect(command.action.steps).toBe(2);
    expect(Object.isFrozen(command.action)).toBe(true);
  });

  test('an alias and a hidden command can be named', () => {
    expect(bound(Tool, '--name n b').command).toBeInstanceOf(Build);
    expect(bound(Tool, '--name n db wipe').command.action).toBeInstanceOf(Wipe);
  });

  test("an option's value may be a command's name", () => {
    const config = bound(Tool, '--name build build');
    expect([config.name, config.command.constructor]).toEqual(['build', Build]);
  });

  test('an optional value leaves the name to the command', () => {
    expect(bound(Tool, '--name n --color build').color).toBe('auto');
  });

  test("the parent's options work on either side, and after it the child's name wins", () => {
    expect(bound(Tool, 'db migrate --name n -v')).toMatchObject({ name: 'n', verbose: true });
    expect(bound(Tool, '-v build --name n')).toMatchObject({
      verbose: true,
      command: { verify: false },
    });
    expect(bound(Tool, 'build -v --name n')).toMatchObject({
      verbose: false,
      command: { verify: true },
    });
  });

  test('a missing command lists the visible ones', () => {
    expect(issueOf(Tool, '--name n db')).toMatchObject({
      code: 'missing-command',
      message: 'missing command; expected migrate',
    });
  });

  test('an unknown command is the only issue, with a suggestion', () => {
    expect(issueOf(Tool, 'biuld --verify x')).toMatchObject({
      code: 'unknown-command',
      suggestions: ['build'],
    });
    expect(issueOf(Tool, 'db wip').suggestions).toBeUndefined();
  });

  test("a child's option before its command says where it belongs", () => {
    expect(issueOf(Tool, '--name n --steps 2 db migrate').message).toContain(
      'option of "tool db migrate"',
    );
  });

  test('errors show the usage of the command that was reached', () => {
    const { issues, message } = errorOf(Tool, '--name n db migrate --steps x');
    expect(issues[0].field).toBe('command.action.steps');
    expect(message).toContain("Try 'tool db migrate --help' for more.");
  });

  test.each(['db migrate --help', 'help db migrate', 'db help migrate', '--help db migrate'])(
    "%s gives the child's help, with the parent's options, though one is required",
    (line) => {
      const text = textOf(Tool, line);
      expect(text).toBe(renderHelp(Tool, { command: ['db', 'migrate'], long: true }));
      expect(text).toMatch(/Usage: tool db migrate[^]*--steps[^]*Inherited options:\n +--name/);
    },
  );

  test('help wins over an unknown command, but help for one is an error', () => {
    expect(textOf(Tool, 'nope --version --help')).toContain('Usage: tool [options]');
    expect(codesOf(Tool, '--name n -- help')).toEqual(['unknown-command']);
    expect(codesOf(Tool, 'help nope')).toEqual(['unknown-command']);
  });

  test("a child answers with its parent's version", () => {
    expect(textOf(Tool, 'build -V')).toBe('tool 1.2.3\n');
  });
});

describe('a default command', () => {
  class Serve {
    @Option({ short: 'p' }) readonly port: number = 80;
    @Positional() readonly root: string = '.';
  }
  class Stop {}
  class Tool {
    @Switch({ short: 'v' }) readonly verbose: boolean = false;
    @Subcommand([Serve, Stop], { default: Serve }) readonly command!: Serve | Stop;
  }

  test.each([
    ['', { port: 80, root: '.' }],
    ['public', { port: 80, root: 'public' }],
    ['-vp 1 public', { port: 1, root: 'public' }],
    ['--port 1 serve', { port: 1, root: '.' }],
    ['-- stop', { port: 80, root: 'stop' }],
  ])('is taken for %j', (line, values) => {
    const { command } = bound(Tool, line);
    expect([command.constructor, { ...command }]).toEqual([Serve, values]);
  });

  test("does not take another command's name for its argument", () => {
    expect(bound(Tool, '-v stop').command).toBeInstanceOf(Stop);
    expect(codesOf(Tool, '--port 1 stop')).toEqual(['unknown-option']);
  });

  test('nor that of a command further up', () => {
    class Build {}
    class Top {
      @Subcommand([Tool, Build], { default: Tool }) readonly command!: Tool | Build;
    }
    expect(codesOf(Top, '--port 1 build')).toEqual(['unknown-option']);
    expect(bound(Top, '--port 1 tool serve public').command.command.root).toBe('public');
  });

  test('leaves --help to the parent', () => {
    expect(textOf(Tool, '--help')).toMatch(/serve +\[default\]/);
  });
});

test("a required option that the child's name hides says where it goes", () => {
  class Run {
    @Option() readonly name?: string;
  }
  class Tool {
    @Option({ required: true }) readonly name!: string;
    @Subcommand([Run]) readonly command!: Run;
  }
  expect(issueOf(Tool, 'run --name x').message).toBe(
    'missing required option --name before the command',
  );
});

test('a command that is not required may be absent', () => {
  class Run {}
  class Tool {
    @Subcommand([Run], { required: false }) readonly command?: Run;
  }
  expect({ ...bound(Tool, '') }).toStrictEqual({ command: undefined });
});

test("a parent's unknown options are not lost to a command with a plain @Rest", () => {
  class Build {
    @Rest() readonly flags: readonly string[] = [];
  }
  class Cargo {
    @Subcommand([Build]) readonly command!: Build;
    @Rest({ unknown: true }) readonly words: readonly string[] = [];
  }
  expect(bound(Cargo, '--odd build -- x')).toMatchObject({
    words: ['--odd'],
    command: { flags: ['x'] },
  });
});
