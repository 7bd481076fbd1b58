import { Command, ConfigFile, Nested, Option, explain, renderHelp } from 'optbind';
import { describe, expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { bound, codesOf, messagesOf, oneMessage, warningsOf } from '../../support/outcomes.js';

class Base {
  @Option({ secret: true, env: 'API_TOKEN' }) readonly token: string = '';
}

class Redeclared extends Base {
  @Option({ help: 'The token' }) override readonly token: string = 'default-s3cret';
}

class Again extends Redeclared {
  @Option({ choices: ['', 'hunter22'] }) override readonly token: string = '';
}

class Opened extends Base {
  @Option({ secret: false, env: false }) override readonly token: string = '';
}

class AsFile extends Base {
  @ConfigFile() override readonly token: string = 'app.yaml';
}

describe('a redeclared secret', () => {
  test.each([Redeclared, Again])('stays masked in %o', (Class) => {
    const config = bound(Class, '--token hunter22');
    expect(config.token).toBe('hunter22');
    expect(JSON.stringify(config) + explain(config)).not.toContain('hunter22');
  });

  test('shows neither its default nor a refused value', () => {
    expect(renderHelp(Redeclared)).not.toContain('s3cret');
    expect(messagesOf(Again, '--token swordfish').join()).not.toContain('swordfish');
  });

  test('is shown if it says secret: false, or now names a config file', () => {
    expect(explain(bound(Opened, '--token abc'))).toContain('abc');
    expect(explain(bound(AsFile, ''))).toContain('app.yaml');
  });
});

class Renamed extends Base {
  @Option({ env: 'TOKEN' }) override readonly token: string = '';
}

class WithReader extends Redeclared {
  @Option({ env: 'API_TOKEN' }) readonly other: string = '';
}

@Command({ envPrefix: 'API' })
class Prefixed extends Redeclared {}

describe("a field that has lost its base class's variable", () => {
  const env = { API_TOKEN: 'hunter22' };

  test.each([Redeclared, Again])('warns in %o, and binds as before', (Class) => {
    expect(warningsOf(Class, '--token hunter22', { env })).toEqual([
      `unknown variable API_TOKEN; a base class reads it, but ${Class.name}.token is redeclared without env: 'API_TOKEN', so add that, or env: false`,
    ]);
    expect(bound(Class, '', { env }).token).not.toBe('hunter22');
  });

  test('warns of its _FILE form, and of a .env file', () => {
    expect(warningsOf(Redeclared, '', { env: { API_TOKEN_FILE: '/run/token' } })).toEqual(
      oneMessage(/^unknown variable API_TOKEN_FILE; a base class/),
    );
    expect(warningsOf(Redeclared, '', reading({ '.env': 'API_TOKEN=x' }))).toEqual(
      oneMessage(/^unknown variable API_TOKEN \(\.env:1\); a base class/),
    );
  });

  test('is quiet where the variable is unset or empty', () => {
    expect(warningsOf(Redeclared, '', { env: {} })).toEqual([]);
    expect(warningsOf(Redeclared, '', { env: { API_TOKEN: '' } })).toEqual([]);
  });

  test.each([Opened, Renamed])('is quiet in %o, which has chosen its own env', (Class) => {
    expect(warningsOf(Class, '', { env })).toEqual([]);
  });

  test('is quiet where a field, the prefix or a placeholder reads the variable', () => {
    expect(warningsOf(WithReader, '', { env })).toEqual([]);
    expect(warningsOf(Prefixed, '', { env })).toEqual([]);
    const files = reading({ 'a.yaml': 'token: ${API_TOKEN}' });
    expect(warningsOf(Redeclared, '', { ...files, env, expand: true })).toEqual([]);
  });
});

class Db {
  @Option() readonly maxIdle: number = 1;
}

@Command({ envPrefix: 'APP' })
class Service {
  @Nested(Db, { env: 'PG' }) readonly db: Db = new Db();
  @Option({ env: 'APP_PRT' }) readonly port: number = 80;
}

class Worker extends Service {
  @Nested(Db) override readonly db: Db = new Db();
  @Option() override readonly port: number = 81;
}

@Command({ unknownVariables: 'error' })
class ClaimingWorker extends Worker {}

test('a nested field loses the variables of all its fields', () => {
  expect(warningsOf(Worker, '', { env: { PG_MAX_IDLE: '2', PG_OTHER: '1' } })).toEqual(
    oneMessage(/^unknown variable PG_MAX_IDLE; .* Worker\.db is redeclared without env: 'PG'/),
  );
});

test('a lost variable that has the prefix is reported once, and is an error if the command says so', () => {
  const env = { APP_PRT: '1' };
  expect(warningsOf(Worker, '', { env })).toEqual(oneMessage(/a base class reads it/));
  expect(codesOf(ClaimingWorker, '', { env })).toEqual(['unknown-variable']);
  expect(codesOf(ClaimingWorker, '', { env: { PG_MAX_IDLE: '2' } })).toEqual([]);
});

class Renaming {
  @Option({ env: 'URL', formerly: ['dbUrl', 'DATABASE_URI'] }) readonly url: string = '';
}

class Described extends Renaming {
  @Option({ env: 'URL', help: 'The database' }) override readonly url: string = '';
}

class Forgetting extends Renaming {
  @Option({ env: 'URL', formerly: [] }) override readonly url: string = '';
}

class WithoutVariables extends Renaming {
  @Option({ env: false }) override readonly url: string = '';
}

describe('the old names of a redeclared field', () => {
  const env = { DATABASE_URI: 'old' };

  test('still bind, with their warning', () => {
    expect(bound(Described, '--db-url x').url).toBe('x');
    expect(bound(Described, '', { env }).url).toBe('old');
    expect(warningsOf(Described, '', { env })).toEqual(warningsOf(Renaming, '', { env }));
  });

  test('are replaced by its own formerly', () => {
    expect(messagesOf(Forgetting, '--db-url=x')).toEqual(oneMessage(/^unknown option/));
    expect(bound(Forgetting, '', { env }).url).toBe('');
  });

  test('include no variable if it says env: false', () => {
    expect(bound(WithoutVariables, '--db-url x').url).toBe('x');
    expect(bound(WithoutVariables, '', { env }).url).toBe('');
  });
});
