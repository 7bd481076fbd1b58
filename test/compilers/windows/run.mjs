// Runs the packed library in Node for Windows, under Wine. Words after the command choose checks by
// the start of their names.

import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { check, runChecks } from '../checks.mjs';
import { LEGACY, assertOutput, copyProgramTo, fixtureIn } from '../fixture.mjs';
import { pack, projectWith, root, writeFiles } from '../projects.mjs';
import { assertTranscript } from '../readme.mjs';
import { outputOf } from '../run-command.mjs';
import { DRIVE_C, startWindows, stopWindows, windowsNode } from './wine.mjs';

/** C:\My App */
const app = join(DRIVE_C, 'My App');

/** Compiles on Linux with the checkout's tsc, so that the matrix's tools need not be installed. */
async function installApp() {
  const project = await projectWith(await pack(), 'class-transformer');
  const folder = fixtureIn(project, LEGACY);
  copyProgramTo(folder, 'service.ts');
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const nodeTypes = ['--types', 'node', '--typeRoots', join(root, 'node_modules/@types')];
  await outputOf(process.execPath, [tsc, '-p', '.', ...nodeTypes], folder);
  cpSync(folder, app, { recursive: true });
  cpSync(join(project, 'node_modules'), join(app, 'node_modules'), { recursive: true });
}

const crlf = (...lines) => lines.map((line) => `${line}\r\n`).join('');

const service = (words, variables) => windowsNode(['out\\service.js', ...words], app, variables);

/** What the service prints: a config, and one more for each reload. It must have no complaint. */
async function configsOf(words, variables) {
  const { status, stdout, stderr } = await service(words, variables);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  return stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

const configOf = async (words, variables) => (await configsOf(words, variables))[0];

const pathWords = (...paths) => paths.map((path) => `--paths=${path}`);

const DEFAULTS = { port: 8080, region: 'eu' };

check('fixture: it gives the same report as on Linux', async () => {
  const { status, stdout, stderr } = await windowsNode(['out\\main.js'], app);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  assertOutput(stdout);
});

check("bindOrExit: the README's example gives its config, its errors and its help", () =>
  assertTranscript((words) => windowsNode(['out\\serve.js', ...words], app)),
);

check('bindOrExit: help is written as UTF-8', async () => {
  assert.match((await service(['--help'])).stdout, /^Prints its settings → as JSON\.\n/);
});

check('paths: drive letters, both slashes and shares', async () => {
  const resolved = {
    'logs\\today': 'C:\\My App\\logs\\today',
    'logs/today': 'C:\\My App\\logs\\today',
    '..\\other': 'C:\\other',
    '\\top': 'C:\\top',
    'D:\\new\\table': 'D:\\new\\table',
    'D:/a/../b': 'D:\\b',
    '\\\\server\\share\\file': '\\\\server\\share\\file',
  };
  const { paths } = await configOf(pathWords(...Object.keys(resolved)));
  assert.deepEqual(paths, Object.values(resolved));
});

check('paths: ~ is USERPROFILE', async () => {
  const script = 'JSON.stringify([process.env.HOME, process.env.USERPROFILE])';
  const [home, profile] = JSON.parse((await windowsNode(['-p', script], app)).stdout);
  assert.equal(home, null);
  assert.match(profile, /^C:\\users\\/i);
  const { paths } = await configOf(pathWords('~', '~\\notes', '~/notes'));
  assert.deepEqual(paths, [profile, `${profile}\\notes`, `${profile}\\notes`]);
});

const CRLF_FILES = {
  'app.yaml': crlf('port: 81', 'greeting: |-', '  a', '  b', 'paths:', '  - data\\new'),
  'app.json': crlf(
    '\ufeff{',
    '"port": 81, // web',
    '"greeting": "a\\nb",',
    '"paths": ["data\\\\new"]',
    '}',
  ),
  'app.toml': crlf('port = 81', 'greeting = "a\\nb"', "paths = ['data\\new']"),
  'app.env': crlf('APP_PORT=81', 'APP_GREETING="a', 'b"', 'APP_PATHS=C:\\etc\\data\\new'),
};

for (const [name, text] of Object.entries(CRLF_FILES)) {
  check(`files: ${name} with CRLF, by its drive letter`, async () => {
    writeFiles(DRIVE_C, { [`etc/${name}`]: text });
    const wanted = { ...DEFAULTS, port: 81, greeting: 'a\nb', paths: ['C:\\etc\\data\\new'] };
    assert.deepEqual(await configOf([`--config=C:\\etc\\${name}`]), wanted);
  });
}

check('files: an error names the file and the line', async () => {
  writeFiles(app, { 'conf/bad.yaml': crlf('region: us', '', 'port: many') });
  const { status, stdout, stderr } = await service(['--config=conf\\bad.yaml']);
  assert.deepEqual({ status, stdout }, { status: 2, stdout: '' });
  assert.match(stderr, /^error: invalid value "many" for port \(conf\\bad\.yaml:3\)/);
});

check('variables: a name in another letter case is read, with no warning', async () => {
  const config = await configOf([], { app_port: '81', Region: 'us', App_Levels_Http: 'debug' });
  assert.deepEqual(config, { port: 81, region: 'us', levels: { http: 'debug' } });
});

check('watch: an edit reloads, and variables in another letter case stay', async () => {
  writeFiles(app, { 'conf/live.yaml': crlf('port: 81') });
  const words = ['--config=conf\\live.yaml', '--edit=port: 8081'];
  const configs = await configsOf(words, { Region: 'us', App_Levels_Http: 'debug' });
  const kept = { region: 'us', levels: { http: 'debug' } };
  assert.deepEqual(configs, [
    { port: 81, ...kept },
    { port: 8081, ...kept },
  ]);
});

try {
  startWindows();
  await installApp();
  await runChecks('windows');
} finally {
  stopWindows();
}
