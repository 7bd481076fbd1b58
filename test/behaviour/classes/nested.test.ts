import { Command, DependsOn, Nested, Option, Switch, bind, bindObject } from 'optbind';
import { describe, expect, test } from 'vitest';
import { bound, codesOf, issueOf } from '../../support/outcomes.js';

class Pool {
  @Option() readonly size: number = 10;
}

class Db {
  @Option() readonly host: string = 'localhost';
  @Option() readonly user?: string;
  @Switch() @DependsOn('user') readonly ssl: boolean = false;
  @Nested(Pool) readonly pool!: Pool;
}

describe('a nested class', () => {
  const REPLICA = Object.assign(new Db(), {
    host: 'replica',
    pool: Object.assign(new Pool(), { size: 2 }),
  });

  @Command({ envPrefix: 'APP' })
  class Config {
    @Nested(Db) readonly db!: Db;
    @Nested(Db, { prefix: 'ro' }) readonly replica: Db = REPLICA;
    @Nested(Pool, { prefix: false }) readonly workers!: Pool;
  }

  test('has prefixed flags and variables, to any depth', () => {
    const { db } = bound(Config, '--db-pool-size 3', { env: { APP_DB_HOST: 'h' } });
    expect([db.constructor, db.host, db.pool.size]).toEqual([Db, 'h', 3]);
  });

  test('can be used twice, with an initial instance for the defaults', () => {
    const { db, replica } = bound(Config, '--ro-user u');
    expect([db.host, db.user, replica.host, replica.user, replica.pool.size]).toEqual([
      'localhost',
      undefined,
      'replica',
      'u',
      2,
    ]);
    expect([REPLICA.user, Object.isFrozen(REPLICA)]).toEqual([undefined, false]);
  });

  test('can be flattened', () => {
    expect(bound(Config, '--size 4').workers.size).toBe(4);
    expect(bind(Config, [], { env: { APP_SIZE: '5' } }).workers.size).toBe(5);
    expect(bindObject(Config, { size: 6 }).workers.size).toBe(6);
  });

  test('keeps its rules to its own fields', () => {
    expect(issueOf(Config, '--db-user u --ro-ssl')).toMatchObject({
      field: 'replica.ssl',
      message: '--ro-ssl needs --ro-user',
    });
  });

  test.each([
    { db: { pool: { size: 7 } } },
    { 'db.pool.size': 7 },
    { 'db-pool-size': 7 },
    { dbPoolSize: 7 },
    { db: { pool_size: 7 } },
  ])('takes the keys %j', (values) => {
    expect(bindObject(Config, values).db.pool.size).toBe(7);
  });
});

describe('an optional section', () => {
  class Tls {
    @Option({ required: true }) readonly key!: string;
    @Switch() readonly strict: boolean = true;
    @Switch() readonly enabled: boolean = false;
  }
  class Config {
    @Nested(Tls, { optional: true }) readonly tls?: Tls;
  }

  test('is undefined until one of its fields is given', () => {
    expect(bind(Config, []).tls).toBeUndefined();
    expect({ ...bound(Config, '--tls-key k').tls }).toEqual({
      key: 'k',
      strict: true,
      enabled: false,
    });
  });

  test('is there when a switch that is on by default is turned off, which would else be lost', () => {
    expect(codesOf(Config, '--no-tls-strict')).toEqual(['missing-required']);
    expect(bind(Config, ['--no-tls-enabled']).tls).toBeUndefined();
  });

  test('needs its required fields only then', () => {
    expect(codesOf(Config, '--tls-strict')).toEqual(['missing-required']);
  });
});

test("undefined in an initial instance counts as none, so the inner class's default holds", () => {
  class Pool {
    @Option() readonly size: number = 10;
  }
  class Service {
    @Nested(Pool) readonly pool: Pool = Object.assign(new Pool(), { size: undefined });
  }
  expect(bound(Service, '').pool.size).toBe(10);
});
