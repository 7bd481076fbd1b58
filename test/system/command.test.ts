import { readFileSync, writeFileSync, appendFileSync, cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import {
  describe as describeClass,
  renderCompletion,
  renderEnvExample,
  renderHtml,
  renderMan,
  renderMarkdown,
  toJsonSchema,
} from 'optbind/docs';
import { describe, expect, test } from 'vitest';
import { ServiceConfig } from '../../samples/service/config.js';
import { linkProject } from '../support/compiler.js';
import { folderWith } from '../support/folders.js';
import { node, sample } from '../support/processes.js';

const optbind = (args, options?) => node([resolve('dist/cli.cjs'), ...args], options);
const SERVICE = resolve('samples/dist/service/config.js');

describe('optbind docs', () => {
  test.each([
    ['man', renderMan],
    ['markdown', renderMarkdown],
    ['html', renderHtml],
    ['env', renderEnvExample],
    ['schema', (Class) => `${JSON.stringify(toJsonSchema(Class), null, 2)}\n`],
    ['json', (Class) => `${JSON.stringify(describeClass(Class), null, 2)}\n`],
    ...['bash', 'zsh', 'fish', 'powershell'].map((shell) => [
      shell,
      (Class) => renderCompletion(Class, shell),
    ]),
  ])('prints %s, for the class that the others are part of', (format, render) => {
    expect(optbind(['docs', SERVICE, '--format', format])).toEqual({
      status: 0,
      stdout: render(ServiceConfig),
      stderr: '',
    });
  });

  test('--out writes a file, and --check fails when it is missing or stale', () => {
    const cwd = folderWith();
    const docs = (...more) =>
      optbind(['docs', `${SERVICE}#Logging`, '-f', 'markdown', '--out', 'docs/cli.md', ...more], {
        cwd,
      });
    expect(docs('--check')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('cli.md is missing'),
    });
    expect([docs().status, docs('--check').status]).toEqual([0, 0]);
    expect(readFileSync(join(cwd, 'docs/cli.md'), 'utf8')).toMatch(/^# logging\n/);
    writeFileSync(join(cwd, 'docs/cli.md'), 'old');
    expect(docs('--check')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('cli.md is stale'),
    });
    expect(readFileSync(join(cwd, 'docs/cli.md'), 'utf8')).toBe('old');
  });

  const declare = (name, options = '') =>
    `class ${name} { a = 1 }; require('optbind').Option(${options})(${name}.prototype, 'a');`;

  test('a CommonJS module may export the class itself', () => {
    const cwd = linkProject(folderWith({ 'one.cjs': `${declare('One')} module.exports = One;` }));
    expect(optbind(['docs', 'one.cjs', '-f', 'markdown'], { cwd }).stdout).toMatch(/^# one\n/);
  });

  test('a module that binds as it loads does not run with our arguments', () => {
    const program = `${declare('One')} require('optbind').bindOrExit(One, { unknown: 'ignore' }); console.log('it ran');`;
    const cwd = linkProject(folderWith({ 'main.cjs': program }));
    const { status, stdout, stderr } = optbind(['docs', 'main.cjs', '-f', 'man'], { cwd });
    expect([status, stdout.includes('it ran')]).toEqual([2, false]);
    expect(stderr).toMatch(/^error: main.cjs ended the process/);
  });

  test.each([
    ['none.js', 'cannot find none.js'],
    ['empty.js', 'exports no config class'],
    ['throws.js', 'cannot load throws.js: broken'],
    ['two.cjs', 'exports One and Two; name one, as in two.cjs#One'],
    ['two.cjs#Twoo', 'did you mean Two?'],
    ['wrong.cjs', 'Wrong.a: @Option has no option "nope"'],
    [sample('vcs'), 'in a module that does not call bindOrExit'],
  ])('%s gets a clear error', (target, message) => {
    const files = {
      'empty.js': '',
      'throws.js': 'throw new Error("broken")',
      'two.cjs': `${declare('One')} ${declare('Two')} module.exports = { One, Two };`,
      'wrong.cjs': `${declare('Wrong', '{ nope: 1 }')} exports.Wrong = Wrong;`,
    };
    const { status, stderr } = optbind(['docs', target, '-f', 'man'], {
      cwd: linkProject(folderWith(files)),
    });
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(stderr).not.toContain('    at ');
  });
});

/** The files of the service sample, as a CI job has them. */
function checkoutWithoutSecrets() {
  const folder = folderWith();
  for (const name of ['config.yaml', 'environments'])
    cpSync(join('samples/service', name), join(folder, name), { recursive: true });
  return folder;
}

describe('optbind check', () => {
  const check = (args, env?) =>
    optbind(['check', SERVICE, ...args], { cwd: 'samples/service', env });

  test('prints each value with its source', () => {
    const { status, stdout } = check(
      ['--file', '.env', '--file=config.yaml', '--file=secrets', '--', '--port', '1'],
      {
        ORDERS_DB_USER: 'ci',
      },
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /^port +1 +argv --port[^]*^db.user +ci +env ORDERS_DB_USER[^]*^db.password +\[secret\]/m,
    );
  });

  test('prints the errors, and fails', () => {
    expect(optbind(['check', SERVICE], { cwd: checkoutWithoutSecrets() })).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('missing required option --db-password'),
    });
  });

  const checkInCi = (cwd) =>
    optbind(['check', SERVICE, '--missing', 'warn', '--no-env'], {
      cwd,
      env: { ORDERS_PORT: 'not read' },
    });

  test('passes the sample with no secret present', () => {
    const { status, stdout, stderr } = checkInCi(checkoutWithoutSecrets());
    expect(stderr).toMatch(/^warning: missing required option --db-password.*\n$/);
    expect(stdout).toMatch(/^proxy +null +environments.development\.yaml:1 /m);
    expect(status).toBe(0);
  });

  test('still fails it for a bad value, with the file and the line', () => {
    const cwd = checkoutWithoutSecrets();
    appendFileSync(join(cwd, 'environments/development.yaml'), 'timeout: soon\n');
    const { status, stderr } = checkInCi(cwd);
    expect(stderr).toMatch(/"soon" for timeout \(environments.development\.yaml:2\)/);
    expect(status).toBe(2);
  });
});
