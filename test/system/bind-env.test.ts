import { expect, test } from 'vitest';
import { compiledProgram } from '../support/compiler.js';
import { node } from '../support/processes.js';

const program = compiledProgram(`
  import { Command, Option, bindEnv, bindEnvAsync, t } from 'optbind';

  @Command({ strict: true, envPrefix: 'APP' })
  class Service {
    @Option({ type: t.port() }) readonly port: number = 80;
  }

  const options = process.env.LISTENS ? { onWarning: () => console.log('heard') } : {};
  const config = process.env.AWAITS ? await bindEnvAsync(Service, options) : bindEnv(Service, options);
  console.log(config.port);
`);

const CALLS = [
  ['bindEnv', {}],
  ['bindEnvAsync', { AWAITS: '1' }],
];

test.each(CALLS)('%s prints warnings on stderr, and reads no argument', (_name, env) => {
  expect(node([program.path, '--port=1', '--help'], { env: { ...env, APP_PROT: '2' } })).toEqual({
    status: 0,
    stdout: '80\n',
    stderr: 'warning: unknown variable APP_PROT; did you mean APP_PORT?\n',
  });
});

test.each(CALLS)('%s prints no warning if the call has an onWarning', (_name, env) => {
  expect(node([program.path], { env: { ...env, APP_PROT: '2', LISTENS: '1' } })).toEqual({
    status: 0,
    stdout: 'heard\n80\n',
    stderr: '',
  });
});
