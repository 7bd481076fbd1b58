import { expect, test } from 'vitest';
import { node, startServer } from '../support/processes.js';

test('the NestJS application injects the config that its process was given', async () => {
  const url = await startServer(['samples/nest/dist/main.js'], {
    env: { GREETER_PORT: '0', GREETER_GREETING: 'Hi' },
  });
  expect(await (await fetch(`${url}/greet/you`)).json()).toEqual({ text: 'Hi, you!' });
});

test('it passes its own test under Jest, and pino logs its config without the secrets', () => {
  const jest = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js'];
  const { status, stdout, stderr } = node([...jest, '--config', 'jest-e2e.json', '--runInBand'], {
    cwd: 'samples/nest',
    env: {
      GREETER_TOKEN: 'planted-token',
      GREETER_DB_KEY: 'planted-key',
      GREETER_DB_URL: 'postgres://app:planted-password@db/greeter',
    },
  });
  expect(stderr).toMatch(/^Tests: +1 passed, 1 total$/m);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    msg: 'configured',
    greeting: 'Ahoy',
    token: '[secret]',
    db: { url: 'postgres://app:[secret]@db/greeter', key: '[secret]' },
  });
  expect(stdout + stderr).not.toContain('planted');
});
