import { inspect } from 'node:util';
import {
  Command,
  ConfigFile,
  Nested,
  Option,
  Subcommand,
  bindAsync,
  explain,
  sourceOf,
  t,
} from 'optbind';
import { describe, expect, test, vi } from 'vitest';
import { reading } from '../../support/folders.js';
import { words } from '../../support/outcomes.js';

class Db {
  @Option() readonly host: string = 'localhost';
  @Option({ type: String, secret: true, required: true }) readonly password!: string;
}
class Serve {
  @Option({ type: t.duration() }) readonly timeout: number = 0;
}
@Command({ envPrefix: 'APP' })
class Config {
  @ConfigFile({ type: String }) readonly config?: string;
  @Option({ type: URL }) readonly vaultUrl: URL = new URL('https://vault.example');
  @Option({ type: t.map(String), merge: 'deep' }) readonly levels: object = {};
  @Nested(Db) readonly db!: Db;
  @Subcommand([Serve], { default: Serve }) readonly command!: Serve;
}

const giving = (values, name = 'vault') => ({ name, load: vi.fn(async () => values) });
const withProviders = (providers, line = '', options = {}) =>
  bindAsync(Config, words(line), { ...options, providers });
const PASSWORD = { 'db.password': 'hunter2' };
const errorOf = (...args) =>
  withProviders(...args).then(
    () => expect.unreachable(),
    (error) => error,
  );
const pathsAsked = ({ load }) =>
  load.mock.calls.map(([{ fields }]) => fields.map(({ path }) => path));

test('its values have their source, and stay masked', async () => {
  const config = await withProviders([
    giving({ ...PASSWORD, 'command.timeout': '1s', levels: { a: 1 } }),
  ]);
  expect(config).toMatchObject({
    db: { password: 'hunter2' },
    command: { timeout: 1000 },
    levels: { a: '1' },
  });
  expect(sourceOf(config, 'db.password')).toEqual({ kind: 'provider', name: 'vault' });
  expect(explain(config) + inspect(config)).toMatch(/^(?![^]*hunter2)[^]*provider vault/);
});

test('it gives keys as an object does, or pairs', async () => {
  const config = await withProviders([
    giving(
      new Map([
        ['DB_PASSWORD', 'p'],
        ['serve', { timeout: '2s' }],
      ]),
    ),
  ]);
  expect([config.db.password, config.command.timeout]).toEqual(['p', 2000]);
});

test('it ranks above files and below .env files, and a later one wins', async () => {
  const hostWith = async (files, ...hosts) =>
    (
      await withProviders(
        hosts.map((host) => giving({ ...PASSWORD, 'db.host': host })),
        '',
        reading(files),
      )
    ).db.host;
  expect([
    await hostWith({ 'c.yaml': 'db.host: file' }, 'a'),
    await hostWith({ '.env': 'APP_DB_HOST=env' }, 'a'),
    await hostWith({}, 'a', 'b'),
  ]).toEqual(['a', 'env', 'b']);
});

test('each is asked once, from the highest down, for what it could still change', async () => {
  const [low, high] = [giving({}), giving({ ...PASSWORD, levels: { a: 'b' } })];
  await withProviders([low, high], '--db-host h', reading({ 'c.yaml': 'serve: {timeout: 1s}' }));
  expect([pathsAsked(high), pathsAsked(low)]).toEqual([
    [['vaultUrl', 'levels', 'db.password', 'command.timeout']],
    [['vaultUrl', 'levels', 'command.timeout']],
  ]);
});

test('it is not called with nothing left to give, for help, or after an error', async () => {
  const provider = giving(PASSWORD);
  await bindAsync(Db, words('--host h --password p'), { providers: [provider] });
  await errorOf([provider], '--help');
  const errors = [await errorOf([provider], '--nope'), await errorOf([provider], '--timeout 5')];
  expect(provider.load).not.toHaveBeenCalled();
  expect(errors.map(({ issues }) => issues.map(({ code }) => code))).toEqual([
    ['unknown-option'],
    ['invalid-value'],
  ]);
});

