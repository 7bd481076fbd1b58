import {
  Command,
  DependsOn,
  Nested,
  Option,
  Switch,
  bind,
  bindObject,
  explain,
  renderHelp,
  sourceOf,
  t,
  toArgv,
  toPlain,
} from 'optbind';
import { describe, expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { bound, codesOf, mistakeOf, warningsOf } from '../../support/outcomes.js';

class Tls {
  @Option({ required: true }) readonly cert!: string;
  @Option() readonly ca: string = 'system';
}

@Command({ envPrefix: 'APP' })
class Config {
  @Option({ nullable: true }) readonly proxy: string | null = 'default';
  @Option({ nullable: true, merge: true }) readonly admins: readonly string[] | null = ['root'];
  @Option({ type: t.map(String), nullable: true, merge: 'deep' }) readonly levels: object | null = {
    a: 'b',
  };
  @Nested(Tls, { optional: true, nullable: true }) readonly tls?: Tls | null;
  @Option() readonly name: string = '';
  @Switch() @DependsOn('proxy') readonly tunnel: boolean = false;
}

const BASE = 'proxy: p\nadmins: [x]\nlevels: {c: d}\ntls: {cert: c, ca: own}';
const over = (top = '', env = {}) => ({ ...reading({ 'base.yaml': BASE, 'top.yaml': top }), env });
const UNSET = { proxy: null, admins: null, levels: null, tls: null };
const NULLS = { APP_PROXY: 'null', APP_ADMINS: 'null', APP_LEVELS: 'null', APP_TLS: 'null' };

test.each([
  ['a file', () => bind(Config, [], over('proxy: null\nadmins:\nlevels: ~\ntls: null'))],
  ['an object', () => bindObject(Config, UNSET, over())],
  ['a variable', () => bind(Config, [], over('', NULLS))],
  ['the command line', () => bound(Config, '--no-proxy --no-admins --no-levels --no-tls', over())],
])('null from %s outranks lower sources, and toArgv writes it', (_source, bindIt) => {
  expect(toPlain(bindIt())).toMatchObject(UNSET);
  expect(toArgv(bindIt())).toEqual(['--no-proxy', '--no-admins', '--no-levels', '--no-tls']);
});

test('it raises no warning, and has its source', () => {
  expect(warningsOf(Config, '', over('proxy: null', NULLS))).toEqual([]);
  const config = bind(Config, [], over('proxy: null', { APP_TLS: 'null' }));
  expect(sourceOf(config, 'proxy')).toEqual({ kind: 'file', path: 'top.yaml', line: 1 });
  expect(explain(config)).toMatch(
    /^proxy +null +top.yaml:1 +base.yaml:1, default$[^]*^tls +null +env APP_TLS$/m,
  );
});

test('a higher source starts afresh', () => {
  const line = '--proxy q --admins y --levels e=f --tls-cert new';
  const { proxy, admins, levels, tls } = toPlain(bound(Config, line, over('', NULLS)));
  expect([proxy, admins, levels, tls]).toEqual([
    'q',
    ['y'],
    { e: 'f' },
    { cert: 'new', ca: 'system' },
  ]);
});

test('on a command line the later word wins', () => {
  expect(bound(Config, '--proxy q --no-proxy --tls-cert c --no-tls')).toMatchObject({
    proxy: null,
    tls: null,
  });
  expect(bound(Config, '--no-proxy --proxy q --no-tls --tls-cert c')).toMatchObject({
    proxy: 'q',
    tls: { cert: 'c' },
  });
});

test('null is not given', () => {
  expect(codesOf(Config, '--tunnel --no-proxy', over())).toEqual(['depends-on']);
});

test('the word null is text on a command line, and for any other field', () => {
  expect(bound(Config, '--proxy null', { env: { APP_NAME: 'null' } })).toMatchObject({
    proxy: 'null',
    name: 'null',
  });
  expect([codesOf(Config, '--no-name'), codesOf(Config, '--no-proxy=x')]).toEqual([
    ['unknown-option'],
    ['invalid-value'],
  ]);
});

test('an absent section is undefined, and help says how to unset one', () => {
  expect(bound(Config, '').tls).toBeUndefined();
  expect(renderHelp(Config)).toMatch(
    /--no-proxy or null unsets it[^]*--no-tls or APP_TLS=null unsets the tls options/,
  );
});

test('only an optional section can be nullable', () => {
  class Always {
    @Nested(Tls, { nullable: true }) readonly tls!: Tls | null;
  }
  expect(mistakeOf(Always)).toContain('add optional: true');
});

describe('null for a section that is not nullable', () => {
  class Db {
    @Option() readonly host: string = '';
  }

  class Service {
    @Nested(Db) readonly database!: Db;
  }

  test.each([
    ['c.json', '{ "database": null }', 1],
    ['c.yaml', 'database: ~', 1],
    ['c.yaml', 'database:', 0],
  ])("over a lower file's section, %s with %s gives %i warnings", (name, text, count) => {
    const options = reading({ 'base.yaml': 'database: { host: h }', [name]: text });
    expect(bound(Service, '', options).database.host).toBe('h');
    expect(warningsOf(Service, '', options)).toEqual(
      Array(count).fill(expect.stringContaining('optional: true and nullable: true')),
    );
  });
});
