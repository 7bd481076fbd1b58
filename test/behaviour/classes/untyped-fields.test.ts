import { Command, Nested, Option, Positional, Subcommand, t } from 'optbind';
import { expect, test } from 'vitest';
import { bound, codesOf, mistakeOf } from '../../support/outcomes.js';

class Db {
  @Option() readonly pool: unknown = [[1]];
}

class Upstream {
  @Option() readonly weights: unknown = [1, 'a'];
}

class Deploy {
  @Positional() readonly target: unknown = new Map();
}

class App {
  @Option() readonly port: number = 80;
  @Option() readonly limits: unknown = { a: {} };
  @Nested(Db) readonly db!: Db;
  @Option({ type: [t.object(Upstream)] }) readonly upstreams: readonly Upstream[] = [];
  @Subcommand([Deploy]) readonly command!: Deploy;
}

test('one error lists every field of the program that needs a type', () => {
  const advice = 'its initial value does not tell how to read text; add a type';
  expect(mistakeOf(App).split('\n')).toEqual(
    ['App.limits', 'Db.pool', 'Upstream.weights', 'Deploy.target'].map((at) => `${at}: ${advice}`),
  );
});

class Cache {
  @Option() readonly size: number = 1;
}

const NESTED_ADVICE =
  'Service.cache: Cache is a config class; write @Nested(Cache) to give each of its fields a flag, or add type: t.object(Cache) for one JSON value';

test('an option that holds a config class names @Nested', () => {
  class Service {
    @Option() readonly cache: Cache = new Cache();
  }
  expect(mistakeOf(Service)).toBe(NESTED_ADVICE);
});

class Bare {
  @Option() readonly port!: number;
  @Option() readonly host!: string;
}

@Command({ strict: true })
class StrictBare extends Bare {}

const reflectsTypes = Reflect.hasMetadata('design:type', Bare.prototype, 'port');

test.runIf(reflectsTypes)('a reflected type is enough under strict', () => {
  class Service {
    @Option() readonly cache!: Cache;
  }
  expect(codesOf(StrictBare, '')).toEqual(['missing-required', 'missing-required']);
  expect(bound(StrictBare, '--port 1 --host h').port).toBe(1);
  expect(mistakeOf(Service)).toBe(NESTED_ADVICE);
});

test.runIf(!reflectsTypes)(
  'where no type is reflected, strict does not guess that it is text',
  () => {
    const advice = 'the compiler does not tell its type; add one, such as { type: String }';
    expect(mistakeOf(StrictBare)).toBe(`Bare.port: ${advice}\nBare.host: ${advice}`);
    expect(bound(Bare, '--port 1').port).toBe('1');
  },
);
