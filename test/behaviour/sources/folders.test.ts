import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import {
  Command,
  ConfigFile,
  Nested,
  Option,
  Subcommand,
  bind,
  explain,
  sourceOf,
  t,
} from 'optbind';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { bound, codesOf, issueOf, warningsOf } from '../../support/outcomes.js';

describe('a mounted folder', () => {
  class Db {
    @Option({ type: String, secret: true }) readonly password?: string;
    @Option({ type: t.port() }) readonly port: number = 1;
  }
  class Migrate {
    @Option() readonly steps: number = 1;
  }
  @Command({ envPrefix: 'APP', expand: true })
  class Config {
    @Nested(Db) readonly db!: Db;
    @Option() readonly tags: readonly string[] = [];
    @Option({ type: t.map(t.object(Db)), merge: 'deep' }) readonly replicas: object = {};
    @Subcommand([Migrate], { default: Migrate }) readonly command!: Migrate;
  }
  const mounted = (files, others = {}) => {
    const inside = Object.entries(files).map(([name, text]) => [`run/${name}`, text]);
    return {
      cwd: folderWith({ ...Object.fromEntries(inside), ...others }),
      files: [{ path: 'run', format: 'folder' }],
    };
  };

  test.each(['db.password', 'db_password', 'db-password', 'db/password', 'APP_DB_PASSWORD'])(
    '%s is one value, as it is, less one final newline',
    (name) => {
      const config = bind(Config, [], mounted({ [name]: ' pa${SS}\n\n' }));
      expect(config.db.password).toBe(' pa${SS}\n');
      expect(sourceOf(config, 'db.password')).toEqual({ kind: 'file', path: join('run', name) });
      expect(explain(config)).not.toContain('pa$');
    },
  );

  test('it reaches lists, subcommands and the inside of deep fields', () => {
    const files = {
      tags: 'a,b\n',
      'migrate.steps': '2',
      'replicas/eu-1/password': 'p',
      APP_REPLICAS_US_PORT: '3',
    };
    expect(bind(Config, [], mounted(files))).toMatchObject({
      tags: ['a', 'b'],
      command: { steps: 2 },
      replicas: { 'eu-1': { password: 'p' }, us: { port: 3 } },
    });
  });

  test('it follows links and skips dot entries, as Kubernetes lays them out', () => {
    const options = mounted({ '..2025_01_01/db.password': 'p' });
    symlinkSync('..2025_01_01', join(options.cwd, 'run/..data'));
    symlinkSync('..data/db.password', join(options.cwd, 'run/db.password'));
    symlinkSync('.', join(options.cwd, 'run/loop'));
    expect(bind(Config, [], options).db.password).toBe('p');
    expect(warningsOf(Config, '', options)).toEqual([]);
  });

  test('other names are passed over unread, with a warning for a near miss', () => {
    const options = mounted({
      'tls.key': Buffer.from([0, 255]),
      'other/db.password': 'x',
      'db.pasword': 'x',
      'db.port.txt': '2',
    });
    expect(warningsOf(Config, '', options)).toEqual([
      'unknown file run/db.pasword; did you mean db.password?',
      'unknown file run/db.port.txt; did you mean db.port?',
    ]);
  });

  test('it ranks as a file, in order', () => {
    const { cwd, files } = mounted({ 'db.port': '2' }, { 'c.yaml': 'db: {port: 3}' });
    const portWith = (options) => bind(Config, [], { cwd, ...options }).db.port;
    expect([
      portWith({ files: ['c.yaml', ...files] }),
      portWith({ files: [...files, 'c.yaml'] }),
      portWith({ files, env: { APP_DB_PORT: '4' } }),
    ]).toEqual([2, 3, 4]);
  });

  test.each([
    [
      { 'db.port': 'x' },
      'invalid value "x" for run/db.port: expected a whole number from 0 to 65535',
    ],
    [{ 'db.password': '\n' }, 'cannot read run/db.password: it is empty'],
    [
      { 'db.port': '1', db_port: '2' },
      'run/db_port is given more than once, also as run/db.port; keep one',
    ],
    [{}, 'cannot read run: there is no such folder'],
  ])('%j is refused', (files, message) =>
    expect(issueOf(Config, '', mounted(files)).message).toBe(message),
  );

  test('an optional one may be absent', () => {
    expect(
      codesOf(Config, '', {
        cwd: folderWith(),
        files: [{ path: 'run', format: 'folder', optional: true }],
      }),
    ).toEqual([]);
  });
});

class Tool {
  @ConfigFile({ search: true, format: 'yaml' }) readonly config: string = '.toolrc';
  @Option() readonly name: string = 'default';
  @Option({ type: t.path() }) readonly out?: string;
}

describe('one section of a file', () => {
  const section = (text, key = 'tool.app') => ({
    cwd: folderWith({ 'p.json': text }),
    files: [{ path: 'p.json', key }],
  });

  test.each([
    ['{"name": "package", "tool": {"app": {"name": "a"}, "other": 1}}', 'a'],
    ['{"tool.app": {"name": "b"}}', 'b'],
    ['{"name": "package"}', 'default'],
    ['{"tool": 1}', 'default'],
  ])('%s gives %s', (text, name) => expect(bind(Tool, [], section(text)).name).toBe(name));

  test('errors have the whole key', () => {
    expect(issueOf(Tool, '', section('{"app": {"nmae": 1}}', 'app')).message).toBe(
      'unknown key app.nmae (p.json:1); did you mean name?',
    );
    expect(issueOf(Tool, '', section('{"app": 1}', 'app')).message).toContain(
      'expected keys and values under app',
    );
  });
});

describe('a search', () => {
  const from = (files, folder, options = {}) => {
    const root = folderWith({ ...files, [`${folder}/keep`]: '' });
    return { root, options: { cwd: join(root, folder), env: { HOME: root }, ...options } };
  };

  test('finds the nearest file, whose paths start from its own folder', () => {
    const { root, options } = from({ '.toolrc': 'name: far', 'a/.toolrc': 'out: log' }, 'a/b/c');
    const config = bind(Tool, [], options);
    expect({ ...config }).toEqual({ config: '.toolrc', name: 'default', out: join(root, 'a/log') });
    expect(sourceOf(config, 'out').path).toBe('../../.toolrc');
  });

  test('stops after a folder with .git, and after HOME', () => {
    expect(bind(Tool, [], from({ '.toolrc': 'name: far', 'a/.git': '' }, 'a/b').options).name).toBe(
      'default',
    );
    expect(
      bind(Tool, [], from({ 'a/.toolrc': 'name: near', 'a/.git/HEAD': '' }, 'a/b').options).name,
    ).toBe('near');
    const { root, options } = from({ '.toolrc': 'name: far' }, 'home/b');
    expect(bind(Tool, [], { ...options, env: { HOME: join(root, 'home') } }).name).toBe('default');
  });

  test('is never made for a path that the user gave', () => {
    expect(() => bound(Tool, '--config .toolrc', from({ '.toolrc': '' }, 'a').options)).toThrow(
      'there is no such file',
    );
  });

  test('goes past a file that lacks the section, and says where it has looked', () => {
    const files = [{ path: 'package.json', key: 'tool', search: true }];
    const packages = { 'package.json': '{"tool": {"name": "root"}}', 'a/package.json': '{}' };
    expect(bind(Tool, [], from(packages, 'a', { files }).options).name).toBe('root');
    expect(issueOf(Tool, '', from({}, 'a', { files }).options).message).toContain(
      'in this folder or above it',
    );
  });
});
