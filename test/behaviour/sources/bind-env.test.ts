import {
  BindError,
  Command,
  ConflictsWith,
  DependsOn,
  Implies,
  Nested,
  Option,
  Subcommand,
  Switch,
  bindEnv,
  bindEnvAsync,
  explain,
  t,
  watch,
} from 'optbind';
import { expect, onTestFinished, test, vi } from 'vitest';
import { reading, writeFiles } from '../../support/folders.js';
import { thrownBy } from '../../support/outcomes.js';

class Db {
  @Option({ type: String, secret: true }) readonly password!: string;
  @Option({ type: String, env: false }) readonly host!: string;
}

@Command({ strict: true, envPrefix: 'ORDERS' })
class Orders {
  @Option({ type: t.port() }) readonly port: number = 8080;
  @Option({ type: String, optional: true }) readonly key?: string;
  @Option({ type: String, optional: true }) @DependsOn('key') readonly cert?: string;
  @Switch() @ConflictsWith('cert') @Implies({ port: 80 }) readonly plain: boolean = false;
  @Switch({ file: false }) readonly debug: boolean = false;
  @Nested(Db) readonly db!: Db;
}

const env = { ORDERS_DB_PASSWORD: 'hunter22' };
const withHost = () => reading({ 'a.yaml': 'db: { host: h }' });

test("it reads the process's variables, and none of its arguments", () => {
  const { argv } = process;
  onTestFinished(() => {
    process.argv = argv;
    vi.unstubAllEnvs();
  });
  process.argv = ['node', 'jest', '--config', 'jest.json', '--port', '1', '--help'];
  vi.stubEnv('ORDERS_DB_PASSWORD', 'hunter22');
  const config = bindEnv(Orders, withHost());
  expect([config.port, config.db.password]).toEqual([8080, 'hunter22']);
});

test('its error has no usage, and names variables and keys', () => {
  const options = {
    ...reading({ 'a.yaml': 'debug: true' }),
    env: { ORDERS_CERT: 'c', ORDERS_PLAIN: '1' },
  };
  expect(thrownBy(() => bindEnv(Orders, options)).message.split('\n')).toEqual([
    'error: unknown key debug (a.yaml:1): no file can set it; use ORDERS_DEBUG',
    'error: missing required variable ORDERS_DB_PASSWORD (or the key db.password)',
    'error: missing required key db.host',
    'error: ORDERS_CERT needs ORDERS_KEY',
    'error: ORDERS_PLAIN cannot be used with ORDERS_CERT',
  ]);
});

test('explain names no flag either', () => {
  const config = bindEnv(Orders, { ...withHost(), env: { ...env, ORDERS_PLAIN: '1' } });
  expect(explain(config)).toContain('implied by ORDERS_PLAIN');
});

test('warnings go to onWarning', () => {
  const onWarning = vi.fn();
  bindEnv(Orders, { ...withHost(), env: { ...env, ORDERS_PROT: '1' }, onWarning });
  expect(onWarning.mock.calls.map(([{ code }]) => code)).toEqual(['unknown-variable']);
});

test('bindEnvAsync asks providers, and rejects with the same error', async () => {
  const providers = [{ name: 'store', load: () => ({ 'db.host': 'h' }) }];
  expect((await bindEnvAsync(Orders, { env, providers })).db.host).toBe('h');
  const error = await bindEnvAsync(Orders, { env }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(BindError);
  expect(error.message).toBe('error: missing required key db.host');
});

test('the error of a reload names no flag', async () => {
  const options = { ...withHost(), env };
  const onError = vi.fn();
  const watched = watch(bindEnv(Orders, options), { onError });
  onTestFinished(watched.close);
  writeFiles(options.cwd, { 'a.yaml': 'port: 1' });
  await watched.reload();
  expect(onError.mock.calls[0][0].message).toBe('error: missing required key db.host');
});

test('it takes no argv', () => {
  expect(() => bindEnv(Orders, { argv: [] })).toThrow(/^bindEnv has no option "argv"/);
});

class Empty {
  @Option() readonly name: string = '';
}

test.each([
  [['--name=a'], 'bindEnv takes no command line, only options, as in bindEnv(Class, { env })'],
  [{ argv: [] }, 'use bind(Class, argv) or bindOrExit(Class, { argv })'],
  [{ providers: [] }, 'bindEnvAsync'],
])('the options %j get the right form', (options, advice) => {
  expect(() => bindEnv(Empty, options)).toThrow(advice);
});

@Command({ name: 'up' })
class Up {}

class Migrate {
  @Option({ type: String, required: true, file: false }) readonly target!: string;
  @Subcommand([Up]) readonly command!: Up;
}

test('what only a command line can give is missing with a fix', () => {
  const { issues } = thrownBy(() => bindEnv(Migrate, { env: {} }));
  expect(issues.map(({ message }) => message).toSorted()).toEqual([
    'missing command; expected up; bindEnv reads no command line, so give @Subcommand a default, or use bindOrExit',
    'missing required field target; bindEnv reads no command line, so give the field an env, or use bindOrExit',
  ]);
});
