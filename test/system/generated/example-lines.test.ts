// Each line of an example stands alone: a reader uncomments the one that they need, and no other.

import Ajv from 'ajv/dist/2020.js';
import fc from 'fast-check';
import {
  Command,
  ConfigFile,
  Nested,
  Option,
  Subcommand,
  bind,
  decorate,
  t,
  toPlain,
} from 'optbind';
import { renderConfigExample, renderEnvExample, toJsonSchema } from 'optbind/docs';
import { parse as parseToml } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { folderWith, reading, writeFiles } from '../../support/folders.js';
import { bound, warningsOf } from '../../support/outcomes.js';

const SECTION_OPTIONS = [
  {},
  { prefix: false },
  { optional: true },
  { optional: true, nullable: true },
  { prefix: false, optional: true },
];

/** Few names, so that fields of different classes often share one. */
const shapes = (depth) =>
  fc.record({
    numbers: fc.subarray(['port', 'size', 'serve'], { minLength: 1 }),
    sections:
      depth === 0
        ? fc.constant([])
        : fc.array(fc.tuple(fc.constantFrom(...SECTION_OPTIONS), shapes(depth - 1)), {
            maxLength: 2,
          }),
  });

/** A class of that shape. The help of each number is its path, which is added to `paths`. */
function classOf({ numbers, sections }, above, paths, more = {}, ...classDecorators) {
  const id = paths.length;
  class Made {
    constructor() {
      for (const name of numbers) this[name] = 1;
    }
  }
  const fields = {};
  for (const name of numbers) {
    paths.push(above + name);
    fields[name] = Option({ type: Number, long: `n${paths.length}`, help: `at ${above}${name}` });
  }
  for (const [at, [options, shape]] of sections.entries()) {
    const name = `part${id}x${at}`;
    fields[name] = Nested(classOf(shape, `${above}${name}.`, paths), options);
  }
  return decorate(Made, { ...fields, ...more }, ...classDecorators);
}

function leavesOf(data, above = '') {
  if (typeof data !== 'object' || data === null)
    return data === undefined ? [] : [[above.slice(0, -1), data]];
  return Object.entries(data).flatMap(([key, part]) => leavesOf(part, `${above}${key}.`));
}

