import Ajv from 'ajv/dist/2020.js';
import {
  Command,
  ConfigFile,
  Nested,
  Option,
  Subcommand,
  Switch,
  bindAsync,
  bindObject,
  explain,
  renderHelp,
  sourceOf,
  t,
  toArgv,
  toPlain,
} from 'optbind';
import {
  renderCompletion,
  renderConfigExample,
  renderEnvExample,
  renderMarkdown,
  toJsonSchema,
} from 'optbind/docs';
import { describe, expect, test, vi } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import {
  bound,
  codesOf,
  heardAsync,
  messagesOf,
  mistakeOf,
  warningsOf,
} from '../../support/outcomes.js';

/** The plain values of a bind, and its warnings. */
const heard = (Class, line, options?) => [
  toPlain(bound(Class, line, options)),
  ...warningsOf(Class, line, options),
];

@Command({ envPrefix: 'APP', unknownVariables: 'error', strict: true })
class App {
  @Option({ type: String, formerly: ['dbUrl', 'DATABASE_URI'] }) readonly database!: string;
}

describe('an old name binds, and warns with the new one', () => {
  const config = { database: 'a' };

  test.each([
    ['--db-url a', {}, '--db-url is deprecated: use --database'],
    ['--db-url=b --db-url=a', {}, '--db-url is deprecated: use --database'],
    ['--dbUrl a', { syntax: { keyFlags: true } }, '--db-url is deprecated: use --database'],
    ['/db-url:a', { syntax: { slash: true } }, '--db-url is deprecated: use --database'],
    ['', { env: { APP_DB_URL: 'a' } }, 'APP_DB_URL is deprecated: use APP_DATABASE'],
    ['', { env: { DATABASE_URI: 'a' } }, 'DATABASE_URI is deprecated: use APP_DATABASE'],
  ])('%s %j', (line, options, warning) =>
    expect(heard(App, line, options)).toEqual([config, warning]),
  );

  test.each([
    [{ 'a.yaml': 'db_url: a' }, 'db_url (a.yaml:1) is deprecated: use database'],
    [{ '.env': 'DATABASE_URI=a' }, 'DATABASE_URI (.env:1) is deprecated: use APP_DATABASE'],
  ])('%j', (files, warning) => expect(heard(App, '', reading(files))).toEqual([config, warning]));

  test.each(['dbUrl', 'DATABASE_URI'])('the mounted file %s', (name) => {
    const options = {
      cwd: folderWith({ [`m/${name}`]: 'a' }),
      files: [{ path: 'm', format: 'folder' }],
    };
    expect(heard(App, '', options)).toEqual([config, `m/${name} is deprecated: use database`]);
  });

  test("a provider's key and an object's", async () => {
    const { config: given, warnings } = await heardAsync(App, '', {
      providers: [{ name: 'p', load: () => ({ dbUrl: 'a' }) }],
    });
    expect([given.database, warnings]).toEqual([
      'a',
      ['dbUrl in the provider p is deprecated: use database'],
    ]);
    const onWarning = vi.fn();
    expect(bindObject(App, { dbUrl: 'a' }, { onWarning }).database).toBe('a');
    expect(onWarning.mock.calls).toMatchObject([
      [{ code: 'deprecated', field: 'database', source: { kind: 'object' } }],
    ]);
  });

  test('and the new name is quiet, as is an old variable that is empty', () => {
    expect(heard(App, '', { env: { APP_DATABASE: 'a', DATABASE_URI: '' } })).toEqual([config]);
  });
});

describe('in one source the new name wins', () => {
  test.each([
    ['--database new --db-url old', () => ({})],
    ['', () => ({ env: { APP_DATABASE: 'new', DATABASE_URI: 'old' } })],
    ['', () => reading({ 'a.yaml': 'database: new\ndbUrl: old' })],
    [
      '',
      () => ({
        cwd: folderWith({ 'm/database': 'new', 'm/dbUrl': 'old' }),
        files: [{ path: 'm', format: 'folder' }],
      }),
    ],
  ])('case %#', (line, options) => {
    expect(heard(App, line, options())).toEqual([
      { database: 'new' },
      expect.stringMatching(/, which is given too, and wins$/),
    ]);
  });

  test('also with no options at all, and in an object', () => {
    expect(bound(App, '--database new --db-url old').database).toBe('new');
    expect(bindObject(App, { database: 'new', dbUrl: 'old' }).database).toBe('new');
  });

  test('but a higher source wins under any name', () => {
    const config = bound(App, '', {
      ...reading({ 'a.yaml': 'database: file' }),
      env: { DATABASE_URI: 'env' },
    });
    expect([config.database, sourceOf(config, 'database')]).toEqual([
      'env',
      { kind: 'env', name: 'DATABASE_URI' },
    ]);
  });
});

