import { chownSync } from 'node:fs';
import { join } from 'node:path';
import {
  Command,
  ConfigFile,
  DefinitionError,
  Nested,
  Option,
  bindAsync,
  sourceOf,
  t,
  toArgv,
  toPlain,
  watch,
} from 'optbind';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { folderWith, reading, writeFiles } from '../../support/folders.js';
import { bound, issueOf, oneMessage, warningsOf } from '../../support/outcomes.js';

const load = vi.fn();
beforeEach(() => void load.mockReset().mockImplementation(({ text }) => JSON.parse(text)));

class Db {
  @Option() readonly port: number = 0;
}

@Command({
  name: 'app',
  envPrefix: 'APP',
  extendsKey: 'extends',
  loaders: { '.code': (file) => load(file) },
})
class App {
  @ConfigFile({ first: ['app.code', 'app.yaml'], search: true }) readonly config?: string;
  @Option({ profilesKey: 'profiles' }) readonly profile: string = '';
  @Option({ merge: true }) readonly read: readonly string[] = [];
  @Option({ type: t.path() }) readonly out?: string;
  @Option({ type: t.duration() }) readonly wait?: number;
  @Option({ type: t.function() }) readonly hook?: () => void;
  @Option({ type: [t.object(Db)], merge: 'deep' }) readonly stores: Db[] = [];
  @Nested(Db) readonly db!: Db;
}

const json = JSON.stringify;

test("its result is read as a provider's, with the rank, origin and folder of the file", () => {
  const hook = () => {};
  load.mockReturnValue(
    new Map([
      ['out', '${DIR}/x'],
      ['db.port', 1],
      ['stores.0.port', '2'],
      ['hook', hook],
      ['read', ['code']],
    ]),
  );
  const options = reading({
    'low.yaml': 'read: [low]',
    'conf/a.code': '\ufefftext\r\n',
    'high.yaml': 'read: [high]',
  });
  const config = bound(App, '', { ...options, expand: true, env: { DIR: 'dist' } });
  expect(toPlain(config)).toMatchObject({
    out: join(options.cwd, 'conf/dist/x'),
    db: { port: 1 },
    stores: [{ port: 2 }],
    hook,
    read: ['low', 'code', 'high'],
  });
  expect(sourceOf(config, 'db.port')).toEqual({ kind: 'file', path: 'conf/a.code' });
  expect(load.mock.calls).toEqual([[{ path: join(options.cwd, 'conf/a.code'), text: 'text\n' }]]);
  load.mockReturnValue({ wait: 30 });
  expect(issueOf(App, '', options).message).toMatch(/wait \(conf\/a\.code\).*without a unit/);
});

test('the longest ending wins, over the built-in ones too, but not over a stated format', () => {
  const loaders = { '.json': () => ({ read: 'short' }), '.own.json': () => ({ read: 'long' }) };
  const { cwd, files } = reading({
    'a.json': '{ "read": "itself" }',
    'B.OWN.JSON': '',
    'c.code': json({ read: 'class' }),
  });
  expect(
    bound(App, '', { cwd, files: [...files, { path: 'a.json', format: 'json' }], loaders }).read,
  ).toEqual(['short', 'long', 'class', 'itself']);
});

test('key, bases and profiles work in it, and it runs once a file', () => {
  const cwd = folderWith({
    'a.code': json({
      tool: {
        extends: ['b.yaml', 'c.code', 'd'],
        profiles: { ci: { 'db.port': 3 }, other: { 'stores.0.port': 1 } },
      },
    }),
    'b.yaml': 'read: [b]',
    'c.code': json({ read: ['c'] }),
    d: json({ read: ['d'] }),
  });
  const config = bound(App, '--profile ci', {
    cwd,
    files: [{ path: 'a.code', key: 'tool' }, 'c.code'],
  });
  expect([config.read, config.db.port, load.mock.calls.length]).toEqual([['b', 'd', 'c'], 3, 3]);
});

