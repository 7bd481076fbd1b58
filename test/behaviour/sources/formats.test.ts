import { Command, ConfigFile, Nested, Option, Switch, bind, sourceOf, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import { issueOf, messagesOf } from '../../support/outcomes.js';

class Db {
  @Option({ type: t.port() }) readonly port: number = 1;
  @Option() readonly host: string = '';
}

@Command({ envPrefix: 'APP' })
class Config {
  @Option() readonly text?: string;
  @Option({ type: BigInt }) readonly id?: bigint;
  @Option({ choices: ['dev', 'prod'] }) readonly mode?: string;
  @Option({ type: t.duration() }) readonly wait?: number;
  @Option({ type: Date }) readonly since?: Date;
  @Switch() readonly on: boolean = false;
  @Option({ type: [Number] }) readonly list?: readonly number[];
  @Option({ type: t.map(String) }) readonly map?: object;
  @Option({ type: t.list(t.object(Db)) }) readonly replicas?: readonly Db[];
  @Option({ type: t.json() }) readonly data?: unknown;
  @Nested(Db) readonly db!: Db;
}

const read = (name, content) => bind(Config, [], reading({ [name]: content }));

test.each([
  ['c.yaml', 'text: 1.10', '1.10'],
  ['c.yaml', 'text: 007', '007'],
  ['c.yaml', 'text: no', 'no'],
  ['c.yaml', 'text: True', 'True'],
  ['c.yaml', '%YAML 1.1\n---\ntext: 2025-01-01', '2025-01-01'],
  ['c.yaml', 'text: ~', undefined],
  ['c.json', '{"text": 1.10}', '1.10'],
  ['c.json', '{"text": 1e3}', '1e3'],
  ['c.toml', 'text = 1.10 # version', '1.10'],
  ['c.toml', 'text = 0xFF', '0xFF'],
])('a string field gets the scalar of %s as typed: %j', (name, content, text) => {
  expect(read(name, content).text).toBe(text);
});

test.each([
  ['c.json', '{"id": 9007199254740993}'],
  ['c.yaml', 'id: 9007199254740993'],
  ['c.toml', 'id = 9_007_199_254_740_993'],
  ['.env', 'APP_ID=9007199254740993'],
])('a whole number beyond 2^53 in %s is intact', (name, content) => {
  expect(read(name, content).id).toBe(9007199254740993n);
});

test.each([
  ['c.json', '{"map": {"A": "1", "a": "2", "x.y": "3", "__proto__": "4"}}'],
  ['c.yaml', 'map: { A: 1, a: 2, x.y: 3, __proto__: 4 }'],
  ['c.toml', '[map]\nA = 1\na = 2\n"x.y" = 3\n__proto__ = 4'],
])('the keys of a map in %s stay as typed', (name, content) => {
  expect(Object.entries(read(name, content).map)).toEqual([
    ['A', '1'],
    ['a', '2'],
    ['x.y', '3'],
    ['__proto__', '4'],
  ]);
});

test.each(['c.json', 'c.yaml', 'c.toml', '.env'])(
  'an empty %s, or one of comments, sets nothing',
  (name) => {
    expect([read(name, ''), read(name, name === 'c.json' ? '// none\n' : '# none\n')]).toEqual([
      bind(Config, []),
      bind(Config, []),
    ]);
  },
);

test('JSON may have comments and trailing commas, and one value serves as a list', () => {
  expect(
    read('c.jsonc', '{ /* a */ "list": 5, // b\n "on": "yes", "data": {"a": [1,],}, }'),
  ).toMatchObject({ list: [5], on: true, data: { a: [1] } });
});

test('YAML has anchors and merge keys', () => {
  const config = read(
    'c.yml',
    'db: &db { host: h, port: 2 }\nreplicas:\n  - *db\n  - port: 3\n    <<: [*db, { host: other }]',
  );
  expect(config.replicas).toEqual([
    { host: 'h', port: 2 },
    { host: 'h', port: 3 },
  ]);
});

test('TOML has a line for every key, however it is written', () => {
  const lines = [
    'text = """',
    'mode = "not a key" \\""" ""',
    '""""',
    "list = [ # [ '",
    '  1,',
    '  2, ]',
    'since = 2025-03-04 10:00:00',
    '"\\u006fn" = true',
    "db . 'port' = 2",
    'data = { a = { b = ["}", 1.0] }, c.d = 1 }',
    '[[replicas]]',
    'port = 3',
    '[[replicas]]',
    'port = 4',
  ];
  const config = read('c.toml', lines.join('\n'));
  expect(
    ['text', 'list', 'since', 'on', 'db.port', 'data'].map((path) => sourceOf(config, path).line),
  ).toEqual([1, 4, 7, 8, 9, 10]);
  expect(config.replicas.map((replica) => sourceOf(replica, 'port').line)).toEqual([12, 14]);
  expect(config).toMatchObject({
    since: new Date('2025-03-04T10:00Z'),
    data: { a: { b: ['}', 1] }, c: { d: 1 } },
  });
});

describe('an error names file, line and key', () => {
  test.each([
    ['c.json', '{\n"mode": "test"}', 'mode'],
    ['c.yaml', '\nmode: test', 'mode'],
    ['c.toml', '\nmode = "test"', 'mode'],
    ['.env', '\nAPP_MODE=test', 'APP_MODE'],
  ])('in %s', (name, content, key) => {
    expect(issueOf(Config, '', reading({ [name]: content }))).toMatchObject({
      code: 'invalid-value',
      message: `invalid value "test" for ${key} (${name}:2): expected dev or prod`,
      source: { kind: 'file', path: name, line: 2 },
    });
  });

  test('for every fault at once', () => {
    expect(
      messagesOf(
        Config,
        '',
        reading({ 'c.yaml': 'db:\n  prot: 1\nwait: 30\nlist:\n  - 1\n  - x\nmap: [1]' }),
      ),
    ).toEqual([
      'unknown key db.prot (c.yaml:2); did you mean port?',
      expect.stringMatching(/^invalid value "30" for wait \(c.yaml:3\).*ambiguous/),
      'invalid value "x" for list[1] (c.yaml:6): expected a number',
      'invalid value "1" for map[0] (c.yaml:7): expected key=value',
    ]);
  });
});

test.each([
  [
    'c.json',
    '{\n"text": "a"\n"mode": "dev"}',
    'unreadable-file',
    'c.json:3: it is not valid JSON: expected a comma',
  ],
  ['c.json', '{"text": "C:\\dir"}', 'unreadable-file', 'a backslash in a string must be doubled'],
  ['c.json', '[1]', 'unreadable-file', 'expected keys and values at its top level'],
  [
    'c.json',
    '{"text": "a",\n"text": "b"}',
    'repeated',
    'c.json:2: a key is there twice; keep one of them ("text")',
  ],
  ['c.json', '{"list": 1,5}', 'unreadable-file', 'a comma in a number is ambiguous'],
  ['c.toml', 'list = 1,5', 'unreadable-file', 'a comma in a number is ambiguous'],
  ['c.toml', 'since = 03/04/2025', 'unreadable-file', 'day and month is ambiguous'],
  ['c.toml', 'text\u00a0= "a"', 'unreadable-file', 'no-break space'],
  ['c.json', '```json\n{}\n```', 'unreadable-file', 'Markdown fence'],
  ['c.yaml', '%YAML 1.1\n---\ndata: !!omap [a: 1]', 'unreadable-file', 'is not supported'],
  [
    'c.yaml',
    'db-port: 1\ndb: { port: 2 }',
    'repeated',
    'db.port (c.yaml:2) is given more than once, also as db-port (c.yaml:1)',
  ],
  ['c.yaml', 'list: [1]\nLIST: [2]', 'repeated', 'LIST (c.yaml:2) is given more than once'],
  ['c.yaml', 'db:\n\thost: a', 'unreadable-file', 'c.yaml:2: it is not valid YAML (tab as indent)'],
  ['c.yaml', 'text: !env HOST', 'unreadable-file', 'is not supported'],
  ['c.yaml', 'text: *.js', 'unreadable-file', 'quote a value that starts with *'],
  ['c.yaml', 'text: a\n---\ntext: b', 'unreadable-file', 'more than one YAML document'],
  ['c.yaml', 'db: 5', 'invalid-value', 'expected an object'],
  ['c.toml', '\ntext = a', 'unreadable-file', 'c.toml:2: it is not valid TOML'],
  ['.env', 'A=1\nnot an assignment', 'unreadable-file', '.env:2: expected NAME=value'],
  ['c.ini', 'text=a', 'unreadable-file', 'its name does not tell its format'],
])('%s with %j is %s', (name, content, code, message) => {
  expect(issueOf(Config, '', reading({ [name]: content }))).toMatchObject({
    code,
    message: expect.stringContaining(message),
  });
});

test('a date that does not exist is not rolled over', () => {
  expect(messagesOf(Config, '', reading({ 'c.toml': 'since = 2025-02-30' }))).toEqual([
    expect.stringContaining('c.toml:1'),
  ]);
});

test('a file may be optional, or say its format', () => {
  const cwd = folderWith({ settings: 'text: a', 'dir.yaml/x': '' });
  expect(
    bind(Config, [], {
      cwd,
      files: [
        { path: 'none.yaml', optional: true },
        { path: 'settings', format: 'yaml' },
      ],
    }).text,
  ).toBe('a');
  expect(
    messagesOf(Config, '', { cwd, files: ['none.yaml', { path: 'dir.yaml', optional: true }] }),
  ).toEqual([
    'cannot read none.yaml: there is no such file',
    'cannot read dir.yaml: it is a folder, not a file',
  ]);
});

test('a key that is written as a --no- flag is told what to write', () => {
  class Runner {
    @Switch() readonly exit: boolean = true;
  }
  expect(issueOf(Runner, '', reading({ 'rc.yaml': 'no-exit: true' })).message).toBe(
    'unknown key no-exit (rc.yaml:1); a key has no no- form, so write exit: false to turn it off',
  );
});

test('a key that a YAML file repeats is named, with its line', () => {
  class One {
    @Option() readonly port: number = 1;
  }
  const { code, message } = issueOf(One, '', reading({ 'a.yaml': 'port: 1\nport: 2' }));
  expect(code).toBe('repeated');
  expect(message).toMatch(/a\.yaml:2: a key is there twice.*"port"/);
});

describe('the message for a slip in a file', () => {
  class Service {
    @ConfigFile() readonly config?: string;
    @Option() readonly url: string = '';
    @Option({ type: t.path() }) readonly logs?: string;
    @Switch({ short: 'R' }) readonly recursive: boolean = false;
  }

  test.each([
    ['c.yaml', 'url: !Ref x', 'the YAML tag !Ref is not supported'],
    ['c.yaml', 'logs: "C:\\Users"', 'use single quotes, or double each backslash'],
    ['c.toml', 'logs = "C:\\Users"', 'use single quotes, or double each backslash'],
    ['c.toml', 'logs = "C:\\data"', 'use single quotes, or double each backslash'],
    ['c.json', '{ "logs": "C:\\users" }', 'double each backslash'],
    ['c.json', '{ "logs": "C:\\temp\\new" }', 'so double each backslash, or use forward slashes'],
    ['c.yaml', 'logs: "C:\\temp\\new"', 'so use single quotes or forward slashes'],
    ['c.yaml', 'R: true', 'unknown key R (c.yaml:1); did you mean recursive?'],
    [
      'rc.cjs',
      'module.exports = {}',
      'it is code, and this program has no loader for it; write the settings in a .json',
    ],
  ])('%s with %s says: %s', (name, text, message) => {
    expect(
      issueOf(Service, `--config=${name}`, { cwd: folderWith({ [name]: text }) }).message,
    ).toContain(message);
  });
});
