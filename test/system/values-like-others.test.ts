// What docs/moving.md says of the bytes package, zod and t3-env.

import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { t } from 'optbind';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { fromText } from '../support/one-option.js';

const require = createRequire(resolve('test/tools/package.json'));
const { createEnv } = await import(pathToFileURL(require.resolve('@t3-oss/env-core')).href);

test('1mb is decimal here, and binary in the bytes package', () => {
  expect(fromText(t.bytes(), '1mb')).toBe(10 ** 6);
  expect(require('bytes')('1mb')).toBe(2 ** 20);
  expect(fromText(t.bytes(), '1MiB')).toBe(2 ** 20);
});

test('zod coerces the text false to true', () => {
  expect(z.coerce.boolean().parse('false')).toBe(true);
});

test.each([
  [{ runtimeEnv: { SIZE: '' } }, 0],
  [{ runtimeEnv: { SIZE: '' }, emptyStringAsUndefined: true }, 5],
  [{ runtimeEnv: {}, skipValidation: true }, undefined],
  [{ runtimeEnv: { SIZE: '1' }, skipValidation: true }, '1'],
])('t3-env reads %j as %j', (options, size) => {
  expect(createEnv({ server: { SIZE: z.coerce.number().default(5) }, ...options }).SIZE).toBe(size);
});
