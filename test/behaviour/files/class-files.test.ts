import {
  Command,
  ConfigFile,
  Option,
  Subcommand,
  bindAsync,
  sourceOf,
  t,
  toArgv,
  watch,
} from 'optbind';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith, writeFiles } from '../../support/folders.js';
import { bound, codesOf, mistakeOf } from '../../support/outcomes.js';

@Command({ envPrefix: 'APP', files: ['app.yaml', { path: '.env', optional: true }] })
class App {
  @Option() readonly host: string = 'localhost';
  @Option() readonly port: number = 80;
  @Option({ type: t.list(String), merge: true }) readonly tags: readonly string[] = [];
  @ConfigFile() readonly config?: string;
}

const FILES = { 'app.yaml': 'host: app\nport: 1\ntags: [a]', 'more.yaml': 'port: 2\ntags: [b]' };

test("a class's files are read if the call has a cwd", async () => {
  const cwd = folderWith(FILES);
  expect(sourceOf(bound(App, '', { cwd }), 'host')).toEqual({
    kind: 'file',
    path: 'app.yaml',
    line: 1,
  });
  expect((await bindAsync(App, [], { cwd })).host).toBe('app');
  expect(bound(App, '', { env: {} }).host).toBe('localhost');
  expect(codesOf(App, '', { cwd: folderWith() })).toEqual(['unreadable-file']);
});

test("they rank just below the call's, and a .env file among them above both", () => {
  const cwd = folderWith({ ...FILES, '.env': 'APP_HOST=env' });
  const config = bound(App, '', { cwd, files: ['more.yaml'] });
  expect({ ...config }).toEqual({ host: 'env', port: 2, tags: ['a', 'b'] });
});

test('a file that the call lists too is read once, at the place that the call gives it', () => {
  const config = bound(App, '', { cwd: folderWith(FILES), files: ['more.yaml', 'app.yaml'] });
  expect([config.port, config.tags]).toEqual([1, ['b', 'a']]);
});

test('toArgv leaves to them their items of a merging list', () => {
  const cwd = folderWith(FILES);
  const config = bound(App, '--tags c', { cwd });
  expect(bound(App, toArgv(config), { cwd }).tags).toEqual(['a', 'c']);
});

test('watch follows them', async () => {
  const cwd = folderWith(FILES);
  const watched = watch(bound(App, '', { cwd }));
  onTestFinished(watched.close);
  writeFiles(cwd, { 'app.yaml': 'port: 3' });
  expect((await watched.reload()).port).toBe(3);
});

@Command({ files: ['more.yaml'] })
class Replacing extends App {}

@Command({ files: ['app.yaml', 'more.yaml'] })
class Serve {}

class Migrate {}

class Tool extends App {
  @Subcommand([Serve, Migrate]) readonly command!: Serve | Migrate;
}

test("a subclass replaces the list, and a subcommand adds to its parent's", () => {
  const cwd = folderWith(FILES);
  expect(bound(Replacing, '', { cwd }).tags).toEqual(['b']);
  expect(bound(Tool, 'migrate', { cwd }).tags).toEqual(['a']);
  expect(bound(Tool, 'serve', { cwd }).tags).toEqual(['a', 'b']);
});

test('a mistake in an item names the class', () => {
  @Command({ files: [{ path: 'a.yaml', optinal: true }] })
  class Wrong {}
  expect(mistakeOf(Wrong)).toBe('Wrong: a file has no option "optinal"; did you mean optional?');
});
