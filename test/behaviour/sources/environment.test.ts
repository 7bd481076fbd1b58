import { Command, Option, Positional, Subcommand, Switch, bind, t } from 'optbind';
import { expect, test, vi } from 'vitest';
import { bound, issueOf, warningsOf } from '../../support/outcomes.js';

@Command({ envPrefix: 'APP' })
class Config {
  @Option({ env: ['PORT', 'HTTP_PORT'] }) readonly port: number = 80;
  @Option() readonly logLevel: string = 'info';
  @Option({ choices: ['dev', 'prod'] }) readonly mode: string = 'dev';
  @Option({ allowEmpty: true }) readonly suffix: string = '.bak';
  @Option({ env: false }) readonly local?: string;
  @Switch() readonly color: boolean = true;
  @Switch({ count: true }) readonly verbose: number = 0;
  @Option() readonly hosts: readonly string[] = ['default'];
  @Option({ type: t.list(BigInt, { separator: ':' }) }) readonly ids?: readonly bigint[];
  @Option({ type: t.map(Number) }) readonly limits?: object;
  @Positional() readonly file: string = '-';
}

const from = (env) => bind(Config, [], { env });

test('bind reads no environment unless it is handed one', () => {
  vi.stubEnv('APP_LOG_LEVEL', 'debug');
  expect(bind(Config, []).logLevel).toBe('info');
  vi.unstubAllEnvs();
});

test('the prefix names every option and switch, and the command line wins', () => {
  const env = {
    APP_LOG_LEVEL: 'debug',
    APP_COLOR: 'false',
    APP_VERBOSE: '2',
    APP_LOCAL: 'x',
    APP_FILE: 'x',
    APP_PORT: '1',
  };
  expect(from(env)).toMatchObject({
    logLevel: 'debug',
    color: false,
    verbose: 2,
    local: undefined,
    file: '-',
    port: 80,
  });
  expect(bound(Config, '--log-level warn --color', { env })).toMatchObject({
    logLevel: 'warn',
    color: true,
  });
});

test('of several names, the first that is set wins', () => {
  expect([
    from({ PORT: '0', HTTP_PORT: '2' }).port,
    from({ PORT: '', HTTP_PORT: '2' }).port,
  ]).toEqual([0, 2]);
});

test('empty means unset, unless allowEmpty', () => {
  expect(from({ APP_LOG_LEVEL: '', APP_SUFFIX: '' })).toMatchObject({
    logLevel: 'info',
    suffix: '',
  });
});

test.each([
  [{ APP_HOSTS: ' a , "b, c" ,d ' }, { hosts: ['a', 'b, c', 'd'] }],
  [{ APP_HOSTS: '["a,b", 1.10]' }, { hosts: ['a,b', '1.10'] }],
  [{ APP_HOSTS: '[]' }, { hosts: [] }],
  [{ APP_HOSTS: '[::1]:80,[::2]:80' }, { hosts: ['[::1]:80', '[::2]:80'] }],
  [{ APP_IDS: '1: 2' }, { ids: [1n, 2n] }],
  [{ APP_IDS: '[9007199254740993]' }, { ids: [9007199254740993n] }],
  [{ APP_LIMITS: 'a=1, b = 2' }, { limits: { a: 1, b: 2 } }],
  [{ APP_LIMITS: '{a=1,b=2}' }, { limits: { a: 1, b: 2 } }],
  [{ APP_LIMITS: '{"a": 1}' }, { limits: { a: 1 } }],
])('a list or map is JSON, or is split and trimmed (%#)', (env, values) => {
  expect(from(env)).toMatchObject(values);
});

test.each(['["a", "b"', "['a']", '[a, b]'])(
  '%s is broken JSON, not a list of odd items',
  (APP_HOSTS) => {
    expect(issueOf(Config, '', { env: { APP_HOSTS } }).message).toContain('not valid JSON');
  },
);

test('an error names the variable', () => {
  expect(issueOf(Config, '', { env: { APP_MODE: 'test' } })).toMatchObject({
    code: 'invalid-value',
    message: 'invalid value "test" for APP_MODE: expected dev or prod',
    source: { kind: 'env', name: 'APP_MODE' },
  });
});

test('a variable one typo away from a known one warns, and others do not', () => {
  const env = { APP_LOG_LEVLE: 'x', app_mode: 'dev', APP_DATABASE: 'x', API_MODE: 'x' };
  expect(warningsOf(Config, '', { env })).toEqual([
    'unknown variable APP_LOG_LEVLE; did you mean APP_LOG_LEVEL?',
    'unknown variable app_mode; did you mean APP_MODE?',
  ]);
});

test("a subcommand's variables have its name, and a missing field names flag and variable", () => {
  class Migrate {
    @Option({ type: Number, required: true }) readonly steps!: number;
  }
  @Command({ envPrefix: 'APP' })
  class Tool {
    @Subcommand([Migrate]) readonly command!: Migrate;
  }
  expect(bound(Tool, 'migrate', { env: { APP_MIGRATE_STEPS: '2' } }).command.steps).toBe(2);
  expect(issueOf(Tool, 'migrate').message).toBe(
    'missing required option --steps (or set APP_MIGRATE_STEPS)',
  );
});
