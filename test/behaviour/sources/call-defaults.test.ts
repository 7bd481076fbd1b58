import {
  Command,
  ConfigFile,
  ConflictsWith,
  Implies,
  Nested,
  Option,
  Positional,
  Subcommand,
  Switch,
  bindAsync,
  bindObject,
  explain,
  redact,
  sourceOf,
  sweep,
  t,
  toArgv,
  toPlain,
  watch,
} from 'optbind';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folderWith, reading, writeFiles } from '../../support/folders.js';
import { bound, codesOf, messagesOf, warningsOf } from '../../support/outcomes.js';

class Db {
  @Option({ type: String }) readonly host!: string;
  @Option({ type: t.port() }) readonly port: number = 5432;
}

@Command({ strict: true, envPrefix: 'APP' })
class App {
  @Option({ type: t.duration(), sweep: true }) readonly timeout: number = 1000;
  @Nested(Db) readonly db!: Db;
}

describe.each([
  ['a bound config', () => bound(App, '--db-host h --db-port 1 --timeout 2s')],
  ['a plain object', () => ({ timeout: '2s', db: { host: 'h', port: 1 } })],
])('%s as defaults', (_name, make) => {
  test('satisfies required, and one nested value leaves its neighbours', () => {
    expect(toPlain(bound(App, '', { defaults: make() }))).toEqual({
      timeout: 2000,
      db: { host: 'h', port: 1 },
    });
    expect(toPlain(bound(App, '--db-host=x', { defaults: make() }).db)).toEqual({
      host: 'x',
      port: 1,
    });
  });

  test('ranks below every source', async () => {
    const providers = [{ name: 'p', load: () => ({ timeout: '3s' }) }];
    const options = {
      ...reading({ 'a.yaml': 'db.port: 2' }),
      env: { APP_DB_HOST: 'e' },
      providers,
    };
    const config = await bindAsync(App, [], { ...options, defaults: make() });
    expect(toPlain(config)).toEqual({ timeout: 3000, db: { host: 'e', port: 2 } });
  });

  test('works with bindObject, sweep, toArgv, explain and watch', async () => {
    const defaults = make();
    expect(bindObject(App, { db: { port: 9 } }, { defaults }).db.host).toBe('h');
    expect([...sweep(App, ['--timeout=1s,3s'], { defaults })].map(({ db }) => db.port)).toEqual([
      1, 1,
    ]);
    const options = { ...reading({ 'a.yaml': 'db.port: 2' }), defaults };
    const config = bound(App, '', options);
    expect(bound(App, toArgv(config))).toEqual(config);
    expect(sourceOf(config, 'db.host')).toEqual({ kind: 'default' });
    expect(explain(config)).toMatch(/^db\.host +h +defaults$/m);
    const watched = watch(config);
    onTestFinished(watched.close);
    writeFiles(options.cwd, { 'a.yaml': 'timeout: 5s' });
    expect(toPlain(await watched.reload())).toEqual({ timeout: 5000, db: { host: 'h', port: 1 } });
  });
});

test('a plain object is checked, and its errors name it', () => {
  expect(messagesOf(App, '', { defaults: { db: { host: 'h', port: 'x' }, timout: 1 } })).toEqual([
    'unknown key timout in defaults; did you mean timeout?',
    'invalid value "x" for db.port in defaults: expected a whole number from 0 to 65535',
  ]);
  expect(codesOf(App, '', { defaults: { db: { host: 'a' }, 'db.host': 'b' } })).toEqual([
    'repeated',
  ]);
});

const parse = vi.fn((text: string) => ({ parsed: text }));
let lastId = 0;

class Upstream {
  @Option() readonly host: string = '';
  @Option({ type: t.fileText() }) readonly cert?: string;
}

@Command({ envPrefix: 'APP' })
class Service {
  @Option() readonly id: number = ++lastId;
  @Option({ type: t.custom(parse) }) readonly custom?: unknown;
  @Option({ type: t.fileText() }) readonly key?: string;
  @Option({ type: t.map(t.object(Upstream)), merge: 'deep' }) readonly upstreams: Record<
    string,
    Upstream
  > = {};
  @Option() readonly port: number = 80;
  @Option({ type: Number, derive: ({ port }) => port + 1 }) readonly metrics!: number;
  @Option() readonly level: string = 'info';
  @Switch() @Implies({ level: 'error', tags: ['quiet'] }) readonly quiet: boolean = false;
  @Switch({ count: true, short: 'v' }) readonly verbose: number = 0;
  @Option({ merge: true }) readonly tags: readonly string[] = ['first'];
  @Option({ type: String, optional: true, deprecated: true })
  @ConflictsWith('port')
  readonly socket?: string;
  @Option({ type: String, nullable: true }) readonly proxy: string | null = 'proxy';
  @Nested(Upstream, { optional: true }) readonly mirror?: Upstream;
  @ConfigFile() readonly config?: string;
  @Positional() readonly paths: readonly string[] = [];
}

