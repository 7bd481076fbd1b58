import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import {
  BindError,
  Command,
  DependsOn,
  ExitRequest,
  Group,
  Nested,
  Option,
  Subcommand,
  Switch,
  bind,
  bindAsync,
  t,
  toArgv,
  toPlain,
  tryBind,
} from 'optbind';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { withOption } from '../../support/one-option.js';
import { words } from '../../support/outcomes.js';

const issuesOf = (promise) =>
  promise.then(
    () => [],
    (error) => error.issues,
  );

/** Resolves for everybody once `count` have arrived, so it hangs unless they run side by side. */
function barrier(count) {
  let release;
  const opened = new Promise((resolve) => (release = resolve));
  return () => (--count === 0 ? release() : opened);
}

test('t.custom runs once a value, and the values of a list and of other fields side by side', async () => {
  const arrive = barrier(3);
  const parse = vi.fn(async (text) => (await arrive(), { text }));
  const plain = vi.fn(Number);
  class Config {
    @Option({ type: [t.custom(parse)] }) readonly list?: readonly object[];
    @Option({ type: t.custom(parse) }) readonly one?: object;
    @Option({ type: t.custom(plain) }) readonly plain?: number;
  }
  const config = await bindAsync(Config, words('--list a --list b --one c --plain 1'));
  expect({ ...config }).toEqual({
    list: [{ text: 'a' }, { text: 'b' }],
    one: { text: 'c' },
    plain: 1,
  });
  expect([parse.mock.calls.length, plain.mock.calls.length, Object.isFrozen(config.one)]).toEqual([
    3,
    1,
    true,
  ]);
});

test('validators run once and side by side, after holds, and issues keep their order', async () => {
  const arrive = barrier(2);
  const ran = [];
  const check = (name, delay, verdict) => async (_value, config) => {
    if (name !== 'last') await arrive();
    await sleep(delay);
    ran.push([name, config]);
    return verdict;
  };
  class Config {
    @Option({ validate: check('slow', 30, 'too slow') }) readonly slow: number = 1;
    @Option({ validate: check('never', 0, true), after: ['slow'] }) readonly never: number = 1;
    @Option({ validate: check('last', 0, false), after: ['fast'] }) readonly last: number = 1;
    @Option({ validate: check('fast', 0, true) }) readonly fast: number = 1;
  }
  expect((await issuesOf(bindAsync(Config, []))).map(({ field }) => field)).toEqual([
    'slow',
    'last',
  ]);
  expect(ran.map(([name]) => name)).toEqual(['fast', 'slow', 'last']);
  expect(new Set(ran.map(([, config]) => config)).size).toBe(1);
});

test('a validator that reads a failed field after an await is passed over, and its neighbour is not', async () => {
  class Config {
    @Option() readonly port: number = 1;
    @Option({ validate: async (_, config) => (await sleep(1), config.port > 0) })
    readonly reader: number = 1;
    @Option({ validate: async () => (await sleep(5), false) }) readonly other: number = 1;
  }
  expect((await issuesOf(bindAsync(Config, ['--port=x']))).map(({ field }) => field)).toEqual([
    'port',
    'other',
  ]);
});

test('a union waits for one member before it tries the next', async () => {
  const second = vi.fn(async (text) => `second ${text}`);
  const first = t.custom(async (text) =>
    text === 'a' ? 'first' : Promise.reject(new Error('no')),
  );
  const Config = withOption({ type: t.union(first, t.custom(second)) });
  expect((await bindAsync(Config, ['--value=a'])).value).toBe('first');
  expect(second).not.toHaveBeenCalled();
  expect((await bindAsync(Config, ['--value=b'])).value).toBe('second b');
});

test('records at any depth, derived fields and schemas wait too', async () => {
  const validate = vi.fn(async (_name, node) =>
    node.children.every(({ name }) => name.startsWith('!')),
  );
  class Node {
    @Option({ type: t.custom(async (text) => `!${text}`), validate }) readonly name!: string;
    @Option({ type: [t.object(() => Node)] }) readonly children: readonly Node[] = [];
  }
  class Config {
    @Option({ type: t.object(Node) }) readonly tree!: Node;
    @Option({ type: String, derive: ({ tree }) => tree.children[0].name }) readonly first!: string;
    @Option({ type: z.number().refine(async (size) => size > 1, 'too small') })
    readonly size?: number;
  }
  const tree = '--tree={"name":"a","children":[{"name":"b"},{"name":"c"}]}';
  expect(await bindAsync(Config, [tree, '--size=2'])).toMatchObject({ first: '!b', size: 2 });
  expect(validate).toHaveBeenCalledTimes(3);
  expect(await issuesOf(bindAsync(Config, [tree, '--size=1']))).toMatchObject([
    { message: expect.stringContaining('too small') },
  ]);
});

test('toArgv writes the reference that was given, and fetches nothing again', async () => {
  const fetchIt = vi.fn(async () => 'fetched');
  const config = await bindAsync(withOption({ type: t.custom(fetchIt) }), ['--value=ref://a']);
  expect([toArgv(config), fetchIt.mock.calls.length]).toEqual([['--value=ref://a'], 1]);
});

