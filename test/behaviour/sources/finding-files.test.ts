import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ConfigFile, Extra, Option, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import { bound, codesOf, issueOf, oneMessage, warningsOf } from '../../support/outcomes.js';

class Config {
  @ConfigFile({ type: String }) readonly config?: string;
  @Option() readonly name: string = '';
  @Option() readonly ratio: number = 0;
  @Option({ type: t.path() }) readonly out?: string;
}

describe('a name that tells no format', () => {
  class WithFormat extends Config {
    @ConfigFile({ type: String, format: 'yaml' }) override readonly config?: string = undefined;
  }
  const files = { '.apprc': 'name: rc', 'c.toml': 'name = "toml"' };

  test("is read in the field's format, which other names still override", () => {
    const cwd = folderWith(files);
    expect(bound(WithFormat, '--config .apprc', { cwd }).name).toBe('rc');
    expect(bound(WithFormat, '--config c.toml', { cwd }).name).toBe('toml');
  });

  test('is otherwise refused, with the option to add', () => {
    expect(issueOf(Config, '--config .apprc', { cwd: folderWith(files) }).message).toContain(
      '@ConfigFile({ format })',
    );
  });
});

describe.skipIf(process.platform === 'win32')('.. after a link', () => {
  function deployment() {
    const cwd = folderWith({
      'a.yaml': 'name: beside the link',
      'releases/a.yaml': 'name: above the target\nout: log',
      'releases/args': '--name=args',
    });
    mkdirSync(join(cwd, 'releases/1'));
    symlinkSync('releases/1', join(cwd, 'current'));
    return cwd;
  }

  test('leads where the system goes, for files, response files and paths', () => {
    const cwd = deployment();
    expect(bound(Config, '--config current/../a.yaml', { cwd })).toMatchObject({
      name: 'above the target',
      out: join(cwd, 'releases/log'),
    });
    expect(bound(Config, '@current/../args', { cwd, syntax: { responseFiles: true } }).name).toBe(
      'args',
    );
    expect(bound(Config, `--out ${cwd}/current/../x`).out).toBe(join(cwd, 'releases/x'));
  });

  test('changes no other path', () => {
    const cwd = deployment();
    expect(bound(Config, '--out current/x', { cwd }).out).toBe(join(cwd, 'current/x'));
    expect(bound(Config, '--out current/new/../x', { cwd }).out).toBe(join(cwd, 'current/x'));
  });
});

describe('YAML as compose files are written', () => {
  const yaml = (text) => reading({ 'c.yaml': text });

  test('has explicit merge and float tags', () => {
    const text = 'x-base: &base\n  name: a\n!!merge <<: *base\nratio: !!float 1';
    expect(bound(Config, '', yaml(text))).toMatchObject({ name: 'a', ratio: 1 });
    expect(codesOf(Config, '', yaml('ratio: !!float one'))).toEqual(['unreadable-file']);
  });

  test.each(['x-a: &a 1', 'x-all:\n  a: &a 1\n  b: &b [2]', 'x-list: [&a {b: 1}]'])(
    'may hold anchors in %j',
    (text) => expect(warningsOf(Config, '', { ...yaml(text), unknown: 'warn' })).toEqual([]),
  );

  test.each(['x-a: 1', 'x-a:\n  a: &a 1\n  b: 2', 'base: &a 1'])('%j is still unknown', (text) => {
    expect(codesOf(Config, '', yaml(text))).toEqual(['unknown-key']);
  });

  test('an @Extra field keeps such a key', () => {
    class Open {
      @Extra() readonly extra!: object;
    }
    expect(bound(Open, '', yaml('x-a: &a 1')).extra).toEqual({ 'x-a': 1 });
  });
});

test.each([
  ['NaN', 'NaN and Infinity are not JSON numbers'],
  ['-Infinity', 'NaN and Infinity are not JSON numbers'],
  ['True', 'lower case'],
  ['None', 'is null'],
  ['undefined', 'is null'],
  ['.5', 'as in 0.5'],
  ['info', 'text must be in double quotes'],
])('%s in JSON is refused with its cause', (word, cause) => {
  expect(issueOf(Config, '', reading({ 'c.json': `{"ratio": ${word}}` })).message).toContain(cause);
});

test.each([[{ optional: true }], [{ path: 1 }], [null]])(
  'the file %j is a mistake in the call',
  (file) => {
    class Plain {}
    expect(() => bound(Plain, '', { files: [file] })).toThrow(
      /^the option "files" of bind must be a list of paths/,
    );
  },
);

test('nothing is called missing while the name of a config file is refused', () => {
  class Needy {
    @ConfigFile({ type: t.path({ exists: 'file' }) }) readonly config?: string;
    @Option({ type: String, required: true }) readonly host!: string;
  }
  expect(codesOf(Needy, '--config gone.yaml', { cwd: folderWith() })).toEqual(['invalid-value']);
});

test('a key may repeat outside the section that is read, and not inside it', () => {
  class Sectioned {
    @Option() readonly dsn: string = '';
  }

  const reads = (app) => ({
    cwd: folderWith({ 'p.json': `{"//": 1, "//": 2, "tool": {"x": 1, "x": 2, "app": ${app}}}` }),
    files: [{ path: 'p.json', key: 'tool.app' }],
  });
  expect(bound(Sectioned, '', reads('{"dsn": "a"}')).dsn).toBe('a');
  expect(issueOf(Sectioned, '', reads('{"dsn": "a", "dsn": "b"}')).code).toBe('repeated');
});

test('a file that names another is told what this field allows', () => {
  class Naming {
    @ConfigFile({ type: String }) readonly config?: string;
  }

  const options = { cwd: folderWith({ 'a.yaml': 'config: b.yaml' }) };
  expect(issueOf(Naming, '--config a.yaml', options).message).toContain(
    'put the settings of both in one',
  );
});

describe('a variable in the path of a file', () => {
  class Listing {
    @Option() readonly url: string = '';
  }

  test.each(['${XDG_CONFIG_HOME}/app.yaml', '$HOME/app.yaml', '%APPDATA%/app.yaml'])(
    'the path %s is not expanded',
    (path) => {
      class Defaulted {
        @ConfigFile() readonly config: string = path;
      }
      const cwd = folderWith();
      expect(warningsOf(Defaulted, '', { cwd })).toEqual(oneMessage('are not expanded'));
      expect(warningsOf(Listing, '', { cwd, files: [{ path, optional: true }] })).toEqual(
        oneMessage('are not expanded'),
      );
      expect(issueOf(Listing, '', { cwd, files: [path] }).message).toContain('are not expanded');
    },
  );
});
