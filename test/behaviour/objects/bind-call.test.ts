import { Option, Positional, Switch, bindCall, t, toPlain } from 'optbind';
import { expect, test } from 'vitest';
import { issueFrom } from '../../support/outcomes.js';

class Params {
  @Positional() readonly text!: string;
  @Switch() readonly alpha: boolean = true;
  @Switch() readonly email: boolean = false;
}

test('takes the positionals, then one object of named values', () => {
  expect(Object.values(toPlain(bindCall(Params, ['hi', { email: true, alpha: false }])))).toEqual([
    'hi',
    false,
    true,
  ]);
  expect(bindCall(Params, ['hi', undefined]).alpha).toBe(true);
  expect(bindCall(Params, [{ text: 'named' }]).text).toBe('named');
});

test.each([
  [[], 'missing-required', 'missing required key "text"'],
  [
    ['a', 'b'],
    'unexpected-argument',
    'unexpected argument 2; expected 1 argument, then an object of named values',
  ],
  [[5], 'invalid-value', 'invalid value 5 for "text": expected text'],
  [['a', { text: 'b' }], 'repeated', '"text" is given more than once; keep one'],
])('%j is %s', (args, code, message) => {
  expect(issueFrom(() => bindCall(Params, args))).toMatchObject({ code, message });
});

test('a list takes the surplus, and undefined skips an optional one', () => {
  class Sum {
    @Positional() readonly scale: number = 1;
    @Positional({ type: [Number] }) readonly terms: readonly number[] = [];
  }
  expect({ ...bindCall(Sum, [undefined, 1, 2]) }).toEqual({ scale: 1, terms: [1, 2] });
  expect(bindCall(Sum, [2, [3, 4]]).terms).toEqual([3, 4]);
});

test('an object that a required positional needs is not the named values', () => {
  class Send {
    @Positional({ type: t.map(String) }) readonly headers!: object;
    @Option() readonly retries: number = 0;
  }
  expect({ ...bindCall(Send, [{ retries: 'x' }]) }).toEqual({
    headers: { retries: 'x' },
    retries: 0,
  });
  expect(bindCall(Send, [{}, { retries: 2 }]).retries).toBe(2);
});
