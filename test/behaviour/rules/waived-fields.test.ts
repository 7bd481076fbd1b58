import { inspect } from 'node:util';
import {
  Command,
  Constraint,
  DependsOn,
  Group,
  Nested,
  Option,
  Positional,
  RequiredIf,
  Subcommand,
  bindAsync,
  bindObject,
  explain,
  is,
  oneOf,
  t,
  when,
} from 'optbind';
import { expect, test, vi } from 'vitest';
import { bound, codesOf, warningsOf } from '../../support/outcomes.js';

class Db {
  @Option({ type: String, secret: true, validate: (text) => text.length > 3 })
  readonly password!: string;
  @Option({ type: String, derive: (db) => `pg://${db.password.trim()}` }) readonly url!: string;
  @Option({ validate: (user, db) => db.password.length > user.length }) readonly user: string =
    'app';
}

@Command({ strict: true })
@Constraint(when((app: App) => app.db.password.length > 0, 'there is a password'))
@Group('Database', { validate: (app: App) => app.db.url.length > 0 })
class App {
  @Option({ type: t.port(), validate: (port) => port !== 22 }) readonly port: number = 80;
  @Option({ type: String }) @RequiredIf(is('port', 443)) readonly cert?: string;
  @Option({ type: String, optional: true }) @DependsOn('cert') readonly key?: string;
  @Nested(Db) readonly db!: Db;
  @Positional({ type: String }) readonly root!: string;
}

test('the missing fields warn, and whatever needs them is skipped', () => {
  expect(warningsOf(App, '--port 443 --key k', { missing: 'warn' })).toEqual([
    'missing required option --db-password',
    'missing required argument <root>',
    'missing option --cert, which is required when --port is 443',
  ]);
  const config = bound(App, '', { missing: 'warn' });
  expect([config.db.password, config.db.url, config.db.user]).toEqual([
    undefined,
    undefined,
    'app',
  ]);
  expect(Object.isFrozen(config.db)).toBe(true);
  expect(explain(config)).toMatch(/^db\.password +\(not set\)/m);
});

test('the warning has the code of the error', () => {
  const onWarning = vi.fn();
  bound(App, 'www', { missing: 'warn', onWarning });
  expect(onWarning.mock.calls).toMatchObject([
    [{ code: 'missing-required', field: 'db.password' }],
  ]);
});

test("with 'ignore' nothing is said", () => {
  expect(warningsOf(App, '', { missing: 'ignore' })).toEqual([]);
});

test.each([
  ['--port x', 'invalid-value'],
  ['--port 22', 'invalid-value'],
  ['--db-password abcd --db-user someone', 'invalid-value'],
  ['--key k', 'depends-on'],
  ['--prot 1', 'unknown-option'],
])('all else is checked: %s', (line, code) => {
  expect(codesOf(App, line, { missing: 'ignore' })).toEqual([code]);
});

class Run {}

@Constraint(oneOf('a', 'b'))
class Tool {
  @Option({ type: String }) readonly a?: string;
  @Option({ type: String }) readonly b?: string;
  @Subcommand([Run]) readonly command!: Run;
}

test('a missing command and an unmet constraint are not waived', () => {
  expect(codesOf(Tool, '', { missing: 'ignore' })).toEqual(['missing-command', 'constraint']);
});

class Signed {
  @Option({ type: String }) readonly host!: string;
  @Option({ type: String, secret: true }) readonly token!: string;
}

class Open {
  @Option({ type: String }) readonly host!: string;
}

class Other {
  @Option({ type: String }) readonly path!: string;
}

@Command({ strict: true })
class Proxy {
  @Option({ type: t.union(t.object(Signed), t.object(Open)), optional: true }) readonly either?:
    Signed | Open;
  @Option({ type: [t.union(t.object(Other), t.object(Signed))] }) readonly all: readonly (
    Other | Signed
  )[] = [];
}

test("a record's field is waived too, but a variant that lacks nothing still wins", () => {
  const onWarning = vi.fn();
  const values = { either: { host: 'a' }, all: [{ host: 'b' }] };
  const config = bindObject(Proxy, values, { missing: 'warn', onWarning });
  expect(config.either).toBeInstanceOf(Open);
  expect(config.all[0]).toBeInstanceOf(Signed);
  expect(onWarning.mock.calls).toMatchObject([
    [{ message: 'missing required key "all[0].token"' }],
  ]);
});

test('a provider that needs a missing field is passed over, and the others are asked', async () => {
  const providers = [
    { name: 'lower', load: () => ({ port: 22 }) },
    { name: 'vault', load: ({ get }) => ({ cert: get('root').trim() }) },
  ];
  await expect(bindAsync(App, [], { missing: 'ignore', providers })).rejects.toMatchObject({
    issues: [{ code: 'invalid-value', field: 'port' }],
  });
});

class Peer {
  @Option({ type: String, required: true }) readonly host!: string;
}

class Cluster {
  @Option({ type: t.object(Peer), validate: (peer) => peer.host.length > 1 })
  readonly leader?: Peer;

  @Option({ type: [t.object(Peer)] }) readonly peers: readonly Peer[] = [];

  @Option({ type: String, derive: ({ peers }) => peers[0]?.host.toUpperCase() })
  readonly label?: string;
}

test('what needs a record with a waived field is skipped too', () => {
  const options = { missing: 'ignore' };
  const config = bindObject(Cluster, { leader: {}, peers: [{}] }, options);
  expect([config.leader, config.peers.length, config.label]).toEqual([
    expect.any(Peer),
    1,
    undefined,
  ]);
  expect(bindObject(Cluster, { leader: {}, peers: [{ host: 'a' }] }, options).label).toBe('A');
  expect(codesOf(Cluster, ['--leader={"host":"a"}'], options)).toHaveLength(1);
});

class Place {
  @Option({ type: String }) readonly zone!: string;
}

@Command({ strict: true })
class Validated {
  @Option({ type: String }) readonly host!: string;
  @Option({ validate: (port) => port > 0 }) readonly port: number = 1;
  @Nested(Place) readonly place!: Place;
}

test('a waived field prints as undefined, also after a validator has run', () => {
  expect(inspect(bound(Validated, '--port 2', { missing: 'ignore' }), { breakLength: 99 })).toBe(
    'Validated { host: undefined, port: 2, place: Place { zone: undefined } }',
  );
});
