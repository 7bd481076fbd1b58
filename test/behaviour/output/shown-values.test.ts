import { Option, bindObject } from 'optbind';
import { expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { issueFrom, issueOf } from '../../support/outcomes.js';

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
