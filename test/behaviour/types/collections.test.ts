import { Option, bind, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { fromText, fromValue, refusalOf, withOption } from '../../support/one-option.js';
import { bound, codesOf, issueOf, messagesOf, warningsOf } from '../../support/outcomes.js';

describe('a list with a separator', () => {
  const csv = t.list(t.string(), { separator: ',' });

  test.each([
    ['a,b', ['a', 'b']],
    ['"a,b",c', ['a,b', 'c']],
    ['"say ""hi""",5"', ['say "hi"', '5"']],
    ['C:\\,D:\\', ['C:\\', 'D:\\']],
    ['a,, b,', ['a', '', ' b', '']],
    ['', []],
    ['""', ['']],
  ])('splits %j', (text, items) => {
    expect(fromText(csv, text)).toEqual(items);
  });

  test('refuses broken quotes', () => {
    expect(refusalOf(csv, '"a,b')).toBe('a double quote is not closed');
    expect(refusalOf(csv, '"a"b')).toContain('after a closing quote');
  });

  test('does not split the items of an array again', () => {
    expect(fromValue(csv, ['a,b'])).toEqual(['a,b']);
  });

  test("says the class's own message once", () => {
    expect(
      messagesOf(withOption({ type: [Number], error: 'numbers only' }), '--value a --value b'),
    ).toEqual(['numbers only']);
  });

  test('a bare occurrence does not lift the bounds', () => {
    const Config = withOption({ type: t.list(String, { max: 2 }), bare: ['z'] });
    expect(issueOf(Config, '--value=a --value=b --value').message).toContain(
      'at most 2 items, but found 3',
    );
  });

  test('reports each bad item, and bounds its size', () => {
    const Config = withOption({ type: t.list(t.int(), { separator: ',', min: 2, max: 3 }) });
    expect(messagesOf(Config, '--value 1,x --value y')).toEqual([
      expect.stringContaining('"x"'),
      expect.stringContaining('"y"'),
    ]);
    expect(issueOf(Config, '--value 1').message).toContain('expected 2 to 3 items, but found 1');
  });
});

describe('many values for each key', () => {
  class Config {
    @Option({ type: t.map(t.list(t.string(), { separator: ',' })) }) readonly model?: object;
    @Option({ type: t.map(t.set(t.string(), { separator: ',' })) }) readonly unique?: object;
  }

  test('gather in a list', () => {
    expect(bound(Config, '--model a=1 --model b=2,4 --model b=3').model).toEqual({
      a: ['1'],
      b: ['2', '4', '3'],
    });
  });

  test('gather in a set, without repeats', () => {
    expect(bound(Config, '--unique b=2,4 --unique b=2').unique).toEqual({ b: new Set(['2', '4']) });
  });
});

describe('a map with a separator', () => {
  const type = t.map(t.string(), { separator: ',', max: 5 });
  const Config = withOption({ type });

  test.each(['a=x,b=./run --help', '{a=x,b=./run --help}'])('reads %s', (text) => {
    expect(bind(Config, ['--value', text]).value).toEqual({ a: 'x', b: './run --help' });
  });

  test('quotes protect a pair or its value', () => {
    expect(fromText(type, '"a=1,2",b="3,4",c=x=y')).toEqual({ a: '1,2', b: '3,4', c: 'x=y' });
  });

  test.each(['{a=1', '{a=1},{b=2}'])('refuses the braces of %s', (text) => {
    expect(refusalOf(type, text)).toBe('its braces must stand around all of its pairs');
  });

  test('bounds its keys', () => {
    expect(refusalOf(type, 'a=1,b=2,c=3,d=4,e=5,f=6')).toBe('expected at most 5 keys, but found 6');
  });

  test('braces that a shell has expanded get a hint to quote, or bind with an arity', () => {
    expect(issueOf(Config, '--value a=1 b=2')).toMatchObject({
      code: 'unexpected-argument',
      message: expect.stringContaining('quote the whole value'),
    });
    expect(bound(withOption({ type, arity: [1, 5] }), '--value a=1 b=2').value).toEqual({
      a: '1',
      b: '2',
    });
  });
});

describe('a map', () => {
  const Config = withOption({ type: t.map(Number) });

  test('keeps its keys as typed, and none is special', () => {
    const { value } = bound(
      Config,
      '--value A=1 --value a=2 --value x.y=3 --value __proto__=4 --value constructor=5',
    );
    expect(Object.entries(value)).toEqual([
      ['A', 1],
      ['a', 2],
      ['x.y', 3],
      ['__proto__', 4],
      ['constructor', 5],
    ]);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  });

  test('needs a key and =, unless it has a bare value', () => {
    expect(codesOf(Config, '--value a --value =1')).toEqual(['invalid-value', 'invalid-value']);
    expect(fromText(t.map(Boolean, { separator: ',', bare: true }), 'a,b=no')).toEqual({
      a: true,
      b: false,
    });
  });

  test('names the key of a bad value', () => {
    expect(issueOf(Config, '--value a=x').message).toBe(
      'invalid value "x" for a in --value: expected a number',
    );
  });

  test('warns of a repeated key, unless repeat says what to do', () => {
    const line = '--value a=1 --value a=2';
    const repeating = (repeat) => withOption({ type: t.map(Number), repeat });
    expect(warningsOf(Config, line)).toEqual([
      'a in --value is given more than once; the last value is used',
    ]);
    expect(warningsOf(repeating('last'), line)).toEqual([]);
    expect([bound(Config, line).value, bound(repeating('first'), line).value]).toEqual([
      { a: 2 },
      { a: 1 },
    ]);
    expect(codesOf(repeating('error'), line)).toEqual(['repeated']);
  });

  test('can be the item of a list', () => {
    const Maps = withOption({ type: t.list(t.map(Number, { separator: ',' })) });
    expect(bound(Maps, '--value a=1,b=2 --value a=3').value).toEqual([{ a: 1, b: 2 }, { a: 3 }]);
  });
});
