import { expect, test } from 'vitest';
import { linkProject } from '../../support/compiler.js';
import { folderWith } from '../../support/folders.js';
import { node, run } from '../../support/processes.js';

const programWith = (body) => `
  import { writeFileSync } from 'node:fs';
  import { ConfigFile, Option, bindOrExitAsync, watch } from 'optbind';
  class App { config = 'c.json'; port = 0; count = 0; }
  ConfigFile({ format: 'json' })(App.prototype, 'config');
  Option()(App.prototype, 'port');
  Option()(App.prototype, 'count');
  let count = 0;
  const providers = [{ name: 'counter', load: async () => ({ count: ++count }) }];
  const config = await bindOrExitAsync(App, { providers });
  ${body}`;

const project = (body) =>
  linkProject(folderWith({ 'app.js': programWith(body), 'c.json': '{"port": 1}' }));

test('bindOrExitAsync prints help and errors, and exits', () => {
  const cwd = project('console.log(config.count)');
  expect(node(['app.js'], { cwd })).toEqual({ status: 0, stdout: '1\n', stderr: '' });
  expect(node(['app.js', '-h'], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Usage'),
  });
  expect(node(['app.js', '--port=x'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: /),
  });
});

test('a watch keeps no process alive, not even while a provider hangs', () => {
  const body =
    'providers[0].load = () => new Promise(() => {}); watch(config, { every: 1 }); setTimeout(() => {}, 50);';
  expect(node(['app.js'], { cwd: project(body), timeout: 20_000 }).status).toBe(0);
});

test('without onError, a bad edit is a process warning', () => {
  const body =
    "const live = watch(config); writeFileSync('c.json', '{'); console.log((await live.reload()).port);";
  expect(node(['app.js'], { cwd: project(body) })).toEqual({
    status: 0,
    stdout: '1\n',
    stderr: expect.stringMatching(/Warning: error: cannot read c\.json/),
  });
});

test('a pipe is read once and kept', () => {
  const cwd = project('console.log({ ...(await watch(config).reload()) });');
  const { stdout } = run(
    'bash',
    ['-c', `"${process.execPath}" app.js --config <(echo '{"port": 7}')`],
    { cwd },
  );
  expect(stdout).toContain('port: 7, count: 2');
});

test('1,000 reloads leave the heap and the open handles flat', () => {
  const body = `
    const { readdirSync } = await import('node:fs');
    const live = watch(config, { every: 60_000 });
    const measure = async () => {
      for (let at = 0; at < 1000; at++) await live.reload();
      gc();
      return [process.memoryUsage().heapUsed, readdirSync('/dev/fd').length + process.getActiveResourcesInfo().length];
    };
    await measure();
    const [before, after] = [await measure(), await measure()];
    console.log(JSON.stringify([live.current.count, after[0] - before[0], after[1] - before[1]]));`;
  const [count, bytes, handles] = JSON.parse(
    node(['--expose-gc', 'app.js'], { cwd: project(body) }).stdout,
  );
  expect([count, handles]).toEqual([3001, 0]);
  // One kept config would cost several kilobytes a reload.
  expect(bytes).toBeLessThan(500_000);
});
