import { Command, Nested, Option, t, watch } from 'optbind';
import { describe, expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { bound, oneMessage, warningsOf } from '../../support/outcomes.js';

class Db {
  @Option() readonly host: string = '';
  @Option() readonly port: number = 0;
}

@Command({ envPrefix: 'APP' })
class Service {
  @Option({ type: [t.object(Db)], merge: 'deep' }) readonly stores: Db[] = [new Db(), new Db()];
  @Nested(Db, { env: 'DB' }) readonly database!: Db;
  @Option() readonly httpPort: number = 0;
}

@Command({ envPrefix: '' })
class Bare {
  @Nested(Db) readonly database!: Db;
  @Option({ type: [t.object(Db)], merge: 'deep' }) readonly stores: Db[] = [];
  @Option() readonly httpPort: number = 0;
}

describe('a variable in another spelling', () => {
  test.each([
    [Service, 'APP_stores_1_port', 'APP_STORES_1_PORT'],
    [Service, 'DB_HOTS', 'DB_HOST'],
    [Bare, 'database__host', 'DATABASE_HOST'],
    [Bare, 'DATABASE__PORT', 'DATABASE_PORT'],
    [Bare, 'stores__0__port', 'STORES_0__PORT'],
  ])('%#: %s warns', (Class, name, meant) => {
    expect(warningsOf(Class, '', { env: { [name]: '1' } })).toEqual(
      oneMessage(`^unknown variable ${name}; did you mean ${meant}\\?`),
    );
  });

  test("another program's is quiet", () => {
    const env = {
      database__pool: '1',
      DATABASE_HOTS: 'x',
      http_port: '1',
      npm_config__x: '1',
      DB_NAME: 'n',
    };
    expect(warningsOf(Bare, '', { env })).toEqual([]);
    expect(warningsOf(Service, '', { env })).toEqual([]);
  });

  test('is read where names have no case, also by a reload', async () => {
    const values = { APP_stores_1_port: '7', App_Http_Port: '8', Path: 'C:' };
    const find = (all, name) =>
      Object.entries(all).find(([key]) => key.toUpperCase() === String(name).toUpperCase())?.[1];
    const env = new Proxy(values, { get: find });
    const live = watch(bound(Service, '', { env }));
    for (const config of [live.current, await live.reload()])
      expect([config.stores[1].port, config.httpPort]).toEqual([7, 8]);
    expect(warningsOf(Service, '', { env })).toEqual([]);
  });
});

test('a near name is no typo when the name that it is near is set too', () => {
  const both = { APP_HTTP_PORT: '80', APP_HTTPS_PORT: '443' };
  expect(warningsOf(Service, '', { env: both })).toEqual([]);
  expect(warningsOf(Bare, '', reading({ '.env': 'HTTP_PORT=80\nHTTPS_PORT=443' }))).toEqual([]);
  expect(
    warningsOf(Service, '', {
      ...reading({ '.env': 'APP_HTTP_PORT=80' }),
      env: { APP_HTTPS_PORT: '1' },
    }),
  ).toEqual([]);
  expect(warningsOf(Service, '', { env: { APP_HTTPS_PORT: '443' } })).toHaveLength(1);
});
