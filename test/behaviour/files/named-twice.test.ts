import { Command, ConfigFile, Option, sourceOf, toArgv } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { bound, codesOf } from '../../support/outcomes.js';

class Plain {
  @ConfigFile() readonly config?: string;
  @Option({ profilesKey: 'profiles' }) readonly profile: string = '';
  @Option() readonly width: number = 80;
  @Option() readonly depth: number = 0;
  @Option({ merge: true }) readonly tags: readonly string[] = [];
}

@Command({ extendsKey: 'extends' })
class Tool extends Plain {}

const FILES = {
  'core.yaml': 'depth: 1\ntags: [core]',
  'strict.yaml':
    'extends: core.yaml\nwidth: 60\ntags: [strict]\nprofiles: { ci: { width: 50, tags: [ci] } }',
  'app.yaml': 'extends: strict.yaml\nwidth: 100\ndepth: 2\ntags: [app]',
};

test('a file that --config names counts at that rank, though a listed file extends it', () => {
  const options = { cwd: folderWith(FILES), files: ['app.yaml'] };
  const config = bound(Tool, '--config ./strict.yaml', options);
  expect(config).toMatchObject({ width: 60, depth: 2, tags: ['core', 'app', 'strict'] });
  expect(sourceOf(config, 'width')).toEqual({ kind: 'file', path: './strict.yaml', line: 2 });
  expect(bound(Tool, '--config strict.yaml --profile ci', options)).toMatchObject({
    width: 50,
    tags: ['core', 'app', 'strict', 'ci'],
  });
});

test('so does a file that * matches, or that is listed later', () => {
  const cwd = folderWith({
    'c/10.yaml': 'extends: 90.yaml\nwidth: 10\ntags: [ten]',
    'c/90.yaml': 'width: 90\ntags: [ninety]',
  });
  for (const files of [['c/*.yaml'], ['c/10.yaml', 'c/90.yaml']])
    expect(bound(Tool, '', { cwd, files })).toMatchObject({ width: 90, tags: ['ten', 'ninety'] });
});

test('a file that is listed before the one that extends it stays below that', () => {
  const config = bound(Tool, '', { cwd: folderWith(FILES), files: ['strict.yaml', 'app.yaml'] });
  expect(config).toMatchObject({ width: 100, tags: ['core', 'strict', 'app'] });
});

test('a file that is both listed and named gives its items, and its errors, once', () => {
  const options = {
    cwd: folderWith({ 'a.yaml': 'tags: [a]', 'b.yaml': 'wdth: 1' }),
    files: ['a.yaml'],
  };
  const config = bound(Plain, '--config a.yaml --tags b', options);
  expect(config.tags).toEqual(['a', 'b']);
  expect(bound(Plain, toArgv(config), { cwd: options.cwd }).tags).toEqual(['a', 'b']);
  expect(codesOf(Plain, '--config b.yaml', { ...options, files: ['b.yaml'] })).toEqual([
    'unknown-key',
  ]);
});

test('a file that names too many bases is refused at once, whether or not they exist', () => {
  const naming = (count, start = 0) =>
    JSON.stringify({ extends: Array.from({ length: count }, (_, at) => `./${start + at}`) });
  const optionsFor = (files) => ({ cwd: folderWith(files), files: Object.keys(files) });
  expect(codesOf(Tool, '', optionsFor({ 'a.json': naming(300_000) }))).toEqual(['limit']);
  expect(codesOf(Tool, '', optionsFor({ 'a.json': naming(2) }))).toEqual([
    'unreadable-file',
    'unreadable-file',
  ]);
});
