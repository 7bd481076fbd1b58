// What a bind does where Node's own API is missing, as in a Worker, or is guarded, as under Deno.
// The compiler matrix runs the real runtimes. Here they are played, so that more cases fit.

import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import fc from 'fast-check';
import * as inNode from 'optbind';
import { describe, expect, test } from 'vitest';
import { reading } from '../support/folders.js';

/** The package, loaded in a realm that has the globals of the web, and no `process` or `Buffer`. */
function loadBare() {
  const timers = { setTimeout: (call, ms) => +setTimeout(() => call(), ms), clearTimeout };
  const intervals = { setInterval: (call, ms) => +setInterval(() => call(), ms), clearInterval };
  const realm = createContext({ URL, AbortController, DOMException, ...timers, ...intervals });
  const loaded = new Map();
  const load = (file) => {
    if (loaded.has(file)) return loaded.get(file).exports;
    const module = { exports: {} };
    loaded.set(file, module);
    const code = `(function (module, exports, require) {${readFileSync(file, 'utf8')}\n})`;
    runInContext(code, realm)(module, module.exports, (name) => load(join(dirname(file), name)));
    return module.exports;
  };
  return load(resolve('dist/index.cjs'));
}

describe('with no process, Buffer or node: module', () => {
  const bare = loadBare();
  const { Command, DependsOn, Implies, Option, Switch, bind, is, t, tryBind } = bare;

  class Limit {
    @Option() readonly rate: number = 1;
    @Option({ type: String, secret: true }) readonly key?: string;
  }

  @Command({ name: 'edge', envPrefix: 'APP' })
  class Edge {
    @Option({ type: t.map(t.object(Limit)), merge: 'deep' }) readonly limits = { a: new Limit() };
    @Option({ type: t.json() }) readonly data: unknown = { a: [1] };
    @Option({ type: t.custom((text) => text.split('.')) }) readonly version: string[] = ['1', '0'];
    @Option({ type: t.date() }) readonly since: Date = new Date(0);
    @Switch() @DependsOn(is('since', new Date(0))) @Implies({ data: 1 }) readonly fast =
      false as boolean;
  }

  test('words, variables and objects bind, with explain and toArgv', () => {
    const config = bind(Edge, ['--fast', '--version=2.1'], { env: { APP_LIMITS_B_RATE: '5' } });
    expect(JSON.stringify(config.limits)).toBe('{"a":{"rate":1},"b":{"rate":5}}');
    expect(bare.explain(config)).toMatch(/^version +\[ '2', '1' \] +argv --version/m);
    expect(bare.toArgv(config)).toContain('--version=2.1');
    expect(bare.bindObject(Edge, { data: '[2]' }).data).toEqual([2]);
  });

  test('help and errors are rendered', () => {
    expect(tryBind(Edge, ['--help']).text).toContain("[default: [ '1', '0' ]]");
    expect(tryBind(Edge, ['--fats']).error.message).toContain('did you mean --fast?');
  });

  test.each([
    [[], { files: ['app.yaml'] }, 'cannot read app.yaml: this runtime has no file system'],
    [[], { files: [{ path: 'a.json', search: true }] }, 'this runtime has no file system'],
    [[], { files: [{ path: 'run', format: 'folder' }] }, 'this runtime has no file system'],
    [[], { env: { APP_LIMITS_A_KEY_FILE: '/run/key' } }, 'this runtime has no file system'],
    [['@args'], { syntax: { responseFiles: true } }, 'this runtime has no file system'],
  ])('%j with %j is an ordinary error', (argv, options, message) => {
    const { issues } = tryBind(Edge, argv, options).error;
    expect(issues).toMatchObject([
      { code: 'unreadable-file', message: expect.stringContaining(message) },
    ]);
  });

  test('a path is refused, and an optional file is absent', () => {
    class Paths {
      @Option({ type: t.path() }) readonly out?: string;
    }
    expect(tryBind(Paths, [], { files: [{ path: 'a.yaml', optional: true }] }).status).toBe('ok');
    expect(tryBind(Paths, ['--out=x']).error.message).toContain('has no file system');
  });

  test('bindOrExit and run say what to use', async () => {
    expect(() => bare.bindOrExit(Edge)).toThrow(/bindOrExit needs a process.*use bind/);
    await expect(bare.run(Edge)).rejects.toThrow(/run needs a process/);
  });

  test('a provider is asked and watched, and one mistake is still one issue', async () => {
    class Pool {
      @Option() readonly min: number = 0;
      @Option({ validate: async (max, pool) => (await max) >= pool.min }) readonly max: number = 5;
    }
    const stored = { max: 7 };
    const providers = [{ name: 'store', load: () => stored }];
    const live = bare.watch(await bare.bindAsync(Pool, [], { providers }), { every: 60_000 });
    stored.max = 9;
    expect((await live.reload()).max).toBe(9);
    live.close();
    await expect(bare.bindAsync(Pool, ['--min=x'])).rejects.toMatchObject({
      issues: [{ field: 'min' }],
    });
  });

  test('any data is shown as Node shows it', () => {
    const helpFor = (api, value) => {
      class Shown {}
      api.Option({ type: api.t.unknown(), bare: [value] })(Shown.prototype, 'value');
      return api.renderHelp(Shown, { width: 1e6 });
    };
    const data = fc.anything({
      maxDepth: 4,
      withBigInt: true,
      withDate: true,
      withSet: true,
      withMap: true,
    });
    fc.assert(
      fc.property(data, (value) => {
        expect(helpFor(bare, value)).toBe(helpFor(inNode, value));
      }),
      { seed: 18, numRuns: 300 },
    );
  });
});

