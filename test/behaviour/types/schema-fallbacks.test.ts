import { bind, bindAsync } from 'optbind';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { reading } from '../../support/folders.js';
import { fromText, fromValue, withOption } from '../../support/one-option.js';

let fresh = 100;

test.each([
  [z.number().catch(5), '6', 6],
  [z.number().catch(5), 'six', 5],
  [z.number().max(9).catch(5), '10', 5],
  [z.number().catch(5).optional(), '6', 6],
  [z.number().catch(() => fresh++), '6', 6],
  [z.number().catch(5).transform(String), '6', '6'],
  [z.boolean().catch(true), 'false', false],
  [z.bigint().catch(1n), '6', 6n],
  [z.date().catch(new Date(0)), '2025-03-04', new Date('2025-03-04')],
  [z.array(z.number()).catch([]), '[1]', [1]],
  [z.string().catch('x'), '6', '6'],
  [z.string().catch('6'), '6', '6'],
  [z.coerce.number().catch(5), 'true', 5],
  [z.coerce.number().catch(5), '2025-03-04', 5],
  [z3.number().catch(5).optional(), '6', 6],
  [v.fallback(v.number(), 5), '6', 6],
  [v.optional(v.fallback(v.number(), 5)), '6', 6],
  [v.fallback(v.number(), 5), 'six', 5],
])('a fallback is only for a value that no reading fits: %#', (schema, text, value) => {
  expect(fromText(schema, text)).toEqual(value);
});

test.each([
  [z.string().catch('x'), '1.10', '1.10'],
  [z.number().catch(5), '"${N}"', 6],
  [z.object({ a: z.number().catch(5), b: z.number() }), '{a: "${N}", b: 1}', { a: 6, b: 1 }],
  [v.object({ a: v.fallback(v.string(), 'x') }), '{a: 12}', { a: '12' }],
  [z.object({ a: z.number().catch(5) }), '{a: "6"}', { a: 5 }],
])('the same holds in a file: %#', (type, text, value) => {
  const options = { ...reading({ 'c.yaml': `value: ${text}` }), env: { N: '6' } };
  expect(bind(withOption({ type, expand: true }), [], options).value).toEqual(value);
});

test('and for an object, and an asynchronous schema', async () => {
  expect(fromValue(z.number().catch(5), '6')).toBe(6);
  const type = v.fallbackAsync(
    v.pipeAsync(
      v.number(),
      v.checkAsync(async () => true),
    ),
    5,
  );
  expect((await bindAsync(withOption({ type }), ['--value=6'])).value).toBe(6);
});

test('a schema with no fallback runs once on a text that it accepts', () => {
  const seen = [];
  const schema = z.any().transform((input) => seen.push(input));
  fromText(schema, '6');
  expect(seen).toEqual(['6']);
});
