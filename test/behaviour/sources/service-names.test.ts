import { Command, ConfigFile, Nested, Option, Switch, bind, renderHelp, specOf } from 'optbind';
import { describe, expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { bound, issueOf, mistakeOf, warningsOf } from '../../support/outcomes.js';

class Db {
  @Option({ help: 'Its host' }) readonly host: string = '';
  @Option() readonly user: string = '';
}

describe("envPrefix: ''", () => {
  @Command({ envPrefix: '' })
  class Config {
    @Option() readonly logLevel: string = 'info';
    @Option({ env: 'USER' }) readonly user: string = '';
    @Option() readonly port: number = 0;
    @Nested(Db) readonly db!: Db;
  }

  test('gives variables with no prefix', () => {
    const env = { LOG_LEVEL: 'debug', USER: 'me', PORT: '1', DB_USER: 'u' };
    expect(bind(Config, [], { env })).toMatchObject({
      logLevel: 'debug',
      user: 'me',
      port: 1,
      db: { user: 'u' },
    });
    expect(specOf(Config).envPrefix).toBe('');
  });

  test.each([
    'path',
    'home',
    'user',
    'username',
    'shell',
    'lang',
    'term',
    'pwd',
    'hostname',
    'tmp',
    'temp',
    'os',
  ])('a field that would read the %s of the system must say so', (long) => {
    @Command({ envPrefix: '' })
    class Risky {
      @Option({ long }) readonly value: string = '';
    }
    expect(mistakeOf(Risky)).toContain(`the system sets ${long.toUpperCase()}`);
  });

  test('typos warn in .env files only', () => {
    expect(warningsOf(Config, '', { env: { LOG_LEVLE: 'x', DB: 'x', PORT_FILE: 'x' } })).toEqual(
      [],
    );
    expect(warningsOf(Config, '', reading({ '.env': 'LOG_LEVLE=x\nOTHER=1' }))).toEqual([
      'unknown variable LOG_LEVLE (.env:1); did you mean LOG_LEVEL?',
    ]);
  });
});

describe('flags: false', () => {
  @Command({ name: 'app', envPrefix: 'APP', flags: false })
  class Config {
    @ConfigFile({ type: String, long: 'config' }) readonly config?: string;
    @Switch({ short: 'v' }) readonly verbose: boolean = false;
    @Option({ required: true }) readonly token!: string;
    @Option({ env: false }) readonly onlyKey: string = '';
    @Nested(Db, { group: 'Database' }) readonly db!: Db;
  }
  const env = { APP_TOKEN: 't' };

  test('only a field that names a flag has one', () => {
    expect(specOf(Config).fields.flatMap(({ longs, shorts }) => [...longs, ...shorts])).toEqual([
      'config',
      'v',
    ]);
    expect(bound(Config, '-v', { env }).verbose).toBe(true);
  });

  test('errors speak of variables and keys', () => {
    expect(issueOf(Config, '').message).toBe(
      'missing required variable APP_TOKEN (or the key token)',
    );
    expect(issueOf(Config, '--db-host=h', { env }).message).toBe(
      'unknown option --db-host; set APP_DB_HOST, or the key db.host in a config file',
    );
  });

  test('so does help, under the same headings', () => {
    expect(renderHelp(Config)).toMatch(
      /Database:\n +APP_DB_HOST +Its host .*\[key: db.host\][^]*Environment:\n +APP_TOKEN[^]*Keys:\n +onlyKey/,
    );
  });
});
