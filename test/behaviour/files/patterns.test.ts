import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { Command, ConfigFile, Option, sourceOf, watch } from 'optbind';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folderWith, writeFiles } from '../../support/folders.js';
import { bound, issueOf, oneMessage, warningsOf } from '../../support/outcomes.js';

@Command({ envPrefix: 'APP' })
class Site {
  @Option() readonly name: string = '';
  @Option({ merge: true }) readonly read: readonly string[] = [];
}

/** Files that each add their own name to the list. */
const named = (...names) =>
  Object.fromEntries(names.map((name) => [name, `read: [${JSON.stringify(name)}]`]));
const readBy = (pattern, files) =>
  bound(Site, '', { cwd: folderWith(files), files: [pattern] }).read;

test('every match is read, in code-point order, but no dot file or folder', () => {
  const inOrder = ['10-a', '9-b', 'Z', 'a', '\uff5e', '😀'].map((name) => `conf.d/${name}.yaml`);
  const others = named('conf.d/.hidden.yaml', 'conf.d/a.yaml.bak', 'conf.d/sub.yaml/x.yaml');
  expect(readBy('conf.d/*.yaml', { ...others, ...named(...inOrder.toReversed()) })).toEqual(
    inOrder,
  );
});

test.each([
  ['a*b*.yaml', ['ab.yaml', 'axbx.yaml']],
  ['a*a.yaml', ['aa.yaml']],
  ['.*.yaml', ['.a.yaml']],
  ['[a]*', ['[a].yaml']],
])('%s matches %j', (pattern, names) => {
  expect(
    readBy(
      pattern,
      named('a.yaml', 'aa.yaml', 'ab.yaml', 'axbx.yaml', 'ba.yaml', '.a.yaml', '[a].yaml'),
    ),
  ).toEqual(names);
});

test('a later match wins, and each value knows its file', () => {
  const cwd = folderWith({
    'd/1.yaml': 'name: one',
    'd/2.json': '{\n"name": "two" }',
    'd/0.env': 'APP_READ=e',
  });
  const config = bound(Site, '', { cwd, files: ['d/*'] });
  expect({ ...config }).toEqual({ name: 'two', read: ['e'] });
  expect(sourceOf(config, 'name')).toEqual({ kind: 'file', path: 'd/2.json', line: 2 });
});

test('no match is a missing file, and a file of that very name wins', () => {
  const cwd = folderWith({ 'd/a.txt': '' });
  for (const path of ['d/*.yaml', 'none/*.yaml']) {
    expect(issueOf(Site, '', { cwd, files: [path] }).message).toBe(
      `cannot read ${path}: there is no such file`,
    );
    expect(bound(Site, '', { cwd, files: [{ path, optional: true }] }).read).toEqual([]);
  }
  expect(readBy('*.yaml', named('*.yaml', 'a.yaml'))).toEqual(['*.yaml']);
});

test('a default path matches, and a path that a source gives does not', () => {
  class Defaulted extends Site {
    @ConfigFile({ search: true }) readonly config: string = 'conf.d/*.yaml';
  }
  const cwd = join(
    folderWith({ '.git/HEAD': '', 'app/a': '', ...named('conf.d/a.yaml', 'conf.d/b.yaml') }),
    'app',
  );
  expect(bound(Defaulted, '', { cwd }).read).toEqual(['conf.d/a.yaml', 'conf.d/b.yaml']);
  expect(issueOf(Defaulted, '--config ../conf.d/*.yaml', { cwd }).code).toBe('unreadable-file');
});

test('more than 1,000 matches are refused before one is read', () => {
  const files = Object.fromEntries(
    Array.from({ length: 1001 }, (_, at) => [`${at}.yaml`, at === 0 ? '{' : `name: n${at}`]),
  );
  const cwd = folderWith(files);
  expect(issueOf(Site, '', { cwd, files: ['*.yaml'] })).toMatchObject({
    code: 'limit',
    message: 'cannot read *.yaml: a bind reads at most 1,000 config files',
  });
  rmSync(join(cwd, '0.yaml'));
  expect(bound(Site, '', { cwd, files: ['*.yaml'] }).name).toBe('n999');
});

test('watch sees matches come and go', async () => {
  const cwd = folderWith();
  const onError = vi.fn();
  const live = watch(bound(Site, '', { cwd, files: [{ path: 'd/*.yaml', optional: true }] }), {
    onError,
  });
  onTestFinished(live.close);
  writeFiles(cwd, named('d/a.yaml', 'd/b.yaml'));
  await vi.waitFor(() => expect(live.current.read).toEqual(['d/a.yaml', 'd/b.yaml']), {
    timeout: 5000,
  });
  rmSync(join(cwd, 'd/a.yaml'));
  expect((await live.reload()).read).toEqual(['d/b.yaml']);
  expect(onError).not.toHaveBeenCalled();
});

describe('a pattern that is not supported says so', () => {
  class Named {
    @ConfigFile({ type: String }) readonly config?: string;
    @Option() readonly port: number = 1;
  }
  const folder = () => folderWith({ 'c/d/x.yaml': 'port: 2' });
  const HINT = /the only pattern is a \* in the last part/;

  test.each(['c/**/*.yaml', 'c/*/x.yaml', 'c/d/*.{yaml,yml}'])('%s', (path) => {
    expect(issueOf(Named, '', { cwd: folder(), files: [path] }).message).toMatch(HINT);
    expect(warningsOf(Named, '', { cwd: folder(), files: [{ path, optional: true }] })).toEqual(
      oneMessage(HINT),
    );
  });

  test('a * in a path that the user gives', () => {
    expect(issueOf(Named, '--config c/d/*.yaml', { cwd: folder() }).message).toMatch(HINT);
  });

  test('but not one that only has no match', () => {
    expect(issueOf(Named, '', { cwd: folder(), files: ['c/*.yaml'] }).message).not.toMatch(HINT);
    expect(
      warningsOf(Named, '', { cwd: folder(), files: [{ path: 'c/*.yaml', optional: true }] }),
    ).toEqual([]);
  });
});
