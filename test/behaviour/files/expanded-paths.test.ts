import { Command, ConfigFile, Option, explain, redact, sourceOf, watch } from 'optbind';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith, writeFiles } from '../../support/folders.js';
import { bound, codesOf, messagesOf, oneMessage, warningsOf } from '../../support/outcomes.js';

const FILES = {
  'config/development.yaml': 'port: 1',
  'config/production.yaml': 'port: 2',
  'config/staging.yaml': 'port: 3',
};

@Command({
  envPrefix: 'APP',
  unknownVariables: 'error',
  files: [
    { path: 'config/${APP_ENV:-development}.yaml', expand: true },
    { path: '.env', optional: true },
    { path: '.env.${REGION:-none}', optional: true, expand: true },
  ],
})
class Service {
  @Option() readonly port: number = 0;
  @Option({ secret: true }) readonly token: string = '';
}

test('a path is filled in from the environment, and its variable is not unknown', () => {
  const cwd = folderWith(FILES);
  expect(bound(Service, '', { cwd }).port).toBe(1);
  const config = bound(Service, '', { cwd, env: { APP_ENV: 'production' } });
  expect(sourceOf(config, 'port')).toEqual({
    kind: 'file',
    path: 'config/production.yaml',
    line: 1,
  });
});

test('a .env file fills in a path that is listed before it, unless the environment does', () => {
  const cwd = folderWith({ ...FILES, '.env': 'APP_ENV=staging' });
  expect(bound(Service, '', { cwd }).port).toBe(3);
  expect(bound(Service, '', { cwd, env: { APP_ENV: 'production' } }).port).toBe(2);
});

test('so does a .env file whose own path is filled in', () => {
  const cwd = folderWith({
    ...FILES,
    '.env': 'APP_ENV=staging\nREGION=eu',
    '.env.eu': 'APP_ENV=production',
  });
  expect(bound(Service, '', { cwd }).port).toBe(2);
});

test('watch moves to the file that an edited .env file names', async () => {
  const cwd = folderWith({ ...FILES, '.env': 'APP_ENV=staging' });
  const watched = watch(bound(Service, '', { cwd }));
  onTestFinished(watched.close);
  writeFiles(cwd, { '.env': 'APP_ENV=production' });
  expect((await watched.reload()).port).toBe(2);
});

test('a missing file is named as it was looked for, but without a secret', () => {
  const cwd = folderWith(FILES);
  expect(messagesOf(Service, '', { cwd, env: { APP_ENV: 'prod' } })).toEqual([
    'cannot read config/prod.yaml: there is no such file',
  ]);
  const files = [{ path: '${APP_TOKEN}.yaml', expand: true }];
  expect(messagesOf(Service, '', { cwd, files, env: { APP_TOKEN: 'hunter22' } })).toEqual([
    'cannot read [secret].yaml: there is no such file',
  ]);
});

test('explain masks a secret that went into a path', () => {
  const cwd = folderWith({ ...FILES, 'hunter22.yaml': 'port: 7' });
  const files = [{ path: '${APP_TOKEN}.yaml', expand: true }];
  const config = bound(Service, '', { cwd, files, env: { APP_TOKEN: 'hunter22' } });
  expect(explain(config)).toMatch(/^port +7 +\[secret\]\.yaml:1 /m);
});

class Tenant {
  @Option({ secret: true, env: 'TOKEN' }) readonly token: string = '';
  @ConfigFile({ expand: true }) readonly config: string = '${TOKEN}.yaml';
}

test('a field whose default path takes in a secret is secret too', () => {
  const config = bound(Tenant, '', { cwd: folderWith(), env: { TOKEN: 'hunter22' } });
  expect(config.config).toBe('hunter22.yaml');
  expect(redact(config)).toEqual({ token: '[secret]', config: '[secret]' });
  expect(JSON.stringify(config) + explain(config)).not.toContain('hunter22');
});

class Plain {
  @Option() readonly port: number = 0;
}

test('an unset variable is an error, also for an optional file', () => {
  const files = [{ path: '${DEPLOYMENT:?name the deployment}.yaml', optional: true, expand: true }];
  expect(messagesOf(Plain, '', { cwd: folderWith(), files })).toEqual([
    'cannot expand the path ${DEPLOYMENT:?name the deployment}.yaml: DEPLOYMENT is not set, or is empty: name the deployment',
  ]);
});

test('a path that comes out empty names no file, and first takes placeholders too', () => {
  const first = ['${EXTRA:-}', 'config/${DEPLOYMENT}.yaml'];
  const files = [
    { path: '${EXTRA:-}', expand: true },
    { first, expand: true },
  ];
  expect(
    bound(Plain, '', { cwd: folderWith(FILES), files, env: { DEPLOYMENT: 'staging' } }).port,
  ).toBe(3);
});

test("the call's own expand does not fill in a path, and the warning says what does", () => {
  const files = [{ path: 'config/${DEPLOYMENT}.yaml', optional: true }];
  const options = { cwd: folderWith(FILES), files, expand: true, env: { DEPLOYMENT: 'staging' } };
  expect(warningsOf(Plain, '', options)).toEqual(
    oneMessage(/that item of files.* says expand: true$/),
  );
});

@Command({ envPrefix: 'APP', unknownVariables: 'error' })
class Named extends Plain {
  @ConfigFile({ expand: true }) readonly config: string = 'config/${APP_ENV:-development}.yaml';
}

test('the default path of a @ConfigFile is filled in, and the field holds the result', () => {
  const options = { cwd: folderWith(FILES), env: { APP_ENV: 'staging' } };
  expect({ ...bound(Named, '', options) }).toEqual({ port: 3, config: 'config/staging.yaml' });
  expect(bound(Named, '--config config/production.yaml', options).port).toBe(2);
  expect(codesOf(Named, '--config config/${APP_ENV}.yaml', options)).toEqual(['unreadable-file']);
});
