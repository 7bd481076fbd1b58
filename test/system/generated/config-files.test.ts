import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import { Command, Extra, Implies, Nested, Option, Subcommand, Switch, bind, t } from 'optbind';
import { renderEnvExample, toJsonSchema } from 'optbind/docs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { ServiceConfig } from '../../../samples/service/config.js';
import { reading } from '../../support/folders.js';
import { codesOf } from '../../support/outcomes.js';
import { AWKWARD, Tool } from './awkward.js';

const validatorOf = (Class) => new Ajv({ strict: true }).compile(toJsonSchema(Class));

class Server {
  @Option({ required: true }) readonly host!: string;
}
class Open {
  @Extra() readonly others!: object;
}
class Flat {
  @Switch() readonly flat: boolean = true;
}
class Up {
  @Option({ type: t.int({ min: 1 }) }) readonly steps: number = 1;
}

@Command({ envPrefix: 'APP' })
class Config {
  @Option({ aliases: ['ttl'], type: t.duration(), help: 'How long' }) readonly maxAge: number =
    90_000;
  @Option({ type: t.bytes() }) readonly size: number = 2048;
  @Option({ type: t.string({ pattern: /^a/ }) }) readonly text: string = 'a #\nb';
  @Option({ choices: [1, 2] }) readonly level: number = 1;
  @Option() readonly tags: readonly string[] = ['a,b', "it's"];
  @Option({ type: t.map(t.set(Date)) }) readonly days = { a: new Set([new Date(0)]) };
  @Option({ type: t.list(t.object(Server), { max: 1 }) }) readonly servers?: readonly Server[];
  @Option({ type: t.union(t.enum(['auto']), BigInt) }) readonly jobs: unknown = 'auto';
  @Option({ hidden: true }) readonly internal: number = 0;
  @Nested(Open) readonly open!: Open;
  @Nested(Flat, { prefix: false }) readonly mixin!: Flat;
  @Subcommand([Up], { default: Up }) readonly command!: Up;
}

describe('the JSON Schema', () => {
  test("accepts the sample's config file, and refuses wrong ones", () => {
    const validate = validatorOf(ServiceConfig);
    const file = parse(readFileSync('samples/service/config.yaml', 'utf8'));
    const wrong = [
      { port: 70_000 },
      { timeout: 30 },
      { db: { hots: 'x' } },
      { log: { level: 'loud' } },
      { origins: ['example.com'] },
    ];
    expect([file, ...wrong].map((data) => validate(data))).toEqual([
      true,
      ...wrong.map(() => false),
    ]);
  });

  test.each([
    [
      { $schema: './schema.json', maxAge: '1h30m', size: '10MB', level: 2, tags: ['x'], jobs: 4 },
      true,
    ],
    [{ 'max-age': '1s', SIZE: 5, internal: 1, flat: false }, true],
    [
      {
        ttl: 0,
        days: { a: ['2025-01-01'] },
        servers: [{ host: 'a' }],
        open: { any: 1 },
        up: { steps: 2 },
      },
      true,
    ],
    [{ max_age: 5 }, false],
    [{ size: '10M' }, false],
    [{ text: 'b' }, false],
    [{ level: 3 }, false],
    [{ days: { a: ['03/04/2025'] } }, false],
    [{ servers: [{}] }, false],
    [{ servers: [{ host: 'a' }, { host: 'b' }] }, false],
    [{ jobs: 'many' }, false],
    [{ internal: 'x' }, false],
    [{ UP: { steps: 0 } }, false],
    [{ nope: 1 }, false],
  ])('agrees with the binder on %j', (data, isValid) => {
    const binds = codesOf(Config, '', reading({ 'c.json': JSON.stringify(data) })).length === 0;
    expect([validatorOf(Config)(data), binds]).toEqual([isValid, isValid]);
  });

  test('tells editors the help and the default, as typed', () => {
    expect(toJsonSchema(Config).properties.maxAge).toMatchObject({
      description: 'How long',
      default: '1m30s',
    });
    expect(toJsonSchema(Tool).description).toBe(AWKWARD);
  });
});

describe('the .env example', () => {
  test('changes nothing, as it is or with every line uncommented', () => {
    const example = renderEnvExample(Config);
    const uncommented = example.replace(/^# (?=APP_)/gm, '');
    expect(uncommented).toMatch(/^APP_MAX_AGE=1m30s$[^]*^APP_UP_STEPS=1$/m);
    for (const text of [example, uncommented])
      expect(bind(Config, [], reading({ '.env': text }))).toEqual(bind(Config, []));
  });

  test('leaves a required variable to be filled in, and shows help as typed', () => {
    expect(renderEnvExample(ServiceConfig)).toContain(
      '\nORDERS_DB_PASSWORD=\n# ORDERS_DB_PASSWORD_FILE=\n',
    );
    expect(renderEnvExample(Tool)).toContain(`\n# ${AWKWARD}\n`);
  });
});

test('a record needs neither its optional section nor a required field that is implied', () => {
  class Tls {
    @Option({ type: String, required: true }) readonly cert!: string;
  }
  class Peer {
    @Option({ type: String, required: true }) readonly host!: string;
    @Option({ type: Number, required: true }) readonly port!: number;
    @Switch() @Implies({ port: 443 }) readonly secure: boolean = false;
    @Nested(Tls, { optional: true }) readonly tls?: Tls;
  }
  class Mesh {
    @Option({ type: t.object(Peer) }) readonly peer?: Peer;
  }
  const accepts = validatorOf(Mesh);
  expect(accepts({ peer: { host: 'a', secure: true } })).toBe(true);
  expect(accepts({ peer: { port: 1 } })).toBe(false);
});

test('the schema gives no default for a required, hidden or secret field', () => {
  class Defaults {
    @Option() readonly shown: string = 'one';
    @Option({ required: true }) readonly needed: string = 'two';
    @Option({ hidden: true }) readonly hidden: string = 'three';
    @Switch({ secret: true }) readonly secret: boolean = true;
  }
  expect(JSON.stringify(toJsonSchema(Defaults)).match(/"default":[^,}]+/g)).toEqual([
    '"default":"one"',
  ]);
});
