import { Command, Option, Positional, Subcommand, Switch, bind, renderHelp, toArgv } from 'optbind';
import { renderMan, renderMarkdown } from 'optbind/docs';
import { describe, expect, test } from 'vitest';
import { bound, codesOf, issueOf, mistakeOf, textOf } from '../../support/outcomes.js';

@Command({ name: 'deploy' })
class Deploy {
  @Switch() readonly force: boolean = false;
  @Positional({ type: [String] }) readonly targets: readonly string[] = [];
}

@Command({ name: 'dump' })
class Dump {}

@Command({ name: 'db' })
class Db {
  @Subcommand([Dump]) readonly command!: Dump;
  @Positional({ type: String }) readonly schema!: string;
}

@Command({ name: 'tool' })
class Tool {
  @Option() readonly region: string = 'eu';
  @Positional({ type: String, help: 'Where to work' }) readonly env!: string;
  @Subcommand([Deploy, Db]) readonly command!: Deploy | Db;
}

const LINES = [
  ['prod deploy web api', { env: 'prod', command: { targets: ['web', 'api'] } }],
  ['--region us prod --region ap deploy', { env: 'prod', region: 'ap' }],
  ['deploy deploy', { env: 'deploy', command: { targets: [] } }],
  ['prod db public dump', { env: 'prod', command: { schema: 'public', command: {} } }],
];

test.each(LINES)('%s', (line, values) => {
  const config = bound(Tool, line);
  expect(config).toMatchObject(values);
  expect(bind(Tool, toArgv(config))).toEqual(config);
});

test('after --, the first word may be help or start with a dash', () => {
  expect(bound(Tool, '-- help deploy').env).toBe('help');
  expect(bound(Tool, '-- -x deploy').env).toBe('-x');
});

test.each([
  ['--help', 'tool [options] <env> <command>'],
  ['help', 'tool [options] <env> <command>'],
  ['help deploy', 'tool <env> deploy [options] [targets...]'],
  ['prod help deploy', 'tool <env> deploy [options] [targets...]'],
  ['prod deploy --help', 'tool <env> deploy [options] [targets...]'],
  ['deploy --help', 'tool <env> deploy [options] [targets...]'],
  ['db -h', 'tool <env> db [options] <schema> <command>'],
  ['db dump --help', 'tool <env> db <schema> dump [options]'],
])('%s gives help', (line, usage) => {
  expect(textOf(Tool, line)).toContain(`Usage: ${usage}\n`);
});

test('the help and the pages of a command describe the positionals before it', () => {
  expect(renderHelp(Tool, { command: ['deploy'] })).toMatch(
    /Arguments:\n +<env> +Where to work\n +\[targets/,
  );
  expect(renderMarkdown(Tool)).toContain('tool <env> deploy [options]');
  expect(renderMan(Tool)).toMatch(/tool.{0,9}<env>.{0,9}deploy/);
});

test.each([
  ['deploy', 'missing command; deploy was taken as <env>, which goes before the command'],
  ['deploy web', 'unknown command "web"; deploy was taken as <env>, which goes before the command'],
  ['prod', 'missing command; expected deploy or db'],
  ['--regoin us prod deploy', 'unknown option --regoin; did you mean --region?'],
  ['--quick prod deploy', 'unknown option --quick'],
])('%s is one error', (line, message) => {
  expect(issueOf(Tool, line).message).toBe(message);
});

test('with no words, both are missing', () => {
  expect(codesOf(Tool, '')).toEqual(['missing-required', 'missing-command']);
});

describe('with a default command', () => {
  @Command({ name: 'tool' })
  class Quick {
    @Positional({ type: String }) readonly env!: string;
    @Subcommand([Deploy, Dump], { default: Deploy }) readonly command!: Deploy;
  }

  test.each([
    'prod web --force',
    '--force prod web',
    '--force prod deploy web',
    'prod deploy --force web',
  ])('%s', (line) => {
    const config = bound(Quick, line);
    expect(config).toEqual({ env: 'prod', command: { force: true, targets: ['web'] } });
    expect(bind(Quick, toArgv(config))).toEqual(config);
  });

  test('the name of a command alone is an error that names both readings', () => {
    expect(issueOf(Quick, 'dump').message).toMatch(/^"dump" may be <env> or a command/);
    const config = bound(Quick, '-- dump');
    expect(config).toEqual({ env: 'dump', command: { force: false, targets: [] } });
    expect(toArgv(config)).toEqual(['dump', 'deploy']);
  });

  test.each(['--zz prod --yy=1 dump', '--zz x prod dump'])(
    'past an unknown option, %s keeps its positional',
    (line) => {
      expect(bound(Quick, line, { unknown: 'ignore' })).toEqual({ env: 'prod', command: {} });
    },
  );
});

test.each([{ required: false, type: String }, { type: [String] }])(
  '%j cannot stand before a command',
  (options) => {
    class Open {
      @Positional(options) readonly env;
      @Subcommand([Dump]) readonly command!: Dump;
    }
    expect(mistakeOf(Open)).toContain('it must be required and take one word');
  },
);

test.each(['--zz x prod', '--zz prod', '--zz prod --region us dump'])(
  'the word after an unknown option fills only a positional that would stay empty: %s',
  (line) => {
    @Command({ unknown: 'ignore' })
    class Lenient {
      @Option() readonly region: string = 'eu';
      @Positional({ type: String }) readonly env!: string;
      @Subcommand([Dump], { default: Dump }) readonly command!: Dump;
    }
    expect(bound(Lenient, line).env).toBe('prod');
  },
);

describe('the word after an unknown option goes to a positional that no later word can fill', () => {
  @Command({ name: 'tool', unknown: 'ignore', syntax: { keyFlags: true, switchValues: true } })
  class Tolerant {
    @Positional({ type: String }) readonly env!: string;
    @Switch({ short: 'v' }) readonly verbose: boolean = false;
    @Switch({ count: true }) readonly loud: number = 0;
    @Option({ short: 'r' }) readonly region: string = '';
    @Option({ bare: 'auto' }) readonly color: string = '';
    @Option({ type: [String], arity: [0, 3] }) readonly tags: readonly string[] = [];
    @Option({ type: [String], arity: 2 }) readonly pair: readonly string[] = [];
    @Subcommand([Deploy]) readonly command!: Deploy;
  }

  test.each([
    '--yy 2',
    '--yy',
    '-vr eu',
    '-reu',
    '--pair a b',
    '--tags a b',
    '--tags --region eu',
    '--REGION eu',
    '--verbose true',
    '--color',
  ])('--zz prod %s deploy', (options) => {
    expect(bound(Tolerant, `--zz prod ${options} deploy`).env).toBe('prod');
  });

  test('a counted switch takes no value, so the word after it can fill the positional', () => {
    expect(bound(Tolerant, '--zz 1 --loud true deploy').env).toBe('true');
  });

  test.each(['-reu', '-rbar', '-vrr', '-r=eu', '-v', '--pair a b', '--yy=2'])(
    'but not in --zz 1 %s prod deploy',
    (options) => {
      expect(bound(Tolerant, `--zz 1 ${options} prod deploy`).env).toBe('prod');
    },
  );
});
