import {
  Command,
  ExitRequest,
  Option,
  Subcommand,
  Switch,
  renderHelp,
  sweep,
  t,
  tryBind,
} from 'optbind';
import { renderEnvExample, renderMarkdown, toJsonSchema } from 'optbind/docs';
import { describe, expect, test } from 'vitest';
import { withOption } from '../../support/one-option.js';
import {
  bound,
  codesOf,
  errorOf,
  mistakeOf,
  textOf,
  thrownBy,
  warningsOf,
} from '../../support/outcomes.js';

describe('a tool of several commands', () => {
  @Command({ help: 'Ship it', group: 'Release', builtIns: { version: { help: 'Its own' } } })
  class Deploy {}
  @Command({ help: 'Ship it', group: 'Release', deprecated: 'use deploy', exitCode: 3 })
  class Push {}
  @Command({ help: 'Look', builtIns: { version: false } })
  class Status {}
  @Command({
    name: 'ship',
    version: '1.0',
    printConfig: true,
    exitCode: 64,
    builtIns: { version: { short: 'v', help: 'Which one' }, help: { short: false } },
    formatHelp: (text, { path, commands }) => `${text}See ${path.join('/')} (${commands.length})`,
  })
  class Ship {
    @Subcommand([Deploy, Push, Status]) readonly command!: object;
  }

  test('lists them by group, the ungrouped first', () => {
    expect(textOf(Ship, '--help')).toMatch(
      /Commands:\n {2}status +Look\n\nRelease:\n {2}deploy +Ship it\n {2}push +Ship it \[deprecated: use deploy\]\n/,
    );
    expect(renderMarkdown(Ship)).toContain('Release');
  });

  test('lists them below the error when none is named', () => {
    const { message, issues } = errorOf(Ship, '');
    expect(message).toMatch(
      /^error: missing command.*\n\nCommands:\n {2}status +Look\n\nRelease:[^]*\nUsage:/,
    );
    expect(issues[0].message).not.toContain('Look');
  });

  test('warns of a deprecated one', () => {
    expect(warningsOf(Ship, 'push')).toEqual(['the command push is deprecated: use deploy']);
    expect(textOf(Ship, 'push --help')).toMatch(/^Ship it \[deprecated: use deploy\]\n/);
    expect(warningsOf(Ship, 'deploy')).toEqual([]);
  });

  test('has its own built-ins, which a subcommand inherits and may change', () => {
    expect(textOf(Ship, 'deploy -v')).toBe('ship 1.0\n');
    expect(textOf(Ship, '--help')).toMatch(/-v, --version +Which one/);
    for (const line of ['deploy -V', 'deploy -h', 'status -v', 'status -h'])
      expect(codesOf(Ship, line)).toEqual(['unknown-option']);
  });

  test('has its own status for a usage error', () => {
    const statusOf = (line) => errorOf(Ship, line).exitCode;
    expect(['', 'deploy --no', 'push --no'].map(statusOf)).toEqual([64, 64, 3]);
    expect(renderMarkdown(Ship)).toContain('64');
  });

  test('formats every help', () => {
    expect(textOf(Ship, '--help')).toMatch(/\nSee ship \(3\)\n$/);
    expect(renderHelp(Ship, { command: ['deploy'] })).toMatch(/\nSee ship\/deploy \(0\)\n$/);
  });

  test.each([
    ['help deploy', 'help', ['ship', 'deploy']],
    ['-v', 'version', ['ship']],
    ['status --print-config', 'print-config', ['ship', 'status']],
  ])('%s tells what was asked', (line, kind, command) => {
    for (const call of [() => bound(Ship, line), () => sweep(Ship, line.split(' '))])
      expect(thrownBy(call, ExitRequest)).toMatchObject({ kind, command });
    expect(Object.keys(tryBind(Ship, line.split(' ')))).toEqual(['status', 'text']);
  });
});

test.each([
  [{ builtIns: { version: { short: 'x' } } }, 'for a command that has version'],
  [{ version: '1', builtIns: { version: { short: 'v' } } }, 'asks for -v, which is taken'],
  [{ version: '1', builtIns: { version: { short: 'h' } } }, 'asks for -h, which is taken'],
  [{ builtIns: { hepl: false } }, 'help'],
  [{ builtIns: { help: { short: '-?' } } }, 'one letter'],
  [{ exitCode: 0 }, 'from 1 to 255'],
])('%j is a mistake', (options, message) => {
  @Command(options)
  class Tool {
    @Switch({ short: 'v' }) readonly verbose: boolean = false;
  }
  expect(mistakeOf(Tool)).toContain(message);
});

test('formatHelp must return the text', () => {
  @Command({ formatHelp: () => {} })
  class Tool {}
  expect(() => renderHelp(Tool)).toThrow('Tool: its formatHelp must return the text');
});

describe('what a field says of its default and its choices', () => {
  @Command({ envPrefix: 'APP' })
  class Tool {
    @Option({ defaultText: 'one for each core' }) readonly jobs: number = 96;
    @Option({ defaultText: false }) readonly home: string = '/home/me';
    @Option({ type: String, derive: () => 'x', defaultText: 'the host' }) readonly name!: string;
    @Option({ type: [t.enum(['fast', 'safe'])], choiceHelp: { safe: 'Check twice' } })
    readonly modes: readonly string[] = [];
  }

  test('shows in help', () => {
    const help = renderHelp(Tool);
    expect(help).toContain('[default: the host]');
    expect(help).toMatch(/\n +- safe: Check twice\n/);
  });

  test.each([
    renderHelp,
    renderMarkdown,
    renderEnvExample,
    (Class) => JSON.stringify(toJsonSchema(Class)),
  ])('replaces the value in generator %#', (render) => {
    expect(render(Tool)).toMatch(/one for each core[^]*Check twice/);
    expect(render(Tool)).not.toMatch(/96|\/home\/me|derived/);
  });

  test('must name a choice', () => {
    const Class = withOption({ type: String, choices: ['a'], choiceHelp: { b: 'B' } });
    expect(mistakeOf(Class)).toContain('its choiceHelp names "b"');
  });
});
