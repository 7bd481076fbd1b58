import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { Option, bind, bindAsync, explain, sourceOf, t, toPlain, watch } from 'optbind';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { folderWith, writeFiles } from '../../support/folders.js';
import { updateVolume } from '../../support/volumes.js';

// The clock is played, so that each poll and each retry happens exactly where a test wants it.
beforeEach(
  () =>
    void vi.useFakeTimers({
      toFake: ['setInterval', 'clearInterval', 'setTimeout', 'clearTimeout'],
    }),
);
afterEach(() => void vi.useRealTimers());

const polls = (count) => vi.advanceTimersByTimeAsync(count * 200);

class Peer {
  @Option() readonly port: number = 80;
}

class Config {
  @Option() readonly port: number = 0;
  @Option() readonly name: string = '';
  @Option({ type: String, secret: true }) readonly password?: string;
  @Option({ type: t.map(Number), merge: 'deep' }) readonly routes: Record<string, number> = {};
  @Option({ type: t.set(String) }) readonly hosts?: Set<string>;
  @Option({ type: [t.object(Peer)] }) readonly peers?: Peer[];
}

function watching(config, options = {}) {
  const [changes, errors] = [[], []];
  const live = watch(config, {
    onChange: (_next, _previous, changed) => changes.push(changed),
    onError: (error) => errors.push(error),
    ...options,
  });
  onTestFinished(live.close);
  return { live, changes, errors };
}

function watchingFiles(files, options?) {
  const cwd = folderWith(files);
  return {
    ...watching(bind(Config, [], { cwd, files: Object.keys(files) }), options),
    save: (edits) => writeFiles(cwd, edits),
  };
}

test.each([
  ['routes: { a: 1, b: 2 }', 'routes: { b: 2, a: 1 }', [['routes']]],
  ['hosts: [a, b]', 'hosts: [b, a]', [['hosts']]],
  ['port: 1\nname: n', 'name: n\nport: 1', []],
])('reordering %j as %j changes %j', async (before, after, expected) => {
  const { live, changes, save } = watchingFiles({ 'c.yaml': before });
  save({ 'c.yaml': after });
  await live.reload();
  expect(changes).toEqual(expected);
});

test('a value that moves to another file has its new origin, in the same config', async () => {
  const moved = 'port: 1\npeers: [{ port: 2 }]';
  const { live, changes, save } = watchingFiles({ 'a.yaml': moved, 'b.yaml': '{}' });
  const first = live.current;
  save({ 'a.yaml': '{}', 'b.yaml': `name: ""\n${moved}` });
  expect(await live.reload()).toBe(first);
  expect(sourceOf(first, 'port')).toEqual({ kind: 'file', path: 'b.yaml', line: 2 });
  expect(sourceOf(first.peers[0], 'port')).toEqual({ kind: 'file', path: 'b.yaml', line: 3 });
  expect(changes).toEqual([]);
});

test('an edit that comes back right after a reload is seen again', async () => {
  const { live, save } = watchingFiles({ 'c.yaml': 'port: 1' });
  for (let round = 0; round < 4; round++) {
    save({ 'c.yaml': 'port: 2' });
    await polls(2);
    expect(live.current.port).toBe(2);
    save({ 'c.yaml': 'port: 1' });
    expect((await live.reload()).port).toBe(1);
  }
});

describe('an edit that failed is tried again, with one onError', () => {
  test.each(['type', 'validate'])(
    'when the store of an asynchronous %s is down',
    async (option) => {
      let failures = 0;
      const ask = async (text) => {
        if (text === 'b' && ++failures <= 3) throw new Error(`down ${failures}`);
        return option === 'type' ? text : true;
      };
      class Fetched {
        @Option(option === 'type' ? { type: t.custom(ask) } : { validate: ask })
        readonly key: string = '';
      }
      const cwd = folderWith({ 'c.yaml': 'key: a' });
      const { live, errors } = watching(await bindAsync(Fetched, [], { cwd, files: ['c.yaml'] }));
      writeFiles(cwd, { 'c.yaml': 'key: b' });
      await polls(50);
      expect([live.current.key, errors.length]).toEqual(['b', 1]);
    },
  );

  test('when a path does not exist yet, and not when a value is wrong', async () => {
    const validate = vi.fn((port) => port < 100);
    class Paths {
      @Option({ type: t.path({ exists: 'directory' }) }) readonly out: string = '.';
      @Option({ validate }) readonly port: number = 0;
    }
    const cwd = folderWith({ 'c.yaml': '{}' });
    const { live, errors } = watching(bind(Paths, [], { cwd, files: ['c.yaml'] }));
    writeFiles(cwd, { 'c.yaml': 'out: new' });
    await polls(20);
    mkdirSync(join(cwd, 'new'));
    await polls(50);
    expect([live.current.out, errors.length]).toEqual([join(cwd, 'new'), 1]);

    validate.mockClear();
    writeFiles(cwd, { 'c.yaml': 'port: 100' });
    await polls(50);
    expect(validate).toHaveBeenCalledTimes(1);
  });
});