describe.each([
  ['yaml', parseYaml],
  ['toml', parseToml],
])('the example in %s', (format, parse) => {
  const file = `app.${format}`;

  test('sets just one field when any one line is uncommented, and the schema accepts that', () => {
    const cwd = folderWith();
    const check = (rootShape, commandShape, key) => {
      const paths = [];
      const Serve = classOf(commandShape, 'command.', paths, {}, Command({ name: 'run' }));
      const App = classOf(
        rootShape,
        '',
        paths,
        { command: Subcommand([Serve]) },
        Command({ files: [{ path: file, key }] }),
      );
      const isValid = new Ajv({ strict: true, code: { optimize: false } }).compile(
        toJsonSchema(App),
      );
      const outcome = (text) => {
        writeFiles(cwd, { [file]: text });
        expect(isValid(structuredClone(parse(text)) ?? {})).toBe(true);
        expect(warningsOf(App, 'run', { cwd })).toEqual([]);
        return leavesOf(toPlain(bound(App, 'run', { cwd })));
      };
      const lines = renderConfigExample(App, format).split('\n');
      const changed = (leaves) => leaves.filter(([, value]) => value !== 1);
      expect(changed(outcome(lines.join('\n')))).toEqual([]);
      for (const path of paths) {
        const help = lines.findIndex((line) => line.endsWith(`## at ${path}`));
        const at = lines.findIndex((line, index) => index > help && !line.includes('## ['));
        const edited = lines.with(at, lines[at].replace(/#+ /, '').replace(/(1|<\w+>)$/, '7'));
        expect(changed(outcome(edited.join('\n')))).toEqual([[path, 7]]);
      }
    };
    const keys = fc.constantFrom(undefined, 'tool.app');
    fc.assert(fc.property(shapes(2), shapes(1), keys, check), { seed: 25, numRuns: 25 });
  });

  test('leaves the values of a lower file alone', () => {
    class Part {
      @Option() readonly port: number = 1;
    }
    class App {
      @Nested(Part) readonly plain!: Part;
      @Nested(Part, { optional: true }) readonly maybe?: Part;
      @Nested(Part, { optional: true, nullable: true }) readonly unset?: Part | null;
    }
    const lower = { plain: { port: 2 }, maybe: { port: 3 }, unset: { port: 4 } };
    const options = reading({
      'a.json': JSON.stringify(lower),
      [file]: renderConfigExample(App, format),
    });
    expect(toPlain(bound(App, '', options))).toEqual(lower);
    expect(warningsOf(App, '', options)).toEqual([]);
  });
});

test("a command's key that would unset a field of the same name is written in full", () => {
  @Command({ name: 'proxy' })
  class Proxy {
    @Option() readonly port: number = 1;
  }
  class App {
    @Option({ type: String, nullable: true }) readonly proxy: string | null = 'a';
    @Subcommand([Proxy]) readonly command!: Proxy;
  }
  const edited = renderConfigExample(App, 'yaml').replace(
    '# proxy: { port: 1 }',
    'proxy: { port: 7 }',
  );
  expect(bound(App, 'proxy', reading({ 'a.yaml': edited }))).toMatchObject({
    proxy: 'a',
    command: { port: 7 },
  });
});

test('a flattened class adds no key where its names are free', () => {
  class Pool {
    @Option({ long: 'pool-size' }) readonly size: number = 2;
    @Option() readonly idle: number = 3;
  }
  class App {
    @Option() readonly size: number = 1;
    @Nested(Pool, { prefix: false }) readonly pool!: Pool;
  }
  expect(renderConfigExample(App, 'toml').match(/^# .*/gm)).toEqual([
    '# size = 1',
    '# pool.size = 2',
    '# idle = 3',
  ]);
});

describe('a default path', () => {
  @Command({ envPrefix: 'APP' })
  class App {
    @Option({ type: t.path() }) readonly out: string = 'dist';
    @Option({ type: [t.path()] }) readonly roots: readonly string[] = ['/srv', 'src'];
    @Option({ type: t.path() }) readonly logs: string = '/var/log';
    @Option({ type: t.path() }) readonly cache: string = '~/cache';
    @Option({ type: t.union(t.enum(['-']), t.path()) }) readonly input: string = '-';
    @Option() readonly word: string = 'dist';
  }

  test.each([
    ['etc/a.yaml', renderConfigExample(App, 'yaml').replace(/^# /gm, '')],
    ['etc/a.toml', renderConfigExample(App, 'toml').replace(/^# /gm, '')],
    ['etc/.env', renderEnvExample(App).replace(/^# (?=APP_)/gm, '')],
  ])('stays the same when the example is saved as %s', (name, text) => {
    const options = { ...reading({ [name]: text }), env: { HOME: '/home/me' } };
    expect(toPlain(bound(App, '', options))).toEqual(
      toPlain(bound(App, '', { ...options, files: [] })),
    );
    expect(text).toContain('[default: dist]');
    expect(
      text
        .match(/^\w+(?= ?[:=] ?\S)/gm)
        .join()
        .toLowerCase()
        .replaceAll('app_', ''),
    ).toBe('logs,cache,input,word');
  });
});

describe('the schema judges as binding does', () => {
  class App {
    @ConfigFile() readonly config?: string;
    @Option({ profilesKey: 'profiles' }) readonly profile: string = 'ci';
    @Option() readonly width: number = 1;
  }
  class Keyed {
    @ConfigFile({ key: 'tool.app' }) readonly config: string = 'a.yaml';
    @Option() readonly width: number = 1;
  }
  @Command({ extendsKey: 'extends' })
  class Based extends Keyed {}
  const binds = (Class, text) => {
    const cwd = folderWith({ 'a.yaml': text, 'b.yaml': '{}' });
    try {
      return Boolean(bind(Class, [], { cwd, files: Class === App ? ['a.yaml'] : [] }));
    } catch {
      return false;
    }
  };

  test.each([
    [App, 'x-wide: &wide 5\nwidth: *wide', true],
    [App, 'y-wide: &wide 5', false],
    [App, 'profiles: { ci: { x-wide: &wide 5 } }', false],
    [App, 'config: b.yaml\nprofiles: { ci: { width: 2 } }', true],
    [App, 'profiles: { ci: { config: b.yaml } }', false],
    [App, 'profiles: { ci: { profile: other } }', false],
    [Keyed, 'name: mine\ntool: { other: 1, app: { width: 2 } }', true],
    [Keyed, 'name: mine', true],
    [Keyed, 'tool: { app: ./b.yaml }', false],
    [Based, 'tool: { app: ./b.yaml }', true],
    [Based, 'tool: { app: { extends: ./b.yaml, WIDTH: 2 } }', true],
    [Based, 'tool: { app: { WIDTH: wide } }', false],
    [Keyed, 'tool: { app: { widht: 2 } }', false],
    [Keyed, 'tool: { app: { WIDTH: wide } }', false],
    [Keyed, 'tool: { app: { x-wide: &wide 5 } }', false],
  ])('file %#', (Class, text, isAccepted) => {
    const isValid = new Ajv({ strict: true }).compile(toJsonSchema(Class));
    expect([binds(Class, text), isValid(parseYaml(text))]).toEqual([isAccepted, isAccepted]);
  });
});

test.each(['yaml', 'toml'])(
  'the %s example has no key of a command that reads no file',
  (format) => {
    @Command({ name: 'init', files: false })
    class Init {
      @Option() readonly template: string = 'small';
    }
    class App {
      @Option() readonly width: number = 1;
      @Subcommand([Init]) readonly command!: Init;
    }
    expect(renderConfigExample(App, format).match(/width|init|template/g)).toEqual(['width']);
  },
);

test('the example of 5,000 fields has a line for each', () => {
  const numbers = Array.from({ length: 5000 }, (_, at) => `field${at}`);
  const Large = classOf({ numbers, sections: [] }, '', []);
  const text = renderConfigExample(Large, 'toml').replace(/^# (.*) = 1$/gm, '$1 = 2');
  expect(Object.values(bound(Large, '', reading({ 'a.toml': text })))).toEqual(
    numbers.map(() => 2),
  );
});
