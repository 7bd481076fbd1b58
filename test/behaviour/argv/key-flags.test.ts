import {
  Command,
  Nested,
  Option,
  Positional,
  Rest,
  Subcommand,
  Switch,
  bind,
  explain,
  occurrencesOf,
  t,
  toArgv,
} from 'optbind';
import { describe, expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { bound, codesOf, errorOf, issueOf, textOf, warningsOf } from '../../support/outcomes.js';

class Db {
  @Option() readonly maxIdle: number = 1;
  @Option({ long: false }) readonly pool: number = 1;
}

class Upstream {
  @Option({ required: true }) readonly host!: string;
  @Option() readonly maxIdle: number = 1;
  @Switch() readonly tls: boolean = false;
  @Option({ nullable: true }) readonly proxy: string | null = 'squid';
  @Option({ type: [String] }) readonly tags: readonly string[] = [];
}

@Command({ name: 'tool', printConfig: true, syntax: { keyFlags: true } })
class Tool {
  @Switch() readonly dryRun: boolean = false;
  @Option({ long: 'out' }) readonly outputDir: string = '';
  @Nested(Db) readonly db!: Db;
  @Option({ type: t.list(t.object(Upstream)), merge: 'deep' })
  readonly upstreams: readonly Upstream[] = [];
  @Option({ type: t.map(String), merge: 'deep' }) readonly logLevels: Record<string, string> = {
    http: 'info',
  };
  @Option({ type: t.json(), merge: 'deep' }) readonly data: unknown = {};
  @Option({ type: t.map(String) }) readonly plain: Record<string, string> = {};
  @Positional() readonly file: string = '';
}

describe('a long flag', () => {
  test.each([
    ['--dryRun', { dryRun: true }],
    ['--dry_run=true', { dryRun: true }],
    ['--dry-run --no-dryRun', { dryRun: false }],
    ['--dry-run --no_dry_run', { dryRun: false }],
    ['--outputDir a', { outputDir: 'a' }],
    ['--db.maxIdle 3', { db: { maxIdle: 3 } }],
    ['--db.max-idle=3', { db: { maxIdle: 3 } }],
    ['--dbMaxIdle 3', { db: { maxIdle: 3 } }],
  ])('%s', (line, values) => {
    expect(bound(Tool, line)).toMatchObject(values);
  });

  test.each([
    '--db.pool=2',
    '--file=a',
    '--db=1',
    '---dryRun',
    '--no-outputDir',
    '--plain.a=1',
    '--db.max.idle=1',
  ])('%s is unknown', (line) => {
    expect(codesOf(Tool, line)).toEqual(['unknown-option']);
  });

  test('a built-in flag has its spellings too', () => {
    expect(textOf(Tool, '--printConfig')).toContain('dryRun');
  });

  test('a declared name wins, and a spelling of two is an error that names both', () => {
    @Command({ syntax: { keyFlags: true } })
    class Twins {
      @Option() readonly userName: string = '';
      @Option() readonly username: string = '';
    }
    expect(bound(Twins, '--userName a --username b')).toEqual({ userName: 'a', username: 'b' });
    expect(issueOf(Twins, '--user_name a')).toMatchObject({
      code: 'ambiguous-option',
      suggestions: ['--user-name', '--username'],
    });
  });

  test("a subcommand's wins over its parent's, and enters a default command", () => {
    @Command({ name: 'serve' })
    class Serve {
      @Option() readonly logLevel: string = '';
      @Option() readonly httpPort: number = 80;
    }
    @Command({ syntax: { keyFlags: true } })
    class Root {
      @Option() readonly logLevel: string = '';
      @Subcommand([Serve], { default: Serve }) readonly command!: Serve;
    }
    expect(bound(Root, '--logLevel a serve --logLevel b')).toMatchObject({
      logLevel: 'a',
      command: { logLevel: 'b' },
    });
    expect(bound(Root, '--httpPort 1').command.httpPort).toBe(1);
  });
});

describe('a flag inside a deep field', () => {
  const FILE = { 'tool.yaml': 'upstreams: [{ host: a, tls: true }]' };

  test.each([
    ['--upstreams.0.maxIdle 5', [{ host: 'a', maxIdle: 5, tls: true }]],
    ['--upstreams.0.max-idle=5 --upstreams.0.maxIdle=6', [{ maxIdle: 6 }]],
    ['--upstreams.1.host b --upstreams.1.tls', [{ host: 'a' }, { host: 'b', tls: true }]],
    ['--no-upstreams.0.tls --no-upstreams.0.proxy', [{ tls: false, proxy: null }]],
    ['--upstreams.0.tags x --upstreams.0.tags y,z', [{ tags: ['x', 'y,z'] }]],
    ['--upstreams.0.proxy= ', [{ proxy: '' }]],
  ])('%s', (line, upstreams) => {
    expect(bound(Tool, line, reading(FILE)).upstreams).toMatchObject(upstreams);
  });

  test("a record's switch takes no word, unless switchValues says so", () => {
    expect(bound(Tool, '--upstreams.0.tls false', reading(FILE))).toMatchObject({
      upstreams: [{ tls: true }],
      file: 'false',
    });
    const options = { ...reading(FILE), syntax: { switchValues: true } };
    expect(bound(Tool, '--upstreams.0.tls false', options)).toMatchObject({
      upstreams: [{ tls: false }],
      file: '',
    });
  });

  test('the key of a map is kept as it is typed', () => {
    expect(
      bound(Tool, '--logLevels.http=debug --log-levels.HTTP warn --log_levels.db_pool null')
        .logLevels,
    ).toEqual({
      http: 'debug',
      HTTP: 'warn',
      db_pool: 'null',
    });
    expect(bound(Tool, '--data.a.b_c 1 --data.a.d x').data).toEqual({ a: { b_c: 1, d: 'x' } });
  });

  test('it reaches no prototype', () => {
    bound(Tool, '--data.__proto__.planted 1 --data.constructor.prototype.planted 1');
    expect({}).not.toHaveProperty('planted');
  });

  test.each([
    ['--upstreams.0.hots x', 'unknown option --upstreams.0.hots; did you mean --upstreams.0.host?'],
    ['--upstreams.first.x=1', 'unknown option --upstreams.first.x; upstreams has no such part'],
    ['--logLevels.a..b=1', 'unknown option --log-levels.a..b; logLevels has no such part'],
    ['--upstreams.0.maxIdle x', /^invalid value "x" for --upstreams.0.maxIdle: /],
    [
      '--upstreams.0.host --dryRun',
      '--upstreams.0.host needs a value: write --upstreams.0.host=<value>',
    ],
    [
      '--upstreams.2.host c',
      '--upstreams.2.host leaves a gap in the list: the next free index is 1',
    ],
    ['--upstreams.1.tls', /^missing required key host in --upstreams.1$/],
    ['--no-upstreams.0.host', '--upstreams.0.host has no --no- form; give it a value'],
    ['--no-upstreams.0.tls=true', /--upstreams.0.tls: expected no value after a --no- flag/],
  ])('%s is an error', (line, message) => {
    expect(issueOf(Tool, line, reading(FILE)).message).toMatch(message);
  });

  test('an unknown part follows the policy for unknown options', () => {
    expect(
      warningsOf(Tool, '--upstreams.0.hots x', { ...reading(FILE), unknown: 'warn' }),
    ).toHaveLength(1);
  });

  test('explain, occurrencesOf and toArgv know of it', () => {
    const config = bound(Tool, '--dryRun --logLevels.db warn --upstreams.0.host h');
    expect(explain(config)).toMatch(/logLevels.db +warn +argv --log-levels/);
    expect(occurrencesOf(config).map(({ field }) => field)).toEqual([
      'dryRun',
      'logLevels',
      'upstreams',
    ]);
    expect(bind(Tool, toArgv(config))).toEqual(config);
  });
});

test('without the dialect, the error tells the caller of bind what would accept the flag', () => {
  const { message, issues } = errorOf(Tool, '--db.maxIdle=3', { syntax: { keyFlags: false } });
  expect(message).toContain('\n  note: @Command({ syntax: { keyFlags: true } }) would accept it\n');
  expect(issues[0].message).toBe('unknown option --db.maxIdle; did you mean --db-max-idle?');
  expect(errorOf(Tool, '--dry-rum', { syntax: { keyFlags: false } }).message).not.toContain(
    'note:',
  );
});

describe("a record's own settings", () => {
  class Disk {
    @Option({ choices: ['disk'], required: true }) readonly kind!: string;
    @Switch() readonly cache: boolean = false;
  }
  class Bucket {
    @Option({ choices: ['s3'], required: true }) readonly kind!: string;
    @Option() readonly cache: string = '';
  }
  class Link {
    @Switch({ count: true }) readonly verbose: number = 0;
    @Switch({ negatable: false }) readonly force: boolean = false;
    @Option({ repeat: 'error' }) readonly once: string = '';
    @Option({ repeat: 'first' }) readonly first: string = '';
    @Option({ secret: true, type: t.int() }) readonly token?: number;
    @Option({ secret: true, type: t.map(t.int()) }) readonly pins?: Record<string, number>;
  }
  @Command({ syntax: { keyFlags: true } })
  class App {
    @Option({ type: t.object(Link), merge: 'deep' }) readonly link?: Link;
    @Option({ type: t.union(t.object(Disk), t.object(Bucket)), merge: 'deep' }) readonly store?:
      Disk | Bucket;
    @Positional() readonly file: string = '';
  }

  test('count, repeat and negatable hold for an inner flag', () => {
    const line = '--link.verbose --link.first a --link.verbose --link.first b';
    expect(bound(App, line).link).toMatchObject({ verbose: 2, first: 'a' });
    expect(bound(App, '--link.once a').link.once).toBe('a');
    expect(codesOf(App, '--link.once a --link.once b')).toEqual(['repeated']);
    expect(codesOf(App, '--no-link.force')).toEqual(['unknown-option']);
  });

  test('a key that is a switch in one variant only takes a value if one follows', () => {
    expect(bound(App, '--store.kind s3 --store.cache warm').store).toEqual({
      kind: 's3',
      cache: 'warm',
    });
    expect(bound(App, '--store.cache --store.kind disk').store).toEqual({
      kind: 'disk',
      cache: true,
    });
  });

  test.each([
    '--link.token hunter2',
    '--link.token:hunter2',
    '--link.tokenhunter2',
    '--link.token.hunter2=1',
    '--link.pins.hunter2',
    '--link.pins.hunter2=x',
    '--no-link.pins.hunter2=1',
  ])('the error for the word %s shows no secret', (word) => {
    expect(errorOf(App, [word]).message).not.toContain('hunter2');
  });

  test('an unknown part is an unknown option in every way', () => {
    class Wrapper extends App {
      @Rest({ unknown: true }) readonly rest!: readonly string[];
    }
    expect(bound(App, '--link.zz a.txt', { unknown: 'ignore' }).file).toBe('a.txt');
    expect(bound(Wrapper, '--link.zz=1').rest).toEqual(['--link.zz=1']);
  });
});

test('a flag that means the opposite is not suggested', () => {
  class Plain {
    @Switch() readonly noColor: boolean = false;
  }
  expect(issueOf(Plain, '--color').message).toBe('unknown option --color');
});

describe('an inner flag that arrives damaged', () => {
  @Command({ name: 'app', syntax: { keyFlags: true } })
  class App {
    @Option({ type: t.map(String), merge: 'deep' }) readonly levels: Record<string, string> = {};
    @Option({ type: String, secret: true }) readonly password?: string;
    @Option({ type: t.map(String), merge: 'deep', secret: true }) readonly keys?: object;
    @Positional() readonly file: string = '';
  }

  test.each([
    [['--levels.http debug', 'in.txt']],
    [['--levels.http debug --password=hunter2']],
    [['--levels.http debug --password hunter2']],
  ])('%j is refused as one word, and shows no secret', (argv) => {
    const { message } = errorOf(App, argv);
    expect(message).toContain('--levels.http and its value are one word');
    expect(message).not.toContain('hunter2');
  });

  test('with a long dash, the whole flag is suggested', () => {
    expect(issueOf(App, '—levels.http debug').suggestions).toEqual(['--levels.http']);
  });

  test('the keys of a secret are left out', () => {
    expect(issueOf(App, ['--keys.hunter2 x']).message).toMatch(
      /^--keys\.… and its value are one word/,
    );
  });

  test('a value may have spaces', () => {
    expect(bound(App, ['--levels.http=a b']).levels).toEqual({ http: 'a b' });
  });
});

describe('an inner flag takes its words as a declared flag does', () => {
  class Tls {
    @Option() readonly ca: string = '';
  }
  class Shape {
    @Option({ type: [Number], arity: 2 }) readonly point: readonly number[] = [];
    @Option({ type: [[Number]], arity: 2 }) readonly path: readonly (readonly number[])[] = [];
    @Option({ bare: 'auto' }) readonly color: string = 'never';
    @Option({ attachedOnly: true, bare: 1 }) readonly zoom: number = 0;
    @Nested(Tls, { optional: true, nullable: true }) readonly tls?: Tls | null;
  }
  const map = { type: t.map(String), merge: 'deep' } as const;
  @Command({ name: 'draw', syntax: { keyFlags: true } })
  class Draw {
    @Option({ type: t.object(Shape), merge: 'deep' }) readonly shape?: Shape;
    @Option(map) readonly loose: Record<string, string> = {};
    @Option({ ...map, repeat: 'first' }) readonly first: Record<string, string> = {};
    @Option({ ...map, repeat: 'error' }) readonly once: Record<string, string> = {};
    @Positional() readonly file: string = '';
  }

  test.each([
    ['--shape.point 1 2', { shape: { point: [1, 2] }, file: '' }],
    [
      '--shape.path 1 2 --shape.path 3 4',
      {
        shape: {
          path: [
            [1, 2],
            [3, 4],
          ],
        },
      },
    ],
    ['--shape.color --shape.zoom a.txt', { shape: { color: 'auto', zoom: 1 }, file: 'a.txt' }],
    ['--shape.tls.ca x --no-shape.tls', { shape: { tls: null } }],
    ['--no-shape.tls --shape.tls.ca x', { shape: { tls: { ca: 'x' } } }],
    ['--first.a 1 --first.a 2', { first: { a: '1' } }],
  ])('%s', (line, values) => {
    expect(bound(Draw, line)).toMatchObject(values);
  });

  test.each([
    ['--shape.point 1', '--shape.point needs 2 values, but has 1'],
    ['--once.a 1 --once.a 2', '--once.a is given more than once; keep one'],
    ['--shape.tls x', 'expected an object'],
  ])('%s is refused', (line, message) => {
    expect(issueOf(Draw, line).message).toContain(message);
  });

  test('a repeated key of a map gets a warning', () => {
    expect(warningsOf(Draw, '--loose.a 1 --loose.a 2')).toEqual([
      '--loose.a is given more than once; the last value is used',
    ]);
    expect(warningsOf(Draw, '--loose.a 1 --loose.b 2')).toEqual([]);
  });
});

test('help names the dialect, and the flags that reach inside each deep field', () => {
  const help = textOf(Tool, '--help');
  expect(help).toContain('letter case, - and _ do not matter');
  expect(help.match(/(?<=one part: )[^\]]+/g)).toEqual([
    '--upstreams.<n>.<field>',
    '--log-levels.<key>',
    '--data.<key>',
  ]);
});
