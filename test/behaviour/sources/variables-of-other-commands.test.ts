import { Command, Nested, Option, Subcommand, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { codesOf, oneMessage, warningsOf } from '../../support/outcomes.js';

class Cache {
  @Option() readonly size: number = 1;
}

class Serve {
  @Option() readonly port: number = 80;
  @Option({ type: t.map(String), merge: 'deep' }) readonly levels: Record<string, string> = {};
  @Option() readonly levelsPath: string = '';
  @Nested(Cache, { optional: true, nullable: true }) readonly cache?: Cache | null;
}

class Migrate {}

@Command({ envPrefix: 'APP' })
class Lenient {
  @Subcommand([Serve, Migrate]) readonly command!: Serve | Migrate;
}

@Command({ unknownVariables: 'error' })
class Claiming extends Lenient {}

describe.each([
  ['APP_SERVE_PORT', '1'],
  ['APP_SERVE_LEVELS_DB', 'debug'],
  ['APP_SERVE_CACHE', 'null'],
])('%s, which a command that was not named would read', (name, value) => {
  const env = { [name]: value };

  test('gets no warning', () => expect(warningsOf(Lenient, 'migrate', { env })).toEqual([]));
  test('is not unknown', () => expect(codesOf(Claiming, 'migrate', { env })).toEqual([]));
});

test('a slip for such a variable is reported under either setting', () => {
  const env = { APP_SERVE_PRT: '1' };
  expect(warningsOf(Lenient, 'migrate', { env })).toEqual(oneMessage(/mean APP_SERVE_PORT\?/));
  expect(codesOf(Claiming, 'migrate', { env })).toEqual(['unknown-variable']);
});

test('a slip warns also where the other command would take it for a key of a deep field', () => {
  expect(warningsOf(Lenient, 'migrate', { env: { APP_SERVE_LEVELS_PTH: '/a' } })).toEqual(
    oneMessage(/mean APP_SERVE_LEVELS_PATH\?/),
  );
});
