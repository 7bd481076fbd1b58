import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { Command, Nested, Option, Switch, bind, t, toPlain, tryBind } from 'optbind';
import { expect, test, vi } from 'vitest';
import { folderWith } from '../support/folders.js';

const require = createRequire(resolve('test/tools/package.json'));

class Db {
  @Option({ type: String }) readonly host!: string;
  @Option({ type: t.port() }) readonly port!: number;
  @Switch() readonly ssl!: boolean;
}

@Command({
  strict: true,
  files: [
    'config/default.json',
    { path: 'config/${NODE_ENV:-development}.json', optional: true, expand: true },
    { path: 'config/local.json', optional: true },
    { path: 'config/local-${NODE_ENV:-development}.json', optional: true, expand: true },
  ],
})
class Store {
  @Option({ type: String, nullable: true, optional: true }) readonly proxy?: string | null;
  @Option({ type: [String] }) readonly hosts!: readonly string[];
  @Nested(Db) readonly db!: Db;
  @Option({ type: t.json(), merge: 'deep' }) readonly limits!: unknown;
}

function projectWith(files) {
  const texts = Object.entries(files).map(([name, keys]) => [
    `config/${name}.json`,
    JSON.stringify(keys),
  ]);
  return folderWith(Object.fromEntries(texts));
}

/** The main module of node-config reads its files only once, so this calls the loader behind it. */
function byNodeConfig(cwd, NODE_ENV?) {
  vi.stubEnv('NODE_CONFIG_DIR', join(cwd, 'config'));
  vi.stubEnv('NODE_ENV', NODE_ENV);
  try {
    const load = require('config/lib/util.js').Load.fromEnvironment();
    load.scan();
    return load.config;
  } finally {
    vi.unstubAllEnvs();
  }
}

const TEXT = fc.constantFrom('a', 'b c', '80', '${X}');
const NUMBER = fc.integer({ min: 0, max: 9 });
const some = (members) => fc.record(members, { requiredKeys: [], noNullPrototype: true });

/** The keys of one file, where `record` decides whether each must be there. */
const keysOf = (record) =>
  record({
    proxy: fc.option(TEXT),
    hosts: fc.array(TEXT, { maxLength: 3 }),
    db: record({ host: TEXT, port: NUMBER, ssl: fc.boolean() }),
    limits: some({
      items: NUMBER,
      tags: fc.array(TEXT, { maxLength: 2 }),
      perUser: some({ read: NUMBER, write: NUMBER }),
    }),
  });

const OPTIONAL = ['development', 'production', 'local', 'local-development', 'local-production'];

const FILES = fc.record(
  {
    default: keysOf((members) => fc.record(members)),
    ...Object.fromEntries(OPTIONAL.map((name) => [name, keysOf(some)])),
  },
  { requiredKeys: ['default'] },
);

const ENVIRONMENTS = fc.constantFrom(undefined, 'development', 'production', 'test');

test('listed files are laid over each other as node-config lays them', () => {
  const agrees = (files, NODE_ENV) => {
    const cwd = projectWith(files);
    const ours = toPlain(bind(Store, [], { cwd, env: { NODE_ENV } }));
    expect(ours).toEqual(byNodeConfig(cwd, NODE_ENV));
  };
  fc.assert(fc.property(FILES, ENVIRONMENTS, agrees), { seed: 28, numRuns: 200 });
});

const DEFAULTS = { proxy: 'p', hosts: [], db: { host: 'h', port: 1, ssl: true }, limits: {} };

// docs/moving.md lists these.
test.each([
  [{ other: 1 }, 'unknown-key'],
  [{ db: { port: 'x' } }, 'invalid-value'],
  [{ db: { host: null } }, 'h'],
])('%j differs on purpose', (local, ours) => {
  const cwd = projectWith({ default: DEFAULTS, local });
  expect(byNodeConfig(cwd)).toMatchObject(local);
  const result = tryBind(Store, [], { cwd });
  expect(result.error?.issues[0].code ?? result.value.db.host).toBe(ours);
});
