import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import fc from 'fast-check';
import {
  Command,
  ConfigFile,
  DependsOn,
  Nested,
  Option,
  Subcommand,
  Switch,
  bind,
  t,
  toPlain,
} from 'optbind';
import { renderConfigExample, toJsonSchema } from 'optbind/docs';
import { parse as parseToml } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { folderWith, reading } from '../../support/folders.js';
import { withOption } from '../../support/one-option.js';
import { bound, issueOf, warningsOf } from '../../support/outcomes.js';
import { node } from '../../support/processes.js';

class Db {
  @Option({ help: 'Note: where it is' }) readonly host: string = 'localhost';
  @Option({ type: String, required: true, help: 'Who logs in' }) readonly user!: string;
  @Option({ secret: true }) readonly password: string = 'hunter2';
}

class Tls {
  @Option() readonly version: string = '1.3';
}

class Pool {
  @Option() readonly size: number = 4;
}

@Command({ name: 'serve' })
class Serve {
  @Option({ type: t.port() }) readonly port: number = 80;
  @Nested(Pool, { prefix: false }) readonly pool!: Pool;
}

@Command({ name: 'app', expand: true, extendsKey: 'extends' })
class App {
  @ConfigFile() readonly config?: string;
  @Option({ profilesKey: 'profiles' }) readonly profile: string = 'default';
  @Option({ choices: ['info', 'off'], choiceHelp: { off: 'Say nothing' } }) readonly level: string =
    'off';
  @Option({ type: t.duration() }) readonly wait: number = 90_000;
  @Option({ type: t.path() }) readonly out: string = 'dist';
  @Option({ type: t.int({ min: 1 }) }) readonly jobs: number = 0;
  @Option() readonly template: string = 'a ${b} "c"';
  @Option({ merge: true }) readonly tags: readonly string[] = ['a'];
  @Option({ type: t.map(Number), merge: 'deep' }) readonly limits = { 'a.b': 1 };
  @Option({ type: String, nullable: true }) readonly proxy: string | null = null;
  @Option({ type: Number }) readonly timeout?: number;
  @Option({ hidden: true }) readonly internal: string = 'x';
  @Switch() readonly verbose: boolean = false;
  @Option() @DependsOn('verbose') readonly depth: number = 2;
  @Nested(Db) readonly db!: Db;
  @Nested(Tls, { optional: true }) readonly tls?: Tls;
  @Subcommand([Serve]) readonly command!: Serve;
}

const uncommented = (text) => text.replace(/^( *)# /gm, '$1');

describe.each([
  ['yaml', parseYaml, { db: { user: null }, serve: null }],
  ['toml', parseToml, {}],
])('the example in %s', (format, parse, asItIs) => {
  const text = renderConfigExample(App, format);
  const reads = (content) => reading({ [`c.${format}`]: content });

  test('sets nothing as it is, and has no secret or hidden field', () => {
    expect(structuredClone(parse(text))).toEqual(asItIs);
    expect(issueOf(App, 'serve', reads(text)).code).toBe('missing-required');
    for (const part of [
      '## Who logs in',
      '## - off: Say nothing',
      '[choices: info, off]',
      '[default: a]',
      'timeout',
      'password',
    ])
      expect(text).toContain(part);
    expect(text).not.toMatch(/hunter2|internal|config/);
  });

  test('gives the defaults again with every default uncommented', () => {
    const options = reads(uncommented(text));
    const data = parse(uncommented(text));
    expect(data).toMatchObject({
      level: 'off',
      wait: '1m30s',
      db: { host: 'localhost' },
      serve: { port: 80, size: 4 },
    });
    expect(toPlain(bound(App, 'serve --db-user u', options))).toEqual(
      toPlain(bound(App, 'serve --db-user u', { cwd: options.cwd })),
    );
    expect(warningsOf(App, 'serve --db-user u', options)).toEqual([]);
  });

  test('does so for any text', () => {
    const texts = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('null', 'true', '1e3', '~', 'a: b', '#'),
    );
    const check = (key, value) => {
      class Texts {
        @Option() readonly text: string = value;
        @Option({ type: t.map([String]) }) readonly map = { [key]: [value] };
      }
      const example = renderConfigExample(Texts, format);
      expect(example).toMatch(/^# text/m);
      expect(toPlain(bound(Texts, '', reads(uncommented(example))))).toEqual(toPlain(new Texts()));
    };
    fc.assert(fc.property(texts, texts, check), { seed: 21, numRuns: 100 });
  });
});

test('another format is a mistake', () => {
  expect(() => renderConfigExample(withOption({ type: String }), 'json')).toThrow(TypeError);
});

test("the service's example is what the optbind command generates", () => {
  const args = ['docs', 'samples/dist/service/config.js#ServiceConfig', '--format=yaml'];
  expect(node(['dist/cli.cjs', ...args]).stdout).toBe(
    readFileSync('samples/service/config.example.yaml', 'utf8'),
  );
});

test('the schema accepts the bases and the profiles of a file, and judges the profiles', () => {
  const isValid = new Ajv({ strict: true }).compile(toJsonSchema(App));
  expect(
    isValid({
      extends: 'a.yaml',
      profiles: { ci: { level: 'info', serve: { port: 1 } }, empty: null },
    }),
  ).toBe(true);
  expect(isValid({ extends: ['a.yaml', 'b.yaml'] })).toBe(true);
  const wrong = [
    { extends: 1 },
    { profiles: { ci: { levle: 'info' } } },
    { profiles: { ci: { extends: 'a' } } },
    { db: { extends: 'a' } },
  ];
  expect(wrong.filter((data) => isValid(data))).toEqual([]);
});

test.each(['yaml', 'toml'])(
  'the %s example stands under the key that the class reads',
  (format) => {
    class Sectioned {
      @ConfigFile({ key: 'tool.app' }) readonly config: string = `app.${format}`;
      @Option() readonly width: number = 1;
    }
    const edited = renderConfigExample(Sectioned, format)
      .replace(/(?<=^ *)# /gm, '')
      .replace(/1$/m, '5');
    const cwd = folderWith({ [`app.${format}`]: edited });
    expect(bind(Sectioned, [], { cwd }).width).toBe(5);
  },
);

test('but not under a key that only one item of first has', () => {
  class Packaged {
    @ConfigFile({ first: [{ path: 'package.json', key: 'app' }] }) readonly config?: string;
    @Option() readonly width: number = 1;
  }
  expect(renderConfigExample(Packaged, 'toml')).toContain('# width = 1');
});
