import { Implies, Option, Switch, bindObject, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { errorOf, issueFrom, issueOf } from '../../support/outcomes.js';

class Server {
  @Option() readonly port: number = 80;
  @Option({ type: [Number] }) readonly ports: readonly number[] = [];
}

test.each([
  ['port: { a: hidden }', 'invalid value (an object) for port'],
  ['port: [hidden]', 'invalid value (a list) for port'],
  ['ports: [1, null]', 'invalid value null for ports[1]'],
])('an error names what kind of value %s is, and not its inside', (text, start) => {
  const { message } = issueOf(Server, '', reading({ 'app.yaml': text }));
  expect(message).toContain(start);
  expect(message).not.toContain('hidden');
});

test.each([
  [{}, '(an object)'],
  [[1], '(a list)'],
  [() => 1, '(a function)'],
  [new Date(0), '(an instance of Date)'],
])('the same for %o from a call', (port, shown) => {
  expect(issueFrom(() => bindObject(Server, { port })).message).toContain(
    `invalid value ${shown} `,
  );
});

describe('a value that its validator refuses', () => {
  class Waits {
    @Option({ type: t.duration(), validate: (ms) => ms < 1000 }) readonly one?: number;
    @Option({ type: [t.duration()], validate: (all) => all.length < 2 }) readonly many?: number[];
    @Switch() @Implies({ one: 90_000 }) readonly slow: boolean = false;
  }

  test.each([
    ['as it was typed, if it is one word', '--one 90s', '"90s"'],
    ['whole, if it is a list', '--many 90s --many 1s', '"1m30s, 1s"'],
    ['in the form of its type, if the program gave it', '--slow', '"1m30s"'],
  ])('is shown %s', (_how, line, shown) => {
    expect(issueOf(Waits, line).message).toContain(`invalid value ${shown}`);
  });
});

test('an error keeps 100 issues, and counts the rest', () => {
  class Ports {
    @Option({ type: [Number] }) readonly port?: number[];
  }
  const error = errorOf(Ports, '--port x '.repeat(101));
  expect(error.issues).toHaveLength(100);
  expect(error.message).toContain('and 1 more error\n');
});