test('an old name is shown nowhere', () => {
  const texts = [
    renderHelp(App, { long: true }),
    renderMarkdown(App),
    renderCompletion(App, 'bash'),
    renderConfigExample(App, 'yaml'),
    renderEnvExample(App),
    JSON.stringify(toJsonSchema(App)),
    toArgv(bound(App, '--db-url a')).join(),
    ...messagesOf(App, '--db-ur a', {
      ...reading({ 'a.yaml': 'dbUr: a' }),
      syntax: { abbreviations: true },
    }),
  ];
  expect(texts.join()).not.toMatch(/db-?_?url|DATABASE_URI/i);
});

test('the schema accepts a file that has it, as binding does', () => {
  expect(new Ajv().validate(toJsonSchema(App), { dbUrl: 'a' })).toBe(true);
});

@Command({ envPrefix: 'APP' })
class Kinds {
  @Switch({ formerly: ['colour'] }) readonly color: boolean = true;
  @Option({ type: [t.port()], formerly: ['listen'] }) readonly ports: readonly number[] = [];
  @Option({ secret: true, formerly: ['API_KEY'] }) readonly token: string = '';
  @ConfigFile({ formerly: ['rc'] }) readonly config?: string;
}

test('a switch keeps its --no- form, and a list is replaced whole', () => {
  expect(warningsOf(Kinds, '--no-colour')).toEqual(['--no-colour is deprecated: use --no-color']);
  expect(bound(Kinds, '--no-colour --listen 1 --listen 2')).toMatchObject({
    color: false,
    ports: [1, 2],
  });
  expect(bound(Kinds, '--ports 3 --listen 1').ports).toEqual([3]);
  expect(messagesOf(Kinds, '--listen x')[0]).toMatch(/^invalid value "x" for --listen/);
});

test('a secret keeps its _FILE form, and stays masked', () => {
  const options = { cwd: folderWith({ key: 'hunter22' }), env: { API_KEY_FILE: 'key' } };
  expect(bound(Kinds, '', options).token).toBe('hunter22');
  expect(warningsOf(Kinds, '', options)).toEqual([
    'API_KEY_FILE is deprecated: use APP_TOKEN_FILE',
  ]);
  const borrowing = {
    ...reading({ 'a.yaml': 'database: x${API_KEY}' }),
    env: { API_KEY: 'hunter22' },
    expand: true,
  };
  class Borrows extends Kinds {
    @Option() readonly database: string = '';
  }
  expect(explain(bound(Borrows, '', borrowing))).not.toContain('hunter22');
});

test('a @ConfigFile reads the file of its new name', () => {
  const cwd = folderWith({ 'new.yaml': 'ports: [1]', 'old.yaml': 'ports: [2]' });
  expect(bound(Kinds, '--config new.yaml --rc old.yaml', { cwd }).ports).toEqual([1]);
});

class Store {
  @Option({ formerly: ['server'] }) readonly host: string = '';
  @Option() readonly port: number = 0;
}

@Command({ envPrefix: 'APP' })
class Sections {
  @Nested(Store, { formerly: ['redis', 'CACHE'], optional: true, nullable: true })
  readonly store?: Store | null;
}

