import { join } from 'node:path';
import {
  Command,
  ConfigFile,
  Nested,
  Option,
  Subcommand,
  Switch,
  bind,
  explain,
  sourceOf,
  t,
} from 'optbind';
import { describe, expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import { bound, issueOf, textOf } from '../../support/outcomes.js';

class Db {
  @Option() readonly host: string = 'localhost';
  @Option() readonly port: number = 5432;
  @Option() readonly user?: string;
  @Option() readonly name?: string;
  @Option() readonly pool: number = 1;
}

@Command({ envPrefix: 'APP', printConfig: true })
class Config {
  @ConfigFile() readonly config: string = 'default.yaml';
  @Option() readonly from: string = 'initial';
  @Switch() readonly foo: boolean = false;
  @Option() readonly tags: readonly string[] = ['default'];
  @Option({ merge: true }) readonly plugins: readonly string[] = ['core'];
  @Option({ type: t.map(Number), merge: true }) readonly limits = { a: 1 };
  @Option({ type: t.path() }) readonly data?: string;
  @Nested(Db) readonly db!: Db;
}

test('each source wins over those below it', () => {
  const cwd = folderWith({
    'a.json': '{"from":"a"}',
    'b.toml': 'from = "b"',
    'c.yaml': 'from: c',
    '.env': 'APP_FROM=d',
    '.env.local': 'APP_FROM=e',
  });
  const steps = [
    ['', {}],
    ['', { files: ['a.json'] }],
    ['', { files: ['a.json', 'b.toml'] }],
    ['--config c.yaml', { files: ['a.json', 'b.toml'] }],
    ['--config c.yaml', { files: ['.env', 'b.toml'] }],
    ['', { files: ['.env', '.env.local'] }],
    ['', { files: ['.env.local'], env: { APP_FROM: 'f' } }],
    ['--from g', { env: { APP_FROM: 'f' } }],
  ];
  expect(steps.map(([line, options]) => bound(Config, line, { cwd, ...options }).from)).toEqual([
    'initial',
    ...'abcdefg'.split(''),
  ]);
});

test("a file's switch can be turned off and on", () => {
  const options = reading({ 'c.yaml': 'foo: true' });
  expect(['', '--foo', '--no-foo'].map((line) => bound(Config, line, options).foo)).toEqual([
    true,
    true,
    false,
  ]);
});

test('nested classes merge leaf by leaf, and 0, false and empty are values', () => {
  const options = reading({
    'base.yaml': 'db: { host: h, port: 1, user: u, name: n, pool: 2 }\nfoo: true\nfrom: x',
    'next.json': '{"db":{"port":0},"foo":false,"from":""}',
  });
  const config = bind(Config, [], options);
  expect([{ ...config.db }, config.foo, config.from]).toEqual([
    { host: 'h', port: 0, user: 'u', name: 'n', pool: 2 },
    false,
    '',
  ]);
});

test('a list or map replaces the lower ones, unless it merges', () => {
  const options = {
    ...reading({ 'c.yaml': 'tags: [f]\nplugins: [f]\nlimits: { a: 2, b: 2 }' }),
    env: { APP_PLUGINS: 'e' },
  };
  expect(bound(Config, '--tags a --plugins a --limits b=3', options)).toMatchObject({
    tags: ['a'],
    plugins: ['core', 'f', 'e', 'a'],
    limits: { a: 2, b: 3 },
  });
});

test('a path is relative to the file that gave it', () => {
  const options = reading({ 'etc/c.yaml': 'data: ../var' });
  expect([bind(Config, [], options).data, bound(Config, '--data x', options).data]).toEqual([
    join(options.cwd, 'var'),
    join(options.cwd, 'x'),
  ]);
});

describe('@ConfigFile', () => {
  test('its default is looked for only with a cwd, and skipped when absent', () => {
    expect(bind(Config, [], { cwd: folderWith({ 'default.yaml': 'from: found' }) }).from).toBe(
      'found',
    );
    expect([bind(Config, [], { cwd: folderWith() }).from, bind(Config, []).from]).toEqual([
      'initial',
      'initial',
    ]);
  });

  test('its default is read inside a secret section, and skipped when it needs a home that is not known', () => {
    class Inner {
      @ConfigFile() readonly file: readonly string[] = ['~/none.yaml', 'default.yaml'];
      @Option() readonly key?: string;
    }
    class Outer {
      @Nested(Inner, { secret: true }) readonly inner!: Inner;
    }
    expect(
      bind(Outer, [], { cwd: folderWith({ 'default.yaml': 'inner: { key: k }' }) }).inner.key,
    ).toBe('k');
  });

  test('a file that is named must be there', () => {
    expect(issueOf(Config, '--config default.yaml', { cwd: folderWith() }).code).toBe(
      'unreadable-file',
    );
  });

  test('a variable or one of the files may name it', () => {
    const cwd = folderWith({ 'etc/.env': 'APP_CONFIG=c.yaml', 'etc/c.yaml': 'from: named' });
    expect(bind(Config, [], { cwd, files: ['etc/.env'] }).from).toBe('named');
  });

  test('a list reads several, in order', () => {
    class Several extends Config {
      @ConfigFile() override readonly config: readonly string[] = [];
    }
    const cwd = folderWith({ 'a.yaml': 'from: a\nfoo: true', 'b.yaml': 'from: b' });
    expect(bound(Several, '--config a.yaml --config b.yaml', { cwd })).toMatchObject({
      from: 'b',
      foo: true,
    });
  });

  test('it cannot name another, which would silently not be read', () => {
    expect(
      issueOf(Config, '--config a.yaml', { cwd: folderWith({ 'a.yaml': 'config: b.yaml' }) })
        .message,
    ).toContain('cannot name another');
  });
});

test("a subcommand's values sit under its name, and the others' are checked for typos", () => {
  class Up {
    @Option() readonly steps: number = 1;
  }
  class Down extends Up {}
  class Tool {
    @Subcommand([Up, Down]) readonly command!: Up;
  }
  const options = reading({ 'c.toml': '[up]\nsteps = 2\n[down]\nsteps = 3' });
  expect([
    bound(Tool, 'up', options).command.steps,
    bound(Tool, 'down', options).command.steps,
  ]).toEqual([2, 3]);
  expect(issueOf(Tool, 'up', reading({ 'c.toml': '[down]\nstesp = 3' })).message).toBe(
    'unknown key down.stesp (c.toml:2); did you mean steps?',
  );
});

describe('where a value came from', () => {
  const options = () => ({
    ...reading({ 'c.yaml': 'from: file\ndb:\n  host: h\n  port: 1' }),
    env: { APP_DB_PORT: '2', APP_FROM: 'env' },
  });

  test('sourceOf tells it for a dotted path, also from a nested config', () => {
    const config = bound(Config, '--foo --from x', options());
    expect(['from', 'db.port', 'db.host', 'db.pool'].map((path) => sourceOf(config, path))).toEqual(
      [
        { kind: 'argv', index: 2 },
        { kind: 'env', name: 'APP_DB_PORT' },
        { kind: 'file', path: 'c.yaml', line: 3 },
        { kind: 'default' },
      ],
    );
    expect(sourceOf(config.db, 'port').kind).toBe('env');
    expect(() => sourceOf(config, 'db.hots')).toThrow('did you mean db.host?');
  });

  test('explain is a table, with what was overridden', () => {
    expect(explain(bound(Config, '--db-port 3', options()).db)).toBe(
      [
        'Field  Value      Source          Overrides',
        'host   h          c.yaml:3        default',
        'port   3          argv --db-port  env APP_DB_PORT, c.yaml:4, default',
        'user   (not set)  default',
        'name   (not set)  default',
        'pool   1          default',
        '',
      ].join('\n'),
    );
  });

  test('--print-config prints it, unless there are errors', () => {
    expect(textOf(Config, '--print-config --foo')).toBe(explain(bound(Config, '--foo')));
    expect(issueOf(Config, '--print-config --db-port x').code).toBe('invalid-value');
  });
});
