import { inspect } from 'node:util';
import {
  Command,
  Constraint,
  Nested,
  Option,
  Switch,
  bind,
  bindObject,
  explain,
  is,
  renderHelp,
  specOf,
  t,
  toArgv,
  toPlain,
  tryBind,
} from 'optbind';
import {
  renderEnvExample,
  renderHtml,
  renderMan,
  renderMarkdown,
  toJsonSchema,
} from 'optbind/docs';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import { withOption } from '../../support/one-option.js';
import { errorOf, issueOf, thrownBy } from '../../support/outcomes.js';

const SECRET = 'zq7Xk2-hunter-9Wp';
const LEAK = /zq7Xk2|hunter|9Wp/i;

const shown = (value) =>
  `${inspect(value, { depth: null, showHidden: true })} ${JSON.stringify(value)}`;

describe('a bound secret', () => {
  class Db {
    @Option({ secret: true }) readonly password: string = `${SECRET}-default`;
    @Option() readonly host: string = 'db';
  }
  @Command({ envPrefix: 'APP', printConfig: true })
  class Config {
    @Nested(Db) readonly db!: Db;
    @Option({ type: t.list(t.object(Db)) }) readonly replicas: readonly Db[] = [new Db()];
  }

  test('is there for the program, and for copies', () => {
    const config = bindObject(Config, { db: { password: SECRET } });
    expect([config.db.password, { ...config.db }.password, toPlain(config).db.password]).toEqual([
      SECRET,
      SECRET,
      SECRET,
    ]);
    expect(config.db).toEqual({ password: SECRET, host: 'db' });
  });

  test('is masked, in nested configs too, and the rest is not', () => {
    const config = bindObject(Config, {
      db: { password: SECRET },
      replicas: [{ password: SECRET, host: 'r' }],
    });
    expect([shown(config), explain(config), toArgv(config)].join()).not.toMatch(LEAK);
    expect(JSON.stringify(config.db)).toBe('{"password":"[secret]","host":"db"}');
    expect(inspect(config.db)).toBe("Db { password: '[secret]', host: 'db' }");
    expect(toArgv(config)).toEqual(['--replicas={"host":"r"}']);
  });

  test('its default is in no generated text', () => {
    const generators = [
      renderHelp,
      renderMan,
      renderMarkdown,
      renderHtml,
      renderEnvExample,
      toJsonSchema,
      specOf,
    ];
    expect(
      shown([
        ...generators.map((generate) => generate(Config)),
        tryBind(Config, ['--print-config']),
      ]),
    ).not.toMatch(LEAK);
  });

  test('an object that has one is not echoed either', () => {
    expect(shown(errorOf(Config, ['--replicas', `{"password":"${SECRET}"`]))).not.toMatch(LEAK);
  });

  test.each([
    [`${SECRET}\n`, SECRET],
    [`${SECRET}\r\n`, SECRET],
    [` a\r\nb \n\n`, ' a\r\nb \n'],
  ])('is read from NAME_FILE, less one final newline (%#)', (content, password) => {
    const cwd = folderWith({ secret: content });
    expect(bind(Config, [], { cwd, env: { APP_DB_PASSWORD_FILE: 'secret' } }).db.password).toBe(
      password,
    );
  });

  test('both forms at once conflict, and a missing file is an issue', () => {
    expect(
      issueOf(Config, '', { env: { APP_DB_PASSWORD: SECRET, APP_DB_PASSWORD_FILE: 'x' } }),
    ).toMatchObject({
      code: 'conflict',
      message: 'APP_DB_PASSWORD and APP_DB_PASSWORD_FILE are both set; keep one',
    });
    const cwd = folderWith({ 'empty.txt': '\n' });
    const messageFor = (path) =>
      issueOf(Config, '', { cwd, env: { APP_DB_PASSWORD_FILE: path } }).message;
    expect(['x.txt', 'empty.txt', SECRET].map(messageFor)).toEqual([
      'cannot read x.txt (named by APP_DB_PASSWORD_FILE): there is no such file',
      'cannot read empty.txt (named by APP_DB_PASSWORD_FILE): it is empty',
      'cannot read the file (named by APP_DB_PASSWORD_FILE): there is no such file',
    ]);
  });

  test("the class's own toJSON still runs, and is masked", () => {
    class Own extends Db {
      toJSON() {
        return { password: this.password, version: 1 };
      }
    }
    expect(JSON.stringify(bind(Own, []))).toBe('{"password":"[secret]","version":1}');
  });
});

const SOURCES = {
  argv: (Class) => bind(Class, ['--value', SECRET]),
  env: (Class) => bind(Class, [], { env: { VALUE: SECRET } }),
  NAME_FILE: (Class) =>
    bind(Class, [], { cwd: folderWith({ s: SECRET }), env: { VALUE_FILE: 's' } }),
  '.env': (Class) => bind(Class, [], reading({ '.env': `VALUE=${SECRET}` })),
  json: (Class) => bind(Class, [], reading({ 'c.json': `{"value":"${SECRET}"}` })),
  yaml: (Class) => bind(Class, [], reading({ 'c.yaml': `value: ${SECRET}` })),
  toml: (Class) => bind(Class, [], reading({ 'c.toml': `value = "${SECRET}"` })),
  object: (Class) => bindObject(Class, { value: SECRET }),
};