test('help and mistakes reject, and a signal cancels', async () => {
  const Config = withOption({ type: t.custom(() => new Promise(() => {})) });
  await expect(bindAsync(Config, ['-h'])).rejects.toThrow(ExitRequest);
  await expect(bindAsync(Config, [], { nope: 1 })).rejects.toThrow(TypeError);
  await expect(
    bindAsync(Config, ['--value=x'], { signal: AbortSignal.timeout(5) }),
  ).rejects.toMatchObject({ name: 'TimeoutError' });
  await expect(bindAsync(Config, [], { signal: AbortSignal.abort('why') })).rejects.toBe('why');
});

test('a synchronous call says to use these', () => {
  expect(() => bind(withOption({ type: t.custom(async () => 1) }), ['--value=x'])).toThrow(
    'bindAsync',
  );
  expect(() =>
    bind(withOption({ type: z.string().refine(async () => true) }), ['--value=x']),
  ).toThrow('bindAsync');
  expect(() => bind(withOption({ type: String }), [], { providers: [] })).toThrow('use bindAsync');
});

describe('bindAsync and bind agree', () => {
  /** The same classes, whose functions answer at once or through `wrap`. */
  function classesWith(wrap) {
    const even = t.custom(
      wrap((text) => (Number(text) % 2 === 0 ? Number(text) : JSON.parse('odd'))),
    );
    class Part {
      @Option({ type: even, validate: wrap((size) => size < 8 || 'too large') })
      readonly size?: number;
      @Option({ type: [t.object(() => Part)] }) readonly parts?: readonly Part[];
    }
    class Run {
      @Option({ type: t.union(even, t.enum(['auto'])), validate: wrap((jobs) => jobs !== 0) })
      readonly jobs?: unknown;
    }
    @Command({ envPrefix: 'A' })
    @Group('Sizes', {
      members: ['low'],
      validate: wrap((config) => config.low !== 4 || 'not four'),
    })
    class Config {
      @Option({ type: even, validate: wrap((low, config) => !(low > config.high)) })
      readonly low?: number;
      @Option({ type: even, after: ['low'], validate: wrap((high) => high !== 2) })
      readonly high?: number;
      @Option({ type: t.map(even), merge: 'deep', deprecated: true }) readonly map?: object;
      @Option({ type: Number, derive: ({ low }) => (low ?? 0) + 1 }) readonly next!: number;
      @Switch() @DependsOn('high') readonly on: boolean = false;
      @Nested(Part, { optional: true, validate: wrap(({ size }) => size !== 6) })
      readonly part?: Part;
      @Subcommand([Run], { required: false }) readonly command?: Run;
    }
    return Config;
  }
  const Plain = classesWith((call) => call);
  const Waiting = classesWith(
    (call) =>
      async (...args) =>
        Promise.resolve().then(() => call(...args)),
  );

  const value = fc.constantFrom(
    '0',
    '1',
    '2',
    '4',
    '6',
    '8',
    'auto',
    'k=2',
    'k=3',
    '{"size":8}',
    '{"parts":{"size":3}}',
    '{"size":2}',
  );
  const flag = fc.constantFrom(
    '--low',
    '--high',
    '--map',
    '--part-size',
    '--part-parts',
    '--jobs',
    '--nope',
  );
  const piece = fc.oneof(
    { weight: 5, arbitrary: fc.tuple(flag, value) },
    fc.constantFrom(['--on'], ['run'], ['-h']),
  );
  const input = fc.tuple(
    fc.array(piece, { maxLength: 4 }),
    fc.dictionary(fc.constantFrom('A_LOW', 'A_MAP_K'), value),
  );

  const failureOf = (error) =>
    error instanceof BindError ? [error.message, error.issues] : error.text;

  test('on any input, issues and warnings included', async () => {
    const statuses = new Set();
    const agree = async ([pieces, env]) => {
      const heard = [[], [], []];
      const optionsOf = (at) => ({ env, onWarning: (warning) => heard[at].push(warning) });
      const result = tryBind(Plain, pieces.flat(), optionsOf(0));
      const expected = result.value ? toPlain(result.value) : failureOf(result.error ?? result);
      const outcomes = [Plain, Waiting].map((Class, at) =>
        bindAsync(Class, pieces.flat(), optionsOf(at + 1)).then(toPlain, failureOf),
      );
      expect(await Promise.all(outcomes)).toEqual([expected, expected]);
      expect(heard).toEqual([heard[0], heard[0], heard[0]]);
      statuses.add(result.status);
    };
    await fc.assert(fc.asyncProperty(input, agree), { seed: 13, numRuns: 1000 });
    expect(statuses).toEqual(new Set(['ok', 'error', 'exit']));
  });
});

test('200 binds in flight do not mix', async () => {
  const late = (value) => sleep((Number(value) * 7) % 11, value);
  class Config {
    @Option({
      type: t.custom(late),
      validate: async (id, config) => (await late(id)) === config.copy,
    })
    readonly id!: string;
    @Option({ type: String }) readonly copy!: string;
  }
  const provider = { name: 'p', load: async ({ get }) => ({ copy: await late(get('id')) }) };
  const ids = Array.from({ length: 200 }, (_, at) => String(at));
  const configs = await Promise.all(
    ids.map((id) => bindAsync(Config, ['--id', id], { providers: [provider] })),
  );
  expect(configs.map(toPlain)).toEqual(ids.map((id) => ({ id, copy: id })));
});
