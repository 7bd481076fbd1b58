import { inspect } from 'node:util';
import {
  Command,
  ConfigFile,
  Extra,
  Implies,
  Nested,
  Option,
  Switch,
  bind,
  explain,
  sweep,
  t,
  toArgv,
} from 'optbind';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { folderWith, reading } from '../../support/folders.js';
import { bound, errorOf, issueOf, warningsOf } from '../../support/outcomes.js';
import { Transform } from 'class-transformer';

class Server {
  @Option() readonly host: string = '';
  @Option({ type: t.port() }) readonly port: number = 80;
  @Option({ expand: false }) readonly banner: string = '';
}

@Command({ envPrefix: 'APP', expand: true })
class Config {
  @ConfigFile({ type: String }) readonly config?: string;
  @Option() readonly text: string = 'default';
  @Option({ sweep: true }) readonly port: number = 1;
  @Option({ expand: false }) readonly template: string = '';
  @Option() readonly tags: readonly string[] = [];
  @Option({ type: t.map(String), merge: true }) readonly labels: object = {};
  @Option({ type: [t.object(Server)] }) readonly servers: readonly Server[] = [];
  @Option({ type: z.object({ size: z.number() }) }) readonly pool?: object;
  @Option({ type: String, secret: true }) readonly password?: string;
  @Switch() @Implies({ text: 'implied' }) readonly debug: boolean = false;
  @Extra() readonly extra!: object;
}

const ENV = { A: 'a', EMPTY: '', N: '8', TRICKY: '${A}", "port": "1' };
const from = (files, env = {}) => ({ ...reading(files), env: { ...ENV, ...env } });
const yaml = (text, env?) => from({ 'c.yaml': text }, env);
const textOf = (text) => from({ 'c.json': JSON.stringify({ text }) });

test.each([
  ['${A}/${A}', 'a/a'],
  ['<${EMPTY}>', '<>'],
  ['${UNSET:-x y}', 'x y'],
  ['${EMPTY:-${UNSET:-${A}}}', 'a'],
  ['${A:-${UNSET}}', 'a'],
  ['${A:?needed}', 'a'],
  ['$A pa$$word $ {} }', '$A pa$$word $ {} }'],
  ['$${A} ${UNSET:-$${A}}', '${A} ${A}'],
  ['${TRICKY}', ENV.TRICKY],
  ['${UNSET:-/u/{id}/x} ${A:-/u/{id}/x}', '/u/{id}/x a'],
  ['${UNSET:-{}} ${A:-{}}', '{} a'],
  ['{"k":${A:-{"a":{"b":1}}}}', '{"k":a}'],
  ['${UNSET:-{{.N}}-x}', '{{.N}}-x'],
  ['${A:+{x}y}${UNSET:+{x}y}', '{x}y'],
  ['${UNSET:-${EMPTY:-{${A}}z}!}', '{a}z!'],
  ['${UNSET:-{} ${A:-{}}', '{ a'],
  ['${UNSET:-a{b}c ${A:-{}x${A}', 'a{bc axa'],
  ['{"open":"${UNSET:-{}"}', '{"open":"{"}'],
  ['${A:-x}y}', 'ay}'],
])('%s is %s', (text, value) => expect(bind(Config, [], textOf(text)).text).toBe(value));

test.each([
  ['${UNSET}', 'UNSET is not set'],
  ['${EMPTY:?set it to ${A}}', 'EMPTY is not set, or is empty: set it to a'],
  ['${A', 'expected ${NAME}'],
  ['${1}', 'write $${'],
  ['${base-dir}', 'expected ${NAME}'],
  ['${A:-${}}', 'expected ${NAME}'],
])('%s is refused with file and line', (text, reason) => {
  const issue = issueOf(Config, '', textOf(text));
  expect(issue).toMatchObject({ code: 'invalid-value', source: { path: 'c.json', line: 1 } });
  expect(issue.message).toContain('text (c.json:1)');
  expect(issue.message).toContain(reason);
});