describe('a renamed nested field', () => {
  test.each([
    ['--redis-host h', {}, '--redis-host is deprecated: use --store-host'],
    ['--redis-server h', {}, '--redis-server is deprecated: use --store-host'],
    ['--no-store --redis-host h', {}, '--redis-host is deprecated: use --store-host'],
    ['', { APP_REDIS_HOST: 'h' }, 'APP_REDIS_HOST is deprecated: use APP_STORE_HOST'],
    ['', { CACHE_HOST: 'h' }, 'CACHE_HOST is deprecated: use APP_STORE_HOST'],
  ])('takes %s %j', (line, env, warning) => {
    expect(heard(Sections, line, { env })).toEqual([{ store: { host: 'h', port: 0 } }, warning]);
  });

  test('merges its old and its new key field by field', () => {
    const options = reading({ 'a.yaml': 'store: { host: new }\nredis: { host: old, port: 1 }' });
    expect(heard(Sections, '', options)).toEqual([
      { store: { host: 'new', port: 1 } },
      'redis (a.yaml:2) is deprecated: use store',
    ]);
  });
});

@Command({ envPrefix: 'APP' })
class Records {
  @Option({ type: [t.object(Store)] }) readonly plain: readonly Store[] = [];
  @Option({ type: t.map(t.object(Store)), merge: 'deep', formerly: ['pools'] })
  readonly deep: Record<string, Store> = {};
}

describe('in records and deep fields', () => {
  test('a key of a record', () => {
    expect(heard(Records, '', reading({ 'a.yaml': 'plain: [{ server: h }]' }))).toEqual([
      { plain: [{ host: 'h', port: 0 }], deep: {} },
      'plain[0].server (a.yaml:1) is deprecated: use host',
    ]);
  });

  test.each([
    [
      { 'a.yaml': 'deep: { a: { server: h } }' },
      'deep.a.server (a.yaml:1) is deprecated: use the name host',
    ],
    [
      { 'a.yaml': 'deep: { a: { host: h, server: old } }' },
      'deep.a.server (a.yaml:1) is deprecated: use the name host',
    ],
    [{ 'a.yaml': 'pools: { a: { host: h } }' }, 'pools (a.yaml:1) is deprecated: use deep'],
    [
      { '.env': 'APP_POOLS_A_HOST=h' },
      'APP_POOLS_A_HOST (.env:1) is deprecated: use APP_DEEP_A_HOST',
    ],
    [
      { '.env': 'APP_DEEP_A={"server":"h"}' },
      'server in APP_DEEP_A (.env:1) is deprecated: use the name host',
    ],
    [
      { '.env': 'APP_DEEP_A_SERVER=h' },
      'APP_DEEP_A_SERVER (.env:1) is deprecated: use the name HOST',
    ],
    [
      { '.env': 'APP_DEEP_A_HOST=h\nAPP_DEEP_A_SERVER=old' },
      'APP_DEEP_A_SERVER (.env:2) is deprecated: use the name HOST',
    ],
  ])('%j', (files, warning) => {
    expect(heard(Records, '', reading(files))).toEqual([
      { plain: [], deep: { a: { host: 'h', port: 0 } } },
      warning,
    ]);
  });
});

@Command({ envSeparator: '__' })
class Levels extends Sections {}

test('under an envSeparator an old variable has every spelling', () => {
  expect(bound(Levels, '', { env: { app_redis__host: 'h' } }).store.host).toBe('h');
});

class Serve extends Store {}
class Migrate {}

@Command({ envPrefix: 'APP', unknownVariables: 'error' })
class Tool {
  @Subcommand([Serve, Migrate]) readonly command!: Serve | Migrate;
}

test('the old names of a command that does not run are neither unknown nor warned of', async () => {
  const options = {
    ...reading({ 'a.yaml': 'serve: { server: h }' }),
    env: { APP_SERVE_SERVER: 'h' },
  };
  expect([codesOf(Tool, 'migrate', options), warningsOf(Tool, 'migrate', options)]).toEqual([
    [],
    [],
  ]);
  expect((await bindAsync(Tool, ['serve'], options)).command.host).toBe('h');
});

test('an old name that another field has is a mistake', () => {
  class Flag extends Store {
    @Option() readonly server: string = '';
  }
  @Command({ flags: false })
  class Key extends Flag {}
  class Renaming {
    @Subcommand([Serve], { formerly: ['action'] }) readonly command!: Serve;
  }
  expect(mistakeOf(Flag)).toBe(
    'Flag.server: host and server both have the flag --server; remove the old name from formerly',
  );
  expect(mistakeOf(Key)).toBe(
    'Store.host: its old name server is a name of server too; remove it from formerly',
  );
  expect(mistakeOf(Renaming)).toMatch(/give its class aliases in @Command$/);
});
