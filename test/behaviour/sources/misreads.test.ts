import { Command, ConfigFile, Nested, Option, Switch, bindObject, t, watch } from 'optbind';
import { describe, expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import { refusalOf } from '../../support/one-option.js';
import { bound, heardAsync, issueOf, oneMessage, warningsOf } from '../../support/outcomes.js';

class Db {
  @Option() readonly host: string = '';
  @Option() readonly port: number = 0;
}

@Command({ envPrefix: 'APP' })
class Service {
  @ConfigFile() readonly config?: string;
  @Option({ type: [t.object(Db)], merge: 'deep' }) readonly stores: Db[] = [new Db(), new Db()];
  @Nested(Db, { env: 'DB' }) readonly database!: Db;
  @Option() readonly httpPort: number = 0;
  @Option() readonly url: string = '';
  @Option() readonly base: string = '';
  @Option({ type: t.path() }) readonly logs?: string;
  @Switch({ short: 'R' }) readonly recursive: boolean = false;
}

@Command({ envPrefix: '' })
class Bare {
  @Nested(Db) readonly database!: Db;
  @Option({ type: [t.object(Db)], merge: 'deep' }) readonly stores: Db[] = [];
  @Option() readonly httpPort: number = 0;
}

describe('a variable in another spelling', () => {
  test.each([
    [Service, 'APP_stores_1_port', 'APP_STORES_1_PORT'],
    [Service, 'DB_HOTS', 'DB_HOST'],
    [Bare, 'database__host', 'DATABASE_HOST'],
    [Bare, 'DATABASE__PORT', 'DATABASE_PORT'],
    [Bare, 'stores__0__port', 'STORES_0__PORT'],
  ])('%#: %s warns', (Class, name, meant) => {
    expect(warningsOf(Class, '', { env: { [name]: '1' } })).toEqual(
      oneMessage(`^unknown variable ${name}; did you mean ${meant}\\?`),
    );
  });

  test("another program's is quiet", () => {
    const env = {
      database__pool: '1',
      DATABASE_HOTS: 'x',
      http_port: '1',
      npm_config__x: '1',
      DB_NAME: 'n',
    };
    expect(warningsOf(Bare, '', { env })).toEqual([]);
    expect(warningsOf(Service, '', { env })).toEqual([]);
  });

  test('is read where names have no case, also by a reload', async () => {
    const values = { APP_stores_1_port: '7', App_Http_Port: '8', Path: 'C:' };
    const find = (all, name) =>
      Object.entries(all).find(([key]) => key.toUpperCase() === String(name).toUpperCase())?.[1];
    const env = new Proxy(values, { get: find });
    const live = watch(bound(Service, '', { env }));
    for (const config of [live.current, await live.reload()])
      expect([config.stores[1].port, config.httpPort]).toEqual([7, 8]);
    expect(warningsOf(Service, '', { env })).toEqual([]);
  });
});

test('a near name is no typo when the name that it is near is set too', () => {
  const both = { APP_HTTP_PORT: '80', APP_HTTPS_PORT: '443' };
  expect(warningsOf(Service, '', { env: both })).toEqual([]);
  expect(warningsOf(Bare, '', reading({ '.env': 'HTTP_PORT=80\nHTTPS_PORT=443' }))).toEqual([]);
  expect(
    warningsOf(Service, '', {
      ...reading({ '.env': 'APP_HTTP_PORT=80' }),
      env: { APP_HTTPS_PORT: '1' },
    }),
  ).toEqual([]);
  expect(warningsOf(Service, '', { env: { APP_HTTPS_PORT: '443' } })).toHaveLength(1);
});

describe('with expand', () => {
  const options = (text) => ({
    ...reading({ 'c.yaml': text }),
    env: { HOST: 'h', N: '2', V: 'a$HOST' },
    expand: true,
  });

  test('a name without braces warns, or is named in the error', () => {
    expect(bound(Service, '', options('url: http://$HOST/x')).url).toBe('http://$HOST/x');
    expect(warningsOf(Service, '', options('url: http://$HOST/x'))).toEqual(
      oneMessage(/write \$\{HOST\}$/),
    );
    expect(issueOf(Service, '', options('httpPort: $N')).message).toMatch(/write \$\{N\}$/);
  });

  test.each(['url: $OTHER', 'url: echo $HOST', 'url: ${V}', 'url: $$HOST', 'url: pg://u:a$HOST@h'])(
    '%s is quiet',
    (text) => {
      expect(warningsOf(Service, '', options(text))).toEqual([]);
    },
  );

  test('a secret is quiet', () => {
    class Secret {
      @Option({ type: String, secret: true }) readonly key?: string;
    }
    expect(warningsOf(Secret, '', options('key: a$HOST'))).toEqual([]);
  });

  test.each(['logs: ${base}/logs', 'url: ${database.host}', 'database: { host: "${port}" }'])(
    '%s says that a key is not looked up',
    (text) => {
      expect(issueOf(Service, '', options(text)).message).toContain(
        'is a key, and only variables are looked up',
      );
    },
  );
});

test.each(['C:\\x\\y', 'd:/x'])('the path %s is no URL', (text) => {
  expect(refusalOf(t.url(), text)).toContain('it is a Windows path');
});

describe('a file that is passed over', () => {
  const mount = (files) => ({
    cwd: folderWith(files),
    files: [{ path: 'conf.d', format: 'folder' }],
  });

  test('a folder of config files warns, unless it also has a value', () => {
    const files = { 'conf.d/10-site.yaml': 'url: a', 'conf.d/20-site.yaml': 'url: b' };
    expect(warningsOf(Service, '', mount(files))).toEqual(
      oneMessage(/list the path conf\.d\/\*\.yaml$/),
    );
    expect(warningsOf(Service, '', mount({ ...files, 'conf.d/url': 'a' }))).toEqual([]);
  });

  test.each(['${XDG_CONFIG_HOME}/app.yaml', '$HOME/app.yaml', '%APPDATA%/app.yaml'])(
    'the path %s is not expanded',
    (path) => {
      class Defaulted {
        @ConfigFile() readonly config: string = path;
      }
      const cwd = folderWith();
      expect(warningsOf(Defaulted, '', { cwd })).toEqual(oneMessage('are not expanded'));
      expect(warningsOf(Service, '', { cwd, files: [{ path, optional: true }] })).toEqual(
        oneMessage('are not expanded'),
      );
      expect(issueOf(Service, '', { cwd, files: [path] }).message).toContain('are not expanded');
    },
  );
});

test.each([
  ['c.json', '{ "database": null }', 1],
  ['c.yaml', 'database: ~', 1],
  ['c.yaml', 'database:', 0],
])("over a lower file's section, %s with %s gives %i warnings", (name, text, count) => {
  const options = reading({ 'base.yaml': 'database: { host: h }', [name]: text });
  expect(bound(Service, '', options).database.host).toBe('h');
  expect(warningsOf(Service, '', options)).toEqual(
    Array(count).fill(expect.stringContaining('optional: true and nullable: true')),
  );
});

test.each([
  ['c.yaml', 'url: !Ref x', 'the YAML tag !Ref is not supported'],
  ['c.yaml', 'logs: "C:\\Users"', 'use single quotes, or double each backslash'],
  ['c.toml', 'logs = "C:\\Users"', 'use single quotes, or double each backslash'],
  ['c.toml', 'logs = "C:\\data"', 'use single quotes, or double each backslash'],
  ['c.json', '{ "logs": "C:\\users" }', 'double each backslash'],
  ['c.json', '{ "logs": "C:\\temp\\new" }', 'so double each backslash, or use forward slashes'],
  ['c.yaml', 'logs: "C:\\temp\\new"', 'so use single quotes or forward slashes'],
  ['c.yaml', 'R: true', 'unknown key R (c.yaml:1); did you mean recursive?'],
  [
    'rc.cjs',
    'module.exports = {}',
    'it is code, and this program has no loader for it; write the settings in a .json',
  ],
])('%s with %s says: %s', (name, text, message) => {
  expect(
    issueOf(Service, `--config=${name}`, { cwd: folderWith({ [name]: text }) }).message,
  ).toContain(message);
});

test('a tag is not quoted where it may be a secret', () => {
  class Secret {
    @Option({ type: String, secret: true }) readonly key?: string;
  }
  const { message } = issueOf(Secret, '', reading({ 'c.yaml': 'key: !hunter2' }));
  expect(message).toMatch(/^cannot read c.yaml:1: it has a YAML tag that is not supported; [^2]*$/);
  expect(bindObject(Secret, { key: '!hunter2' }).key).toBe('!hunter2');
});

describe('in other spellings', () => {
  @Command({ name: 'app', envPrefix: 'APP' })
  class Spelled {
    @Option({ type: t.map(Number) }) readonly modes?: Record<string, number>;
    @Option({ type: t.map(Number) }) readonly codes?: Record<string, number>;
    @Option({ type: [t.path()] }) readonly dirs?: string[];
  }
  const warningsFor = (name, value) =>
    warningsOf(Spelled, '', { env: { [name]: value, HOME: '/h' } });

  test.each([
    ['APP_MODES', '{"log":"0644"}', /octal/],
    ['APP_DIRS', './a:./b', /several paths/],
    ['APP_DIRS', '~/a:~/b', /several paths/],
    ['APP_DIRS', '/a:../b', /several paths/],
  ])('%s=%s gets a warning', (name, value, advice) => {
    expect(warningsFor(name, value)).toEqual(oneMessage(advice));
  });

  test.each([
    ['APP_CODES', '{"area":"0644"}'],
    ['APP_DIRS', './data:/data'],
  ])('%s=%s does not', (name, value) => {
    expect(warningsFor(name, value)).toEqual([]);
  });

  test('a provider that gives null gets one', async () => {
    const providers = [{ name: 'store', load: () => null }];
    expect(JSON.stringify(await heardAsync(Spelled, '', { providers }))).toContain('gave null');
  });
});
