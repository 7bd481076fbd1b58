import { execFileSync } from 'node:child_process';
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import {
  Command,
  ConfigFile,
  Nested,
  Option,
  Subcommand,
  bindAsync,
  explain,
  sourceOf,
  t,
  toArgv,
  toPlain,
  watch,
} from 'optbind';
import { describe, expect, onTestFinished, test } from 'vitest';
import { folderWith, writeFiles } from '../../support/folders.js';
import { bound, errorOf, issueOf, mistakeOf } from '../../support/outcomes.js';

class Db {
  @Option() readonly host: string = '';
  @Option({ type: String, secret: true }) readonly password?: string;
}

@Command({ name: 'app', extendsKey: 'extends' })
class App {
  @ConfigFile() readonly config?: string;
  @Option() readonly name: string = '';
  @Option({ merge: true }) readonly read: readonly string[] = [];
  @Option({ type: t.path() }) readonly out?: string;
  @Option({ type: t.map(t.object(Db)), merge: 'deep' }) readonly stores: Record<string, Db> = {};
  @Nested(Db) readonly db!: Db;
}

/** Options that list the first of these files. */
const listing = (files, more = {}) => ({
  cwd: folderWith(files),
  files: Object.keys(files).slice(0, 1),
  ...more,
});

test('bases rank just below their file, a later one winning, and may extend others', () => {
  const options = listing({
    'app.yaml': 'name: app\nread: [app]\nextends: [./a.json, shared/b.toml]',
    'a.json': '{ "read": ["a"], "db": { "host": "a" }, "stores": { "x": { "host": "h" } } }',
    'shared/b.toml': 'extends = "c"\nread = ["b"]\nname = "b"\n[db]\nhost = "b"',
    'shared/c': 'read = ["c"]\nout = "dist"\n[stores.x]\npassword = "hunter2"',
    'low.yaml': 'read: [low]\nout: x',
  });
  const config = bound(App, '', { ...options, files: ['low.yaml', 'app.yaml'] });
  expect(toPlain(config)).toMatchObject({
    name: 'app',
    read: ['low', 'a', 'c', 'b', 'app'],
    out: join(options.cwd, 'shared/dist'),
    db: { host: 'b' },
    stores: { x: { host: 'h', password: 'hunter2' } },
  });
  expect(sourceOf(config, 'db.host')).toEqual({
    kind: 'file',
    path: join('shared', 'b.toml'),
    line: 5,
  });
  expect(explain(config)).toMatch(/^name +app +app.yaml:1 +shared.b.toml:3, default$/m);
  expect(explain(config)).not.toContain('hunter2');
});

test('a file that is extended twice counts once, also through a link, and at its lowest place unless it is listed', () => {
  const options = listing({
    'app.yaml': 'extends: [a.yaml, b.yaml]',
    'a.yaml': 'extends: base.yaml\nread: [a]',
    'b.yaml': 'extends: link.yaml\nread: [b]',
    'base.yaml': 'read: [base]',
  });
  symlinkSync('base.yaml', join(options.cwd, 'link.yaml'));
  for (const files of [['app.yaml'], ['base.yaml', 'app.yaml']])
    expect(bound(App, '', { ...options, files }).read).toEqual(['base', 'a', 'b']);
  const listedLast = { ...options, files: ['app.yaml', 'base.yaml'] };
  expect(bound(App, '', listedLast).read).toEqual(['a', 'b', 'base']);
});

test('a diamond of 60 levels reads each file once', () => {
  const files = {};
  for (let level = 0; level < 60; level++)
    for (const side of 'ab')
      files[`${side}${level}.yaml`] =
        `read: [x]\nextends: ${level < 59 ? `[a${level + 1}.yaml, b${level + 1}.yaml]` : '[]'}`;
  expect(bound(App, '', listing(files)).read).toHaveLength(119);
});

