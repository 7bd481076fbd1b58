// Runs the etcd sample against a real server of its own, on loopback and with a temporary data folder.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith, writeFiles } from '../../support/folders.js';
import { lacks, sample, start } from '../../support/processes.js';

async function freeUrls(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const urls = servers.map((server) => `http://127.0.0.1:${server.address().port}`);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return urls;
}

async function etcdIn(folder) {
  const [url, peer] = await freeUrls(2);
  const args = Object.entries({
    'data-dir': `${folder}/data`,
    'listen-client-urls': url,
    'advertise-client-urls': url,
    'listen-peer-urls': peer,
    'initial-advertise-peer-urls': peer,
    'initial-cluster': `default=${peer}`,
  }).map(([name, value]) => `--${name}=${value}`);
  const post = async (path, data) => {
    const encoded = Object.entries(data).map(([name, text]) => [name, btoa(text)]);
    const response = await fetch(`${url}/v3/kv/${path}`, {
      method: 'POST',
      body: JSON.stringify(Object.fromEntries(encoded)),
    });
    expect(response.status).toBe(200);
  };
  let server;
  onTestFinished(() => void server?.kill('SIGKILL'));
  return {
    url,
    put: (key, value) => post('put', { key: `/greeter/${key}`, value }),
    remove: (key) => post('deleterange', { key: `/greeter/${key}` }),
    async start() {
      server = spawn('etcd', args, { stdio: 'ignore' });
      await vi.waitFor(() => post('range', { key: '/' }), { timeout: 30_000, interval: 100 });
    },
    /** Freezes it first, so that it dies with a request of the sample open. */
    async stopDuringReload() {
      server.kill('SIGSTOP');
      await sleep(300);
      server.kill('SIGKILL');
      await once(server, 'exit');
    },
  };
}

test.skipIf(lacks('etcd'))('the sample follows etcd and its file, and outlives etcd', async () => {
  const cwd = folderWith({ 'greeter.yaml': 'db: {host: one}' });
  const etcd = await etcdIn(cwd);
  await etcd.start();
  await etcd.put('db/password', 'hunter2');
  const service = start(
    process.execPath,
    [sample('etcd'), '--port=0', '--poll=100ms', '--etcd', etcd.url],
    { cwd },
  );
  const [url] = await service.until(/http:\/\/127\.0\.0\.1:\d+\//);
  const settings = async () => (await fetch(url)).json();
  const nextLine = async () => (await service.until(/\S.*\n/))[0].trim();
  expect(await settings()).toEqual({
    greeting: 'Hello',
    db: { host: 'one', password: '[secret]' },
  });

  await etcd.put('greeting', 'Hi');
  expect(await nextLine()).toBe('changed: greeting');
  writeFiles(cwd, { 'greeter.yaml': 'db: {host: two}' });
  expect(await nextLine()).toBe('changed: db.host');

  await etcd.put('db/pasword', 'hunter3');
  expect(await nextLine()).toMatch(
    /^keeping .*unknown key db.pasword in the provider etcd; did you mean db.password\?$/,
  );
  await etcd.remove('db/pasword');

  await etcd.stopDuringReload();
  expect(await nextLine()).toMatch(/^keeping .*cannot read the provider etcd: fetch failed/);
  await sleep(500);
  expect(await settings()).toMatchObject({ greeting: 'Hi', db: { host: 'two' } });

  await etcd.start();
  await etcd.put('db/password', 'hunter4');
  expect(await nextLine()).toBe('changed: db.password');
});
