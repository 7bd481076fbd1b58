import { join } from 'node:path';
import { bind, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { fromText, fromValue, refusalOf, withOption } from '../../support/one-option.js';
import { issueOf } from '../../support/outcomes.js';

enum Level {
  Low,
  High,
}

enum Color {
  Red = 'red',
  DarkBlue = 'navy',
}

const cases = (type, table) =>
  table.map(([text, outcome]) => ({ kind: type.kind, type, text, outcome }));

test.each([
  ...cases(t.string(), [
    ['007', '007'],
    ['1e3', '1e3'],
    [' a ', ' a '],
    ['', ''],
  ]),
  ...cases(t.string({ pattern: /^.$/gu, maxLength: 1 }), [
    ['a', 'a'],
    ['😀', '😀'],
  ]),
  ...cases(t.number(), [
    ['-5', -5],
    ['+5', 5],
    ['1e3', 1000],
    ['1_000', 1000],
    ['0x1f', 31],
    ['0o17', 15],
    ['0b11', 3],
    ['010', 10],
    [' .5 ', 0.5],
    ['6.02e23', 6.02e23],
    ['9007199254740992', 2 ** 53],
  ]),
  ...cases(t.int(), [
    ['1e3', 1000],
    ['2.0', 2],
    ['-0', 0],
    ['9007199254740991', 2 ** 53 - 1],
  ]),
  ...cases(t.bigint(), [
    ['9007199254740993', 9007199254740993n],
    ['-0xff', -255n],
    ['1e20', 10n ** 20n],
  ]),
  ...cases(t.port(), [
    ['0', 0],
    ['65535', 65535],
  ]),
  ...cases(t.boolean(), [
    ['TRUE', true],
    ['yes', true],
    ['On', true],
    ['1', true],
    ['false', false],
    ['NO', false],
    [' off ', false],
    ['0', false],
  ]),
  ...cases(t.enum(['json', 'a', 'A']), [
    ['JSON', 'json'],
    [' json', 'json'],
    ['a', 'a'],
    ['A', 'A'],
  ]),
  ...cases(t.enum(Level), [
    ['low', Level.Low],
    ['High', Level.High],
    ['1', Level.High],
  ]),
  ...cases(t.enum(Color), [
    ['navy', Color.DarkBlue],
    ['darkblue', Color.DarkBlue],
  ]),
  ...cases(t.date(), [
    ['2024-02-29', new Date(Date.UTC(2024, 1, 29))],
    ['2025-03-04T10:30', new Date(Date.UTC(2025, 2, 4, 10, 30))],
    ['2025-03-04 10:30:05.25+02:00', new Date(Date.UTC(2025, 2, 4, 8, 30, 5, 250))],
    ['0099-01-01', new Date('0099-01-01T00:00:00Z')],
  ]),
  ...cases(t.duration(), [
    ['1h30m', 5_400_000],
    ['250ms', 250],
    ['1.1s', 1100],
    ['2 days 1 min', 172_860_000],
    ['0', 0],
  ]),
  ...cases(t.duration({ unit: 's' }), [
    ['30', 30_000],
    ['0.5', 500],
    ['2m', 120_000],
  ]),
  ...cases(t.bytes(), [
    ['10MB', 1e7],
    ['4KiB', 4096],
    ['512', 512],
    ['1.1 gb', 1.1e9],
    ['3B', 3],
  ]),
  ...cases(t.url({ protocols: ['https:', 'postgres'] }), [
    [' postgres://h/db ', new URL('postgres://h/db')],
  ]),
  ...cases(t.regexp(), [
    ['^a+$', /^a+$/],
    ['/usr/', /\/usr\//],
    ['/a/b', /\/a\/b/],
  ]),
  ...cases(t.json(), [
    ['{"a":[1,null]}', { a: [1, null] }],
    ['null', null],
    ['"x"', 'x'],
  ]),
])('$kind reads $text', ({ type, text, outcome }) => {
  expect(fromText(type, text)).toEqual(outcome);
});

test.each([
  ...cases(t.string({ minLength: 2, pattern: /^a/ }), [
    ['a', 'text of at least 2 characters matching /^a/'],
    ['ba', 'matching'],
  ]),
  ...cases(
    t.number(),
    ['', '12px', 'NaN', 'Infinity', '1__0', '_1', '0x', '1e', '.', '1_e3'].map((text) => [
      text,
      'expected a number',
    ]),
  ),
  ...cases(t.number(), [
    ['1,5', 'a comma is ambiguous'],
    ['1 000', 'between thousands'],
    ['9007199254740993', 'losing digits'],
    ['1e400', 'too large'],
    ['1e-400', 'too small'],
  ]),
  ...cases(t.number({ min: 0, max: 1 }), [['1.5', 'expected a number from 0 to 1']]),
  ...cases(t.int(), [
    ['1.5', 'a whole number'],
    ['1.0000000000000001', 'a whole number'],
    ['1.000', 'between thousands'],
    ['9007199254740992', 'losing digits'],
  ]),
  ...cases(t.port(), [
    ['65536', 'from 0 to 65535'],
    ['-1', 'from 0 to 65535'],
  ]),
  ...cases(t.boolean(), [
    ['', 'true or false'],
    ['2', 'true or false'],
  ]),
  ...cases(t.enum(['ab', 'AB', 'json']), [
    ['Ab', 'one of ab, AB or json'],
    ['jsno', 'did you mean json?'],
    ['constructor', 'one of'],
  ]),
  ...cases(t.date(), [
    ['2025-02-30', 'no such day'],
    ['2025-13-01', 'the month'],
    ['2025-01-01T24:01', 'time of day'],
    ['03/04/2025', 'day and month is ambiguous'],
    ['today', 'ISO 8601'],
  ]),
  ...cases(t.duration(), [
    ['30', 'ambiguous'],
    ['1M', 'months'],
    ['1y', 'the units are'],
    ['-1s', 'a duration'],
    ['1h30', 'a duration'],
    ['1,5s', 'comma'],
    ['', 'a duration'],
  ]),
  ...cases(t.bytes(), [
    ['10M', 'ambiguous'],
    ['1.5', 'not a whole number of bytes'],
    ['-1', 'a size'],
    ['99PB', 'a size'],
  ]),
  ...cases(t.url(), [
    ['example.com', 'expected a URL'],
    ['localhost:8080', 'the scheme is missing'],
  ]),
  ...cases(t.url({ protocols: ['https'] }), [['http://a', 'starts with https:']]),
  ...cases(t.regexp(), [
    ['(', 'unterminated group'],
    ['/a/i', 'no slashes or flags'],
  ]),
  ...cases(t.path(), [
    ['', 'a path'],
    ['~/x', '~ needs HOME'],
  ]),
  ...cases(t.json(), [
    ['{a:1}', 'not valid JSON'],
    ['', 'not valid JSON'],
    ['[1,]', 'not valid JSON'],
    ['[9007199254740993]', 'lose digits'],
    ['{"a":1,"a":2}', 'twice'],
  ]),
])('$kind refuses $text: $outcome', ({ type, text, outcome }) => {
  expect(refusalOf(type, text)).toContain(outcome);
});

test('built-in classes stand for their types', () => {
  const read = [
    [String, '1'],
    [Number, '1'],
    [BigInt, '1'],
    [Boolean, 'false'],
    [Date, '1970-01-01'],
    [URL, 'a:b'],
    [RegExp, 'a'],
    [[Number], '1'],
  ];
  expect(read.map(([type, text]) => fromText(type, text))).toEqual([
    '1',
    1,
    1n,
    false,
    new Date(0),
    new URL('a:b'),
    /a/,
    [1],
  ]);
});

test('a value of the right kind is taken, and checked as text would be', () => {
  expect([
    fromValue(t.duration({ unit: 's' }), 30),
    fromValue(t.bigint(), 5),
    fromValue(t.enum(Level), 1),
  ]).toEqual([30, 5n, 1]);
  const wrong = [
    [t.port(), 1e6],
    [t.int(), 1.5],
    [Number, NaN],
    [Number, true],
    [String, 5],
    [Date, new Date(NaN)],
    [BigInt, 2 ** 60],
    [t.json(), { a: () => 1 }],
  ];
  for (const [type, value] of wrong) expect(() => fromValue(type, value)).toThrow('invalid value');
});

describe('t.path', () => {
  test('becomes absolute, a default too', () => {
    const cwd = folderWith();
    const Config = class extends withOption({ type: t.path() }) {
      override readonly value = 'out';
    };
    expect(fromText(t.path(), 'a/../b', { cwd })).toBe(join(cwd, 'b'));
    expect(fromText(t.path(), '~/b', { env: { HOME: cwd } })).toBe(join(cwd, 'b'));
    expect(bind(Config, [], { cwd }).value).toBe(join(cwd, 'out'));
  });

  test('checks what is there', () => {
    const cwd = folderWith({ 'dir/file': '' });
    expect(fromText(t.path({ exists: 'file' }), 'dir/file', { cwd })).toBe(join(cwd, 'dir/file'));
    expect(refusalOf(t.path({ exists: 'file' }), 'dir', { cwd })).toContain('is not a file');
    expect(refusalOf(t.path({ exists: 'directory' }), 'none', { cwd })).toContain('does not exist');
  });
});

test('a wrong choice has its suggestions as data', () => {
  expect(issueOf(withOption({ choices: ['debug', 'info'] }), '--value debgu').suggestions).toEqual([
    'debug',
  ]);
});

test.each(['C:\\x\\y', 'd:/x'])('the path %s is no URL', (text) => {
  expect(refusalOf(t.url(), text)).toContain('it is a Windows path');
});
