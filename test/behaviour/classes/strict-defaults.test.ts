import {
  Command,
  Nested,
  Option,
  Positional,
  Subcommand,
  bindObject,
  renderHelp,
  specOf,
  t,
} from 'optbind';
import { renderConfigExample, renderEnvExample, toJsonSchema } from 'optbind/docs';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { bound, codesOf, messagesOf, mistakeOf } from '../../support/outcomes.js';

function classWith(options, initial?) {
  @Command({ strict: true })
  class App {
    @Option(options) readonly value: unknown = initial;
  }
  return App;
}

class Upstream {
  @Option({ type: String }) readonly host!: string;
  @Option({ type: t.port() }) readonly port: number = 80;
}

const upstream = (values) => Object.assign(new Upstream(), values);

enum Level {
  Low,
  High,
}

describe('an initial value that its type could not give', () => {
  test('is a mistake that shows it', () => {
    expect(mistakeOf(classWith({ type: t.port() }, 99999))).toBe(
      'App.value: its initial value 99999 does not fit its type: expected a whole number from 0 to 65535; change it, or remove it to make the field required',
    );
  });

  test.each([
    [{ choices: ['png', 'webp'] }, 'gif', 'expected png or webp'],
    [{ choices: ['png', 'webp'] }, 'PNG', 'expected png or webp'],
    [{ type: t.int(), choices: [1, 2] }, 3, 'expected 1 or 2'],
    [{ type: t.port() }, '80', 'expected a whole number'],
    [{ type: t.port() }, Infinity, 'expected a whole number'],
    [{ type: t.number({ min: 0 }) }, -Infinity, 'expected a number'],
    [{ type: String }, Infinity, 'expected text'],
    [{}, Number.NaN, 'expected a number'],
    [{ type: t.string({ minLength: 1 }) }, '', 'expected'],
    [{ type: t.url() }, 'http://a', 'expected'],
    [{ type: t.url({ protocols: ['https'] }) }, new URL('http://a'), 'expected'],
    [{ type: t.path() }, 5, 'expected a path'],
    [{ type: [t.port()] }, [80, -1], 'expected a whole number'],
    [{ type: [String] }, 'a', 'expected a list'],
    [{ type: t.list(String, { min: 1 }) }, [], 'expected at least 1 item'],
    [{ type: t.map(t.int()) }, { a: 1.5 }, 'expected a whole number'],
    [{ type: t.union(t.port(), t.enum(['auto'])) }, 'off', 'or auto'],
    [{ type: t.object(Upstream) }, new Upstream(), 'it lacks host, which is required'],
    [{ type: [t.object(Upstream)] }, [upstream({ host: 'a', port: -1 })], 'for port, expected'],
    [{ type: z.number().max(10) }, 99, 'Too big'],
    [
      { type: z.object({ a: z.number().max(1), b: z.number().default(1) }) },
      { a: 2, b: 1 },
      'Too big',
    ],
  ])('is refused: case %#', (options, initial, reason) => {
    expect(mistakeOf(classWith(options, initial))).toContain(reason);
  });

  test('is not shown if it is a secret, and neither is a password', () => {
    const secret = classWith({ choices: ['a'], secret: true }, 'hunter22');
    const url = classWith({ type: t.url() }, 'postgres://u:hunter22@h/d');
    expect(mistakeOf(secret) + mistakeOf(url)).not.toContain('hunter22');
  });

  test("is found in a positional, a subcommand and a nested field's instance", () => {
    class Serve {
      @Positional({ type: t.port() }) readonly port: number = -1;
    }
    @Command({ strict: true })
    class Tool {
      @Subcommand([Serve]) readonly command!: Serve;
    }
    @Command({ strict: true })
    class Proxy {
      @Nested(Upstream) readonly to: Upstream = upstream({ host: 'a', port: 1e6 });
    }
    expect(mistakeOf(Tool)).toMatch(/^Serve\.port: its initial value -1 /);
    expect(mistakeOf(Proxy)).toMatch(/^Upstream\.port: its initial value 1000000 /);
    expect(bound(Serve, '').port).toBe(-1);
  });
});

test.each([
  [{ type: t.enum(Level) }, Level.High],
  [{ type: t.duration({ unit: 's' }), choices: ['1s', '2s'] }, 1000],
  [{ type: t.bytes() }, 1024],
  [{}, Infinity],
  [{}, -Infinity],
  [{ type: t.int({ min: 1 }) }, Infinity],
  [{ type: t.bytes() }, Infinity],
  [{ type: t.duration() }, Infinity],
  [{ type: t.bigint() }, 5n],
  [{ type: t.date() }, new Date(0)],
  [{ type: t.regexp() }, /a/i],
  [{ type: t.url() }, new URL('http://a')],
  [{ type: t.path({ exists: 'file' }) }, '/no/such/file'],
  [{ type: t.fileText() }, '/no/such/file'],
  [{ type: t.set(String) }, new Set(['a'])],
  [{ type: t.json() }, { a: [1] }],
  [{ type: t.function() }, () => 1],
  [{ type: t.instanceOf(Map) }, new Map()],
  [{ type: t.withMethods('write') }, process.stdout],
  [{ type: t.union(t.port(), t.enum(['auto'])) }, 'auto'],
  [{ type: t.object(Upstream) }, upstream({ host: 'a' })],
  [{ type: t.url(), nullable: true }, null],
  [{ choices: ['a'], required: true }, ''],
  [{ type: z.string().transform((text) => text.split(',')) }, ['a']],
  [{ type: z.stringbool() }, true],
  [{ type: v.pipe(v.string(), v.transform(Number)) }, 5],
])(
  'an initial value that fits is accepted, with no look at the disk: case %#',
  (options, initial) => {
    expect(specOf(classWith(options, initial)).fields).toHaveLength(1);
  },
);

