// A record reads no variables. One that its class declares is warned of when it is set.

import { Command, Nested, Option, Subcommand, t } from 'optbind';
import { expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { bound, issueOf, oneMessage, warningsOf } from '../../support/outcomes.js';

class App {
  @Option({ env: 'DEFAULT_ID' }) readonly id: string = 'd';
  @Option({ env: 'APP_TOKEN', secret: true }) readonly apiToken: string = '';
}
const env = { DEFAULT_ID: 'x' };

@Command({ envPrefix: 'APP' })
class Listed {
  @Option({ type: [t.object(App)], merge: 'deep' }) readonly apps: App[] = [new App()];
}

test('the variable of a record is not read, and the deep variable is named', () => {
  expect(bound(Listed, '', { env }).apps[0].id).toBe('d');
  expect(warningsOf(Listed, '', { env })).toEqual([
    'unknown variable DEFAULT_ID; App.id declares it, but Listed.apps holds that class as a record, which reads no variables of its own; set APP_APPS_0_ID',
  ]);
  expect(bound(Listed, '', { env: { APP_APPS_0_ID: 'x' } }).apps[0].id).toBe('x');
});

test('a .env file and the _FILE form of a secret are warned of too', () => {
  expect(warningsOf(Listed, '', reading({ '.env': 'DEFAULT_ID=x' }))).toEqual(
    oneMessage(/set APP_APPS_0_ID$/),
  );
  expect(warningsOf(Listed, '', { env: { APP_TOKEN_FILE: '/a' } })).toEqual(
    oneMessage(/set APP_APPS_0_API_TOKEN_FILE$/),
  );
});

test('a variable that is empty, or that a placeholder reads, is quiet', () => {
  expect(warningsOf(Listed, '', { env: { DEFAULT_ID: '' } })).toEqual([]);
  const file = reading({ 'c.json': '{"apps": [{"id": "${DEFAULT_ID}"}]}' });
  expect(warningsOf(Listed, '', { ...file, env, expand: true })).toEqual([]);
});

class Single {
  @Option({ type: t.object(() => App) }) readonly app?: App;
}

test('a program with no other variable is told of @Nested', () => {
  expect(warningsOf(Single, '--app {}', { env })).toEqual(
    oneMessage(/; declare Single.app with @Nested, or with an env and merge: 'deep'$/),
  );
});

class Unique {
  @Option({ type: t.set(t.object(App)), env: 'APPS' }) readonly apps?: Set<App>;
}

test('a set, which cannot be deep, is to be given whole', () => {
  expect(warningsOf(Unique, '', { env })).toEqual(oneMessage(/; give it in the value of APPS$/));
});

class Team {
  @Option({ type: [t.object(() => Team)] }) readonly teams?: object[];
  @Option({ type: t.object(App) }) readonly mainApp?: App;
}
@Command({ envPrefix: 'APP', envSeparator: '__', unknownVariables: 'error' })
class Mapped {
  @Option({ type: t.map(t.object(Team)) }) readonly teams?: Map<string, Team>;
}

test('records are searched at any depth, also those that hold themselves', () => {
  expect(warningsOf(Mapped, '', { env })).toEqual(
    oneMessage(/; declare Mapped.teams merge: 'deep' and set APP_TEAMS__<key>__MAIN_APP__ID$/),
  );
});

test('one that unknownVariables claims stays an error', () => {
  expect(issueOf(Mapped, '', { env: { APP_TOKEN: 'x' } }).message).toMatch(/App.apiToken declares/);
});

class Both extends Single {
  @Nested(App) readonly main!: App;
}
class Serve {
  @Nested(App) readonly main!: App;
}
class Stop {}
class Tool extends Single {
  @Subcommand([Serve, Stop]) readonly command!: Serve | Stop;
}

test('a class that is also nested, in any command, is quiet', () => {
  expect(bound(Both, '', { env }).main.id).toBe('x');
  expect(warningsOf(Both, '', { env })).toEqual([]);
  expect(warningsOf(Tool, 'stop', { env })).toEqual([]);
});

class Broken {
  @Option({ env: 'DEFAULT_ID', short: 'a' }) readonly one: string = '';
  @Option({ short: 'a' }) readonly two: string = '';
}
class HalfBroken extends Single {
  @Subcommand([Broken, Stop]) readonly command!: Broken | Stop;
}

test('a mistake in a command that is not entered does not stop the bind', () => {
  expect(() => bound(HalfBroken, 'broken')).toThrow(/-a/);
  expect(warningsOf(HalfBroken, 'stop', { env })).toEqual([]);
});
