// A dot in a key reaches only into nested classes. A key that tries to reach further is told how to be written.

import { Extra, Nested, Option, t } from 'optbind';
import { expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { bound, issueOf, oneMessage, warningsOf } from '../../support/outcomes.js';

class Cors {
  @Option({ type: [String] }) readonly origin: string[] = [];
}
class App {
  @Option() readonly id: string = '';
  @Option({ type: t.map(String) }) readonly labels?: Map<string, string>;
}
class Config {
  @Option() readonly port: number = 80;
  @Option({ type: t.map(String), merge: 'deep' }) readonly levels?: Map<string, string>;
  @Option({ type: t.map(t.object(App)) }) readonly apps?: Map<string, App>;
  @Option({ type: t.object(App) }) readonly app?: App;
  @Option({ type: t.json() }) readonly data?: unknown;
  @Option({ type: t.map(String), secret: true }) readonly tokens?: Map<string, string>;
  @Option({ type: t.map(String), hidden: true }) readonly internal?: Map<string, string>;
  @Option({ type: t.map(String), file: false }) readonly defines?: Map<string, string>;
  @Nested(Cors) readonly cors!: Cors;
}

const fileOf = (values) => reading({ 'c.json': JSON.stringify(values) });

test.each([
  ['levels.http', 'write the key "http" inside "levels"'],
  ['levels.example.com', 'write the key "example.com" inside "levels"'],
  ['apps.web.id', 'write the key "id" inside "web" inside "apps"'],
  ['app.id', 'write the key "id" inside "app"'],
  ['data.a.b', 'write the key "b" inside "a" inside "data"'],
  ['cors.origin.0', 'give the whole list as "cors.origin"'],
])('%s is told to %s', (key, advice) => {
  const { code, message } = issueOf(Config, '', fileOf({ [key]: 'x' }));
  expect(code).toBe('unknown-key');
  expect(message.split('; ')[1]).toBe(`a dot reaches only into nested classes, so ${advice}`);
});

test('a key of a record is told the same', () => {
  const { message } = issueOf(Config, '', fileOf({ app: { 'labels.a': 'x' } }));
  expect(message).toMatch(/write the key "a" inside "labels"$/);
});

test.each(['port.a', 'cors.orign', 'levels.', 'internal.a', 'defines.a', 'other.a'])(
  '%s gets no such advice',
  (key) => {
    expect(issueOf(Config, '', fileOf({ [key]: 'x' })).message).not.toMatch(/a dot/);
  },
);

class Open extends Config {
  @Extra() readonly extra: Record<string, unknown> = {};
}

test('an @Extra still takes the key, with a warning', () => {
  const file = fileOf({ 'levels.http': 'debug' });
  expect(bound(Open, '', file).extra).toEqual({ 'levels.http': 'debug' });
  expect(warningsOf(Open, '', file)).toEqual(
    oneMessage(
      /^levels.http \(.*c.json:1\) is kept as an extra key, and does not set levels; a dot/,
    ),
  );
});

test('that warning shows no key of a secret', () => {
  const warnings = warningsOf(Open, '', fileOf({ 'tokens.hunter2': 'x' }));
  expect(warnings).toEqual(oneMessage(/does not set tokens; .* inside "tokens"$/));
  expect(warnings[0]).not.toContain('hunter2');
});

test('other dotted keys go to an @Extra quietly', () => {
  const values = { 'editor.tabSize': 2, 'port.a': 1, 'cors.other': 1, 'cors.origin': ['a'] };
  expect(warningsOf(Open, '', fileOf(values))).toEqual([]);
});
