import { mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  Command,
  ConfigFile,
  Nested,
  Option,
  bind,
  bindAsync,
  bindObject,
  sweep,
  watch,
} from 'optbind';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folderWith, writeFiles } from '../../support/folders.js';

class Db {
  @Option() readonly host: string = 'default';
  @Option({ type: String, secret: true }) readonly password?: string;
}
@Command({ envPrefix: 'APP' })
class Config {
  @Option() readonly port: number = 0;
  @Option({ type: URL }) readonly url: URL = new URL('https://a.example');
  @Option() readonly id: number = Math.random();
  @Nested(Db) readonly db!: Db;
}

/** Long enough for several looks at the files. */
const QUIET = 900;

function watching(config, options = {}) {
  const [changes, errors] = [[], []];
  const live = watch(config, {
    onChange: (_next, _previous, changed) => changes.push(changed),
    onError: (error) => errors.push(error.message),
    ...options,
  });
  onTestFinished(live.close);
  const until = (list, length = 1) =>
    vi.waitFor(() => expect(list).toHaveLength(length), { timeout: 10_000 });
  return { live, changes, errors, until };
}

function watchingFile(text, options = {}, watchOptions = {}) {
  const cwd = folderWith({ 'c.yaml': text });
  const first = bind(Config, [], { cwd, files: [{ path: 'c.yaml', optional: true }], ...options });
  const file = join(cwd, 'c.yaml');
  return {
    ...watching(first, watchOptions),
    first,
    cwd,
    file,
    save: (next) => writeFileSync(file, next),
  };
}

describe('a save', () => {
  test('is one change, with its paths, and the old config stays as it was', async () => {
    const onChange = vi.fn();
    const { live, first, save } = watchingFile('port: 1', {}, { onChange });
    save('port: 2\nurl: https://b.example\ndb: {host: h}');
    await vi.waitFor(() => expect(live.current.port).toBe(2), { timeout: 10_000 });
    await sleep(QUIET);
    expect(onChange.mock.calls).toEqual([[live.current, first, ['port', 'url', 'db.host']]]);
    expect(first.port).toBe(1);
  });

  test('that changes no value is none', async () => {
    const { live, first, save, changes, errors } = watchingFile('port: 1');
    save('# A comment\nport: 0x1');
    await sleep(QUIET);
    expect([changes, errors, live.current === first]).toEqual([[], [], true]);
  });

  test('between the bind and the watch is seen, at the same size', async () => {
    const cwd = folderWith({ 'c.yaml': 'port: 1' });
    const config = bind(Config, [], { cwd, files: ['c.yaml'] });
    writeFiles(cwd, { 'c.yaml': 'port: 2' });
    const { live, changes, until } = watching(config);
    await until(changes);
    expect(live.current.port).toBe(2);
  });

  test('by rename, or by emptying and rewriting, is one change each', async () => {
    const { live, cwd, file, save, changes, errors, until } = watchingFile('port: 1');
    renameSync(join(writeFiles(cwd, { 'c.tmp': 'port: 2' }), 'c.tmp'), file);
    await until(changes);
    save('');
    await sleep(20);
    save('port: 3');
    await until(changes, 2);
    expect([live.current.port, errors]).toEqual([3, []]);
  });
});

test.each([
  ['a bad value', ({ save }) => save('port: x'), 'invalid value "x"'],
  ['bad syntax', ({ save }) => save('db: {password: "hunter2'), 'not valid YAML'],
  ['an emptied file', ({ save }) => save(''), 'c.yaml had values, and is now empty'],
  ['a deleted file', ({ file }) => rmSync(file), 'c.yaml had values, and is now gone'],
  ['a folder in its place', ({ file }) => (rmSync(file), mkdirSync(file)), 'it is a folder'],
])(
  '%s is said once, and leaves the last good config until the file is mended',
  async (_name, spoil, message) => {
    const watched = watchingFile('port: 1\ndb: {password: hunter2}');
    const { live, first, file, save, changes, errors, until } = watched;
    spoil(watched);
    await until(errors);
    await sleep(QUIET);
    expect([errors, changes, live.current === first]).toEqual([
      [expect.stringContaining(message)],
      [],
      true,
    ]);
    expect(errors[0]).not.toContain('hunter2');
    rmSync(file, { force: true, recursive: true });
    save('port: 2');
    await until(changes);
  },
);

test('it sees a file that was looked for, a secret file and a response file', async () => {
  const cwd = folderWith({ pw: 'a', args: '--db-host=a' });
  const options = { cwd, env: { APP_DB_PASSWORD_FILE: 'pw' }, syntax: { responseFiles: true } };
  const { changes, until } = watching(
    bind(Config, ['@args'], { ...options, files: [{ path: 'new/c.yaml', optional: true }] }),
  );
  for (const [at, files] of [
    { 'new/c.yaml': 'port: 1' },
    { pw: 'b' },
    { args: '--db-host=b' },
  ].entries()) {
    writeFiles(cwd, files);
    await until(changes, at + 1);
  }
  expect(changes).toEqual([['port'], ['db.password'], ['db.host']]);
});

