import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import fc from 'fast-check';
import { Command, Nested, Option, Switch, t, toPlain, tryBind } from 'optbind';
import { expect, test, vi } from 'vitest';

const { Provider } = createRequire(resolve('test/tools/package.json'))('nconf');

class Connection {
  @Option() readonly host: string = 'localhost';
  @Option() readonly maxIdle: number = 1;
  @Switch() readonly use_tls: boolean = false;
}

class Database {
  @Nested(Connection) readonly connection!: Connection;
}

@Command({ envSeparator: '__', allowEmpty: true })
class Blog {
  @Option() readonly siteUrl: string = 'none';
  @Nested(Database) readonly database!: Database;
  @Option({ type: [String] }) readonly transports: readonly string[] = ['stdout'];
  @Option({ type: t.json(), merge: 'deep' }) readonly adapters: unknown = {
    cache: { active: 'memory', size: 1 },
  };
}

function byOptbind(env) {
  const result = tryBind(Blog, [], { env });
  return result.error?.issues[0].code ?? toPlain(result.value);
}

function byNconf(env) {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const defaults = structuredClone(byOptbind({}));
  const store = new Provider()
    .env({ separator: '__', parseValues: true })
    .defaults(structuredClone(defaults));
  vi.unstubAllEnvs();
  return Object.fromEntries(Object.keys(defaults).map((key) => [key, store.get(key)]));
}

const TEXT = fc.constantFrom('db', '', 'a b', 'https://example.com/a?b=c', 'x__y');
const NUMBER = fc.constantFrom('0', '42', '-1', '2.5');
const BOOLEAN = fc.constantFrom('true', 'false');
const DATA = fc.oneof(fc.constantFrom('redis', '["a"]', '{"k":1}'), NUMBER, BOOLEAN);

const ENVIRONMENTS = fc.record(
  {
    siteUrl: TEXT,
    database__connection__host: TEXT,
    database__connection__maxIdle: NUMBER,
    database__connection__use_tls: BOOLEAN,
    transports: fc.constantFrom('["file","stdout"]', '[]'),
    adapters__cache__active: fc.constantFrom('redis', 'file'),
    adapters__cache__size: NUMBER,
    adapters__cache__keyPrefix: DATA,
    adapters__sso__client_id: DATA,
    adapters__sso__Options__0x: DATA,
    unrelated__name: TEXT,
  },
  { requiredKeys: [] },
);

test('envSeparator reads an environment as nconf does', () => {
  const agrees = (env) => {
    expect(byOptbind(env)).toEqual(byNconf(env));
  };
  fc.assert(fc.property(ENVIRONMENTS, agrees), { seed: 22, numRuns: 300 });
});

// docs/moving.md lists these.
test.each([
  [{ SITE_URL: 'a' }, (config) => config.siteUrl, 'none', 'a'],
  [{ siteUrl: '1234' }, (config) => config.siteUrl, 1234, '1234'],
  [{ adapters__cache__active: '1' }, (config) => config.adapters.cache.active, 1, '1'],
  [
    { adapters__SSO: 'a' },
    (config) => Object.keys(config.adapters),
    ['cache', 'SSO'],
    ['cache', 'sso'],
  ],
  [{ database__connection__maxIdle: '' }, (config) => config.database.connection.maxIdle, '', 1],
  [
    { database__connection__maxIdle: 'x' },
    (config) => config.database?.connection.maxIdle ?? config,
    'x',
    'invalid-value',
  ],
  [
    { database__connection: '{"host":"a"}' },
    (config) => config.database.connection.host,
    'a',
    'localhost',
  ],
])('%j differs on purpose', (env, valueOf, theirs, ours) => {
  expect(valueOf(byNconf(env))).toEqual(theirs);
  expect(valueOf(byOptbind(env))).toEqual(ours);
});