test('it works in every type, at any depth, and in the name of a config file', () => {
  const files = {
    'c.yaml':
      'port: ${N}\ntags: [x, "${A}"]\nservers: [{port: "${N}"}]\npool: {size: "${N}"}\nother: {k: "${A}"}\nconfig: ${A}.toml',
  };
  const cwd = folderWith({ ...files, 'a.toml': 'labels."${A}" = "${A}"' });
  expect(bind(Config, [], { cwd, files: ['c.yaml'], env: ENV })).toMatchObject({
    port: 8,
    tags: ['x', 'a'],
    servers: [{ port: 8 }],
    pool: { size: 8 },
    labels: { '${A}': 'a' },
    extra: { other: { k: 'a' } },
  });
});

test('a value adds no structure, and is not expanded again', () => {
  const options = from({ '.env': 'APP_SERVERS=[{"host": "${TRICKY}"}]' });
  expect(bind(Config, [], options).servers).toEqual([{ host: ENV.TRICKY, port: 80, banner: '' }]);
});

test('argv, the environment and single quotes in .env are never expanded', () => {
  expect([
    bound(Config, '--text ${A}', { env: ENV }).text,
    bind(Config, [], { env: { ...ENV, APP_TEXT: '${A}' } }).text,
    bind(Config, [], from({ '.env': "APP_TEXT='${A}'" })).text,
  ]).toEqual(['${A}', '${A}', '${A}']);
});

test('only a value that wins can fail', () => {
  expect(bound(Config, '--text x', textOf('${UNSET}')).text).toBe('x');
  expect(bound(Config, '--debug', textOf('${UNSET}')).text).toBe('implied');
  const layers = from({ 'a.yaml': 'labels: {k: "${UNSET}"}', 'b.yaml': 'labels: {k: v}' });
  expect(bind(Config, [], layers).labels).toEqual({ k: 'v' });
});

test('a switch that expands to off implies nothing, and a sweep splits the result', () => {
  expect(bind(Config, [], yaml('debug: ${DEBUG:-no}')).text).toBe('default');
  expect(sweep(Config, [], yaml('port: ${PORTS:-1,2,3}')).size).toBe(3);
});

test('expand: false keeps the text with no warning, on a field, in a record, or for the call', () => {
  const options = yaml('template: ${A}\nservers: [{banner: "${UNSET}"}]');
  expect(bind(Config, [], options)).toMatchObject({
    template: '${A}',
    servers: [{ banner: '${UNSET}' }],
  });
  expect(warningsOf(Config, '', options)).toEqual([]);
  expect(bind(Config, [], { ...textOf('${A}'), expand: false }).text).toBe('${A}');
  expect(warningsOf(Config, '', { ...textOf('${A}'), expand: false })).toEqual([]);
});

test('a call can turn it on, for nested classes too', () => {
  class Plain {
    @Nested(Server) readonly server!: Server;
  }
  expect(bind(Plain, [], { ...yaml('server: {host: "${A}"}'), expand: true }).server.host).toBe(
    'a',
  );
});

describe('names from .env files', () => {
  test('come after the environment, the later file first, and have placeholders of their own', () => {
    const files = {
      'a.env': 'A=file\nB=low\nC=${B}-${A}',
      'b.env': 'B=high',
      'c.yaml': 'text: ${C}',
    };
    expect(bind(Config, [], from(files)).text).toBe('high-a');
  });

  test('a name in its own value is the assignment before', () => {
    expect(
      bind(Config, [], from({ '.env': 'APP_TEXT=${APP_TEXT:-x}\nAPP_TEXT=${APP_TEXT}y' })).text,
    ).toBe('xy');
  });

  test('a variable that comes out empty is unset', () => {
    expect(bind(Config, [], from({ 'c.yaml': 'port: 5', '.env': 'APP_PORT=${EMPTY}' })).port).toBe(
      5,
    );
  });

  test('the path of a secret file may have one', () => {
    const cwd = folderWith({ '.env': 'APP_PASSWORD_FILE=${A}/pw', 'a/pw': '${A}\n' });
    expect(bind(Config, [], { cwd, files: ['.env'], env: ENV }).password).toBe('${A}');
  });

  test('a cycle is named', () => {
    expect(issueOf(Config, '', from({ '.env': 'X=${Y}\nY=${X}\nAPP_TEXT=${X}' }))).toMatchObject({
      code: 'invalid-value',
      message: expect.stringMatching(/APP_TEXT \(.env:3\).*circle \(X, Y, X\)/),
    });
  });
});