const fail = (text) => {
  throw new Error(`bad: ${btoa(text)} ${text.slice(0, 5)}${text.slice(5, 6)}`);
};

const secretOption = (options) =>
  withOption({ type: String, secret: true, env: 'VALUE', ...options });

class Neighbour extends secretOption({}) {
  @Switch({ validate: (_on, config) => JSON.parse(config.value) }) readonly other: boolean = false;
}

@Constraint(is('value', `${SECRET}-other`))
class Compared extends secretOption({}) {}

const REFUSING = [
  ...[
    t.int(),
    t.url(),
    t.path({ exists: 'file' }),
    t.map(Number),
    t.list(Number, { separator: '-' }),
    t.custom(fail),
    v.pipe(v.string(), v.email()),
  ].map((type) => secretOption({ type })),
  secretOption({ choices: ['zq7', 'b'] }),
  secretOption({ validate: fail }),
  secretOption({ validate: (value) => `"${value.toUpperCase()}" is weak` }),
  Neighbour,
  Compared,
];

test.each(Object.entries(SOURCES))(
  'a secret from %s is in no error about it',
  (_source, bindFrom) => {
    for (const Class of REFUSING) expect(shown(thrownBy(() => bindFrom(Class)))).not.toMatch(LEAK);
  },
);

// In a JSON, YAML or TOML file, a string that is no JSON is a value of t.json.
test.each(['argv', 'env', 'NAME_FILE', '.env', 'object'])(
  'nor is one from %s that is no JSON',
  (source) => {
    expect(shown(thrownBy(() => SOURCES[source](secretOption({ type: t.json() }))))).not.toMatch(
      LEAK,
    );
  },
);

test.each([
  ['a', () => 'must have at least 12 characters', 'must have at least 12 characters'],
  ['abc', (value) => `"${value}" is short`, '"[secret]" is short'],
  ['a"b\\cd"e', (value) => JSON.stringify(value), '"[secret]"'],
  ['p@ss"w0r/d', (value) => encodeURIComponent(value), '[secret]'],
])(
  'the message that a validator returns for %s is kept, less the secret',
  (value, validate, reason) => {
    expect(issueOf(secretOption({ validate }), ['--value', value]).message).toBe(
      `invalid value for --value: ${reason}`,
    );
  },
);

test.each([SECRET, 'zq7X'])('%s is masked also where a long message is cut inside it', (value) => {
  for (const kept of [1, 2, 3, 5].filter((count) => count < value.length)) {
    const start = '-'.repeat(1000 - kept);
    const Class = secretOption({ validate: (text) => `${start}${text} is weak` });
    expect(issueOf(Class, ['--value', value]).message).toBe(
      `invalid value for --value: ${start}[secret]…`,
    );
  }
});

describe('a slip around a secret does not show it', () => {
  @Command({ syntax: { responseFiles: true } })
  class Config {
    @Option({ short: 'p', secret: true, repeat: 'error', env: 'PASSWORD' })
    readonly password?: string;
    @Option({ env: 'PORT' }) readonly port: number = 1;
  }

  test.each([
    [['--password', SECRET, '--port', 'x']],
    [['--pasword', SECRET]],
    [[`--pasword=${SECRET}`]],
    [[`--password${SECRET}`]],
    [[`-P${SECRET}`]],
    [['--password', `-${SECRET}`]],
    [['--password', 'two', SECRET]],
    [['--password', SECRET, '-p', SECRET]],
    [['--password', `@${SECRET}`]],
  ])('on the command line (%#)', (argv) => {
    expect(shown(errorOf(Config, argv, { cwd: folderWith() }))).not.toMatch(LEAK);
  });

  test.each([
    ['c.json', `{"password": ${SECRET}}`],
    ['c.json', `{"password": ["${SECRET}"]}`],
    ['c.yaml', `password: "${SECRET}`],
    ['c.yaml', `password: !${SECRET}`],
    ['c.yaml', `password: *${SECRET}`],
    ['c.yaml', `password: |${SECRET}`],
    ['c.yaml', `{ password:${SECRET} }`],
    ['c.yaml', `pasword: ${SECRET}`],
    ['c.toml', `password = ${SECRET}`],
    ['.env', `PASSWORD ${SECRET}`],
    ['.env', `PORT=1 PASSWORD=${SECRET}`],
    ['.env', `PORT="1\nPASSWORD=${SECRET}\nNAME=x"`],
    ['c.yaml', `port: 1\n  password:${SECRET}`],
    ['c.yaml', `{ password: a,${SECRET} }`],
    ['c.yaml', `password: { ${SECRET}: 1, ${SECRET}: 2 }`],
  ])('in %s (%#)', (name, content) => {
    expect(shown(errorOf(Config, [], reading({ [name]: content })))).not.toMatch(LEAK);
  });
});
