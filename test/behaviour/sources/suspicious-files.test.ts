import { Command, Extra, Nested, Option, Positional, bind, t, toArgv } from 'optbind';
import { describe, expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { bound, issueOf, warningsOf } from '../../support/outcomes.js';

const yaml = (text) => reading({ 'c.yaml': text });

describe('a placeholder', () => {
  class Server {
    @Option() readonly host: string = '';
  }
  @Command({ envPrefix: 'APP' })
  class Config {
    @Option({ type: String, secret: true }) readonly password?: string;
    @Option() readonly dir: string = '';
    @Option() readonly port: number = 1;
    @Option({ type: t.map([String]) }) readonly lists?: object;
    @Option({ type: t.map(t.object(Server)) }) readonly servers?: object;
    @Extra() readonly extra!: object;
  }

  test('stays, and warns without showing a secret', () => {
    const options = yaml('password: ${DB_PASSWORD}');
    expect(bind(Config, [], options).password).toBe('${DB_PASSWORD}');
    expect(warningsOf(Config, '', options)).toEqual([
      expect.stringMatching(/^suspicious value for password \(c.yaml:1\): .*expand: true/),
    ]);
  });

  test.each([
    ['.env', 'APP_DIR=${HOME}/data', 'APP_DIR (.env:1)'],
    ['.env', 'APP_DIR="${HOME:-/root}"', 'APP_DIR (.env:1)'],
    ['c.toml', 'dir = "${A:?why}"', 'dir (c.toml:1)'],
    ['c.json', '{"lists":{"a":["x","${A}"]}}', 'lists.a[1] (c.json:1)'],
    ['c.yaml', 'servers:\n  a:\n    host: ${A}', 'servers.a.host (c.yaml:3)'],
    ['c.yaml', 'other:\n  key: ${A}', 'other.key (c.yaml:2)'],
  ])('warns once in %s: %j', (name, text, place) => {
    expect(warningsOf(Config, '', reading({ [name]: text }))).toEqual([
      expect.stringContaining(place),
    ]);
  });

  test.each(['${1}', '${level}', 'pa$word', '$HOME', '$${A}', '${{ A }}'])(
    '%s is quiet',
    (text) => {
      expect(warningsOf(Config, '', yaml(`dir: '${text}'`))).toEqual([]);
    },
  );

  test('is quiet in single quotes in .env, on a command line, and where it loses', () => {
    expect(warningsOf(Config, '', reading({ '.env': "APP_DIR='${HOME}'" }))).toEqual([]);
    expect(warningsOf(Config, '--dir ${B}', yaml('dir: ${A}'))).toEqual([]);
  });

  test('is named where the type refuses it', () => {
    expect(issueOf(Config, '', yaml('port: ${PORT}')).message).toContain('expand: true');
  });
});

describe('null over a value', () => {
  class Tls {
    @Option() readonly cert: string = '';
  }
  class Config {
    @Option() readonly endpoint: string = 'default';
    @Option() readonly admins: readonly string[] = ['root'];
    @Nested(Tls, { optional: true }) readonly tls?: Tls;
    @Nested(Tls) readonly always!: Tls;
  }
  const BASE = 'endpoint: a\nadmins: [b]\ntls: {cert: c}\nalways: {cert: d}';
  const over = (text) => reading({ 'base.yaml': BASE, 'top.yaml': text });

  test.each([
    ['endpoint: null', /^endpoint \(top.yaml:1\) is null.*nullable: true$/],
    ['admins:', /^admins \(top.yaml:1\) .*write \[\]/],
    ['tls: ~', /^tls .*nullable: true$/],
  ])('%s leaves the lower value, and warns', (text, warning) => {
    expect(bind(Config, [], over(text))).toEqual(bind(Config, [], yaml(BASE)));
    expect(warningsOf(Config, '', over(text))).toEqual([expect.stringMatching(warning)]);
  });

  test('is quiet over a default, under a value, and for a section that is always there', () => {
    expect([
      warningsOf(Config, '', yaml('endpoint: null\nadmins:')),
      warningsOf(Config, '--endpoint x', over('endpoint: null')),
      warningsOf(Config, '', reading({ 'low.yaml': 'endpoint:', 'base.yaml': BASE })),
      warningsOf(Config, '', over('always:')),
    ]).toEqual([[], [], [], []]);
  });
});

describe('a leading zero', () => {
  @Command({ envPrefix: 'APP' })
  class Config {
    @Option({ type: t.int() }) readonly mode: number = 0;
    @Option() readonly umask: number = 0;
    @Option() readonly socketPermissions: number = 0;
    @Option({ type: t.map(Number) }) readonly fileModes?: object;
    @Option() readonly time: number = 0;
    @Option() readonly model: number = 0;
    @Option() readonly textMode: string = '';
  }

  test('is decimal, and warns where the field is named like a mode', () => {
    expect(bind(Config, [], yaml('mode: 0644')).mode).toBe(644);
    expect(warningsOf(Config, '', yaml('mode: 0644'))).toEqual([
      'suspicious value "0644" for mode (c.yaml:1): it is read as the decimal 644; for octal, write 0o644',
    ]);
    expect(warningsOf(Config, '--umask 022 --socket-permissions 02775')).toHaveLength(2);
    expect(warningsOf(Config, '', { env: { APP_FILE_MODES: 'a=0600' } })).toHaveLength(1);
  });

  test('warns inside a record too', () => {
    class Outer {
      @Option({ type: t.object(Config), env: 'V' }) readonly inner?: Config;
    }
    expect(warningsOf(Outer, '', { env: { V: '{"mode":"0644"}' } })).toHaveLength(1);
  });

  test.each([
    '--time 0700',
    '--model 0700',
    '--text-mode 0644',
    '--mode 0o644',
    '--mode 644',
    '--mode 007',
    '--mode 0899',
  ])('%s is quiet', (line) => expect(warningsOf(Config, line)).toEqual([]));
});

describe("a file's string for t.json", () => {
  class Config {
    @Option({ type: t.map(t.json()) }) readonly meta?: object;
  }
  const withMeta = (meta) => reading({ 'c.json': JSON.stringify({ meta }) });

  test('stays a string where it is no JSON, and is quiet', () => {
    const meta = {
      theme: 'dark',
      empty: '',
      format: '[info] {x}',
      id: '12345678901234567890',
      n: 1,
    };
    expect(bind(Config, [], withMeta(meta)).meta).toEqual(meta);
    expect(warningsOf(Config, '', withMeta({ ...meta, text: '{"a":1}', kept: '"1.10"' }))).toEqual(
      [],
    );
  });

  test.each([
    ['1.10', 1.1],
    ['true', true],
    ['null', null],
    ['{"a":1', '{"a":1'],
  ])('%s gives %j, and warns', (version, value) => {
    expect(bind(Config, [], withMeta({ version })).meta).toEqual({ version: value });
    expect(warningsOf(Config, '', withMeta({ version }))).toEqual([
      expect.stringContaining('for meta.version (c.json:1)'),
    ]);
  });

  test('a word must still be JSON, and toArgv writes none that warns', () => {
    class Outer {
      @Option({ type: t.object(Config) }) readonly inner?: Config;
    }
    expect(issueOf(Config, '--meta theme=dark').code).toBe('invalid-value');
    expect(warningsOf(Outer, toArgv(bound(Outer, '--inner {"meta":{"a":1,"b":"x"}}')))).toEqual([]);
  });
});

test('a Windows path that has lost its last backslash to a quote warns', () => {
  class Config {
    @Positional({ type: t.path() }) readonly path!: string;
  }
  expect(warningsOf(Config, ['C:\\My Files"'])).toEqual([
    expect.stringContaining('last backslash'),
  ]);
  expect(warningsOf(Config, ['C:\\My Files" other.txt'])).toHaveLength(1);
  expect(warningsOf(Config, ['vinyl 12"'])).toEqual([]);
});