describe("a value that took text from a secret's variable", () => {
  const shown = (config) =>
    [
      inspect(config, { depth: null }),
      JSON.stringify(config),
      explain(config),
      toArgv(config),
    ].join();

  test.each([
    [{ 'c.yaml': 'text: u:${APP_PASSWORD}' }, { APP_PASSWORD: 'hunter2' }],
    [{ 'c.yaml': 'text: u:${VIA}', '.env': 'VIA=${APP_PASSWORD}\nAPP_PASSWORD=hunter2' }, {}],
    [{ 'c.yaml': 'text: u:${PW}\npassword: ${PW}' }, { PW: 'hunter2' }],
  ])('is masked as that secret is (%#)', (files, env) => {
    const config = bind(Config, [], from(files, env));
    expect(config.text).toBe('u:hunter2');
    expect(shown(config)).not.toContain('hunter2');
  });

  test('also in a list, in a record and in an error, and the rest is not', () => {
    const env = { APP_PASSWORD: 'hunter2' };
    const config = bind(
      Config,
      [],
      yaml('tags: ["${APP_PASSWORD}"]\nservers: [{host: "${APP_PASSWORD}"}]\ntext: ${A}', env),
    );
    expect(shown(config) + inspect(config.servers[0])).not.toContain('hunter2');
    expect(JSON.parse(JSON.stringify(config))).toMatchObject({
      text: 'a',
      servers: [{ port: 80 }],
    });
    for (const text of ['port: ${APP_PASSWORD}', 'servers: [{port: "${APP_PASSWORD}"}]'])
      expect(errorOf(Config, '', yaml(text, env)).message).not.toContain('hunter2');
    expect(errorOf(Config, '', yaml('password: a${hunter2}')).message).not.toContain('hunter2');
  });
});

test('a secret that is only tested masks nothing, and one that gives text does', () => {
  @Command({ envPrefix: 'APP', expand: true })
  class Tested {
    @Option({ type: String, secret: true }) readonly key?: string;
    @Option() readonly mode: string = '';
    @Option() readonly header: string = '';
  }
  const options = reading({
    'c.yaml': 'mode: ${APP_KEY:+signed}\nheader: ${APP_KEY+Key ${APP_KEY}}',
  });
  const config = bound(Tested, '', { ...options, env: { APP_KEY: 'k' } });
  expect(JSON.stringify(config)).toBe('{"key":"[secret]","mode":"signed","header":"[secret]"}');
  expect(issueOf(Tested, '', reading({ 'c.yaml': 'mode: ${MODE?say which}' })).message).toMatch(
    /MODE is not set: say which$/,
  );
});

test('a placeholder is filled in before a @Transform or an @Implies looks at the value', () => {
  @Command({ name: 'app', expand: true, transform: true })
  class Early {
    @Option() readonly region: string = '';
    @Switch() @Implies({ level: 'debug' }) readonly verbose: boolean = false;
    @Option() readonly level: string = 'info';
  }
  Transform(({ value }) => value.toLowerCase())(Early.prototype, 'region');
  const files = reading({ 'a.yaml': 'region: ${REGION}\nverbose: ${LOUD}' });
  const config = bound(Early, '', { ...files, env: { REGION: 'EU', LOUD: 'true' } });
  expect(config).toMatchObject({ region: 'eu', level: 'debug' });
});
