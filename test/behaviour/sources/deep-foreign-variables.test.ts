import { Command, Option, t } from 'optbind';
import { expect, test } from 'vitest';
import { bound, codesOf, oneMessage, warningsOf } from '../../support/outcomes.js';

class Basic {
  @Option({ choices: ['basic'], required: true }) readonly kind!: string;
}
class Bearer {
  @Option({ choices: ['bearer'], required: true }) readonly kind!: string;
}
const variants = t.union(t.object(Basic), t.object(Bearer));

function withAuth(item, envPrefix = '') {
  @Command({ envPrefix })
  class Config {
    @Option({ type: t.map(item), merge: 'deep' }) readonly auth: object = {};
  }
  return Config;
}

test.each([
  ['one class', t.object(Basic)],
  ['variants', variants],
  ['lists of variants', t.list(variants)],
  ['maps of variants', t.map(variants)],
])('with no prefix, a text that cannot be a value of a map of %s is ignored', (_what, item) => {
  const options = { env: { AUTH_TOKEN: 'abc' } };
  expect(bound(withAuth(item), '', options).auth).toEqual({});
  expect(warningsOf(withAuth(item), '', options)).toEqual([]);
});

test.each([
  [variants, { AUTH_TOKEN: '{"kind": "bearer"}' }, { kind: 'bearer' }],
  [variants, { AUTH_TOKEN_KIND: 'bearer' }, { kind: 'bearer' }],
  [t.list(variants), { AUTH_TOKEN: '[{"kind": "basic"}]' }, [{ kind: 'basic' }]],
  [t.map(String), { AUTH_TOKEN: 'a=b' }, { a: 'b' }],
  [t.map(String, { bare: 'on' }), { AUTH_TOKEN: 'a' }, { a: 'on' }],
  [t.union(t.object(Basic), String), { AUTH_TOKEN: 'abc' }, 'abc'],
])('a text that can be one is read: %#', (item, env, token) => {
  expect(bound(withAuth(item), '', { env }).auth).toEqual({ token });
});

test('with a prefix, it is reported', () => {
  const options = { env: { APP_AUTH_TOKEN: 'abc' } };
  for (const item of [t.object(Basic), variants])
    expect(warningsOf(withAuth(item, 'APP'), '', options)).toEqual(oneMessage(/APP_AUTH_TOKEN/));
  expect(codesOf(withAuth(t.list(variants), 'APP'), '', options)).toEqual(['invalid-value']);
});
