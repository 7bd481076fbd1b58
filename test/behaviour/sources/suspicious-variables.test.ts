import { Command, Nested, Option, bind, t, tryBind } from 'optbind';
import { describe, expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import { issueOf, oneMessage, warningsOf } from '../../support/outcomes.js';

class Db {
  @Option() readonly host: string = '';
  @Option({ type: t.port() }) readonly port: number = 1;
}

@Command({ envPrefix: 'APP' })
class Config {
  @Option() readonly name: string = '';
  @Option({ type: t.port() }) readonly port: number = 80;
  @Option() readonly cachePort: string = '';
  @Option({ type: t.path() }) readonly dir?: string;
  @Option({ type: t.json() }) readonly data?: unknown;
  @Option({ type: String, secret: true }) readonly token?: string;
  @Option({ env: 'DATABASE_URL' }) readonly url: string = '';
  @Option() readonly tags: readonly string[] = [];
  @Option({ type: [Number] }) readonly ids: readonly number[] = [];
  @Option({ type: t.map(String) }) readonly levels: object = {};
  @Option({ type: [t.object(Db)] }) readonly upstreams: readonly Db[] = [];
  @Nested(Db) readonly db!: Db;
}

const warningsFrom = (env) => warningsOf(Config, '', { env });
const dotenv = (text) => reading({ '.env': text });

describe('a service link of Kubernetes', () => {
  const linkOf = (service) => ({
    [`${service}_PORT`]: 'tcp://10.0.0.1:80',
    [`${service}_SERVICE_HOST`]: '10.0.0.1',
    [`${service}_SERVICE_PORT`]: '80',
    [`${service}_SERVICE_PORT_HTTP`]: '80',
    [`${service}_PORT_80_TCP`]: 'tcp://10.0.0.1:80',
    [`${service}_PORT_80_TCP_ADDR`]: '10.0.0.1',
    [`${service}_PORT_80_TCP_PORT`]: '80',
    [`${service}_PORT_80_TCP_PROTO`]: 'tcp',
  });

  test.each(['APP', 'APP_DB'])('for %s is named, and its other variables are quiet', (service) => {
    const warnings = [];
    const { error } = tryBind(Config, [], {
      env: linkOf(service),
      onWarning: (w) => warnings.push(w),
    });
    expect(error.issues).toMatchObject([
      {
        code: 'invalid-value',
        message: expect.stringMatching(/service link.*enableServiceLinks: false/),
      },
    ]);
    expect(warnings).toEqual([]);
  });

  test('warns where a string takes it, unless it stands alone', () => {
    expect(warningsFrom(linkOf('APP_CACHE'))).toEqual([expect.stringContaining('service link')]);
    expect(warningsFrom({ APP_CACHE_PORT: 'tcp://10.0.0.1:80' })).toEqual([]);
  });

  test('is quiet where it shares its name with a list or a map', () => {
    expect(warningsFrom({ ...linkOf('APP_LEVELS'), ...linkOf('APP_UPSTREAMS') })).toEqual([]);
  });
});

describe('quotes and line ends that a launcher has left', () => {
  test('stay, with one warning that names place, cause and fix', () => {
    const warnings = [];
    const config = bind(Config, [], {
      env: { APP_NAME: '"shop"' },
      onWarning: (w) => warnings.push(w),
    });
    expect(config.name).toBe('"shop"');
    expect(warnings).toEqual([
      {
        code: 'suspicious-value',
        field: 'name',
        source: { kind: 'env', name: 'APP_NAME' },
        message:
          'suspicious value ""shop"" for APP_NAME: the quotes around it are part of it, as docker --env-file leaves them; remove them',
      },
    ]);
  });

  test.each([
    [{ APP_NAME: "'shop'" }, 'quotes'],
    [{ APP_NAME: '""' }, 'quotes'],
    [{ APP_NAME: '“shop”' }, 'curly'],
    [{ APP_DIR: '"/data"' }, 'quotes'],
    [{ APP_TAGS: "'a,b'" }, 'quotes'],
    [{ APP_NAME: 'shop\n' }, 'newline'],
    [{ APP_NAME: 'shop\r' }, 'newline'],
  ])('%j warns', (env, cause) =>
    expect(warningsFrom(env)).toEqual([expect.stringContaining(cause)]),
  );

  test.each([
    { APP_NAME: '"a" and "b"' },
    { APP_NAME: '12"' },
    { APP_NAME: 'line 1\nline 2\n' },
    { APP_PORT: '80\n' },
    { APP_DATA: '"text"' },
    { APP_TAGS: '"a,b",c' },
    { APP_TAGS: '"a,b"' },
    { APP_NAME: '${HOME}' },
  ])('%j is quiet', (env) => expect(warningsFrom(env)).toEqual([]));

  test('are quiet where they lose, are quoted in .env, or are in a secret file', () => {
    const cwd = folderWith({ token: '"x"\n' });
    expect([
      warningsOf(Config, '--name a', { env: { APP_NAME: '"shop"' } }),
      warningsOf(Config, '', dotenv('APP_NAME=\'"shop"\'\nDATABASE_URL="a\\n"')),
      warningsOf(Config, '', { cwd, env: { APP_TOKEN_FILE: 'token' } }),
    ]).toEqual([[], [], []]);
  });

  test.each([{ APP_PORT: '"80"' }, { APP_IDS: '"1,2"' }, { APP_TOKEN_FILE: '"/run/token"' }])(
    'are named where %j is refused',
    (env) => expect(issueOf(Config, '', { env }).message).toContain('the quotes around it'),
  );

  test('show no secret', () => {
    expect(warningsFrom({ APP_TOKEN: 'hunter2\n' })).toEqual([
      expect.stringMatching(/^suspicious value for APP_TOKEN: it ends in a newline/),
    ]);
  });
});

describe('a quote in .env', () => {
  test.each(['"abc', "'abc", '`abc'])('that is never closed stays in %s, and warns', (value) => {
    expect(bind(Config, [], dotenv(`APP_NAME=${value}`)).name).toBe(value);
    expect(warningsOf(Config, '', dotenv(`\nAPP_NAME=${value}\nOTHER="x"`))).toEqual([
      expect.stringContaining('APP_NAME (.env:2): its quote is never closed'),
    ]);
  });

  test('that closes in the line of another variable warns, and shows nothing of it', () => {
    expect(warningsOf(Config, '', dotenv('APP_NAME="abc\nOTHER_KEY=hunter2"'))).toEqual([
      expect.stringMatching(/^suspicious value for APP_NAME \(.env:1\): its quotes run over/),
    ]);
  });

  test.each(["APP_NAME=it's", 'APP_NAME="a\nb=="', "APP_NAME='\"a'", 'APP_NAME="a" b', 'OTHER="a'])(
    'in %j is quiet',
    (text) => expect(warningsOf(Config, '', dotenv(text))).toEqual([]),
  );
});

describe('a variable that nothing reads', () => {
  test.each([
    [
      'APP_UPSTREAMS_0_PORT',
      "set APP_UPSTREAMS as a whole, in JSON, or declare the field merge: 'deep'",
    ],
    ['APP_TAGS_0', 'set APP_TAGS as a whole'],
    ['APP_LEVELS_HTTP', 'set APP_LEVELS as a whole'],
    ['APP__LEVELS__HTTP', 'set APP_LEVELS as a whole'],
    ['APP__DB__HOST', 'did you mean APP_DB_HOST?'],
    ['app.db.host', 'did you mean APP_DB_HOST?'],
    ['APP_DB', 'such as APP_DB_HOST or APP_DB_PORT'],
    ['APP__DB', 'such as APP_DB_HOST'],
    ['APP_NAME_FILE', 'set APP_NAME itself, or declare the field secret: true'],
    ['DATABASE_URL_FILE', 'set DATABASE_URL itself'],
  ])('%s warns with the form that works', (name, form) => {
    for (const options of [{ env: { [name]: 'x' } }, dotenv(`${name}=x`)])
      expect(warningsOf(Config, '', options)).toEqual([expect.stringContaining(form)]);
  });

  test.each([
    { APP_DB_SCHEMA: 'x' },
    { APP_NAME_SUFFIX: 'x' },
    { APP_TAGS_STYLE: 'x' },
    { APP_LEVELS_HTTP: '' },
    { APPLE_DB: 'x' },
    { DATABASE_URL: 'x', DATABASE_URL_FILE: 'x' },
  ])('%j is quiet', (env) => expect(warningsFrom(env)).toEqual([]));
});

describe('beside the variable that it resembles', () => {
  class Store {
    @Option() readonly port: number = 1;
  }
  @Command({ name: 'app', envPrefix: 'APP' })
  class App {
    @Option() readonly port: number = 80;
    @Option({ allowEmpty: true }) readonly httpProxy: string = 'p';
    @Option({ type: [t.object(Store)], merge: 'deep' }) readonly stores: Store[] = [];
  }

  test('a typo gets a warning if that one is empty, and so unset', () => {
    const env = { APP_PORT: '', APP_PROT: '81' };
    expect(warningsOf(App, '', { env })).toEqual(oneMessage(/did you mean APP_PORT/));
    expect(warningsOf(App, '', { env: { ...env, APP_PROT: '' } })).toEqual([]);
  });

  test('but not if its field takes the empty text', () => {
    expect(warningsOf(App, '', { env: { APP_HTTP_PROXY: '', APP_HTTPS_PROXY: 'q' } })).toEqual([]);
  });

  test('a name inside a deep field is quiet too', () => {
    const env = { APP_STORES_0_PROT: 'tcp' };
    expect(warningsOf(App, '', { env })).toEqual(oneMessage(/did you mean APP_STORES_0_PORT/));
    expect(warningsOf(App, '', { env: { ...env, APP_STORES_0_PORT: '2' } })).toEqual([]);
  });
});