test.each([
  ['its input', (secret) => new URL(secret), 'Invalid URL'],
  [
    'its cause',
    (secret) => Promise.reject(new Error('no', { cause: new Error(`for ${secret}`) })),
    'no',
  ],
  [
    'a nested property',
    (secret) =>
      Promise.reject(
        Object.assign(new Error('no'), { request: new Map([['auth', Buffer.from(secret)]]) }),
      ),
    'no',
  ],
  [
    'the body of a request',
    (secret) => Promise.reject(new Error('no', { cause: new URLSearchParams({ secret }) })),
    'no',
  ],
  ['a key', (secret) => Promise.reject(new Error('no', { cause: { [secret]: 1 } })), 'no'],
  [
    'one of its errors',
    (secret) => Promise.reject(new AggregateError([new Error(secret)], 'no')),
    'no',
  ],
])('an error of onChange does not show a secret in %s', async (_name, fail, message) => {
  const { live, errors, save } = watchingFiles(
    { 'c.yaml': 'password: old' },
    { onChange: ({ password }) => fail(password) },
  );
  save({ 'c.yaml': 'password: hunter2-hunter2' });
  await live.reload();
  await polls(1);
  expect(errors).toMatchObject([{ message }]);
  expect(inspect(errors, { depth: 9, showHidden: true })).not.toMatch(/hunter2|68 75 6e/);
});

test('after any edits, current equals a fresh bind, origins included', async () => {
  const small = fc.integer({ min: 1, max: 3 });
  const lines = fc
    .shuffledSubarray(
      ['port: N', 'name: nN', 'routes: { a: N, b: 1 }', 'hosts: [h1, hN]', 'peers: [{ port: N }]'],
      { minLength: 1 },
    )
    .chain((chosen) => small.map((n) => chosen.join('\n').replaceAll('N', n)));
  const file = fc.constantFrom('a.yaml', 'b.yaml');
  const keys = fc.record(
    { password: small.map(String), port: small.map(String), 'routes.c': small.map(String) },
    { requiredKeys: ['password'] },
  );
  const step = fc.oneof(
    fc.tuple(
      fc.constantFrom('write', 'rename'),
      file,
      fc.oneof({ weight: 6, arbitrary: lines }, fc.constant('port: bad')),
    ),
    fc.tuple(fc.constant('swap'), keys),
    fc.tuple(fc.constantFrom('reload', 'start a reload')),
    fc.tuple(fc.constant('poll'), small),
  );

  let compared = 0;
  const play = async (steps) => {
    const cwd = folderWith({ 'a.yaml': 'port: 1', 'b.yaml': 'name: n1' });
    updateVolume(join(cwd, 'run'), { password: '1' });
    const fresh = () =>
      bind(Config, [], { cwd, files: ['a.yaml', { path: 'run', format: 'folder' }, 'b.yaml'] });
    const { live, errors } = watching(fresh());
    for (const [action, first, text] of steps) {
      if (action === 'write') writeFileSync(join(cwd, first), text);
      if (action === 'rename')
        renameSync(join(writeFiles(cwd, { temporary: text }), 'temporary'), join(cwd, first));
      if (action === 'swap') updateVolume(join(cwd, 'run'), first);
      if (action === 'reload') await live.reload();
      if (action === 'start a reload') void live.reload();
      if (action === 'poll') await polls(first);
    }
    await polls(5);
    live.close();
    let expected;
    try {
      expected = fresh();
    } catch {
      expected = undefined;
    }
    expect(expected !== undefined || errors.length > 0).toBe(true);
    if (expected === undefined) {
      return;
    }
    compared++;
    expect(inspect(toPlain(live.current), { depth: 5 })).toBe(
      inspect(toPlain(expected), { depth: 5 }),
    );
    expect(explain(live.current)).toBe(explain(expected));
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 14 }), play), {
    seed: 20,
    numRuns: 200,
  });
  expect(compared).toBeGreaterThan(100);
});
