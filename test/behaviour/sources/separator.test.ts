import { Command, Nested, Option, Subcommand, Switch, renderHelp, sourceOf, t } from 'optbind';
import { renderEnvExample } from 'optbind/docs';
import { describe, expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import {
  bound,
  errorOf,
  issueOf,
  mistakeOf,
  oneMessage,
  warningsOf,
} from '../../support/outcomes.js';

class Upstream {
  @Option() readonly host: string = 'localhost';
  @Option() readonly maxIdle: number = 1;
  @Option({ secret: true }) readonly token?: string;
}

class Db {
  @Option() readonly maxIdle: number = 1;
  @Option({ secret: true }) readonly password?: string;
}

class Tls {
  @Switch() readonly strict: boolean = false;
}

@Command({ name: 'serve' })
class Serve {
  @Option() readonly httpPort: number = 80;
}

@Command({ name: 'app', envPrefix: 'APP', envSeparator: '__', expand: true })
class App {
  @Option() readonly name: string = 'app';
  @Nested(Db) readonly db!: Db;
  @Nested(Tls, { optional: true, nullable: true }) readonly tls?: Tls | null;
  @Option({ type: t.map(String), merge: 'deep' }) readonly levels: Record<string, string> = {
    httpServer: 'info',
  };
  @Option({ type: t.list(t.object(Upstream)), merge: 'deep' })
  readonly upstreams: readonly Upstream[] = [];
  @Option({ type: t.json(), merge: 'deep' }) readonly data: unknown = {};
  @Subcommand([Serve], { required: false }) readonly command?: Serve;
}

const app = (env, line = '') => bound(App, line, { env });

describe('a declared variable', () => {
  test.each(['APP_DB__MAX_IDLE', 'app_db__maxIdle', 'App_Db__max-idle', 'APP_DB__MAXIDLE'])(
    'is found as %s',
    (name) => {
      const config = app({ [name]: '5' });
      expect(config.db.maxIdle).toBe(5);
      expect(sourceOf(config.db, 'maxIdle')).toEqual({ kind: 'env', name });
      expect(warningsOf(App, '', { env: { [name]: '5' } })).toEqual([]);
    },
  );

  test.each(['APP_DB_MAX_IDLE', 'APP_DB__MAX__IDLE', 'app_db__maxIdel'])(
    'is not %s, which gets a warning',
    (name) => {
      expect(app({ [name]: '5' }).db.maxIdle).toBe(1);
      expect(warningsOf(App, '', { env: { [name]: '5' } })).toEqual(
        oneMessage(/did you mean APP_DB__MAX_IDLE\?/),
      );
    },
  );

  test('has a subcommand as a level', () => {
    const env = { app_serve__httpPort: '81' };
    expect(app(env, 'serve').command).toEqual({ httpPort: 81 });
    expect(warningsOf(App, '', { env })).toEqual([]);
  });

  test('keeps its _FILE form, and the null of a section', () => {
    const cwd = folderWith({ secret: 'hunter2\n' });
    const env = { app_db__passwordFile: 'secret', APP_TLS__STRICT: 'true' };
    expect(bound(App, '', { cwd, env })).toMatchObject({
      db: { password: 'hunter2' },
      tls: { strict: true },
    });
    expect(app({ app_tls: 'null' }).tls).toBe(null);
    expect(warningsOf(App, '', { env: { app_tls: 'null' } })).toEqual([]);
  });

  test('is a secret under any spelling, when a placeholder borrows it', () => {
    const options = reading({ 'app.yaml': 'name: ${app_db__password}' });
    const config = bound(App, '', { ...options, env: { app_db__password: 'hunter2' } });
    expect(config.name).toBe('hunter2');
    expect(JSON.stringify(config)).not.toContain('hunter2');
  });
});

describe('two spellings in one source', () => {
  const PAIRS = [
    ['APP_DB__MAX_IDLE', 'app_db__maxIdle', 'app_db__max_idle', (config) => config.db.maxIdle],
    [
      'APP_UPSTREAMS__0__MAX_IDLE',
      'app_upstreams__0__maxIdle',
      'app_upstreams__0__maxidle',
      (config) => config.upstreams[0].maxIdle,
    ],
  ];

  test.each(PAIRS)('%s wins over %s', (capitals, other, _third, valueOf) => {
    expect(valueOf(app({ [other]: '2', [capitals]: '3' }))).toBe(3);
    expect(valueOf(app({ [capitals]: '3', [other]: '2' }))).toBe(3);
    expect(valueOf(app({ [capitals]: '', [other]: '2' }))).toBe(2);
    expect(valueOf(bound(App, '', reading({ '.env': `${capitals}=3\n${other}=2` })))).toBe(3);
  });

  test.each(PAIRS)('two others for %s must agree', (_capitals, second, third, valueOf) => {
    expect(valueOf(app({ [second]: '2', [third]: '2' }))).toBe(2);
    expect(issueOf(App, '', { env: { [second]: '2', [third]: '3' } })).toMatchObject({
      code: 'repeated',
      message: `${third} is given more than once, also as ${second}; keep one`,
    });
  });

  test('the environment still wins over a .env file', () => {
    const options = reading({ '.env': 'APP_DB__MAX_IDLE=3' });
    expect(bound(App, '', { ...options, env: { app_db__maxIdle: '2' } }).db.maxIdle).toBe(2);
  });
});

describe('inside a deep field', () => {
  test.each([
    ['APP_LEVELS__HTTP_SERVER', { httpServer: 'debug' }],
    ['app_levels__dbPool', { httpServer: 'info', dbPool: 'debug' }],
    ['APP_LEVELS__dbPool', { httpServer: 'info', dbPool: 'debug' }],
    ['APP_LEVELS__DB_POOL', { httpServer: 'info', db_pool: 'debug' }],
  ])('%s', (name, levels) => {
    expect(app({ [name]: 'debug' }).levels).toEqual(levels);
    expect(bound(App, '', reading({ '.env': `${name}=debug` })).levels).toEqual(levels);
  });

  test('only the separator divides', () => {
    expect(app({ app_data__auth__api_key: 'k', APP_DATA__AUTH__userName: 'u' }).data).toEqual({
      auth: { api_key: 'k', userName: 'u' },
    });
    const env = { APP_UPSTREAMS_0_HOST: 'a', APP_UPSTREAMS__0__HOTS: 'b' };
    expect(app(env).upstreams).toEqual([]);
    expect(warningsOf(App, '', { env })).toEqual([
      'unknown variable APP_UPSTREAMS_0_HOST; did you mean APP_UPSTREAMS__0__HOST?',
      'unknown variable APP_UPSTREAMS__0__HOTS; did you mean APP_UPSTREAMS__0__HOST?',
    ]);
  });

  test.each(['APP_UPSTREAMS__0__TOKEN_FILE', 'app_upstreams__0__tokenFile'])(
    '%s names a file',
    (name) => {
      const cwd = folderWith({ secret: 'hunter2' });
      expect(bound(App, '', { cwd, env: { [name]: 'secret' } }).upstreams[0].token).toBe('hunter2');
    },
  );
});

test('help and the example file show the levels', () => {
  expect(renderHelp(App, { width: 200 })).toContain('APP_UPSTREAMS__<N>__<FIELD>');
  expect(renderEnvExample(App).match(/APP_(DB|SERVE)\w+/g)).toEqual([
    'APP_DB__MAX_IDLE',
    'APP_DB__PASSWORD',
    'APP_DB__PASSWORD_FILE',
    'APP_SERVE__HTTP_PORT',
  ]);
});

describe('with no prefix', () => {
  @Command({ envSeparator: '__' })
  class Blog {
    @Nested(Db) readonly database!: Db;
    @Option() readonly dbHost: string = '';
    @Option() readonly dbhost: string = '';
    @Option({ type: t.json(), merge: 'deep', env: 'mail' }) readonly mail: unknown = {};
  }

  test('the name starts with its first level', () => {
    expect(bound(Blog, '', { env: { database__maxIdle: '4' } }).database.maxIdle).toBe(4);
    expect(warningsOf(Blog, '', { env: { database__maxIdel: '4', other__thing: '1' } })).toEqual(
      oneMessage(/did you mean DATABASE__MAX_IDLE\?/),
    );
  });

  test("the system's MAIL is not read, and a field of that name needs an env", () => {
    const env = { MAIL: '/var/mail/ada', MAIL__FROM: 'a', mail__transport: 'SMTP' };
    expect(bound(Blog, '', { env }).mail).toEqual({ from: 'a', transport: 'SMTP' });
    @Command({ envPrefix: '', envSeparator: '__' })
    class Mailer {
      @Option() readonly mail: string = '';
    }
    expect(mistakeOf(Mailer)).toContain('the system sets MAIL');
  });

  test('a spelling that fits two fields is an error that names both', () => {
    expect(bound(Blog, '', { env: { DB_HOST: 'a', DBHOST: 'b' } })).toMatchObject({
      dbHost: 'a',
      dbhost: 'b',
    });
    expect(errorOf(Blog, '', { env: { db_host: 'a' } }).issues[0].message).toBe(
      'db_host is ambiguous: it may be DB_HOST or DBHOST; write one of those',
    );
  });
});

test('without it, the warning of such a name says what would accept it', () => {
  @Command({ envPrefix: '' })
  class Plain {
    @Nested(Db) readonly database!: Db;
  }
  expect(warningsOf(Plain, '', { env: { database__maxIdle: '4' } })).toEqual([
    "unknown variable database__maxIdle; did you mean DATABASE_MAX_IDLE? (@Command({ envSeparator: '__' }) would accept it)",
  ]);
});

describe('with no prefix, among the variables of other programs', () => {
  class Mail {
    @Option() readonly from: string = '';
  }
  class Database {
    @Nested(Db) readonly connection!: Db;
  }
  @Command({ envSeparator: '__', fileVariables: true })
  class Site {
    @Option() readonly logName: string = '';
    @Option() readonly log: string = '';
    @Option({ env: 'url' }) readonly url: string = '';
    @Nested(Mail, { env: 'mail', optional: true, nullable: true }) readonly mail?: Mail | null;
    @Nested(Mail, { env: 'SMTP_' }) readonly smtp!: Mail;
    @Nested(Database) readonly database!: Database;
    @Option({ type: t.json(), merge: 'deep' }) readonly node: unknown = {};
  }

  test('a name in capitals with one level is read only as it is declared', () => {
    const env = {
      LOGNAME: 'root',
      LOGFILE: '/var/log/x',
      URL: 'other',
      url: 'ours',
      NODE_ENV: 'test',
    };
    expect(bound(Site, '', { env })).toMatchObject({ logName: '', log: '', url: 'ours' });
    expect(warningsOf(Site, '', { env })).toEqual([]);
  });

  test('a .env file is meant for the program, so there it is read', () => {
    expect(bound(Site, '', reading({ '.env': 'LOGNAME=a\nURL=b' }))).toMatchObject({
      logName: 'a',
      url: 'b',
    });
  });

  test('the env of a nested class is a level, unless it ends in _', () => {
    const env = { mail__from: 'a', SMTP_FROM: 'b' };
    expect(bound(Site, '', { env })).toMatchObject({ mail: { from: 'a' }, smtp: { from: 'b' } });
    expect(bound(Site, '', { env: { mail: 'null' } }).mail).toBe(null);
  });

  test.each([
    ['database__connection', /a nested class has a variable for each field/],
    ['database__connection__timezone', /^unknown variable database__connection__timezone$/],
    ['database_connection_maxIdle', /did you mean DATABASE__CONNECTION__MAX_IDLE/],
  ])('%s gets a warning', (name, message) => {
    expect(warningsOf(Site, '', { env: { [name]: '1' } })).toEqual(oneMessage(message));
  });
});

test('two spellings of a new key add one key', () => {
  const env = { app_levels__dbPool: 'a', APP_LEVELS__DB_POOL: 'b' };
  expect(app(env).levels).toEqual({ httpServer: 'info', dbPool: 'b' });
  expect(
    issueOf(App, '', { env: { app_levels__dbPool: 'a', app_levels__db_pool: 'b' } }).code,
  ).toBe('repeated');
});

test("a subcommand's separator leaves the .env names of its parent as they were", () => {
  @Command({ name: 'serve', envSeparator: '__' })
  class Child extends Serve {}
  @Command({ envPrefix: 'APP', unknownVariables: 'error' })
  class Parent {
    @Option() readonly host: string = '';
    @Subcommand([Child]) readonly command!: Child;
  }
  expect(bound(Parent, 'serve', reading({ '.env': 'app_host=h' })).host).toBe('h');
});

test('one _ before the field of a deep record gets a warning, and before any other word none', () => {
  class Node {
    @Option() readonly host: string = 'localhost';
  }
  @Command({ name: 'app', envSeparator: '__' })
  class App {
    @Option({ type: t.object(Node), merge: 'deep' }) readonly node?: Node;
  }
  expect(warningsOf(App, '', { env: { NODE_HOST: 'a' } })).toEqual(oneMessage(/NODE__HOST/));
  expect(warningsOf(App, '', { env: { NODE_ENV: 'production' } })).toEqual([]);
});