describe('a promise', () => {
  beforeEach(() => void load.mockImplementation(async ({ text }) => JSON.parse(text)));
  const FILES = {
    'a.code': json({ read: 'a', extends: 'b.code' }),
    'b.code': json({ read: 'b' }),
    'app.code': json({ read: 'app', profiles: { ci: { read: 'ci' } } }),
  };

  test('is waited for, and reading goes on after it, in a reload too', async () => {
    const cwd = folderWith(FILES);
    const providers = [
      { name: 'store', load: ({ get }) => ({ read: `after ${get('read').length}` }) },
    ];
    const config = await bindAsync(App, ['--profile=ci'], { cwd, files: ['a.code'], providers });
    expect(config.read).toEqual(['b', 'a', 'app', 'ci', 'after 4']);
    expect(load).toHaveBeenCalledTimes(3);

    const live = watch(config);
    onTestFinished(live.close);
    writeFiles(cwd, { 'b.code': json({ read: 'new' }) });
    expect((await live.reload()).read[0]).toBe('new');
  });

  test('is not asked for again by toArgv', async () => {
    const config = await bindAsync(App, ['--profile=ci', '--read=flag'], {
      cwd: folderWith(FILES),
    });
    expect(toArgv(config)).toEqual(['--profile=ci', '--read=flag']);
    expect(load).toHaveBeenCalledTimes(1);
  });

  test('needs an asynchronous call', () => {
    expect(() => bound(App, '', reading(FILES))).toThrow(DefinitionError);
  });

  test('ends with the signal', async () => {
    load.mockReturnValue(new Promise(() => {}));
    await expect(
      bindAsync(App, [], { ...reading(FILES), signal: AbortSignal.timeout(5) }),
    ).rejects.toMatchObject({ name: 'TimeoutError' });
  });
});

describe('a failure is one unreadable-file', () => {
  const cyclic = {};
  cyclic.db = cyclic;
  const throwing = () => {
    throw new RangeError('line 1:\n  hunter2');
  };

  test.each([
    [throwing, 'its loader threw RangeError: line 1: hunter2'],
    [async () => throwing(), 'its loader threw RangeError'],
    [
      () => Object.defineProperty({}, 'out', { get: throwing, enumerable: true }),
      'its loader threw RangeError',
    ],
    [() => undefined, 'must give an object of keys and values, but gave undefined'],
    [() => () => ({}), 'but gave function'],
    [() => [1], 'but gave a list'],
    [() => cyclic, 'its values go in a circle: db.db is an object that it lies in'],
  ])('%#', async (loader, message) => {
    load.mockImplementation(loader);
    await expect(bindAsync(App, [], reading({ 'a.code': '' }))).rejects.toMatchObject({
      issues: [{ message: expect.stringContaining(message), source: { path: 'a.code' } }],
    });
  });

  test("with a secret about, only the error's name is kept", () => {
    class Secret extends App {
      @Option({ type: String, secret: true }) readonly token?: string;
    }
    load.mockImplementation(throwing);
    expect(issueOf(Secret, '', reading({ 'a.code': '' }))).toMatchObject({
      code: 'unreadable-file',
      message:
        'cannot read a.code: its loader threw RangeError, whose message is hidden, as it may show a secret',
    });
  });
});

describe('data does not reach a loader', () => {
  test.each([
    ['c.yaml', 'extends: a.code'],
    ['c.json', json({ extends: 'pack' })],
    ['c.yaml', 'config: a.code'],
    ['.env', 'APP_CONFIG=a.code'],
  ])('from %s with %s', (name, text) => {
    const cwd = folderWith({
      [name]: text,
      'a.code': '{}',
      'node_modules/pack/package.json': json({ main: 'a.code' }),
      'node_modules/pack/a.code': '{}',
    });
    expect(issueOf(App, '', { cwd, files: [name] }).message).toContain(
      'needs a loader, which may run code',
    );
    expect(load).not.toHaveBeenCalled();
  });

  test.skipIf(process.getuid?.() !== 0)("from a search that meets another user's file", () => {
    const cwd = folderWith({
      '.git/HEAD': '',
      'app.code': json({ read: 'code' }),
      'app.yaml': 'read: [yaml]',
    });
    for (const name of ['app.code', 'app.yaml']) chownSync(join(cwd, name), 4242, 4242);
    expect(bound(App, '', { cwd }).read).toEqual(['yaml']);
    expect(warningsOf(App, '', { cwd })).toEqual(
      oneMessage('^app.code is passed over, as it belongs to another user'),
    );
    expect(load).not.toHaveBeenCalled();
    expect(bound(App, '--config app.code', { cwd }).read).toEqual(['code']);
  });
});

test('a loader that gives a whole module is told to give its default export', () => {
  const options = {
    ...reading({ 'db.js': '' }),
    loaders: { '.js': () => ({ default: { port: 1 } }) },
  };
  expect(issueOf(Db, '', options).message).toContain('should give its default export');
});
