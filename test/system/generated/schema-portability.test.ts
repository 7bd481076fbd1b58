import Ajv from 'ajv/dist/2020.js';
import { Command, Nested, Option, t } from 'optbind';
import { toJsonSchema } from 'optbind/docs';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { reading } from '../../support/folders.js';
import { codesOf } from '../../support/outcomes.js';

class Auth {
  @Option({ required: true }) readonly user!: string;
}
class Server {
  @Option({ required: true }) readonly host!: string;
  @Option({ required: true, type: Number, aliases: ['ttl'] }) readonly maxAge!: number;
  @Nested(Auth) readonly auth!: Auth;
}
@Command({ unknown: 'ignore' })
class Tolerant {
  @Option({ type: t.object(Auth) }) readonly auth?: Auth;
}
const tree = z.object({
  pattern: z.email(),
  get children() {
    return z.array(tree).optional();
  },
});
class Config {
  @Option({ type: t.object(Server) }) readonly server?: Server;
  @Option({ type: t.object(Auth) }) readonly auth?: Auth;
  @Option({ type: t.object(Tolerant) }) readonly tolerant?: Tolerant;
  @Option({ type: t.string({ pattern: /^(?!x)/ }) }) readonly ahead?: string;
  @Option({ type: [z.number().min(1)] }) readonly counts?: readonly number[];
  @Option({ type: tree }) readonly tree?: object;
  @Option({ type: z.date() }) readonly date?: Date;
  @Option() readonly x: number = 0;
  @Option() readonly X: string = '';
}

test('no pattern looks around, not even one of the class or of a schema', () => {
  expect(JSON.stringify(toJsonSchema(Config))).not.toMatch(/\(\?<?[=!]/);
});

const auth = { user: 'u' };

test.each([
  [{ server: { host: 'h', maxAge: 1, auth } }, true],
  [{ server: { HOST: 'h', ttl: 1, auth } }, true],
  [{ server: { host: 'h', auth } }, false],
  [{ server: { 'max-age': 1, auth } }, false],
  [{ server: { host: 'h', maxAge: 1 } }, false],
  [{ auth: { ...auth, other: 1 } }, false],
  [{ tolerant: { auth: { ...auth, other: 1 } } }, true],
  [{ counts: [1], date: '2025-03-04', x: 1, X: 'a' }, true],
  [{ counts: [0] }, false],
  [{ tree: { pattern: 'a@example.com', children: [{ pattern: 'b@example.com' }] } }, true],
  [{ tree: { pattern: 'a@example.com', children: [{}] } }, false],
])('it agrees with the binder on %j', (data, isValid) => {
  const validate = new Ajv({ strict: true }).compile(toJsonSchema(Config));
  const binds = codesOf(Config, '', reading({ 'c.json': JSON.stringify(data) })).length === 0;
  expect([validate(data), binds]).toEqual([isValid, isValid]);
});
