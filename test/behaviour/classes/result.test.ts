import { deepStrictEqual } from 'node:assert';
import {
  BindError,
  ExitRequest,
  Nested,
  Option,
  Switch,
  bind,
  bindObject,
  specOf,
  t,
  toPlain,
  tryBind,
} from 'optbind';
import { expect, test } from 'vitest';
import { bound } from '../../support/outcomes.js';

const SHARED = ['a'];
let made = 0;

class Db {
  @Option() readonly host: string = 'localhost';
}

class Config {
  #note = 'private';
  readonly undecorated = { count: 0 };

  @Option() readonly serial: number = ++made;
  @Option() readonly name?: string;
  @Switch() readonly debug: boolean = false;
  @Option() readonly list: readonly string[] = SHARED;
  @Option() readonly set: ReadonlySet<string> = new Set(['a']);
  @Option({ type: t.map([Number]) }) readonly map = { a: [1] };
  @Option() readonly date: Date = new Date(0);
  @Option() readonly url: URL = new URL('https://example.com/?a=1');
  @Option({ type: t.json() }) readonly json: unknown = { deep: [{}] };
  @Option({ type: t.custom((key) => new Map([[key, [1]]])) }) readonly lookup = new Map([
    ['a', [1]],
  ]);
  @Option() readonly pattern: RegExp = /a/g;
  @Nested(Db) readonly db!: Db;

  get note() {
    return `${this.#note} ${this.db.host}`;
  }
}

const GIVEN =
  '--list a --set a --map a=1 --date 1970-01-01 --url https://example.com/?a=1 --json {"deep":[{}]} --lookup a';

test('it is an instance, with its getters and private members', () => {
  const config = bound(Config, '--db-host h');
  expect(config).toBeInstanceOf(Config);
  expect(config.note).toBe('private h');
});

test('every field is an own property, and initial values are fresh', () => {
  const [first, second] = [bind(Config, []), bind(Config, [])];
  expect(Object.hasOwn(first, 'name')).toBe(true);
  expect(second.serial).toBe(first.serial + 1);
});

const WRITES = {
  'a field': (c) => (c.debug = true),
  'a new property': (c) => (c.other = 1),
  'a deletion': (c) => delete c.name,
  'a nested field': (c) => (c.db.host = ''),
  'an array': (c) => c.list.push(''),
  'a record': (c) => (c.map.b = []),
  'an array in a record': (c) => c.map.a.pop(),
  'JSON, deep down': (c) => (c.json.deep[0].x = 1),
  'a set': (c) => c.set.add(''),
  'the clearing of a set': (c) => c.set.clear(),
  'a Map': (c) => c.lookup.set('b', []),
  'a value in a Map': (c) => c.lookup.get('a').push(2),
  'a date': (c) => c.date.setUTCFullYear(2000),
  'a URL': (c) => (c.url.pathname = '/x'),
  "a URL's query": (c) => c.url.searchParams.append('b', ''),
};

test.each(Object.entries(WRITES))(
  'a write to %s throws, in a default and in a given value',
  (_name, write) => {
    expect(() => write(bind(Config, []))).toThrow(TypeError);
    expect(() => write(bound(Config, GIVEN))).toThrow(TypeError);
  },
);

test('frozen values equal ordinary ones', () => {
  const { set, date, url, lookup } = bound(Config, GIVEN);
  const ordinary = [
    new Set(['a']),
    new Date(0),
    new URL('https://example.com/?a=1'),
    new Map([['a', [1]]]),
  ];
  expect([set, date, url, lookup]).toEqual(ordinary);
  deepStrictEqual([set, date, url, lookup], ordinary);
});

test('what the caller owns is never frozen', () => {
  const values = { map: { a: [2] }, date: new Date(5), pattern: /b/g };
  const config = bindObject(Config, values);
  expect(
    [SHARED, config.undecorated, values.map, values.map.a, values.date, config.pattern].filter(
      Object.isFrozen,
    ),
  ).toEqual([]);
  expect(config.pattern).toBe(values.pattern);
});

test('a failure is never a half-filled config', () => {
  expect(() => bound(Config, '--name x --serial y')).toThrow(BindError);
  expect(Object.keys(tryBind(Config, ['--serial', 'y']))).toEqual(['status', 'error']);
  expect(() => bound(Config, '--help')).toThrow(ExitRequest);
});

test('toPlain gives a mutable copy of the decorated fields, in their order', () => {
  const plain = toPlain(bound(Config, GIVEN));
  expect(Object.keys(plain)).toEqual(
    specOf(Config)
      .fields.filter(({ owner }) => owner === '')
      .map(({ name }) => name),
  );
  expect(plain.db).toStrictEqual({ host: 'localhost' });
  for (const write of Object.values(WRITES)) expect(() => write(plain)).not.toThrow();
});

test('the spec is frozen data, made once', () => {
  const isDeeplyFrozen = (value) =>
    typeof value !== 'object' ||
    value === null ||
    value instanceof RegExp ||
    (Object.isFrozen(value) && Object.values(value).every(isDeeplyFrozen));
  expect(specOf(Config)).toBe(specOf(Config));
  expect(isDeeplyFrozen(specOf(Config))).toBe(true);
  expect(specOf(Config).fields.at(-1)).toMatchObject({
    kind: 'option',
    path: 'db.host',
    longs: ['db-host'],
    default: 'localhost',
  });
});

test("a mistake in a call is the programmer's, and says so", () => {
  expect(() => bind(Config, '--debug')).toThrow('argv must be an array of words');
  expect(() => bind(Config, [], { enw: {} })).toThrow(
    'bind has no option "enw"; did you mean env?',
  );
  expect(() => bind(Config, ['--serial', 1])).toThrow('argv[1] must be a string, not number');
});