test('a name that is no file beside it is a file of a package', () => {
  const files = {
    'app/package.json':
      '{ "name": "x", "app": { "extends": ["@org/base", "plain/strict.yaml", "local"] } }',
    'app/local': '{ "read": ["local"] }',
    'node_modules/local/index.json': '{ "read": ["package"] }',
    'node_modules/@org/base/package.json': '{ "exports": { ".": "./base.yaml" } }',
    'node_modules/@org/base/base.yaml': 'read: [base]',
    'node_modules/plain/strict.yaml': 'read: [strict]\nname: strict',
  };
  const config = bound(App, '', {
    cwd: join(folderWith(files), 'app'),
    files: [{ path: 'package.json', key: 'app' }],
  });
  expect(config.read).toEqual(['base', 'strict', 'local']);
  expect(sourceOf(config, 'name').path).toBe(join('..', 'node_modules', 'plain', 'strict.yaml'));
});

test('with expand, a name may have a placeholder', () => {
  const options = listing(
    {
      'app.yaml': 'extends: ${DEPLOYMENT}.yaml',
      'prod.yaml': 'name: prod',
      '.env': 'DEPLOYMENT=prod',
    },
    { expand: true },
  );
  expect(bound(App, '', { ...options, files: ['app.yaml', '.env'] }).name).toBe('prod');
  expect(issueOf(App, '', options).message).toMatch(/app.yaml:1.*DEPLOYMENT is not set/);
});

describe('a base that cannot be used is one issue, at the line that names it', () => {
  const OTHERS = {
    'loop.yaml': 'name: x\nextends: app.yaml',
    'folder.yaml/a': '',
    '.env': '',
    'code.js': '',
    'list.yaml': '[1]',
    'node_modules/closed/package.json': '{ "exports": {} }',
  };

  test.each([
    ['./none.yaml', 'app.yaml', 'there is no such file'],
    ['none', 'app.yaml', 'there is no such file beside it, and no package has one of that name'],
    ['fs', 'app.yaml', 'no package has one of that name'],
    ['closed/base.yaml', 'app.yaml', 'its package does not export that file'],
    ['app.yaml', 'app.yaml', 'in a circle (app.yaml, app.yaml)'],
    ['loop.yaml', 'loop.yaml', 'in a circle (app.yaml, loop.yaml, app.yaml)'],
    ['folder.yaml', 'app.yaml', 'it is a folder'],
    ['.env', 'app.yaml', 'not a .env file'],
    ['code.js', 'app.yaml', 'it is code'],
    ['pipe.yaml', 'app.yaml', 'only a regular file'],
    ['/proc/self/environ', 'app.yaml', 'only a regular file'],
    ['5', 'app.yaml', 'expected the name of a file'],
    ['[{ a: b }]', 'app.yaml', 'expected the name of a file'],
  ])('%s', (name, path, reason) => {
    const options = listing({ 'app.yaml': `name: x\nextends: ${name}`, ...OTHERS });
    execFileSync('mkfifo', [join(options.cwd, 'pipe.yaml')]);
    expect(issueOf(App, '', options)).toMatchObject({
      message: expect.stringContaining(reason),
      source: { path, line: 2 },
    });
  });

  test('and a fault inside it at its own line', () => {
    expect(
      issueOf(
        App,
        '',
        listing({ 'app.yaml': 'extends: [b.yaml, b.yaml]', 'b.yaml': 'name: a\nname: b' }),
      ).source,
    ).toEqual({ kind: 'file', path: 'b.yaml', line: 2 });
  });

  test('as are 65 levels, and more than 1,000 files', () => {
    const chain = (length) =>
      Object.fromEntries(
        Array.from({ length: length + 1 }, (_, at) => [
          `${at}.yaml`,
          at < length ? `extends: ${at + 1}.yaml` : 'name: last',
        ]),
      );
    expect(bound(App, '', listing(chain(64))).name).toBe('last');
    expect(issueOf(App, '', listing(chain(65)))).toMatchObject({
      code: 'limit',
      source: { path: '64.yaml' },
    });
    const bases = Array.from({ length: 1100 }, (_, at) => `${at}.json`);
    const files = {
      'app.json': JSON.stringify({ extends: bases }),
      ...Object.fromEntries(bases.map((name) => [name, '{}'])),
    };
    expect(issueOf(App, '', listing(files))).toMatchObject({
      code: 'limit',
      message: expect.stringContaining('"999.json"'),
    });
  });
});

