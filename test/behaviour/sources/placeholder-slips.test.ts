import { Command, Nested, Option, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { bound, issueOf, oneMessage, warningsOf } from '../../support/outcomes.js';

@Command({ envPrefix: 'APP', expand: true })
class Config {
  @Option() readonly tags: readonly string[] = [];
}

test('a placeholder for a whole list is one item, and warns if it looks like more', () => {
  const withTags = (TAGS) => ({ ...reading({ 'c.yaml': 'tags: ${TAGS}' }), env: { TAGS } });
  for (const text of ['a,b', '["a"]', ''])
    expect(warningsOf(Config, '', withTags(text))).toEqual([expect.stringContaining('one item')]);
  expect(warningsOf(Config, '', withTags('a'))).toEqual([]);
});

class Db {
  @Option() readonly host: string = '';
  @Option() readonly port: number = 0;
}

@Command({ envPrefix: 'APP' })
class Service {
  @Nested(Db, { env: 'DB' }) readonly database!: Db;
  @Option() readonly httpPort: number = 0;
  @Option() readonly url: string = '';
  @Option() readonly base: string = '';
  @Option({ type: t.path() }) readonly logs?: string;
}

describe('with expand', () => {
  const options = (text) => ({
    ...reading({ 'c.yaml': text }),
    env: { HOST: 'h', N: '2', V: 'a$HOST' },
    expand: true,
  });

  test('a name without braces warns, or is named in the error', () => {
    expect(bound(Service, '', options('url: http://$HOST/x')).url).toBe('http://$HOST/x');
    expect(warningsOf(Service, '', options('url: http://$HOST/x'))).toEqual(
      oneMessage(/write \$\{HOST\}$/),
    );
    expect(issueOf(Service, '', options('httpPort: $N')).message).toMatch(/write \$\{N\}$/);
  });

  test.each(['url: $OTHER', 'url: echo $HOST', 'url: ${V}', 'url: $$HOST', 'url: pg://u:a$HOST@h'])(
    '%s is quiet',
    (text) => {
      expect(warningsOf(Service, '', options(text))).toEqual([]);
    },
  );

  test('a secret is quiet', () => {
    class Secret {
      @Option({ type: String, secret: true }) readonly key?: string;
    }
    expect(warningsOf(Secret, '', options('key: a$HOST'))).toEqual([]);
  });

  test.each(['logs: ${base}/logs', 'url: ${database.host}', 'database: { host: "${port}" }'])(
    '%s says that a key is not looked up',
    (text) => {
      expect(issueOf(Service, '', options(text)).message).toContain(
        'is a key, and only variables are looked up',
      );
    },
  );
});
