import { inspect } from 'node:util';
import {
  Command,
  ConflictsWith,
  Nested,
  Option,
  bind,
  bindObject,
  explain,
  sourceOf,
  t,
  toArgv,
  toPlain,
} from 'optbind';
import { describe, expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import { withOption } from '../../support/one-option.js';
import { bound, codesOf, errorOf, issueOf, mistakeOf, warningsOf } from '../../support/outcomes.js';

class Retry {
  @Option() readonly maxTries: number = 1;
  @Option() readonly wait: number = 1;
}
class Upstream {
  @Option({ required: true }) readonly host!: string;
  @Option({ type: t.port() }) readonly port: number = 80;
  @Option({ type: String, secret: true }) readonly token?: string;
  @Option({ type: t.map(String) }) readonly headers: object = { accept: 'json' };
  @Option({ type: String, nullable: true }) readonly proxy?: string | null;
  @Nested(Retry) readonly retry!: Retry;
}
class Disk {
  @Option({ choices: ['disk'] }) readonly kind: string = 'disk';
  @Option({ required: true }) readonly path!: string;
}
class S3 {
  @Option({ choices: ['s3'], required: true }) readonly kind!: string;
  @Option({ required: true }) readonly bucket!: string;
  @Option() readonly region: string = 'eu';
}

@Command({ envPrefix: 'APP' })
class Config {
  @Option({ type: t.map(String), merge: 'deep' }) readonly levels: object = { root: 'info' };
  @Option() readonly levelsFormat: string = '';
  @Option({ type: t.map(t.map(Number)), merge: 'deep' }) readonly limits: object = {};
  @Option({ type: [t.object(Upstream)], merge: 'deep' }) readonly upstreams: readonly Upstream[] =
    [];
  @Option({ type: t.map(t.object(Upstream)), merge: 'deep' }) readonly uplinks: object = {};
  @Option({ merge: 'deep' }) readonly tags: readonly string[] = ['a', 'b'];
  @Option({ type: t.union(t.object(Disk), t.object(S3)), merge: 'deep' }) readonly storage?: object;
  @Option({ type: t.json(), merge: 'deep' }) readonly data?: unknown;
  @Option({ type: t.map(String), merge: 'deep', secret: true }) readonly keys: object = {};
}

const BASE = `levels:
  http-client: warn
upstreams:
  - host: a
    port: 1
  - host: b
uplinks:
  npm: { host: n, retry: { wait: 5 }, proxy: p }
storage: { path: /data }
data: { log: { level: info, version: '1' }, list: [1, 2] }
`;
const over = (env, top = '') => ({ ...reading({ 'base.yaml': BASE, 'top.yaml': top }), env });
const plain = (env, top?, line = '') => toPlain(bound(Config, line, over(env, top)));

describe('sources and the default', () => {
  test('merge key by key, at any depth', () => {
    const top =
      'levels: {db: debug}\nuplinks: {NPM2: {host: m}, npm: {PORT: 2, retry.max-tries: 3}}\ndata: {log: {x: 1}}';
    expect(
      plain({ APP_LEVELS: 'a=b' }, top, '--levels root=off --uplinks npm={"host":"o"}'),
    ).toMatchObject({
      levels: { root: 'off', 'http-client': 'warn', db: 'debug', a: 'b' },
      uplinks: {
        npm: { host: 'o', port: 2, retry: { wait: 5, maxTries: 3 } },
        NPM2: { host: 'm' },
      },
      data: { log: { level: 'info', x: 1 } },
    });
  });

  test('a whole list replaces a list', () => {
    expect(
      plain({}, 'upstreams: [{host: z}]\ndata: {list: [3]}', '--tags x --tags y'),
    ).toMatchObject({
      upstreams: [{ host: 'z', port: 80 }],
      data: { list: [3] },
      tags: ['x', 'y'],
    });
  });

  test("the caller's object merges too, and stays as it is", () => {
    const given = { uplinks: { npm: { port: 9 } } };
    expect(bindObject(Config, given, over({})).uplinks.npm).toMatchObject({ host: 'n', port: 9 });
    expect(given).toEqual({ uplinks: { npm: { port: 9 } } });
  });

  test('a bad leaf is no error once it is overridden, and else has its own place', () => {
    const top = 'uplinks:\n  npm:\n    port: x\n    hots: y';
    expect(errorOf(Config, '', over({}, top)).issues.map(({ source }) => source.line)).toEqual([
      4, 3,
    ]);
    expect(codesOf(Config, '', over({ APP_UPLINKS_NPM_PORT: '1' }, top))).toEqual(['unknown-key']);
  });

  test.each([
    ['levels: 5', 'invalid-value'],
    ['uplinks: {npm: oops}', 'invalid-value'],
    ['uplinks: {npm: {port: 1, PORT: 2}}', 'repeated'],
  ])('%s cannot be merged into, and is not lost in silence', (top, code) => {
    expect(codesOf(Config, '--levels a=b', over({ APP_UPLINKS_NPM_HOST: 'h' }, top))).toEqual([
      code,
    ]);
  });

  test('null unsets a nullable field of a record, and warns for anything else', () => {
    expect(plain({}, 'uplinks: {npm: {proxy: null}}').uplinks.npm.proxy).toBeNull();
    expect(plain({ APP_UPLINKS_NPM_PROXY: 'null' }).uplinks.npm.proxy).toBeNull();
    expect(
      warningsOf(Config, '', over({}, 'levels: {http-client: null}\nuplinks: {npm: {host: null}}')),
    ).toHaveLength(2);
  });

  test('an initial instance is merged into, and its untouched fields are not given', () => {
    class Pool {
      @Option() readonly size: number = 1;
      @Option() @ConflictsWith('size') readonly limit: number = 0;
      @Option() readonly name: string = '';
    }
    class Service {
      @Option({ type: t.object(Pool), merge: 'deep', env: 'POOL' })
      readonly pool: Pool = Object.assign(new Pool(), { name: 'main' });
    }
    expect(bind(Service, [], { env: { POOL_LIMIT: '2' } }).pool).toEqual({
      size: 1,
      limit: 2,
      name: 'main',
    });
  });
});

describe('a variable', () => {
  test.each([
    [
      { APP_LEVELS_HTTP_CLIENT: 'x', APP_LEVELS_NEW_KEY: 'y' },
      { levels: { 'http-client': 'x', new_key: 'y', root: 'info' } },
    ],
    [
      { APP_UPSTREAMS_1_PORT: '2' },
      {
        upstreams: [
          { host: 'a', port: 1 },
          { host: 'b', port: 2 },
        ],
      },
    ],
    [
      { APP_UPSTREAMS_3_HOST: 'd', APP_UPSTREAMS_2: '{"host":"c"}' },
      { upstreams: [{}, {}, { host: 'c' }, { host: 'd' }] },
    ],
    [
      { APP_UPSTREAMS: '[{"host":"z"}]', APP_UPSTREAMS_0_PORT: '3' },
      { upstreams: [{ host: 'z', port: 3 }] },
    ],
    [{ APP_UPSTREAMS_0_RETRY_MAX_TRIES: '4' }, { upstreams: [{ retry: { maxTries: 4 } }, {}] }],
    [
      { APP_UPSTREAMS_0_HEADERS_X_ID: '1' },
      { upstreams: [{ headers: { accept: 'json', x_id: '1' } }, {}] },
    ],
    [
      { APP_UPLINKS_NPM_TOKEN: 't', APP_UPLINKS_MY_MIRROR_HOST: 'm' },
      { uplinks: { npm: { host: 'n', token: 't' }, my_mirror: { host: 'm' } } },
    ],
    [{ APP_TAGS_1: 'x,y', APP_TAGS_2: 'z' }, { tags: ['a', 'x,y', 'z'] }],
    [{ APP_LIMITS_A_B: '1', APP_LIMITS_C_D__E: '2' }, { limits: { a: { b: 1 }, c_d: { e: 2 } } }],
    [
      { APP_DATA_LOG_VERSION: '1.10', APP_DATA_LIST_0: '5', APP_DATA_NEW_KEY__ON: 'true' },
      { data: { log: { version: '1.10' }, list: [5, 2], new_key: { on: true } } },
    ],
    [{ APP_UPSTREAMS_0_PORT: '', APP_UPSTREAMS_2_HOST: '' }, { upstreams: [{ port: 1 }, {}] }],
  ])('%j reaches inside', (env, values) => {
    expect(plain(env)).toMatchObject(values);
    expect(warningsOf(Config, '', over(env))).toEqual([]);
    const lines = Object.entries(env).map(([name, value]) => `${name}=${value}`);
    expect(
      toPlain(bind(Config, [], reading({ 'base.yaml': BASE, '.env': lines.join('\n') }))),
    ).toMatchObject(values);
  });

  test('that is declared wins, then an existing key, and a service link is none of ours', () => {
    const env = {
      APP_LEVELS_FORMAT: 'json',
      APP_LIMITS_A_B_C: '2',
      APP_LEVELS_PORT: 'tcp://10.0.0.1:80',
    };
    const config = plain(env, 'limits: {a-b: {}}');
    expect([config.levelsFormat, Object.keys(config.levels), config.limits]).toEqual([
      'json',
      ['root', 'http-client'],
      { 'a-b': { c: 2 } },
    ]);
  });

  test('loses to a whole value on the command line', () => {
    expect(plain({ APP_TAGS_0: 'x' }, '', '--tags y').tags).toEqual(['y']);
  });

  test.each([
    [
      { APP_UPSTREAMS_3_HOST: 'x' },
      'APP_UPSTREAMS_3_HOST leaves a gap in the list: the next free index is 2',
    ],
    [
      { APP_LIMITS_A_B_C: '1' },
      'APP_LIMITS_A_B_C is ambiguous: its key may be "a" or "a_b"; put __ where the key ends',
    ],
    [
      { APP_UPSTREAMS_0_PORT: 'x' },
      'invalid value "x" for APP_UPSTREAMS_0_PORT: expected a whole number from 0 to 65535',
    ],
    [{ APP_UPSTREAMS_2_PORT: '1' }, 'missing required key host in APP_UPSTREAMS_2'],
    [
      { APP_LEVELS_ROOT: 'a', APP_LEVELS__ROOT: 'b' },
      'APP_LEVELS_ROOT and APP_LEVELS__ROOT are both set; keep one',
    ],
  ])('%j is refused', (env, message) =>
    expect(issueOf(Config, '', over(env)).message).toBe(message),
  );

  test('that leads nowhere warns, and changes nothing', () => {
    const env = { APP_UPSTREAMS_2_PROT: '1', APP_TAGS_FIRST: 'x' };
    expect(plain(env)).toEqual(plain({}));
    expect(warningsOf(Config, '', over(env))).toEqual([
      'unknown variable APP_UPSTREAMS_2_PROT; did you mean APP_UPSTREAMS_2_PORT?',
      'unknown variable APP_TAGS_FIRST; tags has no such part',
    ]);
  });

  test('reads a secret from a file, and it stays masked', () => {
    const cwd = folderWith({ 'base.yaml': BASE, token: 'hunter2\n' });
    const env = { APP_UPLINKS_NPM_TOKEN_FILE: 'token', APP_KEYS_SIGNING_FILE: 'token' };
    const config = bind(Config, [], { cwd, files: ['base.yaml'], env });
    expect([config.uplinks.npm.token, config.keys]).toEqual(['hunter2', { signing: 'hunter2' }]);
    expect(
      [inspect(config, { depth: null }), explain(config), toArgv(config)].join(),
    ).not.toContain('hunter2');
    const both = { ...env, APP_UPLINKS_NPM_TOKEN: 'x' };
    expect(codesOf(Config, '', { cwd, files: ['base.yaml'], env: both })).toEqual(['conflict']);
  });
});

describe('a record of another variant', () => {
  test.each([
    [{}, 'storage: {kind: s3, bucket: b}', { kind: 's3', bucket: 'b', region: 'eu' }],
    [
      { APP_STORAGE_BUCKET: 'b', APP_STORAGE_KIND: 's3' },
      '',
      { kind: 's3', bucket: 'b', region: 'eu' },
    ],
    [
      { APP_STORAGE_REGION: 'us' },
      'storage: {kind: s3, bucket: b}',
      { kind: 's3', bucket: 'b', region: 'us' },
    ],
    [{ APP_STORAGE_KIND: 'disk' }, '', { kind: 'disk', path: '/data' }],
  ])('replaces the lower one, and one of the same merges (%#)', (env, top, storage) => {
    expect(plain(env, top).storage).toEqual(storage);
  });

  test('an unknown kind is refused, and a field of the other variant warns', () => {
    expect(issueOf(Config, '', over({ APP_STORAGE_KIND: 'gcs' })).message).toContain(
      'expected disk or s3',
    );
    expect(warningsOf(Config, '', over({ APP_STORAGE_BUCKET: 'b' }))).toHaveLength(1);
  });
});

describe('each leaf knows its source', () => {
  const config = () => bind(Config, [], over({ APP_UPSTREAMS_0_PORT: '2' }, 'levels: {a.b: x}'));

  test.each([
    ['upstreams.0.port', { kind: 'env', name: 'APP_UPSTREAMS_0_PORT' }],
    ['upstreams.1.host', { kind: 'file', path: 'base.yaml', line: 6 }],
    ['upstreams.1.port', { kind: 'default' }],
    ['upstreams', { kind: 'env', name: 'APP_UPSTREAMS_0_PORT' }],
    ['uplinks.npm.retry.wait', { kind: 'file', path: 'base.yaml', line: 8 }],
    ['levels.a.b', { kind: 'file', path: 'top.yaml', line: 1 }],
    ['levels.root', { kind: 'default' }],
    ['tags.0', { kind: 'default' }],
  ])('%s', (path, source) => expect(sourceOf(config(), path)).toEqual(source));

  test('and explain shows it', () => {
    expect(explain(config())).toMatch(
      /^upstreams\.0\.port +2 +env APP_UPSTREAMS_0_PORT +base\.yaml:5$/m,
    );
    expect(() => sourceOf(config(), 'upstreams.9.port')).toThrow(TypeError);
  });

  test('toArgv gives the merged value again', () => {
    expect(toPlain(bind(Config, toArgv(config())))).toEqual(toPlain(config()));
  });
});

test('only the leaves that win are expanded', () => {
  const top =
    'uplinks: {npm: {host: "${UNSET}", port: "${N}"}}\nstorage: {kind: "${KIND}", bucket: b}';
  const env = { N: '7', KIND: 's3', APP_UPLINKS_NPM_HOST: 'h' };
  expect(bind(Config, [], { ...over(env, top), expand: true })).toMatchObject({
    uplinks: { npm: { host: 'h', port: 7 } },
    storage: { kind: 's3' },
  });
});

test.each([String, t.set(String), t.union(String, [String])])(
  'it is for a map, a record or a list (%#)',
  (type) => {
    expect(mistakeOf(withOption({ type, merge: 'deep' }))).toContain("merge: 'deep' is for a map");
  },
);

test("an object that gives a record's field its default value wins over a file's other value", () => {
  class Pool {
    @Option() readonly size: number = 10;
  }
  class Pooled {
    @Option({ type: t.object(Pool), merge: 'deep' }) readonly pool?: Pool;
  }
  const options = reading({ 'c.yaml': 'pool: { size: 50 }' });
  expect(bindObject(Pooled, { pool: { size: 10 } }, options).pool.size).toBe(10);
});

test("the items of a record's merging list keep their own sources", () => {
  class Link {
    @Option({ type: [String], merge: true }) readonly tags: readonly string[] = ['d'];
  }
  @Command({ name: 'app', envPrefix: 'APP' })
  class App {
    @Option({ type: t.object(Link), merge: 'deep' }) readonly link?: Link;
  }
  const config = bind(App, [], { env: { APP_LINK_TAGS: 'z' } });
  expect(config.link.tags).toEqual(['d', 'z']);
  expect(sourceOf(config, 'link.tags.0')).toEqual({ kind: 'default' });
  expect(sourceOf(config, 'link.tags.1')).toEqual({ kind: 'env', name: 'APP_LINK_TAGS' });
});
