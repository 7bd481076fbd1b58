import { Command, Nested, Option, bind, t } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import { bound, issueOf } from '../../support/outcomes.js';

class Db {
  @Option() readonly host: string = 'h';
  @Option({ type: String, nullable: true }) readonly proxy: string | null = 'p';
}

class Tls {
  @Option() readonly cert: string = '';
}

@Command({ envPrefix: 'APP', expand: true })
class Config {
  @Option({ type: t.object(Db), merge: 'deep' }) readonly redis: Db = bind(Db, []);
  @Option({ type: t.map(String), merge: 'deep' }) readonly levels: object = {};
  @Option({ nullable: true }) readonly proxy: string | null = 'p';
  @Nested(Tls, { optional: true, nullable: true }) readonly tls?: Tls | null;
}

const mounted = (files) => ({
  cwd: folderWith({ 'base.yaml': 'tls: {cert: c}', ...files }),
  files: ['base.yaml', { path: 'run', format: 'folder' }],
});

test('an inner variable that expands to nothing is unset, and to null unsets', () => {
  const dotenv = 'APP_REDIS_HOST=${H:-}\nAPP_REDIS_PROXY=${P:-null}\nAPP_LEVELS_A=${A:-}';
  const { redis, levels } = bound(Config, '', reading({ '.env': dotenv }));
  expect([redis.host, redis.proxy, levels]).toEqual(['h', null, {}]);
});

test('null unsets through a placeholder and from a mounted file', () => {
  const files = { 'c.yaml': 'proxy: ${P:-null}\ntls: {cert: c}', '.env': 'APP_TLS=${T:-null}' };
  expect(bound(Config, '', reading(files))).toMatchObject({ proxy: null, tls: null });
  for (const name of ['run/tls', 'run/APP_TLS'])
    expect(bound(Config, '', mounted({ [name]: 'null\n' })).tls).toBeNull();
  expect(issueOf(Config, '', mounted({ 'run/tls': 'x' })).field).toBe('tls');
});