test('a default of Infinity is left out where no input could give it', () => {
  const App = classWith({ env: 'LIMIT' }, Infinity);
  expect(renderEnvExample(App)).toContain('# LIMIT=\n');
  expect(toJsonSchema(App).properties.value).not.toHaveProperty('default');
});

test('the check runs no t.custom', () => {
  const parse = vi.fn();
  expect(bound(classWith({ type: t.custom(parse) }, 'x'), '').value).toBe('x');
  expect(parse).not.toHaveBeenCalled();
});

describe('with no initial value, the schema is asked', () => {
  test.each([
    ['zod', z.number().default(5)],
    ['a fallback', z.coerce.number().catch(5)],
    ['a coercing schema', z.coerce.number().default(5)],
    ['valibot', v.optional(v.number(), 5)],
    ['arktype', type('number | undefined').pipe((value) => value ?? 5)],
  ])('the default of %s counts, and help shows it', (_name, schema) => {
    const App = classWith({ type: schema });
    expect(bound(App, '').value).toBe(5);
    expect(bound(App, '--value 6').value).toBe(6);
    expect(renderHelp(App)).toContain('[default: 5]');
    expect(renderConfigExample(App, 'yaml')).toContain('# value: 5');
    expect(toJsonSchema(App).properties.value.default).toBe(5);
  });

  test.each([
    z.number(),
    z.coerce.number(),
    z.coerce.string(),
    z.coerce.string().toUpperCase(),
    z.coerce.string().transform((text) => text.split(',')),
    v.string(),
  ])('a schema that has no value for it makes the field required: case %#', (schema) => {
    expect(messagesOf(classWith({ type: schema }), '')).toEqual([
      'missing required option --value',
    ]);
    expect(codesOf(classWith({ type: schema, optional: true }), '')).toEqual([]);
  });

  test('an optional schema makes the field optional', () => {
    expect(bound(classWith({ type: z.number().optional() }), '').value).toBeUndefined();
  });

  test('optional: false wins over an optional schema', () => {
    const App = classWith({ type: z.number().optional(), optional: false });
    expect(codesOf(App, '')).toEqual(['missing-required']);
  });

  test('its default must be one of the choices', () => {
    const schema = z.number().default(5);
    expect(bound(classWith({ type: schema, choices: [4, 5] }), '').value).toBe(5);
    expect(mistakeOf(classWith({ type: schema, choices: [1, 2] }))).toBe(
      "App.value: its schema's default is none of its choices; change one of them",
    );
  });

  test('an initial value and required: true win over it', () => {
    const schema = z.number().default(5);
    expect(bound(classWith({ type: schema }, 7), '').value).toBe(7);
    expect(codesOf(classWith({ type: schema, required: true }), '')).toEqual(['missing-required']);
  });

  test('its default is fresh in each bind, and frozen', () => {
    let count = 0;
    const App = classWith({ type: z.array(z.number()).default(() => [count++]) });
    const [first, second] = [bound(App, '').value, bound(App, '').value];
    expect(first).not.toEqual(second);
    expect(Object.isFrozen(first)).toBe(true);
  });

  test('the default of a secret is used, and shown nowhere', () => {
    const App = classWith({ type: z.string().default('hunter22'), secret: true });
    expect(bound(App, '').value).toBe('hunter22');
    const shown = [
      renderHelp(App),
      renderConfigExample(App, 'yaml'),
      JSON.stringify(toJsonSchema(App)),
    ];
    expect(shown.join()).not.toContain('hunter22');
  });

  test('an asynchronous schema cannot answer, so the field must say what it is', () => {
    const schema = v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    );
    expect(mistakeOf(classWith({ type: schema }))).toBe(
      'App.value: its schema is asynchronous, and so cannot be asked for a default; give the field an initial value, required: true or optional: true',
    );
    expect(codesOf(classWith({ type: schema, optional: true }), '')).toEqual([]);
  });

  test('without strict it is not', () => {
    class Released {
      @Option({ type: z.number().default(5) }) readonly value?: number;
    }
    expect(bound(Released, '').value).toBeUndefined();
  });
});

test('a record that was bound without strict is kept only if it has what strict requires', () => {
  const App = classWith({ type: t.object(Upstream) });
  const whole = bound(Upstream, '--host a');
  expect(bindObject(App, { value: whole }).value).toBe(whole);
  expect(() => bindObject(App, { value: bound(Upstream, '') })).toThrow(/missing required .*host/);
});
