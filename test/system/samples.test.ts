import { readFileSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { connect } from 'node:tls';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';
import { lacks, node, outputOf, sample, start, startServer } from '../support/processes.js';

const runSample = (name, line, options?) => node([sample(name), ...line.split(' ')], options);

/** Unlike `fetch`, this sends the path as it is written. */
const statusOf = (url, path) =>
  new Promise((done, fail) =>
    get(url, { path }, (response) => done(response.resume().statusCode)).on('error', fail),
  );

test('serve gives the files of its folder, and nothing outside it', async () => {
  const folder = folderWith({
    'site/index.html': 'home',
    'site/a b.txt': 'text',
    'site/.env': 'x',
    'site/sub/a&b': '',
    'site/sub/.hidden': '',
    'outside.txt': 'x',
    'site-2/x.txt': 'x',
  });
  symlinkSync(join(folder, 'outside.txt'), join(folder, 'site/link.txt'));
  const url = await startServer([sample('serve'), '--port=0', '--max-age', '1m', 'site'], {
    cwd: folder,
  });

  const response = await fetch(`${url}/a%20b.txt?x=1`);
  expect([await response.text(), response.headers.get('cache-control')]).toEqual([
    'text',
    'max-age=60',
  ]);
  expect(await (await fetch(url)).text()).toBe('home');
  expect(await (await fetch(`${url}/sub`)).text()).toContain(
    '<ul>\n<li><a href="/sub/a%26b">a&#38;b</a>\n</ul>',
  );
  const refused = [
    '/..',
    '/../outside.txt',
    '/%2e%2e/outside.txt',
    '/..%2fsite-2/x.txt',
    '/link.txt',
    '/.env',
    '/%',
    '/%00',
  ];
  expect(await Promise.all(refused.map((path) => statusOf(url, path)))).toEqual(
    refused.map(() => 404),
  );
});

test('vcs records a folder, and exits with the status of its command', () => {
  const cwd = folderWith({ 'a.txt': 'one' });
  const vcs = (line) => node([sample('vcs'), ...line.split(' ')], { cwd });
  expect(vcs('status')).toMatchObject({ status: 1, stderr: expect.stringContaining('vcs init') });
  expect(vcs('init').status).toBe(0);
  expect(vcs('ci -m first').stdout).toBe('Recorded 1: first\n');
  expect(vcs('remote add origin https://example.com/r').status).toBe(0);
  expect(vcs('remote').stdout).toBe('origin https://example.com/r\n');
});

test('the test runner takes both dialects, and hands its tail to the child', () => {
  const cwd = folderWith({
    'a.cjs': "console.log(process.env.FLAVOR, process.argv.slice(2).join(' '))",
    'b.cjs': 'process.exit(1)',
  });
  expect(
    runSample('test-runner', '/n 2 -flavor retail /bail a.cjs b.cjs -options /mode:fast -x', {
      cwd,
    }),
  ).toMatchObject({
    status: 1,
    stdout: `${'retail /mode:fast -x\npass a.cjs\n'.repeat(2)}FAIL b.cjs\n`,
  });
});

test('transfer imports and exports, within its rules', () => {
  const cwd = folderWith({ 'in.txt': 'a\nb\n' });
  expect(runSample('transfer', '--import in.txt --fresh', { cwd }).stderr).toContain(
    'missing option --yes',
  );
  expect(runSample('transfer', '--import in.txt --fresh -y', { cwd }).stderr).toBe(
    'Imported 2 records.\n',
  );
  expect(runSample('transfer', '--export --format json -q', { cwd })).toEqual({
    status: 0,
    stdout: '["a","b"]\n',
    stderr: '',
  });
});

test("the client's constructor checks its parameters", () => {
  expect(node([sample('client')]).stdout).toMatch(
    /^GET https:\/\/api.example.com\/status\n.*did you mean timeout\?\n.*"baseUrl".*\n.*"user" needs "password"\n$/,
  );
});

test('the experiment runner starts a child for each run, and handles help and errors', () => {
  expect(runSample('experiments', '-r 0.5,0.25 -s 1 --start -2').stdout).toBe(
    '1/2 --rate=0.5 --steps=1 --start=-2: loss 0.00\n2/2 --rate=0.25 --steps=1 --start=-2: loss 1.00\n',
  );
  expect(runSample('experiments', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Usage: experiments'),
  });
  expect(runSample('experiments', '-r 0.1,2')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('invalid value "2"'),
  });
});

test('the service reads its YAML files, .env and secrets folder, and keeps the secret', async () => {
  const url = await startServer([sample('service'), '--port=0'], {
    cwd: 'samples/service',
    env: { NODE_ENV: undefined, ORDERS_DB_USER: 'reader' },
  });
  expect(await (await fetch(`${url}/config`)).json()).toMatchObject({
    timeout: 10_000,
    db: { host: '127.0.0.1', user: 'reader', poolSize: 20, password: '[secret]' },
    log: { level: 'debug' },
    proxy: null,
    storage: { kind: 'disk' },
  });
});

test('in production it has another storage, and a variable changes one upstream', async () => {
  const url = await startServer([sample('service'), '--port=0'], {
    cwd: 'samples/service',
    env: { NODE_ENV: 'production', REGION: 'eu', ORDERS_UPSTREAMS_1_PORT: '9000' },
  });
  const { storage, upstreams, proxy } = await (await fetch(`${url}/config`)).json();
  expect({ storage, upstreams, proxy }).toEqual({
    storage: { kind: 's3', bucket: 'orders-eu' },
    upstreams: [
      { host: 'payments.internal', port: 8080, token: '[secret]' },
      { host: 'stock.internal', port: 9000 },
    ],
    proxy: 'http://proxy.internal:3128/',
  });
});

test("the service's own files raise no warning", () => {
  const { status, stderr } = runSample('service', '--print-config', { cwd: 'samples/service' });
  expect([status, stderr]).toEqual([0, '']);
});

test.skipIf(lacks('openssl'))('the service takes up a renewed certificate', async () => {
  const folder = folderWith();
  const [cert, key] = ['cert.pem', 'key.pem'].map((name) => join(folder, name));
  const issue = (name) => {
    const request =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -addext subjectAltName=IP:127.0.0.1';
    outputOf('openssl', [
      ...request.split(' '),
      '-subj',
      `/CN=${name}`,
      '-out',
      cert,
      '-keyout',
      key,
    ]);
  };
  issue('first');
  const service = start(
    process.execPath,
    [sample('service'), '--port=0', `--tls-cert=${cert}`, `--tls-key=${key}`],
    { cwd: 'samples/service' },
  );
  const [, port] = await service.until(/https:\/\/127\.0\.0\.1:(\d+)\//);
  const servedName = async () => {
    const socket = connect({ host: '127.0.0.1', port: Number(port), ca: readFileSync(cert) });
    await once(socket, 'secureConnect');
    const { subject } = socket.getPeerCertificate();
    socket.destroy();
    return subject.CN;
  };
  expect(await servedName()).toBe('first');
  issue('second');
  await service.until(/renewed the certificate/);
  expect(await servedName()).toBe('second');
});

test('tidy runs as a program', () => {
  const options = { cwd: 'samples/tidy/project/docs', env: { TIDY_PROFILE: 'ci' } };
  expect(runSample('tidy', 'notes.txt', options)).toMatchObject({
    status: 1,
    stdout: 'notes.txt:2: longer than 30\n',
  });
});
