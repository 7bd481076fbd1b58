// Each kind of field gets the same value through every source, in each spelling of its name.

import { Command, Nested, Option, Switch, bindAsync, bindObject, t, toPlain } from 'optbind';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';

class UpStream {
  @Option() readonly hostName: string = 'none';
  @Switch() readonly useTls: boolean = false;
  @Option({ type: [Number] }) readonly altPorts: readonly number[] = [];
  @Option({ type: String, secret: true }) readonly apiToken?: string;
  @Option({ type: String, nullable: true }) readonly viaProxy: string | null = 'default';
}

class MainDb {
  @Option() readonly maxIdle: number = 0;
  @Option({ type: String, secret: true }) readonly passWord?: string;
}

@Command({ envPrefix: 'APP' })
class Config {
  @Option() readonly appName: string = '';
  @Switch() readonly dryRun: boolean = false;
  @Option({ type: t.duration() }) readonly waitFor: number = 0;
  @Option() readonly tagList: readonly string[] = [];
  @Option({ type: t.map(Number) }) readonly rateLimits?: Record<string, number>;
  @Option({ type: String, nullable: true }) readonly httpProxy: string | null = 'default';
  @Nested(MainDb) readonly mainDb!: MainDb;
  @Option({ type: t.map(String), merge: 'deep' }) readonly logLevels = { root: 'info' };
  @Option({ type: [t.object(UpStream)], merge: 'deep' }) readonly upStreams = [new UpStream()];
}

// The path of a field; its value in a file or an object; the same as text; and what the config holds, if that differs.
const FIELDS = [
  ['appName', '007', '007'],
  ['dryRun', true, 'yes'],
  ['waitFor', '2s', '2s', 2000],
  ['tagList', ['a', 'b'], 'a, b'],
  ['tagList', ['a,b'], '["a,b"]'],
  ['rateLimits', { a: 1 }, 'a=1'],
  ['rateLimits', { a: 1 }, '{"a":1}'],
  ['httpProxy', null, 'null'],
  ['mainDb.maxIdle', 5, '5'],
  ['mainDb.passWord', 'p$ss word', 'p$ss word'],
  ['logLevels.http', 'debug', 'debug'],
  ['upStreams.0.hostName', 'h', 'h'],
  ['upStreams.0.useTls', true, 'true'],
  ['upStreams.0.altPorts', [1, 2], '1,2'],
  ['upStreams.0.apiToken', 'tok', 'tok'],
  ['upStreams.0.viaProxy', null, 'null'],
];

const separated = (path, by) => path.replace(/[A-Z]/g, (letter) => by + letter.toLowerCase());
const variableOf = (path) => `APP_${separated(path, '_').replaceAll('.', '_').toUpperCase()}`;
const isDeep = (path) => /^(logLevels|upStreams)/.test(path);

const keysOf = (path) => [path, separated(path, '-'), separated(path, '_')];
const flatKeysOf = (path) => [
  ...keysOf(path),
  ...keysOf(path).map((key) => key.replaceAll('.', '_')),
];
const fileNamesOf = (path) => [...flatKeysOf(path), path.replaceAll('.', '/'), variableOf(path)];

const nested = (key, value) =>
  key.split('.').reduceRight((inner, name) => (name === '0' ? [inner] : { [name]: inner }), value);

function objectsOf(path, value) {
  const flat = isDeep(path) ? [] : flatKeysOf(path).map((key) => ({ [key]: value }));
  return [...keysOf(path).map((key) => nested(key, value)), ...flat];
}

function withFiles(files, options) {
  return bindAsync(Config, [], { cwd: folderWith(files), ...options });
}

const fromProvider = (values) =>
  bindAsync(Config, [], { providers: [{ name: 'store', load: () => values }] });

