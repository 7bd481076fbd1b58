import { Nested, Option, t, tryBind } from 'optbind';
import { expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { withOption } from '../../support/one-option.js';
import { bound, oneMessage, warningsOf } from '../../support/outcomes.js';

class Login {
  @Option({ secret: true }) readonly password: string = 'default';
}
class Config {
  @Option({ secret: true }) readonly password: string = 'default';
  @Option({ type: String, nullable: true }) readonly color: string | null = 'red';
  @Option() readonly port: number = 1;
  @Nested(Login) readonly db!: Login;
  @Option({ type: [t.object(Login)] }) readonly users: readonly Login[] = [];
  @Option({ type: t.map(String), merge: 'deep' }) readonly channels: object = {};
  @Option({ type: t.json() }) readonly data: unknown = {};
}

const yaml = (...texts) =>
  reading(Object.fromEntries(texts.map((text, at) => [`${at}.yaml`, text])));

test.each([
  ['password: &Abc123', /^password \(0.yaml:1\) is empty.* & as an anchor.*quotes$/],
  ['password: #Abc123\nport: 2', /^password \(0.yaml:1\) is empty.* # as a comment.*quotes$/],
  ['password:   #Abc123  # of the admin\r\n', /^password /],
  ['color: #Abc123', /^color /],
  ['db:\n  password: &Abc123\n', /^db.password \(0.yaml:2\)/],
  ['users:\n  - password: #Abc123', /^users \(0.yaml:2\)/],
  ['channels: {a: &Abc123 , b: x}', /^channels.a /],
  ['data:\n  list:\n    - #Abc123\n    - b', /^data.list\[0\] \(0.yaml:3\)/],
  ['x-login: &login\n  password: #Abc123\ndb: *login', /^db.password \(0.yaml:2\)/],
])('%j warns, and does not show the text', (text, message) => {
  const warnings = warningsOf(Config, '', yaml(text));
  expect(warnings).toEqual(oneMessage(message));
  expect(warnings[0]).not.toContain('Abc123');
});

test('the value stays as YAML has it', () => {
  expect(bound(Config, '', yaml('password: &Abc123')).password).toBe('default');
});

test.each([
  ['password: a', 'password: #b'],
  ['channels: {a: x}', 'channels:\n  a: #b'],
  ['users: []', 'users:\n  - password: &b'],
])('over %j there is one warning', (lower, higher) => {
  expect(warningsOf(Config, '', yaml(lower, higher))).toEqual(oneMessage(/put it in quotes/));
});

test('it explains a missing field', () => {
  const warnings = [];
  const Required = withOption({ type: String, required: true });
  const options = { ...yaml('value: #x'), onWarning: ({ message }) => warnings.push(message) };
  expect(tryBind(Required, [], options).status).toBe('error');
  expect(warnings).toEqual(oneMessage(/put it in quotes/));
});

test.each([
  'password: &none\ncolor: *none',
  'password: &unused text',
  'password: # a comment',
  'password: #fill this in',
  'password: #TODO',
  'password: ###',
  'password:\n#color:',
  'password: #comment\n  text',
  'password: "#Abc123"',
  'password: text #comment',
  'password: null #comment',
  'port: #8080',
  'db: #later',
  'channels: #none',
  'x-spare: &spare',
])('%j is quiet', (text) => expect(warningsOf(Config, '', yaml(text))).toEqual([]));

test('a value that a higher source replaces is quiet', () => {
  expect(warningsOf(Config, '--password x', yaml('password: #Abc123'))).toEqual([]);
});