describe('a bound config', () => {
  test.each([
    '',
    '--quiet -vv --tags a --no-proxy --mirror-host m x y',
    '--quiet --level debug --metrics 1 --socket s',
    '--upstreams a={"host":"h"} --custom c',
  ])('gives itself again: %s', (line) => {
    const base = bound(Service, line);
    const again = bound(Service, '', { defaults: base });
    expect(again).toEqual(base);
    expect(bound(Service, '', { defaults: again })).toEqual(base);
    expect(warningsOf(Service, '', { defaults: base })).toEqual([]);
  });

  test('is not converted again, and its texts of files stay hidden', () => {
    const cwd = folderWith({ 'key.pem': 'hunter22' });
    const base = bound(Service, '--custom c --key key.pem --upstreams a={"cert":"key.pem"}', {
      cwd,
    });
    rmSync(join(cwd, 'key.pem'));
    parse.mockClear();
    const config = bound(Service, '', { defaults: base, env: { APP_UPSTREAMS_A_HOST: 'h' } });
    expect([config.key, { ...config.upstreams.a }]).toEqual([
      'hunter22',
      { host: 'h', cert: 'hunter22' },
    ]);
    expect(config.custom).toBe(base.custom);
    expect(parse).not.toHaveBeenCalled();
    expect(explain(config) + JSON.stringify(redact(config))).not.toContain('hunter22');
  });

  test('has its derived and implied values worked out again', () => {
    const defaults = bound(Service, '--quiet --tags a');
    expect(bound(Service, '--port 90 --no-quiet --tags b', { defaults })).toMatchObject({
      metrics: 91,
      level: 'info',
      tags: ['first', 'a', 'b'],
    });
  });

  test('counts as given only what its sources gave', () => {
    expect(codesOf(Service, '--socket s', { defaults: bound(Service, '') })).toEqual([]);
    expect(codesOf(Service, '--socket s', { defaults: bound(Service, '--port 1') })).toEqual([
      'conflict',
    ]);
  });

  test('does not have its config file read again', () => {
    const cwd = folderWith({ 'a.yaml': 'port: 2' });
    const defaults = bound(Service, '--config a.yaml --port 1', { cwd });
    expect(bound(Service, '', { defaults })).toMatchObject({ config: 'a.yaml', port: 1 });
  });
});

class Serve extends Db {}
class Migrate extends Db {}

class Tool {
  @Subcommand([Serve, Migrate]) readonly command!: Serve | Migrate;
}

test("a command's values go to that command alone", () => {
  const defaults = bound(Tool, 'serve --port 1');
  expect(bound(Tool, 'serve', { defaults }).command.port).toBe(1);
  expect(bound(Tool, 'migrate', { defaults }).command.port).toBe(5432);
});

test('it may be a nested config or that of a base class, but not an unrelated one', () => {
  const { db } = bound(App, '--db-host h');
  expect(bound(Serve, '', { defaults: db }).host).toBe('h');
  expect(() => bound(Service, '', { defaults: db })).toThrow(
    'defaults is a config of Db, which is neither Service nor related to it; pass toPlain(config)',
  );
});

describe('a field that a subclass redeclares', () => {
  class Wide {
    @Option() readonly level: string = 'info';
  }

  class Narrow extends Wide {
    @Option({ choices: ['info', 'error'] }) override readonly level: string = 'info';
  }

  test('takes a value of the base class that fits it', () => {
    expect(bound(Narrow, '', { defaults: bound(Wide, '--level=error') }).level).toBe('error');
  });

  test('refuses one that does not', () => {
    expect(() => bound(Narrow, '', { defaults: bound(Wide, '--level=loud') })).toThrow(
      /Wide\.level in defaults does not fit Narrow\.level: expected .*info.*; pass a plain object/,
    );
  });
});
