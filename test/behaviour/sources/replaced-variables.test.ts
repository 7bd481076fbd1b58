// The variable that a field would have had without an `env` is told which one the field reads.

import { Command, ConfigFile, Nested, Option, Subcommand } from 'optbind';
import { expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { bound, issueOf, warningsOf } from '../../support/outcomes.js';

class Cache {
  @Option() readonly maxAge: number = 1;
  @Option({ env: 'MEMCACHE_SERVERS' }) readonly url: string = '';
}

@Command({ envPrefix: 'A' })
class Config {
  @Option({ env: ['A_DB_HOST', 'PGHOST'] }) readonly host: string = 'h';
  @Option({ env: 'PORT' }) readonly port: number = 80;
  @Option({ env: 'GH_TOKEN', secret: true }) readonly token: string = '';
  @Option({ env: 'A_DB_USER' }) readonly user: string = '';
  @Option({ env: 'A_USER' }) readonly login: string = '';
  @Option({ env: false }) readonly mode: string = '';
  @Option({ env: 'TRACING', hidden: true }) readonly debug: string = '';
  @Nested(Cache, { env: 'REDIS' }) readonly cache!: Cache;
  @ConfigFile() readonly config?: string;
}

test.each([
  ['A_HOST', 'A_DB_HOST'],
  ['A_PORT', 'PORT'],
  ['A_TOKEN_FILE', 'GH_TOKEN_FILE'],
  ['A_CACHE_MAX_AGE', 'REDIS_MAX_AGE'],
  ['A_CACHE_URL', 'MEMCACHE_SERVERS'],
  ['REDIS_URL', 'MEMCACHE_SERVERS'],
])('%s is told of %s', (name, meant) => {
  expect(warningsOf(Config, '', { env: { [name]: '1' } })).toEqual([
    `unknown variable ${name}; did you mean ${meant}?`,
  ]);
});

test('it still sets nothing', () => {
  expect(bound(Config, '', { env: { A_HOST: 'x' } }).host).toBe('h');
});

test.each([
  { A_HOST: 'x', A_DB_HOST: 'y' },
  { A_HOST: 'x', PGHOST: 'y' },
  { A_HOST: '' },
  { A_USER: 'x' },
  { A_MODE: 'x' },
  { A_DEBUG: 'x' },
  { A_PORT: 'tcp://10.0.0.1:80' },
  { HOST: 'x' },
])('%j is quiet', (env) => {
  expect(warningsOf(Config, '', { env })).toEqual([]);
});

test('so is one that a placeholder reads, also in a file that is read later', () => {
  const { cwd, files } = reading({ 'c.json': '{"host": "${A_HOST}"}' });
  const options = { cwd, expand: true, env: { A_HOST: 'x', A_CONFIG: files[0] } };
  expect(bound(Config, '', options).host).toBe('x');
  expect(warningsOf(Config, '', options)).toEqual([]);
});

class Serve {
  @Option({ env: 'A_LISTEN' }) readonly address: string = '';
}
@Command({ envPrefix: 'A', unknownVariables: 'error' })
class Tool {
  @Subcommand([Serve]) readonly command!: Serve;
}

test('the error of unknownVariables names it too, also for a subcommand', () => {
  const { message } = issueOf(Tool, 'serve', { env: { A_SERVE_ADDRESS: 'x' } });
  expect(message).toMatch(/did you mean A_LISTEN\?/);
});
