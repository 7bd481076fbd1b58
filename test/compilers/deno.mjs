// Deno runs the TypeScript itself: the fixture with all permissions, and small programs with only some.

import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { FLAVOURS, STANDARD, assertOutput, copyProgramTo, fixtureIn } from './fixture.mjs';
import { writeFiles } from './projects.mjs';
import { assertTranscript } from './readme.mjs';
import { resultOf } from './run-command.mjs';
import { DENO } from './tools.mjs';

const SCOPED = ['--allow-env=APP_*', '--allow-read=allowed'];

const UNLISTED = /^warning: the environment may not be listed.*APP_LEVELS_….*--allow-env.*\n/;

/** Deno imports a file by its real name, and finds packages beside the nearest package.json. */
function denoFolder(project, flavour = STANDARD) {
  const folder = fixtureIn(project, flavour);
  copyProgramTo(folder, 'service.ts');
  for (const name of readdirSync(folder).filter((each) => each.endsWith('.ts'))) {
    const code = readFileSync(join(folder, name), 'utf8');
    writeFiles(folder, { [name]: code.replace(/('\.\/[\w-]+)\.js'/g, "$1.ts'") });
  }
  writeFiles(folder, { 'allowed/app.yaml': 'port: 81', 'forbidden/app.yaml': 'port: 82' });
  return folder;
}

function deno(folder, args, variables = {}) {
  const env = { DENO_DIR: join(folder, 'cache'), DENO_NO_UPDATE_CHECK: '1', ...variables };
  return resultOf(DENO, ['run', '--quiet', ...args], folder, env);
}

async function runsFixture(folder) {
  const { status, stdout, stderr } = await deno(folder, ['--allow-all', 'main.ts']);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  assertOutput(stdout);
}

async function givesTranscript(folder) {
  await assertTranscript(async (words) => {
    const result = await deno(folder, [...SCOPED, 'serve.ts', ...words]);
    // Deno's console.log puts a text in double quotes.
    return { ...result, stdout: result.stdout.replaceAll('"', "'") };
  });
}

async function readsOnlyAllowedVariables(folder) {
  const variables = { APP_PORT: '81', REGION: 'us' };
  const scoped = await deno(folder, [...SCOPED, 'service.ts'], variables);
  assert.equal(scoped.stdout, '{"port":81,"region":"eu"}\n', scoped.stderr);
  const named = await deno(folder, ['--allow-env=APP_*,REGION', 'service.ts'], variables);
  assert.equal(named.stdout, '{"port":81,"region":"us"}\n', named.stderr);
}

async function warnsOfDeepFields(folder) {
  const variables = { APP_LEVELS_HTTP: 'debug' };
  const scoped = await deno(folder, [...SCOPED, 'service.ts'], variables);
  assert.equal(scoped.stdout, '{"port":8080,"region":"eu"}\n', scoped.stderr);
  assert.match(scoped.stderr, UNLISTED);
  assert.equal(scoped.stderr.replace(UNLISTED, ''), '');

  const advised = await deno(folder, ['--allow-env', 'service.ts'], variables);
  const stdout = '{"port":8080,"region":"eu","levels":{"http":"debug"}}\n';
  assert.deepEqual(advised, { status: 0, stdout, stderr: '' });
}

async function advisesOnForbiddenFile(folder) {
  const result = await deno(folder, [...SCOPED, 'service.ts', '--config=forbidden/app.yaml']);
  assert.match(
    result.stderr,
    /^error: .*forbidden\/app.yaml.*run again with the --allow-read flag/m,
  );
  assert.equal(result.status, 2);
}

async function reloads(folder) {
  const words = ['--config=allowed/app.yaml', '--edit=port: 8081'];
  const args = [...SCOPED, '--allow-write=allowed', 'service.ts', ...words];
  const { stdout, stderr } = await deno(folder, args, { APP_GREETING: 'hi' });
  const lines = [81, 8081].map((port) => `{"port":${port},"region":"eu","greeting":"hi"}\n`);
  assert.equal(stdout, lines.join(''), stderr);
  assert.equal(stderr.replace(UNLISTED, ''), '');
}

/** Adds the checks. `project` has the library and class-transformer. */
export function checkDeno(check, project) {
  for (const flavour of FLAVOURS)
    check(`Deno: ${flavour.name}`, () => runsFixture(denoFolder(project, flavour)));

  const scoped = (name, body) => check(`Deno, scoped: ${name}`, () => body(denoFolder(project)));
  scoped("the README's example gives its config, its errors and its help", givesTranscript);
  scoped('a forbidden variable is unset', readsOnlyAllowedVariables);
  scoped('deep fields warn once, and name --allow-env', warnsOfDeepFields);
  scoped("a forbidden file gives Deno's advice", advisesOnForbiddenFile);
  scoped('watch reloads an allowed file', reloads);
}
