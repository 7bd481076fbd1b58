import { type } from 'arktype';
import { bind, t } from 'optbind';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { reading } from '../../support/folders.js';
import { fromText, refusalOf, withOption } from '../../support/one-option.js';

const fromFile = (schema, name, text) =>
  bind(withOption({ type: schema }), [], reading({ [name]: text })).value;

/** A schema of no known library. */
const onlyNumbers = {
  '~standard': {
    validate: (value) => (typeof value === 'number' ? { value } : { issues: [{ message: 'no' }] }),
  },
};

test.each([
  [type('boolean'), 'true', true],
  [type('number > 1'), '2', 2],
  [z.union([z.number(), z.string().regex(/%$/)]), '50', 50],
  [z.union([z.number(), z.string().regex(/%$/)]), '50%', '50%'],
  [z.enum(['a']), '"a"', 'a'],
  [z.date(), '2025-03-04', new Date('2025-03-04')],
  [v.bigint(), '9007199254740993', 9007199254740993n],
  [onlyNumbers, '5', 5],
])('text is offered as what it spells (%#)', (schema, text, value) => {
  expect(fromText(schema, text)).toEqual(value);
});

test.each([
  [z.number().int(), '1.5', /^expected a whole number/],
  [v.pipe(v.number(), v.integer()), '1.5', /integer/],
  [type('number.integer'), '1.5', /integer/],
  [type('string.email'), '5', /email/],
  [z.number(), 'true', /received string/],
  [z.string().max(3), '"abc"', /Too big/],
  [z.coerce.string().min(5), '1e10', /Too small/],
  [z.coerce.number(), '2025-03-04', /expected number/],
])('a refusal speaks of the reading that was meant (%#)', (schema, text, reason) => {
  expect(refusalOf(schema, text)).toMatch(reason);
});

test('a TOML date is a date for a schema that wants one, at any depth', () => {
  const at = new Date('2025-03-04T10:30:00Z');
  expect(fromFile(z.date(), 'c.toml', 'value = 2025-03-04T10:30:00Z')).toEqual(at);
  expect(fromFile(z.object({ at: z.date() }), 'c.toml', 'value.at = 2025-03-04T10:30:00Z')).toEqual(
    { at },
  );
  expect(fromFile(z.string(), 'c.toml', 'value = 2025-03-04')).toBe('2025-03-04');
});

test.each([
  [z.coerce.string(), '1.10', '1.10'],
  [z.object({ a: z.coerce.string(), b: z.number() }), '{a: 1.10, b: 1.10}', { a: '1.10', b: 1.1 }],
  [z.coerce.string().transform((text) => `v${text}`), '1.10', 'v1.10'],
  [z.array(z.string()), '[1.10]', ['1.10']],
  [z.union([z.string(), z.number()]), '1.10', 1.1],
  [z.number().transform(String), '1.10', '1.1'],
])("a file's number is as typed where a schema makes text of it (%#)", (schema, text, value) => {
  expect(fromFile(schema, 'c.yaml', `value: ${text}`)).toEqual(value);
});

test('a check that throws, which makes zod return a promise, is an invalid value', () => {
  const secure = z.url().refine((text) => new URL(text).protocol === 'https:');
  expect(fromText(secure, 'https://example.com')).toBe('https://example.com');
  expect(refusalOf(secure, 'example.com')).toBe('Invalid URL');
});

test.each([
  [z.coerce.date().max(new Date('2026-01-01')), '2030'],
  [z.coerce.string().regex(/^\d+$/), '1e3'],
  [z.coerce.string().max(3), '1.000'],
])('no other reading gets round a check (%#)', (schema, text) => {
  expect(refusalOf(schema, text)).toMatch(/Too big|pattern/);
});

test.each([
  [t.union(z.array(z.string()), z.array(z.number())), '[1, 2]', [1, 2]],
  [t.union(z.bigint(), t.int()), '5', 5],
  [t.union(z.date(), String), '2020-01-01', '2020-01-01'],
  [t.union(z.email().nullable(), String), '"null"', 'null'],
  [t.union(t.json(), t.duration()), '5s', 5000],
  [t.union(t.json(), t.duration()), 'dark', 'dark'],
  [t.union(z.date(), t.int()), '2020-01-01', new Date('2020-01-01')],
])(
  'in a union, a last resort comes after the plain reading of every member (%#)',
  (union, text, value) => {
    expect(fromFile(union, 'c.yaml', `value: ${text}`)).toEqual(value);
  },
);
