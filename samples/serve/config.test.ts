// A config for a unit test is one array. Nothing is read from the process or its environment.

import { bind, tryBind } from 'optbind';
import { expect, test } from 'vitest';
import { ServeConfig } from './config.js';

test('with no arguments it serves plain HTTP on port 8080', () => {
  const config = bind(ServeConfig, []);
  expect([config.scheme, config.port]).toEqual(['http', 8080]);
});

test('the command line wins over the environment', () => {
  const env = { SERVE_PORT: '9000', SERVE_MAX_AGE: '1h' };
  expect(bind(ServeConfig, ['-vv', '--port=80'], { env })).toMatchObject({
    port: 80,
    verbose: 2,
    maxAge: 3_600_000,
  });
});

test('a certificate needs its key', () => {
  const result = tryBind(ServeConfig, ['--tls-cert', 'package.json']);
  expect(result).toMatchObject({
    status: 'error',
    error: { issues: [{ code: 'depends-on', field: 'tlsCert' }] },
  });
});
