import { Command, ConfigFile, Nested, Option, Subcommand, lazy, t } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import { codesOf, issueOf, mistakeOf, textOf, warningsOf } from '../../support/outcomes.js';

class Db {
  @Option() readonly host: string = '';
}

@Command({ name: 'serve' })
class Serve {
  @Option({ env: 'APP_LISTEN' }) readonly port: number = 80;
  @Option({ type: t.map(String), merge: 'deep' }) readonly levels: Record<string, string> = {};
}

class Fields {
  @ConfigFile() readonly config?: string;
  @Option({ env: ['APP_NAME', 'APP_TITLE'] }) readonly name: string = '';
  @Option({ secret: true }) readonly token?: string;
  @Nested(Db) readonly db!: Db;
  @Option({ type: t.list(t.object(Db)), merge: 'deep' }) readonly replicas: readonly Db[] = [];
  @Subcommand([Serve, lazy({ name: 'late' }, async () => Serve)], { required: false })
  readonly command?: Serve;
}

@Command({ envPrefix: 'APP', unknownVariables: 'error', expand: true })
class Strict extends Fields {}

@Command({ envPrefix: 'APP', unknownVariables: 'warn' })
class Watchful extends Fields {}

@Command({ envPrefix: 'APP', unknownVariables: 'error', envSeparator: '__' })
class Levels extends Fields {}

const UNKNOWN = [
  ['APP_COLOUR', 'unknown variable APP_COLOUR'],
  ['APP_DB_HOTS', 'unknown variable APP_DB_HOTS; did you mean APP_DB_HOST?'],
  ['app_db_host', 'unknown variable app_db_host; did you mean APP_DB_HOST?'],
  [
    'APP_DB',
    'unknown variable APP_DB; a nested class has a variable for each field, such as APP_DB_HOST',
  ],
  ['APP_REPLICAS_0_PORT', 'unknown variable APP_REPLICAS_0_PORT; replicas has no such part'],
  ['APP_SERVE_COLOUR', 'unknown variable APP_SERVE_COLOUR'],
];

test.each(UNKNOWN)('%s is one error, or one warning', (name, message) => {
  const env = { [name]: 'x' };
  const issue = { code: 'unknown-variable', message, source: { kind: 'env', name } };
  expect(issueOf(Strict, '', { env })).toMatchObject(issue);
  expect(warningsOf(Watchful, '', { env })).toEqual([message]);
});

test('a .env file is checked too, with the line', () => {
  expect(issueOf(Strict, '', reading({ '.env': 'APP_NAME=a\nAPP_COLOUR=red' })).message).toBe(
    'unknown variable APP_COLOUR (.env:2)',
  );
});

test.each([
  ["another program's", { APPLE: 'x', PATH: '/bin' }],
  ['one that an earlier name hides', { APP_NAME: 'a', APP_TITLE: 'b', APP_TOKEN_FILE: '' }],
  ["another command's", { APP_LISTEN: '1', APP_SERVE_LEVELS_HTTP: 'debug' }],
  ['one that a lazy command may have', { APP_LATE_ANYTHING: '1' }],
  [
    'a service link',
    {
      APP_CACHE_PORT: 'tcp://10.0.0.1:6379',
      APP_CACHE_SERVICE_HOST: '10.0.0.1',
      APP_CACHE_PORT_6379_TCP_ADDR: '10.0.0.1',
    },
  ],
])('%s is not unknown', (_what, env) => {
  expect(codesOf(Strict, '', { env })).toEqual([]);
});

test('a name in a placeholder counts as read, even where its value is overridden', () => {
  const cwd = folderWith({ 'app.yaml': 'name: ${APP_REGION}\ndb: { host: "${APP_ZONE:-a}" }' });
  const env = { APP_REGION: 'eu', APP_ZONE: 'b' };
  expect(codesOf(Strict, '--config app.yaml --name x', { cwd, env })).toEqual([]);
  expect(codesOf(Strict, '--name x', { cwd, env })).toEqual([
    'unknown-variable',
    'unknown-variable',
  ]);
  expect(codesOf(Strict, '--config gone.yaml', { cwd, env })).toEqual(['unreadable-file']);
});

test('under an envSeparator every spelling counts as read', () => {
  const env = {
    app_db__host: 'a',
    APP_DB__HOST: 'b',
    app_serve__levels__dbPool: 'c',
    app_listen: '1',
    app_late__x: '1',
  };
  expect(codesOf(Levels, '', { env })).toEqual([]);
  expect(issueOf(Levels, '', { env: { APP_DB_HOST: 'a' } }).suggestions).toEqual(['APP_DB__HOST']);
  expect(issueOf(Levels, '', { env: { APP_DB: 'a' } }).message).toContain('such as APP_DB__HOST');
});

test('it does not stand in the way of help', () => {
  expect(textOf(Strict, '--help', { env: { APP_COLOUR: 'x' } })).toContain('Usage:');
});

test.each([undefined, ''])('it needs a prefix, which %j is not', (envPrefix) => {
  @Command({ envPrefix, unknownVariables: 'warn' })
  class Bare extends Db {}
  expect(mistakeOf(Bare)).toContain('unknownVariables needs an envPrefix');
});