test('the key counts at the top of a file alone', async () => {
  const options = listing({
    'app.yaml': 'db: { extends: b.yaml }',
    'b.yaml': 'name: b',
    'run/extends': 'b.yaml',
  });
  expect(issueOf(App, '', options).code).toBe('unknown-key');
  expect(bound(App, '', { ...options, files: [{ path: 'run', format: 'folder' }] }).name).toBe('');
  const providers = [{ name: 'store', load: () => ({ extends: 'b.yaml' }) }];
  await expect(bindAsync(App, [], { cwd: options.cwd, providers })).rejects.toThrow(
    'unknown key extends',
  );
});

test('a named file has bases too, which toArgv does not repeat, and which cannot name a file', () => {
  const { cwd } = listing({
    'app.yaml': 'extends: b.yaml',
    'b.yaml': 'read: [b]',
    'c.yaml': 'extends: d.yaml',
    'd.yaml': 'config: b.yaml',
  });
  const config = bound(App, '--config app.yaml --read flag', { cwd });
  expect(toPlain(bound(App, toArgv(config), { cwd })).read).toEqual(['b', 'flag']);
  expect(errorOf(App, '--config c.yaml', { cwd }).message).toContain(
    'a config file cannot name another',
  );
});

test('a call can set the key, a subcommand inherits it, and no field or command may have it', () => {
  @Command({ name: 'serve' })
  class Serve {
    @Option() readonly extends: string = '';
  }
  @Command({ extendsKey: 'extends' })
  class Tool {
    @Subcommand([Serve]) readonly command!: Serve;
  }
  const options = listing({ 'a.yaml': 'Extends: b.yaml', 'b.yaml': 'serve: { extends: own }' });
  expect(bound(Tool, 'serve', options).command.extends).toBe('own');
  expect(
    bound(
      Db,
      '',
      listing({ 'a.yaml': 'base: b.yaml', 'b.yaml': 'host: h' }, { extendsKey: 'base' }),
    ).host,
  ).toBe('h');
  expect(() => bound(Db, '', { ...options, extendsKey: 'host' })).toThrow(
    /^Db.host: extendsKey "host" is the same key/,
  );
  expect(() => bound(Tool, 'serve', { ...options, extendsKey: 'serve' })).toThrow(
    /it has the command serve/,
  );
  @Command({ extendsKey: 'extends' })
  class Clash extends Serve {}
  expect(mistakeOf(Clash)).toMatch(/extends: extendsKey "extends" is the same key/);
});

test('watch follows a base, and takes its loss for a bad edit', async () => {
  const options = listing({ 'app.yaml': 'extends: b.yaml', 'b.yaml': 'name: one' });
  const errors = [];
  const live = watch(await bindAsync(App, [], options), {
    onError: ({ message }) => errors.push(message),
  });
  onTestFinished(live.close);
  writeFiles(options.cwd, { 'b.yaml': 'name: two' });
  expect((await live.reload()).name).toBe('two');
  rmSync(join(options.cwd, 'b.yaml'));
  expect([(await live.reload()).name, errors]).toEqual([
    'two',
    [expect.stringContaining('cannot extend "b.yaml"')],
  ]);
});

describe('a slip in the key or the name gets advice that works', () => {
  @Command({ name: 'app', extendsKey: 'extends' })
  class App {
    @Option({ profilesKey: 'profiles' }) readonly profile: string = 'default';
  }
  const messageFor = (text) => {
    const cwd = folderWith({ 'a.yaml': text, 'base.yaml': '' });
    return issueOf(App, '', { cwd, files: ['a.yaml'] }).message;
  };

  test.each([
    ['extend: base.yaml', /did you mean extends\?/],
    ['profils: {}', /did you mean profiles/],
    ['extends: ./base', /needs its ending too$/],
    ['extends: gone.yaml', /no package has one of that name$/],
    ['extends: ./.apprc', /no such file$/],
    ['profiles: {default: {extend: a}, ci: {}}', /extend \(a\.yaml:1\)$/],
    ['profiles: {ci: {extend: a}}', /extend \(a\.yaml:1\)$/],
    ['extends: ${DEPLOYMENT}.yaml', /expand: true/],
    ['extends: base.yaml\nExtends: base.yaml', /a\.yaml:2.*two spellings/],
  ])('%s', (text, advice) => {
    expect(messageFor(text)).toMatch(advice);
  });
});
