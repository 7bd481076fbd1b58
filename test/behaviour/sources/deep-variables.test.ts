import { Command, Option, Subcommand, bind, t } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import { bound, issueOf, warningsOf } from '../../support/outcomes.js';

class Db {
  @Option() readonly host: string = 'h';
  @Option() readonly port: number = 1;
  @Option({ type: String, derive: (db) => `${db.host}:${db.port}` }) readonly address!: string;
}

@Command({ envPrefix: 'APP', expand: true })
class Config {
  @Option({ type: t.object(Db), merge: 'deep' }) readonly redis: Db = bind(Db, []);
  @Option({ type: t.map(String), merge: 'deep' }) readonly levels: object = {};
}

const mounted = (files) => ({ cwd: folderWith(files), files: [{ path: 'run', format: 'folder' }] });

test('a mounted file gives a new key as it is named', () => {
  const files = { 'run/levels.com.myApp': 'a', 'run/levels/org.b': 'b', 'run/APP_LEVELS_C': 'c' };
  const { levels } = bound(Config, '', mounted(files));
  expect(levels).toEqual({ 'com.myApp': 'a', 'org.b': 'b', c: 'c' });
});

test('a bound default derives again when a part of it changes', () => {
  expect(bound(Config, '', { env: { APP_REDIS_PORT: '2' } }).redis.address).toBe('h:2');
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