/** By source: a bind for each spelling that it has. */
const SOURCES = {
  'an object': (path, value) => objectsOf(path, value).map((values) => bindObject(Config, values)),
  'a file': (path, value) =>
    objectsOf(path, value).flatMap((values) =>
      ['c.json', 'c.yaml'].map((name) =>
        withFiles({ [name]: JSON.stringify(values) }, { files: [name] }),
      ),
    ),
  'a provider': (path, value) =>
    [...objectsOf(path, value), ...keysOf(path).map((key) => ({ [key]: value }))].map(fromProvider),
  'a provider of texts': (path, _value, text) =>
    [...objectsOf(path, text), ...keysOf(path).map((key) => ({ [key]: `${text}\n` }))].map(
      (values) =>
        bindAsync(Config, [], { providers: [{ name: 'store', text: true, load: () => values }] }),
    ),
  'the environment': (path, _value, text) => [withFiles({}, { env: { [variableOf(path)]: text } })],
  'a .env file': (path, _value, text) =>
    [variableOf(path), variableOf(path).toLowerCase()].map((name) =>
      withFiles({ '.env': `${name}='${text}'` }, { files: ['.env'] }),
    ),
  'a mounted folder': (path, _value, text) =>
    fileNamesOf(path).map((name) =>
      withFiles({ [`m/${name}`]: `${text}\n` }, { files: [{ path: 'm', format: 'folder' }] }),
    ),
};

/** The defaults, with one value changed. */
function expectedWith(path, value) {
  const expected = toPlain(bindObject(Config, {}));
  const keys = path.split('.');
  keys.slice(0, -1).reduce((inner, key) => inner[key], expected)[keys.at(-1)] = value;
  return expected;
}

describe.each(Object.keys(SOURCES))('%s', (source) => {
  test.each(FIELDS)('gives %s the value %j', async (path, value, text, ...other) => {
    const [held = value] = other;
    for (const config of await Promise.all(SOURCES[source](path, value, text)))
      expect(toPlain(config)).toEqual(expectedWith(path, held));
  });
});

test.each(['mainDb.passWord', 'upStreams.0.apiToken'])(
  'the secret %s comes from _FILE alike',
  async (path) => {
    const config = await withFiles(
      { key: 'tok\n' },
      { env: { [`${variableOf(path)}_FILE`]: 'key' } },
    );
    expect(toPlain(config)).toEqual(expectedWith(path, 'tok'));
  },
);

test.each([
  ['--app-name=007', 'appName', '007'],
  ['--dry-run', 'dryRun', true],
  ['--no-http-proxy', 'httpProxy', null],
  ['--main-db-pass-word=tok', 'mainDb.passWord', 'tok'],
  ['--log-levels=http=debug', 'logLevels.http', 'debug'],
  ['--up-streams={"api_token":"tok"}', 'upStreams.0.apiToken', 'tok'],
])('the word %s gives %s alike', async (word, path, value) => {
  expect(toPlain(await bindAsync(Config, [word]))).toEqual(expectedWith(path, value));
});

test.each(['upStreams.0.useTls', 'log-levels.http', 'main_db.max_idle'])(
  'undefined under the key %s of a provider is not given',
  async (key) => {
    expect(toPlain(await fromProvider({ [key]: undefined }))).toEqual(
      toPlain(bindObject(Config, {})),
    );
  },
);

describe.each(['mainDb.passWord', 'upStreams.0.apiToken'])('the empty secret %s', (path) => {
  const spellings = [...objectsOf(path, ''), ...keysOf(path).map((key) => ({ [key]: '' }))];

  test.each(spellings)('is refused from a provider, as %j', async (values) => {
    await expect(fromProvider(values)).rejects.toMatchObject({
      issues: [{ code: 'invalid-value', message: expect.stringContaining('it is empty') }],
    });
  });

  test.each(spellings)('is no error where a variable overrides %j', async (values) => {
    const providers = [{ name: 'store', load: () => values }];
    const config = await bindAsync(Config, [], { providers, env: { [variableOf(path)]: 'tok' } });
    expect(toPlain(config)).toEqual(expectedWith(path, 'tok'));
  });
});
