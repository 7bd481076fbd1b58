import {
  Command,
  Option,
  Positional,
  Subcommand,
  Switch,
  bindAsync,
  lazy,
  t,
  watch,
} from 'optbind';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith, writeFiles } from '../../support/folders.js';

@Command({ name: 'deploy' })
class Deploy {
  @Positional({ type: [String], merge: true }) readonly targets: readonly string[] = [];
}

@Command({
  envPrefix: 'APP',
  envSeparator: '__',
  fileVariables: true,
  unknownVariables: 'error',
  allowEmpty: true,
  syntax: { keyFlags: true, switchValues: true },
})
class App {
  @Positional({ type: String }) readonly stage!: string;
  @Switch() readonly dryRun: boolean = true;
  @Option() readonly httpPort: number = 80;
  @Option() readonly prefix: string = 'app_';
  @Option({ secret: true }) readonly apiToken: string = '';
  @Option({ type: t.map(String), merge: 'deep' }) readonly levels: Record<string, string> = {};
  @Subcommand([lazy({ name: 'deploy' }, async () => Deploy)]) readonly command!: Deploy;
}

const LINE = ['--dryRun', 'false', '--levels.http=debug', 'prod', 'deploy', 'web'];
const ENV = {
  APP_HTTP_PORT_FILE: 'port',
  APP_PREFIX: '',
  app_apiToken: 'hunter2',
  app_levels__dbPool: 'warn',
};

test('the settings that keep an interface hold with a provider, a lazy command and a reload', async () => {
  const cwd = folderWith({ port: '81', 'app.yaml': 'deploy: { targets: [db] }' });
  const providers = [{ name: 'store', load: async () => ({ levels: { mail: 'info' } }) }];
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const config = await bindAsync(App, LINE, {
    cwd,
    env: ENV,
    files: ['app.yaml'],
    providers,
    onWarning,
  });
  const values = {
    stage: 'prod',
    dryRun: false,
    httpPort: 81,
    prefix: '',
    apiToken: 'hunter2',
    levels: { mail: 'info', dbPool: 'warn', http: 'debug' },
    command: { targets: ['db', 'web'] },
  };
  expect(config).toEqual(values);
  expect(JSON.stringify(config)).not.toContain('hunter2');

  const live = watch(config);
  onTestFinished(() => live.close());
  writeFiles(cwd, { port: '82' });
  expect(await live.reload()).toEqual({ ...values, httpPort: 82 });
  expect(warnings).toEqual([]);
});

test('an unknown variable fails an asynchronous bind too', async () => {
  await expect(bindAsync(App, LINE, { env: { APP_COLOUR: 'red' } })).rejects.toMatchObject({
    issues: [{ code: 'unknown-variable' }],
  });
});
