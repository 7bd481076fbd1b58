import {
  Command,
  Nested,
  Option,
  Positional,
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
    [
      '--no-upstreams.0.host',
      '--upstreams.0.host has no --no- form, as it is no switch; give it a value',
    ],
    ['--no-upstreams.0.tls=true', /expected no value after --no-upstreams.0.tls/],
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
