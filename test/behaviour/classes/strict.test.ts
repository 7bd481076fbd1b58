import {
  Command,
  ConfigFile,
  Extra,
  Nested,
  Option,
  Positional,
  RequiredIf,
  Rest,
  Subcommand,
  Switch,
  bindAsync,
  bindObject,
  is,
  lazy,
  renderHelp,
  specOf,
  t,
  toArgv,
  toPlain,
} from 'optbind';
import { renderConfigExample, toJsonSchema } from 'optbind/docs';
import { describe, expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { bound, codesOf, issueFrom, messagesOf, mistakeOf } from '../../support/outcomes.js';

@Command({ name: 'serve', strict: true })
class Serve {
  @Option({ type: t.port() }) readonly port: number = 8080;
  @Option({ type: t.url() }) readonly upstream!: URL;
  @Option({ type: String, optional: true }) readonly key?: string;
  @Option({ type: String, required: false }) readonly cert?: string;
  @Option({ type: Number, derive: (serve) => serve.port + 1 }) readonly metrics!: number;
  @Option({ type: String }) @RequiredIf(is('port', 443)) readonly domain?: string;
  @ConfigFile() readonly config?: string;
  @Switch() readonly verbose!: boolean;
  @Rest() readonly rest!: readonly string[];
  @Extra() readonly extra!: Readonly<Record<string, unknown>>;
}

describe('a strict class', () => {
  test('requires the option that has no default, and no other', () => {
    expect(messagesOf(Serve, '')).toEqual(['missing required option --upstream']);
    expect({ ...bound(Serve, '--upstream http://a') }).toEqual({
      port: 8080,
      upstream: new URL('http://a'),
      metrics: 8081,
      verbose: false,
      rest: [],
      extra: {},
    });
  });

  test('says so in help and in the example file', () => {
    expect(renderHelp(Serve)).toContain('Usage: serve [options] --upstream <url>');
    expect(renderConfigExample(Serve, 'yaml')).toMatch(/^upstream:$/m);
  });

  test('refuses a derived value that its type would not give', () => {
    @Command({ strict: true })
    class Ports {
      @Option({ type: t.port() }) readonly port: number = 80;
      @Option({ type: t.port(), derive: (ports) => ports.port + 1 }) readonly next!: number;
    }
    expect(messagesOf(Ports, '--port 65535')).toEqual([
      'the default of --next could not be worked out: expected a whole number from 0 to 65535; give it a value',
    ]);
    expect(bound(Ports, '--port 65535 --next 1').next).toBe(1);
    expect(codesOf(Ports, '--port x')).toEqual(['invalid-value']);
  });

  test('refuses a derived value that is undefined, unless the field is optional', () => {
    @Command({ strict: true })
    class Names {
      @Option({ type: String, optional: true }) readonly name?: string;
      @Option({ type: String, derive: (names) => names.name }) readonly title!: string;
      @Option({ type: String, derive: (names) => names.name, optional: true })
      readonly label?: string;
    }
    expect(messagesOf(Names, '')).toEqual([
      'the default of --title could not be worked out: the other settings give none; give it a value',
    ]);
    expect(bound(Names, '--title x').label).toBeUndefined();
  });
});

class Part {
  @Option({ type: String }) readonly host!: string;
}

@Command({ strict: false })
class Lenient extends Part {}

describe('strict is inherited', () => {
  test('by a subclass, and covers the fields of a base class', () => {
    class Child extends Serve {
      @Option({ type: String }) readonly more!: string;
    }
    @Command({ strict: true })
    class Stricter extends Part {}
    expect(messagesOf(Child, '--upstream http://a')).toEqual(['missing required option --more']);
    expect(codesOf(Stricter, '')).toEqual(['missing-required']);
  });

  test('by a nested class, unless that says strict: false', () => {
    @Command({ strict: true })
    class App {
      @Nested(Part) readonly db!: Part;
      @Nested(Lenient) readonly old!: Lenient;
    }
    expect(messagesOf(App, '')).toEqual(['missing required option --db-host']);
  });

  test('by a subcommand, also a lazy one', async () => {
    @Command({ strict: true })
    class Tool {
      @Subcommand([lazy({ name: 'part' }, async () => Part), Lenient]) readonly command!: Part;
    }
    await expect(bindAsync(Tool, ['part'])).rejects.toThrow('missing required option --host');
    expect(codesOf(Tool, 'lenient')).toEqual([]);
  });

  @Command({ strict: true, envPrefix: 'APP' })
  class Holder {
    @Option({ type: t.object(Part), optional: true }) readonly one?: Part;
    @Option({ type: [t.object(Part)] }) readonly list: readonly Part[] = [];
    @Option({ type: t.map(t.union(t.int(), t.object(Part))), merge: 'deep' })
    readonly map: Readonly<Record<string, number | Part>> = {};
    @Option({ type: t.object(Lenient), optional: true }) readonly old?: Lenient;
  }

  test.each([{ one: {} }, { list: [{}] }, { map: { a: {} } }])('by the record in %j', (values) => {
    expect(issueFrom(() => bindObject(Holder, values)).code).toBe('missing-required');
  });

  test('by no record that says strict: false, or that another class holds', () => {
    class Other {
      @Option({ type: t.object(Part) }) readonly one?: Part;
    }
    expect(bindObject(Holder, { old: {} }).old.host).toBeUndefined();
    expect(bindObject(Other, { one: {} }).one.host).toBeUndefined();
    expect(bound(Part, '').host).toBeUndefined();
  });

  test('by a record that variables fill, and in the JSON Schema', () => {
    expect(bound(Holder, '', { env: { APP_MAP_A_HOST: 'h' } }).map.a.host).toBe('h');
    const { Part: part, Lenient: lenient } = toJsonSchema(Holder).$defs;
    expect(JSON.stringify(part)).toContain('"required"');
    expect(JSON.stringify(lenient)).not.toContain('"required"');
  });

  test('by a class of records that holds itself', () => {
    class Tree {
      @Option({ type: String }) readonly name!: string;
      @Option({ type: [t.object(() => Tree)] }) readonly children: readonly Tree[] = [];
    }
    @Command({ strict: true })
    class Forest {
      @Option({ type: t.object(Tree) }) readonly tree!: Tree;
    }
    const issue = issueFrom(() => bindObject(Forest, { tree: { name: 'a', children: [{}] } }));
    expect(issue.message).toBe('missing required key "tree.children[0].name"');
  });

  test('by a section that is written back on its own', () => {
    class Login {
      @Option({ type: String, prompt: true }) readonly user!: string;
    }
    @Command({ strict: true })
    class App {
      @Nested(Login) readonly login!: Login;
    }
    const config = bound(App, '--login-user ann');
    expect(toPlain(config)).toEqual({ login: { user: 'ann' } });
    expect(toArgv(config.login)).toEqual(['--user=ann']);
  });
});

test('a nested class with required: false is optional only under strict', () => {
  class Loose {
    @Nested(Part, { required: false }) readonly db?: Part;
  }
  @Command({ strict: true })
  class Strict extends Loose {}
  expect(bound(Loose, '').db).toBeInstanceOf(Part);
  expect(bound(Strict, '').db).toBeUndefined();
  expect(bound(Strict, '--db-host h').db.host).toBe('h');
});

describe('a boolean option', () => {
  test('is a mistake that names @Switch', () => {
    @Command({ strict: true })
    class Tool {
      @Option() readonly verbose: boolean = false;
    }
    expect(mistakeOf(Tool)).toBe(
      'Tool.verbose: a boolean @Option takes the next word as its value; write @Switch, or add type: Boolean if that is meant',
    );
  });

  test('is accepted with type: Boolean', () => {
    @Command({ strict: true })
    class Tool {
      @Option({ type: Boolean }) readonly color: boolean = true;
    }
    expect(bound(Tool, '--color no').color).toBe(false);
  });
});

describe('a positional', () => {
  class Step {
    @Positional({ type: String }) readonly name!: string;
  }

  @Command({ strict: true })
  class Copy {
    @Positional() readonly from: string = '.';
    @Positional({ file: true }) readonly to: string = '.';
    @Positional({ merge: true }) readonly more: readonly string[] = [];
    @Option({ type: t.object(Step), optional: true }) readonly step?: Step;
  }

  test('is not set by a config file', () => {
    expect(messagesOf(Copy, '', reading({ 'a.yaml': 'from: /' }))).toEqual([
      'unknown key from (a.yaml:1): no file can set it; use the argument <from>',
    ]);
    expect(Object.keys(toJsonSchema(Copy).properties)).not.toContain('from');
  });

  test('is set by one if it has file: true or merge, or is in a record', () => {
    const config = bound(Copy, '', reading({ 'a.yaml': 'to: b\nmore: [c]\nstep: { name: d }' }));
    expect(toPlain(config)).toEqual({ from: '.', to: 'b', more: ['c'], step: { name: 'd' } });
  });
});

test('the spec shows which fields are required', () => {
  const required = specOf(Serve).fields.filter((field) => field.required);
  expect(required.map(({ name }) => name)).toEqual(['upstream']);
});

test('a t.custom that gives undefined has refused its text, unless the field is optional', () => {
  const type = t.custom((name) => ({ red: 1 })[name]);
  @Command({ strict: true })
  class Paint {
    @Option({ type }) readonly color!: number;
    @Option({ type, optional: true }) readonly trim?: number;
  }
  expect(messagesOf(Paint, '--color blue --trim blue')).toEqual([
    'invalid value "blue" for --color: it stands for no value',
  ]);
});
