import { rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  Command,
  ConfigFile,
  Option,
  Subcommand,
  explain,
  renderHelp,
  sourceOf,
  t,
  toArgv,
  toPlain,
  watch,
} from 'optbind';
import { describe, expect, onTestFinished, test } from 'vitest';
import { folderWith, writeFiles } from '../../support/folders.js';
import { bound, issueOf, mistakeOf, warningsOf } from '../../support/outcomes.js';

const FIRST = [
  '.tidyrc.yaml',
  { path: '.tidyrc', format: 'json' },
  { path: 'package.json', key: 'tidy' },
];

class Plain {
  @Option() readonly width: number = 80;
  @Option() readonly name: string = '';
}

@Command({ name: 'tidy', envPrefix: 'TIDY' })
class Tidy extends Plain {
  @ConfigFile({ first: FIRST, search: true, nullable: true, type: String }) readonly config?:
    string | null;
}

/** Options whose `cwd` is the folder `app` of a repository. */
const inRepository = (files) => ({
  cwd: join(folderWith({ '.git/HEAD': '', 'app/a': '', ...files }), 'app'),
});

describe('in files', () => {
  const read = (files, more = {}) => ({
    ...inRepository(files),
    files: [{ first: FIRST, ...more }],
  });

  test('only the first that exists and has its key is read', () => {
    const files = {
      'app/.tidyrc': '{ "width": 1 }',
      'app/package.json': '{ "tidy": { "width": 2, "name": "n" } }',
    };
    expect({ ...bound(Plain, '', read(files)) }).toEqual({ width: 1, name: '' });
    expect(bound(Plain, '', read({ ...files, 'app/.tidyrc.yaml': '' })).width).toBe(80);
    expect(bound(Plain, '', read({ ...files, 'app/.tidyrc.yaml/a': '' })).width).toBe(1);
  });

  test('with search, the nearest folder wins, and then the order', () => {
    const files = { '.tidyrc.yaml': 'width: 1', 'app/package.json': '{ "tidy": { "width": 2 } }' };
    expect(bound(Plain, '', read(files, { search: true })).width).toBe(2);
    const config = bound(Plain, '', read({ ...files, 'app/package.json': '{}' }, { search: true }));
    expect(sourceOf(config, 'width')).toEqual({ kind: 'file', path: '../.tidyrc.yaml', line: 1 });
  });

  test('none is one issue that lists them, unless it is optional', () => {
    const files = { 'app/package.json': '{}' };
    expect(issueOf(Plain, '', read(files))).toMatchObject({
      code: 'unreadable-file',
      message:
        'there is no config file; expected .tidyrc.yaml, .tidyrc or package.json with the key tidy',
    });
    expect(bound(Plain, '', read(files, { optional: true })).width).toBe(80);
  });

  test('a broken one is an error, and is not passed over', () => {
    expect(
      issueOf(Plain, '', read({ 'app/.tidyrc.yaml': '{', 'app/.tidyrc': '{}' })).message,
    ).toContain('.tidyrc.yaml:1');
  });

  test('a .env file among them ranks as one', () => {
    const options = inRepository({ 'app/.env': 'TIDY_WIDTH=1', 'app/b.yaml': 'width: 2' });
    expect(
      bound(Tidy, '', { ...options, files: [{ first: ['.env.local', '.env'] }, 'b.yaml'] }).width,
    ).toBe(1);
  });

  test.each([
    { first: [] },
    { first: ['a'], path: 'a' },
    { first: ['a'], key: 'k' },
    { first: [{ path: 'a', search: true }] },
  ])('%j is a mistake in the call', (file) => {
    expect(() => bound(Plain, '', { files: [file] })).toThrow(TypeError);
  });
});

