import { resolve } from 'node:path';
import { Option, bind, bindObject, t, toArgv } from 'optbind';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { reading } from '../../support/folders.js';
import { fromText, fromValue, refusalOf, withOption } from '../../support/one-option.js';
import { bound, codesOf, warningsOf } from '../../support/outcomes.js';

const fromYaml = (type, text) =>
  bind(withOption({ type }), [], reading({ 'c.yaml': `value: ${text}` })).value;

describe('t.custom', () => {
  test('gets the text alone, so parseInt sees no radix', () => {
    const parse = vi.fn(parseInt);
    class Config {
      @Option({ type: t.custom(parse) }) readonly port: number = 8080;
    }
    expect([bound(Config, '--port 80').port, bound(Config, '').port]).toEqual([80, 8080]);
    expect(parse.mock.calls).toEqual([['80']]);
  });

  test('what it throws is the message, and NaN is no value', () => {
    const even = t.custom(() => {
      throw new RangeError('it must be even');
    });
    expect(refusalOf(even, '3')).toBe('it must be even');
    expect(refusalOf(t.custom(parseInt), 'abc')).toBe('expected a number');
  });
});

describe('t.union', () => {
  const type = t.union(t.enum(['auto']), t.int());

  test('takes the first member that fits', () => {
    expect([fromText(type, 'auto'), fromText(type, '4')]).toEqual(['auto', 4]);
    expect(refusalOf(type, 'x')).toBe('expected auto or a whole number');
  });

  test("keeps a file's number a number", () => {
    expect(['5', '"5"'].map((text) => fromYaml(t.union(String, Number), text))).toEqual([5, '5']);
  });

  test('choices narrow each member', () => {
    const Config = withOption({ type: t.union(String, [String]), choices: ['a', 'b'] });
    expect(
      ['--value z', '--value a --value z', '--value a --value b'].map((line) =>
        codesOf(Config, line),
      ),
    ).toEqual([['invalid-value'], ['invalid-value'], []]);
  });

  test("a member's warnings are kept", () => {
    const Config = withOption({
      type: t.union(t.object(withOption({ type: Number, deprecated: true })), t.int()),
    });
    expect(warningsOf(Config, '--value {"value":1}')).toEqual(['value in --value is deprecated']);
  });

  test("a member's format need not know the other members' values", () => {
    const pair = t.custom((text) => text.split(':'), { format: (parts) => parts.join(':') });
    expect(
      toArgv(bindObject(withOption({ type: t.union(t.date(), pair) }), { value: '2025-01-01' })),
    ).toEqual(['--value=2025-01-01']);
    expect(toArgv(bound(withOption({ type: t.union(t.int(), pair) }), '--value a:b'))).toEqual([
      '--value=a:b',
    ]);
  });

  test('a default path becomes absolute', () => {
    class Config {
      @Option({ type: t.union(t.int(), t.path()) }) readonly out: number | string = 'log';
    }
    expect(bind(Config, []).out).toBe(resolve('log'));
  });

  test('tries each list for repeats', () => {
    expect(
      bound(withOption({ type: t.union([Number], [String]) }), '--value 1 --value b').value,
    ).toEqual(['1', 'b']);
  });

  test('loses no repeat when a member is a list', () => {
    const Config = withOption({ type: t.union(Number, [Number]) });
    expect([bound(Config, '--value 1').value, bound(Config, '--value 1 --value 2').value]).toEqual([
      1,
      [1, 2],
    ]);
  });
});

describe.each([
  {
    name: 'zod',
    email: z.email(),
    count: z.number().min(10),
    text: z.string(),
    point: z.object({ x: z.number() }),
    length: z.string().transform((s) => s.length),
  },
  {
    name: 'valibot',
    email: v.pipe(v.string(), v.email()),
    count: v.pipe(v.number(), v.minValue(10)),
    text: v.string(),
    point: v.object({ x: v.number() }),
    length: v.pipe(
      v.string(),
      v.transform((s) => s.length),
    ),
  },
])('a $name schema', ({ email, count, text, point, length }) => {
  test('checks and transforms text', () => {
    expect([
      fromText(email, 'a@example.com'),
      fromText(length, 'abc'),
      fromText([length], '12'),
    ]).toEqual(['a@example.com', 3, [2]]);
    expect(refusalOf(email, '5')).toMatch(/email/i);
  });

  test('gets the JSON that the text spells, when it wants no string', () => {
    expect([fromText(count, '12'), fromText(point, '{"x":1}')]).toEqual([12, { x: 1 }]);
    expect(refusalOf(count, '5')).toMatch(/>= ?10/);
    expect(refusalOf(point, '{"x":"a"}')).toMatch(/^x: /);
  });

  test("gets a file's scalar as typed, when it wants a string", () => {
    expect([fromYaml(text, '1.10'), fromYaml(count, '12')]).toEqual(['1.10', 12]);
  });

  test('gives a frozen copy', () => {
    const given = { x: 1 };
    expect([Object.isFrozen(fromValue(point, given)), Object.isFrozen(given)]).toEqual([
      true,
      false,
    ]);
  });
});