describe('with an environment that throws for what was not allowed', () => {
  const { Command, Option, bind, t, toArgv, watch } = inNode;

  const refuse = () => {
    throw Object.assign(new Error('Requires env access'), { name: 'NotCapable' });
  };
  const scoped = (values) =>
    new Proxy(values, {
      get: (all, name) => (String(name).startsWith('APP_') ? all[name] : refuse()),
      ownKeys: refuse,
    });

  @Command({ envPrefix: 'APP', expand: true })
  class Service {
    @Option() readonly port: number = 80;
    @Option({ env: 'HOST' }) readonly host: string = 'localhost';
    @Option() readonly name: string = '';
  }

  class Deep extends Service {
    @Option({ type: t.map(String), merge: 'deep' }) readonly levels = {};
    @Option({ type: t.map(String), merge: 'deep' }) readonly labels = {};
  }

  test('the known names are read, and one that may not be is unset', () => {
    const warnings = [];
    const config = bind(Service, ['--'], {
      ...reading({ 'a.yaml': 'name: ${USER:-nobody}' }),
      env: scoped({ APP_PORT: '81', HOST: 'h', USER: 'u' }),
      onWarning: (warning) => warnings.push(warning),
    });
    expect({ ...config }).toEqual({ port: 81, host: 'localhost', name: 'nobody' });
    expect(toArgv(config)).toEqual(['--port=81', '--name=nobody']);
    expect(warnings).toEqual([]);
  });

  test('a class with deep fields warns once, and watch keeps a copy of the known names', async () => {
    const warnings = [];
    const values = { APP_PORT: '81' };
    const onWarning = ({ message }) => warnings.push(message);
    const live = watch(bind(Deep, [], { env: scoped(values), onWarning }));
    values.APP_PORT = '82';
    expect((await live.reload()).port).toBe(81);
    live.close();
    expect(warnings).toEqual([expect.stringMatching(/APP_LEVELS_….*--allow-env/)]);
  });
});

test('is() compares as Node does', () => {
  const { Option, DependsOn, Switch, bindObject, is, t } = inNode;
  const holds = (wanted, value) => {
    class Compared {
      @Option({ type: t.unknown() }) readonly value?: unknown;
      @Switch() @DependsOn(is('value', [wanted])) readonly on: boolean = false;
    }
    try {
      return bindObject(Compared, { value: [value], on: true }).on;
    } catch {
      return false;
    }
  };
  const values = [
    fc.constantFrom(0, -0, NaN, 'a', null, undefined, new Date(1), new Date(2), /a/, /a/i),
  ];
  const data = fc.anything({
    values,
    key: fc.constantFrom('a', 'b'),
    maxDepth: 2,
    maxKeys: 2,
    withSet: true,
    withMap: true,
  });
  const { isDeepStrictEqual } = process.getBuiltinModule('node:util');
  fc.assert(
    fc.property(data, data, (a, b) => {
      expect(holds(a, structuredClone(a))).toBe(true);
      expect(holds(a, b)).toBe(isDeepStrictEqual(a, b));
    }),
    { seed: 18, numRuns: 500 },
  );
});