describe('on a field', () => {
  const FILES = {
    'package.json': '{ "name": "x", "tidy": { "width": 2 } }',
    'app/other/.tidyrc': '{ "width": 3 }',
  };

  test('the field holds the path that was found, as its default', () => {
    const config = bound(Tidy, '', inRepository(FILES));
    expect({ ...config }).toEqual({ config: '../package.json', width: 2, name: '' });
    expect(explain(config)).toMatch(/^config +\.\.\/package\.json +default/m);
    expect(bound(Tidy, '', inRepository({})).config).toBeUndefined();
  });

  test.each([
    ['--config ../package.json', 2],
    ['--config other/.tidyrc', 3],
    ['--no-config', 80],
    ['--config=', 80],
  ])('%s reads as the item of that name does, or nothing', (line, width) => {
    const options = inRepository(FILES);
    const config = bound(Tidy, line, options);
    expect(config.width).toBe(width);
    expect(toPlain(bound(Tidy, toArgv(config), options))).toEqual(toPlain(config));
  });

  test('null reads none, from a flag or a variable', () => {
    expect(bound(Tidy, '--no-config', inRepository(FILES)).config).toBeNull();
    expect(bound(Tidy, '', { ...inRepository(FILES), env: { TIDY_CONFIG: 'null' } })).toMatchObject(
      { config: null, width: 80 },
    );
  });

  test('a list of paths holds it as an item, and can add to it or drop it', () => {
    class Many extends Plain {
      @ConfigFile({ first: FIRST, type: [t.path()], merge: true, nullable: true }) readonly config:
        string[] | null = [];
    }
    const options = inRepository({ 'app/.tidyrc.yaml': 'width: 1', 'app/b.yaml': 'name: b' });
    const paths = ['.tidyrc.yaml', 'b.yaml'].map((name) => join(options.cwd, name));
    expect({ ...bound(Many, '--config b.yaml', options) }).toEqual({
      config: paths,
      width: 1,
      name: 'b',
    });
    expect({ ...bound(Many, '--no-config --config b.yaml', options) }).toEqual({
      config: [paths[1]],
      width: 80,
      name: 'b',
    });
  });

  test('key reads a section of every file, also in a subcommand', () => {
    @Command({ name: 'lint' })
    class Lint {
      @ConfigFile({ key: 'tool.tidy' }) readonly config: string = 'pyproject.toml';
    }
    class Tool extends Plain {
      @Subcommand([Lint]) readonly command!: Lint;
    }
    const options = inRepository({
      'app/pyproject.toml': '[tool.tidy]\nwidth = 4',
      'app/b.yaml': 'tool: { tidy: { width: 5 } }',
    });
    expect([
      bound(Tool, 'lint', options).width,
      bound(Tool, 'lint --config b.yaml', options).width,
    ]).toEqual([4, 5]);
  });

  test('help names the files, and an initial value beside them is a mistake', () => {
    expect(renderHelp(Tidy, { width: 200 })).toContain(
      '[default: the first of .tidyrc.yaml, .tidyrc and package.json, here or above] [--no-config or null reads none]',
    );
    class Both {
      @ConfigFile({ first: FIRST }) readonly config: string = 'a.yaml';
    }
    expect(mistakeOf(Both)).toBe(
      'Both.config: first takes the place of an initial value; keep one',
    );
  });

  test('watch switches to a file that comes before, and takes the loss of the found one for a bad edit', async () => {
    const options = inRepository(FILES);
    const heard = [];
    const live = watch(bound(Tidy, '', options), {
      onChange: (_next, _previous, changed) => heard.push(changed),
      onError: ({ message }) => heard.push(message),
    });
    onTestFinished(live.close);
    writeFiles(options.cwd, { '.tidyrc.yaml': 'width: 2' });
    expect((await live.reload()).config).toBe('.tidyrc.yaml');
    rmSync(join(options.cwd, '.tidyrc.yaml'));
    await live.reload();
    expect(heard).toEqual([
      ['config'],
      expect.stringContaining('.tidyrc.yaml had values, and is now gone'),
    ]);
  });
});

test('a file that the user names, and that lacks the section, gets a warning', () => {
  class Tool {
    @ConfigFile({ key: 'tool' }) readonly config: string = 'package.json';
  }
  const cwd = folderWith({ 'package.json': '{ "tol": {} }' });
  expect(warningsOf(Tool, '', { cwd })).toEqual([]);
  expect(warningsOf(Tool, '--config package.json', { cwd })).toEqual([
    'package.json has no section "tool", so it sets nothing; put the settings under that key',
  ]);
});
