import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ConfigFile, Option, bindObject, sourceOf, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { bound, mistakeOf } from '../../support/outcomes.js';

class Settings {
  @Option() readonly width: number = 80;
  @Option({ type: t.path() }) readonly out: string = 'dist';
}

const widthFrom = (cwd, search, more = {}) =>
  bound(Settings, '', { cwd, files: [{ path: 'rc.yaml', optional: true, search }], ...more }).width;

describe('stopAt', () => {
  const tree = () =>
    folderWith({
      'rc.yaml': 'width: 1',
      'repo/.git/HEAD': '',
      'repo/src/a.txt': '',
      'app/package.json': '{}',
      'app/src/a.txt': '',
      'lib/package.json': '{}',
      'lib/rc.yaml': 'width: 2',
      'lib/src/a.txt': '',
    });
  const stopAt = ['package.json'];

  test('ends the search after a folder that holds one of its names', () => {
    const root = tree();
    expect(widthFrom(join(root, 'app/src'), true)).toBe(1);
    expect(widthFrom(join(root, 'app/src'), { stopAt })).toBe(80);
    expect(widthFrom(join(root, 'lib/src'), { stopAt })).toBe(2);
  });

  test('takes the place of .git, and HOME ends the search as ever', () => {
    const root = tree();
    expect(widthFrom(join(root, 'repo/src'), { stopAt })).toBe(1);
    expect(
      widthFrom(join(root, 'repo/src'), { stopAt: [] }, { env: { HOME: join(root, 'repo') } }),
    ).toBe(80);
  });

  test('works on a @ConfigFile, where a wrong shape is a mistake', () => {
    class Bounded extends Settings {
      @ConfigFile({ search: { stopAt } }) readonly config: string = 'rc.yaml';
    }
    class Wrong {
      @ConfigFile({ search: { stopAt: 'package.json' } }) readonly config: string = 'rc.yaml';
    }
    const root = tree();
    expect(
      ['app/src', 'lib/src'].map((cwd) => bound(Bounded, '', { cwd: join(root, cwd) }).width),
    ).toEqual([80, 2]);
    expect(mistakeOf(Wrong)).toMatch(/as in \{ stopAt: \['package.json'\] \}$/);
  });
});

describe('searchFrom', () => {
  class PerFile extends Settings {
    @ConfigFile({ first: ['rc.yaml'], search: true }) readonly config?: string;
  }
  const tree = () =>
    folderWith({
      '.git/HEAD': '',
      'rc.yaml': 'width: 1',
      'call.yaml': '',
      'docs/rc.yaml': 'width: 2',
      'docs/a/b.txt': '',
      'src/c.txt': '',
    });

  test.each([
    ['docs/a', 'docs/rc.yaml'],
    ['docs/a/b.txt', 'docs/rc.yaml'],
    ['docs/not/yet.txt', 'docs/rc.yaml'],
    ['src/c.txt', 'rc.yaml'],
  ])('from %s finds %s, and other paths still start from cwd', (searchFrom, path) => {
    const cwd = tree();
    const config = bindObject(PerFile, {}, { cwd, searchFrom, files: ['call.yaml'] });
    expect([config.config, config.out]).toEqual([path, join(cwd, 'dist')]);
    expect(sourceOf(config, 'width')).toEqual({ kind: 'file', path, line: 1 });
  });

  test('is enough for a search without a cwd', () => {
    expect(bound(PerFile, '', { searchFrom: join(tree(), 'docs/a') }).width).toBe(2);
  });
});

describe('through a link', () => {
  const tree = (files) => {
    const root = folderWith({ 'rc.yaml': 'width: 1', 'real/sub/a.txt': '', ...files });
    symlinkSync('real', join(root, 'link'));
    symlinkSync('real/sub', join(root, 'short'));
    return root;
  };

  test.each([
    ['link', 'real/sub'],
    ['real', 'link/sub'],
    ['real', 'short'],
  ])('HOME at %s ends a search from %s', (home, cwd) => {
    const root = tree({});
    expect(widthFrom(join(root, cwd), true, { env: { HOME: join(root, home) } })).toBe(80);
  });

  test('.git ends a search from a link into its repository', () => {
    expect(widthFrom(join(tree({ 'real/.git/HEAD': '' }), 'short'), true)).toBe(80);
    expect(
      widthFrom(join(tree({ 'real/.git/HEAD': '', 'real/rc.yaml': 'width: 2' }), 'short'), true),
    ).toBe(2);
  });

  test('a link out of a repository still finds the file of that repository', () => {
    const [root, elsewhere] = [tree({ '.git/HEAD': '' }), folderWith()];
    symlinkSync(elsewhere, join(root, 'out'));
    expect(widthFrom(join(root, 'out'), true)).toBe(1);
  });
});

describe('a fixed path in a search', () => {
  const widthOf = (first, files) => {
    const root = folderWith({
      'home/.rc.yaml': 'width: 1',
      'repo/.git/HEAD': '',
      'repo/src/a.txt': '',
      ...files,
    });
    const options = { cwd: join(root, 'repo/src'), env: { HOME: join(root, 'home') } };
    return bound(Settings, '', { ...options, files: [{ first, search: true }] }).width;
  };
  const project = { 'repo/.rc.yaml': 'width: 2' };

  test('is tried after the search if a relative one is listed before it', () => {
    expect(widthOf(['.rc.yaml', '~/.rc.yaml'], project)).toBe(2);
    expect(widthOf(['other.yaml', '~/.rc.yaml', '.rc.yaml'], project)).toBe(2);
    expect(widthOf(['.rc.yaml', '~/.rc.yaml'], {})).toBe(1);
  });

  test('is tried before the search if it is listed first', () => {
    expect(widthOf(['~/.rc.yaml', '.rc.yaml'], { 'repo/src/.rc.yaml': 'width: 3' })).toBe(1);
  });
});
