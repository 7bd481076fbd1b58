import * as optbind from 'optbind';
import {
  Command,
  ConfigFile,
  ConflictsWith,
  Constraint,
  DependsOn,
  Extra,
  Group,
  Implies,
  Nested,
  Option,
  Positional,
  RequiredIf,
  Rest,
  Subcommand,
  Switch,
  anyOf,
  bindObject,
  decorate,
  is,
  renderHelp,
  specOf,
  t,
  toPlain,
} from 'optbind';
import { expect, test } from 'vitest';
import { bound, messagesOf } from '../../support/outcomes.js';

const port = t.port();
const isEven = (value) => value % 2 === 0;

function withSyntax() {
  class Db {
    @Option({ secret: true }) readonly password: string = '';
  }
  @Command({ aliases: ['u'] })
  class Up {
    @Positional({ type: String }) readonly target;
    @Rest() readonly args;
  }
  @Command({ name: 'app', envPrefix: 'APP' })
  @Group('Net', { members: ['port'] })
  @Group('Tls', { members: ['key', 'cert'] })
  @Constraint(anyOf('port', 'key'))
  class App {
    @Option({ type: port, short: 'p', validate: isEven }) readonly port = 80;
    @Option({ type: String }) @RequiredIf(is('port', 444)) readonly key;
    @DependsOn('key') @Option({ type: String }) @DependsOn('port') readonly cert;
    @Switch() @ConflictsWith('key') @Implies({ port: 8080 }) readonly plain = false;
    @ConfigFile({ type: String }) readonly config;
    @Extra() readonly extra;
    @Nested(Db) readonly db;
    @Subcommand([Up]) readonly command;
  }
  return App;
}

function withDecorate() {
  class Db {
    readonly password = '';
  }
  decorate(Db, { password: Option({ secret: true }) });
  class Up {}
  decorate(Up, { target: Positional({ type: String }), args: Rest() }, Command({ aliases: ['u'] }));
  class App {
    readonly port = 80;
    readonly plain = false;
  }
  return decorate(
    App,
    {
      port: Option({ type: port, short: 'p', validate: isEven }),
      key: [Option({ type: String }), RequiredIf(is('port', 444))],
      cert: [DependsOn('key'), Option({ type: String }), DependsOn('port')],
      plain: [Switch(), ConflictsWith('key'), Implies({ port: 8080 })],
      config: ConfigFile({ type: String }),
      extra: Extra(),
      db: Nested(Db),
      command: Subcommand([Up]),
    },
    Command({ name: 'app', envPrefix: 'APP' }),
    Group('Net', { members: ['port'] }),
    Group('Tls', { members: ['key', 'cert'] }),
    Constraint(anyOf('port', 'key')),
  );
}

/** A spec as data. Each twin has its own classes and functions, so those count by name. */
const dataOf = (Class) =>
  JSON.parse(
    JSON.stringify(specOf(Class), (_key, value) =>
      typeof value === 'function' ? value.name : value,
    ),
  );

test('the twins use every decorator', () => {
  const decorators = Object.keys(optbind).filter((name) =>
    /^[A-Z](?!.*(Error|Request)$)/.test(name),
  );
  expect(decorators).toContain('Option');
  expect(decorators.filter((name) => !String(withDecorate).includes(name))).toEqual([]);
});

test('a class has the spec of its decorated twin', () => {
  expect(dataOf(withDecorate())).toEqual(dataOf(withSyntax()));
  expect(renderHelp(withDecorate())).toBe(renderHelp(withSyntax()));
});

test('it binds and refuses as its twin does', () => {
  const line = '-p 82 --db-password x u here -- a';
  expect(toPlain(bound(withDecorate(), line))).toEqual(toPlain(bound(withSyntax(), line)));
  expect(messagesOf(withDecorate(), '--cert c up x')).toEqual(
    messagesOf(withSyntax(), '--cert c up x'),
  );
});

test('it returns the class', () => {
  class Empty {}
  expect(decorate(Empty, {})).toBe(Empty);
});

test('it reflects no types, so a field with no type and no initial value is text', () => {
  class Untyped {
    readonly port!: number;
  }
  expect(bound(decorate(Untyped, { port: Option() }), '--port 1').port).toBe('1');
});

test('a subclass adds to its base class, and leaves that alone', () => {
  const Base = decorate(class Base {}, { a: Switch() });
  const Sub = decorate(class Sub extends Base {}, { b: Switch() });
  expect(bindObject(Sub, {})).toEqual({ a: false, b: false });
  expect(bindObject(Base, {})).toEqual({ a: false });
});

test("a program's own decorator may call several of ours", () => {
  const Tls = (target, context) => {
    Switch()(target, context);
    DependsOn('key')(target, context);
  };
  const App = decorate(class App {}, { key: Option(), tls: Tls });
  expect(messagesOf(App, '--tls')).toEqual([expect.stringContaining('--key')]);
});