test('it follows a folder that is swapped as Kubernetes does, to a new key and past a lost one', async () => {
  const cwd = folderWith({ '..1/db.password': 'a', '..1/c.yaml': 'port: 1' });
  const link = (name) => symlinkSync(`..data/${name}`, join(cwd, name));
  const swapTo = (version) => {
    symlinkSync(version, join(cwd, '..data_tmp'));
    renameSync(join(cwd, '..data_tmp'), join(cwd, '..data'));
  };
  swapTo('..1');
  for (const name of ['db.password', 'c.yaml']) link(name);
  const { changes, errors, until } = watching(
    bind(Config, [], { cwd, files: ['c.yaml', { path: '.', format: 'folder' }] }),
  );

  writeFiles(cwd, { '..2/db.password': 'b', '..2/c.yaml': 'port: 2', '..2/db.host': 'h' });
  swapTo('..2');
  link('db.host');
  rmSync(join(cwd, '..1'), { recursive: true });
  await until(changes);
  expect([changes, errors]).toEqual([[['port', 'db.host', 'db.password']], []]);

  rmSync(join(cwd, 'db.password'));
  await until(errors);
  expect(errors).toEqual([expect.stringContaining('db.password had values, and is now gone')]);
});

test('an onChange that throws or rejects is said once, without the secret, and watching goes on', async () => {
  const onChange = (next) =>
    next.port === 2 ? JSON.parse(next.db.password) : Promise.reject(new Error('late'));
  const { live, save, errors, until } = watchingFile('port: 1', {}, { onChange });
  save('port: 2\ndb: {password: hunter2}');
  await until(errors);
  save('port: 3');
  await until(errors, 2);
  expect([errors, live.current.port]).toEqual([[expect.stringContaining('[secret]'), 'late'], 3]);
});

test('only a new warning is passed on again, and after close nothing is', async () => {
  const warnings = [];
  const { live, save, changes } = watchingFile('port: 1', {
    env: { APP_PROT: '1' },
    onWarning: (each) => warnings.push(each.code),
  });
  save('db: {host: "${H}"}');
  expect((await live.reload()).db.host).toBe('${H}');
  live.close();
  save('port: 5');
  await sleep(QUIET);
  expect([warnings, changes.length, (await live.reload()).port]).toEqual([
    ['unknown-variable', 'suspicious-value'],
    1,
    0,
  ]);
});

describe('with a provider', () => {
  test('every asks it again, and while it is down that is said once', async () => {
    let answer = () => ({ port: 1, 'db.password': 'hunter2' });
    const config = await bindAsync(Config, [], {
      providers: [{ name: 'p', timeout: 30, load: () => answer() }],
    });
    const { live, changes, errors, until } = watching(config, { every: 10 });
    const faults = [
      () => Promise.reject(new Error(`no hunter2 ${Math.random()}`)),
      () => new Promise(() => {}),
      () => 5,
      () => ({ prot: 1 }),
    ];
    for (const [at, fault] of faults.entries()) {
      answer = fault;
      await until(errors, at + 1);
      await sleep(100);
      expect([errors.length, live.current.port]).toEqual([at + 1, at + 1]);
      answer = () => ({ port: at + 2, 'db.password': 'hunter2' });
      await until(changes, at + 1);
    }
    expect(errors.join()).not.toContain('hunter2');
  });

  test('reloads never overlap, and those that are asked for meanwhile are one', async () => {
    let [running, most, calls] = [0, 0, 0];
    const load = async () => {
      most = Math.max(most, ++running);
      await sleep(10);
      running--;
      return { port: ++calls };
    };
    const { live } = watching(await bindAsync(Config, [], { providers: [{ name: 'p', load }] }));
    const configs = await Promise.all([live.reload(), live.reload(), live.reload()]);
    expect([most, configs.map(({ port }) => port)]).toEqual([1, [2, 3, 3]]);
  });
});

test('it takes any bound root config, and no other', async () => {
  const cwd = folderWith({ 'c.yaml': 'port: 1' });
  const config = bindObject(Config, { db: { host: 'h' } }, { cwd, files: ['c.yaml'] });
  writeFiles(cwd, { 'c.yaml': 'port: 2' });
  expect(await watching(config).live.reload()).toMatchObject({ port: 2, db: { host: 'h' } });
  for (const other of [
    config.db,
    { ...config },
    ...sweep(Config, []),
    bindObject(Config, new Map().entries()),
  ])
    expect(() => watch(other)).toThrow(TypeError);
});

test('a config file that a reload has switched to is followed', async () => {
  @Command({ envPrefix: 'APP' })
  class Switching {
    @ConfigFile() readonly config?: string;
    @Option() readonly port: number = 0;
  }
  const cwd = folderWith({ '.env': 'APP_CONFIG=a.yaml', 'a.yaml': 'port: 1', 'b.yaml': 'port: 2' });
  const { live, changes, until } = watching(bind(Switching, [], { cwd, files: ['.env'] }));
  writeFiles(cwd, { '.env': 'APP_CONFIG=b.yaml' });
  await until(changes);
  writeFiles(cwd, { 'b.yaml': 'port: 3' });
  await until(changes, 2);
  expect(live.current.port).toBe(3);
});