describe('get', () => {
  const getting = (path) => ({
    name: 'vault',
    load: ({ get }) => ({ 'db.password': String(get(path)) }),
  });

  test('gives the converted value so far, or the default', async () => {
    const passwordOf = async (...args) => (await withProviders(...args)).db.password;
    expect([
      await passwordOf([getting('vaultUrl')]),
      await passwordOf([getting('vaultUrl')], '', reading({ 'c.yaml': 'vaultUrl: https://A' })),
      await passwordOf([getting('command.timeout'), giving({ 'serve.timeout': '1s' })]),
    ]).toEqual(['https://vault.example/', 'https://a/', '1000']);
  });

  test('of a bad value is that one issue, and of no field says so', async () => {
    const { issues } = await errorOf(
      [getting('vaultUrl')],
      '',
      reading({ 'c.yaml': 'vaultUrl: x' }),
    );
    expect(issues).toMatchObject([{ code: 'invalid-value', field: 'vaultUrl' }]);
    expect((await errorOf([getting('vaultUri')])).message).toContain('did you mean vaultUrl?');
  });

  test('of a required field that is missing is that one issue', async () => {
    const provider = { name: 'vault', load: ({ get }) => get('db.password').length };
    expect((await errorOf([provider])).issues).toMatchObject([{ code: 'missing-required' }]);
  });
});

describe('a fault is one issue', () => {
  test.each([
    ['throws', () => JSON.parse('{'), /^cannot read the provider vault: .*JSON/],
    [
      'rejects',
      () => Promise.reject(new Error('fetch failed', { cause: 'refused' })),
      /fetch failed \(refused\)$/,
    ],
    ['hangs', () => new Promise(() => {}), /no answer in 20 ms/],
    ['returns text', async () => 'rubbish', /must return an object/],
    ['returns a list', async () => [1, 2], /must return an object/],
  ])('where it %s, and its signal aborts', async (_name, load, message) => {
    const [lower, failing] = [giving({}), { name: 'vault', timeout: 20, load: vi.fn(load) }];
    expect((await errorOf([lower, failing])).issues).toEqual([
      {
        code: 'unreadable-source',
        message: expect.stringMatching(message),
        source: { kind: 'provider', name: 'vault' },
      },
    ]);
    expect([failing.load.mock.calls[0][0].signal.aborted, lower.load.mock.calls.length]).toEqual([
      true,
      0,
    ]);
  });

  test.each([
    [{ 'db.hots': 'x' }, 'unknown key db.hots in the provider vault; did you mean db.host?'],
    [{ 'command.timeout': '30' }, 'a number without a unit is ambiguous'],
    [{ serve: { timeout: 30 } }, 'a number without a unit is ambiguous'],
    [{ config: 'c.yaml' }, 'a provider cannot name one'],
  ])('where it returns %j', async (values, message) => {
    expect((await errorOf([giving({ ...PASSWORD, ...values })])).issues).toMatchObject([
      { message: expect.stringContaining(message) },
    ]);
  });

  test('that shows no secret', async () => {
    const provider = {
      name: 'vault',
      load: ({ get }) => Promise.reject(new Error(`bad token ${get('db.password')}`)),
    };
    expect((await errorOf([provider], '--db-password hunter2')).message).toContain(
      'bad token [secret]',
    );
  });
});

test("the call's signal cancels the bind, and reaches the provider", async () => {
  const controller = new AbortController();
  const load = vi.fn(() => new Promise(() => controller.abort('stop')));
  expect(await errorOf([{ name: 'p', load }], '', { signal: controller.signal })).toBe('stop');
  await vi.waitFor(() => expect(load.mock.calls[0][0].signal.reason).toBe('stop'));
});

test('the rules still run when no provider needs to be asked', async () => {
  class Settled {
    @Option({ validate: (port) => port > 1024 }) readonly port: number = 8080;
  }
  const load = vi.fn(() => ({}));
  const binding = bindAsync(Settled, ['--port', '80'], { providers: [{ name: 'store', load }] });
  await expect(binding).rejects.toThrow('did not pass its check');
  expect(load).not.toHaveBeenCalled();
});
