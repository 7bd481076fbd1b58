import { resolve } from 'node:path';
import { inspect } from 'node:util';
import { Nested, Option, bind, explain, sourceOf, sweep, t, toArgv } from 'optbind';
import { expect, test, vi } from 'vitest';
import { withOption } from '../../support/one-option.js';
import { bound, codesOf, issueOf, mistakeOf } from '../../support/outcomes.js';

class Db {
  @Option() readonly host: string = 'db';
  @Option({ type: String, secret: true }) readonly password?: string;
}

class Config {
  @Option({ type: Number, derive: (config) => config.port + 1, validate: (port) => port < 1000 })
  readonly adminPort!: number;
  @Option({ type: String, derive: (config) => `${config.db.host}:${config.adminPort}` })
  readonly admin!: string;
  @Option({ type: t.path(), derive: (config) => `${config.db.host}.log` }) readonly log!: string;
  @Option({ sweep: true, validate: (port) => port !== 5000 }) readonly port: number = 80;
  @Nested(Db) readonly db!: Db;
}

test('the default comes from the final values, earlier derived ones included', () => {
  const config = bound(Config, '--port 90 --db-host h');
  expect(config).toMatchObject({ adminPort: 91, admin: 'h:91', log: resolve('h.log') });
  expect(sourceOf(config, 'adminPort')).toEqual({ kind: 'default' });
  expect(toArgv(config)).toEqual(['--port=90', '--db-host=h']);
  expect(Object.getOwnPropertyDescriptor(config, 'port')).toMatchObject({
    value: 90,
    writable: false,
  });
});

test('a source wins, and then it does not run', () => {
  const derive = vi.fn(() => 1);
  expect(bound(withOption({ type: Number, derive }), '--value 2').value).toBe(2);
  expect(derive).not.toHaveBeenCalled();
  expect(bound(Config, '--admin-port 5').admin).toBe('db:5');
});

test('each config of a sweep has its own', () => {
  expect([...sweep(Config, ['--port=1,2'])].map(({ adminPort }) => adminPort)).toEqual([2, 3]);
});

test('validators see it', () => {
  expect(issueOf(Config, '--port 999').message).toMatch(/^invalid default "1000" for --admin-port/);
});

test('a fault in what it reads is the only issue', () => {
  class Named {
    @Option({ required: true }) readonly name!: string;
    @Option({ type: String, derive: (config) => config.name.toUpperCase() })
    readonly title!: string;
  }
  expect([issueOf(Config, '--port x').field, issueOf(Config, '--port 5000').field]).toEqual([
    'port',
    'port',
  ]);
  expect(codesOf(Named, '')).toEqual(['missing-required']);
});

test('what it throws is an issue, and it cannot change the config', () => {
  class Meddling {
    @Option() readonly port: number = 1;
    @Option({ type: Number, derive: (config) => (config.port = 2) }) readonly other!: number;
  }
  expect(issueOf(Meddling, '').message).toMatch(
    /^the default of --other could not be worked out: /,
  );
});

test('what it makes of a secret is masked', () => {
  class Service {
    @Nested(Db) readonly db!: Db;
    @Option({ type: String, derive: ({ db }) => `${db.host} ${db.password}` })
    readonly dsn!: string;
    @Option({ type: String, derive: ({ db }) => `${db.host}!` }) readonly label!: string;
  }
  const config = bound(Service, '--db-password hunter2');
  expect(config.dsn).toBe('db hunter2');
  expect(inspect(config) + JSON.stringify(config) + explain(config)).toMatch(
    /^(?![^]*hunter2)[^]*db!/,
  );
});

test('mistakes', () => {
  class Both {
    @Option({ derive: () => 1 }) readonly a: number = 1;
  }
  class Early {
    @Option({ type: Number, derive: (config) => config.b }) readonly a!: number;
    @Option({ type: Number, derive: () => 1 }) readonly b!: number;
  }
  expect(mistakeOf(Both)).toContain('both an initial value and derive');
  expect(mistakeOf(withOption({ type: Number, derive: () => 1, required: true }))).toContain(
    'derived and required',
  );
  expect(() => bind(Early, [])).toThrow('Early.a: derive reads b, which is not derived yet');
});
