// Expansion, deep merging, null, folders and sections, where two of them meet.
import { Command, ConfigFile, Nested, Option, Subcommand, bind, explain, t, toArgv } from 'optbind';
import { describe, expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import { bound, errorOf, issueOf, warningsOf } from '../../support/outcomes.js';

class Db {
  @Option() readonly host: string = 'h';
  @Option() readonly port: number = 1;
  @Option({ type: String, nullable: true }) readonly proxy: string | null = 'p';
  @Option({ type: String, derive: (db) => `${db.host}:${db.port}` }) readonly address!: string;
}
class Tls {
  @Option() readonly cert: string = '';
}
@Command({ envPrefix: 'APP', expand: true })
class Config {
  @ConfigFile({ type: String }) readonly config?: string;
  @Option({ type: t.object(Db), merge: 'deep' }) readonly redis: Db = bind(Db, []);
  @Option({ type: t.map(String), merge: 'deep' }) readonly levels: object = {};
  @Option({ nullable: true }) readonly proxy: string | null = 'p';
  @Nested(Tls, { optional: true, nullable: true }) readonly tls?: Tls | null;
  @Option() readonly tags: readonly string[] = [];
  @Option({ type: String, secret: true }) readonly password?: string;
  @Option() readonly dsn: string = '';
}
const mounted = (files) => ({
  cwd: folderWith({ 'base.yaml': 'tls: {cert: c}', ...files }),
  files: ['base.yaml', { path: 'run', format: 'folder' }],
});

describe('a variable that looks like part of a service link', () => {
  const link = { APP_REDIS_SERVICE_HOST: '10.0.0.1', APP_REDIS_SERVICE_PORT: '80' };

  test('is read when the user has set it', () => {
    const env = { ...link, APP_REDIS_PORT_80_TCP: 'tcp://10.0.0.1:80', APP_REDIS_PORT: '6380' };
    expect(bound(Config, '', { env }).redis.port).toBe(6380);
    expect(warningsOf(Config, '', { env })).toEqual([]);
  });

  test('is read when there is no link', () => {
    const env = { APP_LEVELS_SERVICE_HOST: 'a', APP_LEVELS_SERVICE_PORT: 'b' };
    expect(bound(Config, '', { env }).levels).toEqual({ service_host: 'a', service_port: 'b' });
  });
});

test('an inner variable that expands to nothing is unset, and to null unsets', () => {
  const dotenv = 'APP_REDIS_HOST=${H:-}\nAPP_REDIS_PROXY=${P:-null}\nAPP_LEVELS_A=${A:-}';
  const { redis, levels } = bound(Config, '', reading({ '.env': dotenv }));
  expect([redis.host, redis.proxy, levels]).toEqual(['h', null, {}]);
});

test('null unsets through a placeholder and from a mounted file', () => {
  const files = { 'c.yaml': 'proxy: ${P:-null}\ntls: {cert: c}', '.env': 'APP_TLS=${T:-null}' };
  expect(bound(Config, '', reading(files))).toMatchObject({ proxy: null, tls: null });
  for (const name of ['run/tls', 'run/APP_TLS'])
    expect(bound(Config, '', mounted({ [name]: 'null\n' })).tls).toBeNull();
  expect(issueOf(Config, '', mounted({ 'run/tls': 'x' })).field).toBe('tls');
});

test('a placeholder for a whole list is one item, and warns if it looks like more', () => {
  const withTags = (TAGS) => ({ ...reading({ 'c.yaml': 'tags: ${TAGS}' }), env: { TAGS } });
  for (const text of ['a,b', '["a"]', ''])
    expect(warningsOf(Config, '', withTags(text))).toEqual([expect.stringContaining('one item')]);
  expect(warningsOf(Config, '', withTags('a'))).toEqual([]);
});

test('a mounted file gives a new key as it is named', () => {
  const files = { 'run/levels.com.myApp': 'a', 'run/levels/org.b': 'b', 'run/APP_LEVELS_C': 'c' };
  const { levels } = bound(Config, '', mounted(files));
  expect(levels).toEqual({ 'com.myApp': 'a', 'org.b': 'b', c: 'c' });
});

test('a folder has no sections and no _FILE names', () => {
  const { cwd, files } = mounted({ 'run/APP_PASSWORD_FILE': '/x' });
  expect(warningsOf(Config, '', { cwd, files })).toEqual([expect.stringContaining('password')]);
  const keyed = { cwd, files: [{ path: 'run', format: 'folder', key: 'a' }] };
  expect(issueOf(Config, '', keyed).message).toContain('a folder has no sections');
});

test('a bound default derives again when a part of it changes', () => {
  expect(bound(Config, '', { env: { APP_REDIS_PORT: '2' } }).redis.address).toBe('h:2');
});

describe('the variable of a secret stays masked', () => {
  const env = { PW: 'hunter2' };

  test.each([
    ['behind a default', '', 'password: ${A:-${PW}}', ''],
    ['behind another variable', '', 'password: ${MID}', 'MID=${PW}'],
    ['when the secret is overridden', '--password x', 'password: ${PW}', ''],
  ])('%s', (_, line, yaml, dotenv) => {
    const files = reading({ 'c.yaml': `${yaml}\ndsn: db/\${PW}`, '.env': dotenv });
    const config = bound(Config, line, { ...files, env });
    expect(config.dsn).toBe('db/hunter2');
    expect(explain(config)).not.toContain('hunter2');
  });

  test('in the path of a file that is not there', () => {
    const files = reading({ 'c.yaml': 'password: ${PW}\nconfig: ${PW}.yaml' });
    expect(errorOf(Config, '', { ...files, env }).message).not.toContain('hunter2');
  });
});

test('toArgv writes a deep map of a type that cannot format', () => {
  class Sizes {
    @Option({ type: t.map(t.custom((text) => ({ text }))), merge: 'deep', env: 'SIZES' })
    readonly sizes: object = {};
  }
  const config = bound(Sizes, '--sizes a=1', { env: { SIZES_B: '2' } });
  expect(bound(Sizes, toArgv(config))).toEqual(config);
});

test("a variable inside another command's deep field is no mistake", () => {
  @Command({ envPrefix: 'APP' })
  class Serve {
    @Option({ type: t.map(String), merge: 'deep' }) readonly levels: object = {};
  }
  class Stop {}
  @Command({ envPrefix: 'APP' })
  class Tool {
    @Subcommand([Serve, Stop]) readonly command!: Serve | Stop;
  }
  expect(warningsOf(Tool, 'stop', { env: { APP_LEVELS_A: 'b' } })).toEqual([]);
});

test('a key may repeat outside the section that is read, and not inside it', () => {
  const reads = (app) => ({
    cwd: folderWith({ 'p.json': `{"//": 1, "//": 2, "tool": {"x": 1, "x": 2, "app": ${app}}}` }),
    files: [{ path: 'p.json', key: 'tool.app' }],
  });
  expect(bound(Config, '', reads('{"dsn": "a"}')).dsn).toBe('a');
  expect(issueOf(Config, '', reads('{"dsn": "a", "dsn": "b"}')).code).toBe('repeated');
});

test('keys that differ only in case cannot be set by a variable', () => {
  const options = {
    ...reading({ 'c.yaml': 'levels: {ab: 1, Ab: 2}' }),
    env: { APP_LEVELS_AB: '3' },
  };
  expect(issueOf(Config, '', options).message).toContain('set the key in a file or as JSON');
});

test('a typo in the name of a deep field warns, in a variable and in a folder', () => {
  const env = { APP_LEVEL_HTTP: 'x', APP_REDIS0_PORT: '1' };
  expect(warningsOf(Config, '', { ...mounted({ 'run/level.http': 'x' }), env })).toEqual([
    expect.stringContaining('did you mean APP_LEVELS_HTTP?'),
    expect.stringContaining('did you mean APP_REDIS_0_PORT?'),
    expect.stringContaining('did you mean levels?'),
  ]);
});

test('a value whose quote has swallowed the line of a secret is masked', () => {
  const files = reading({ '.env': 'APP_DSN="a\nAPP_PASSWORD=hunter2\nAPP_PROXY=b"' });
  expect(explain(bound(Config, '', { ...files, onWarning() {} }))).not.toContain('hunter2');
});

test('a file that names another is told what this field allows', () => {
  const options = { cwd: folderWith({ 'a.yaml': 'config: b.yaml' }) };
  expect(issueOf(Config, '--config a.yaml', options).message).toContain(
    'put the settings of both in one',
  );
});

test('a folder that is listed as a file is told its format', () => {
  const options = { ...mounted({ 'run/dsn': 'x' }), files: ['run'] };
  expect(issueOf(Config, '', options).message).toContain("needs format: 'folder'");
});

test('a variable reaches a deep field inside a deep record once', () => {
  class Connection {
    @Option({ type: t.json(), merge: 'deep' }) readonly ssl?: unknown;
    @Option({ type: t.map(String), merge: 'deep' }) readonly tags = { a: '1' };
  }
  @Command({ envPrefix: 'APP' })
  class Service {
    @Option({ type: t.object(Connection), merge: 'deep' }) readonly db?: Connection;
  }
  expect(bound(Service, '', { env: { APP_DB_SSL: 'true' } }).db.ssl).toBe(true);
  const env = { APP_DB_SSL__CA: 'x', APP_DB_TAGS_B: '2' };
  expect(bound(Service, '', { env }).db).toEqual({ ssl: { ca: 'x' }, tags: { a: '1', b: '2' } });
});
