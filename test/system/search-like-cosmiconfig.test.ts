import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { ConfigFile, Option, bind, t } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';

const { cosmiconfigSync } = createRequire(resolve('test/tools/package.json'))('cosmiconfig');

const NAMES = ['package.json', '.tidyrc', '.tidyrc.json', '.tidyrc.yaml', '.config/tidyrc.yml'];
const FOLDERS = ['.', 'home', 'home/a', 'home/a/b', 'home/a/b/c', 'home/a/other'];

class Tidy {
  @ConfigFile({
    type: t.path(),
    search: true,
    first: [
      { path: 'package.json', key: 'tidy' },
      { path: '.tidyrc', format: 'yaml' },
      ...NAMES.slice(2),
    ],
  })
  readonly config?: string;
  @Option({ type: Number }) readonly id?: number;
}

/** By what is at a place: the file to write there. */
const CONTENTS = {
  settings: (path, id) => [
    path,
    JSON.stringify(path.endsWith('package.json') ? { tidy: { id } } : { id }),
  ],
  'no settings': (path) => [path, '{}'],
  folder: (path) => [`${path}/x`, ''],
};

test('first with search picks the file that cosmiconfig picks', () => {
  const place = fc.tuple(
    fc.constantFrom(...FOLDERS),
    fc.constantFrom(...NAMES),
    fc.constantFrom('settings', ...Object.keys(CONTENTS)),
  );
  const tree = fc.uniqueArray(place, { maxLength: 8, selector: ([folder, name]) => folder + name });
  const picked = new Set();

  const compare = (places, start) => {
    const files = places.map(([folder, name, content], id) =>
      CONTENTS[content](join(folder, name), id),
    );
    const root = folderWith({ ...Object.fromEntries(files), [join(start, 'keep')]: '' });
    const [cwd, home] = [join(root, start), join(root, 'home')];
    const theirs = cosmiconfigSync('tidy', { searchPlaces: NAMES, stopDir: home }).search(cwd);
    const ours = bind(Tidy, [], { cwd, env: { HOME: home } });
    expect([ours.config, ours.id]).toEqual([theirs?.filepath, theirs?.config.id]);
    picked.add(ours.config?.slice(root.length));
  };
  fc.assert(fc.property(tree, fc.constantFrom(...FOLDERS.slice(1)), compare), {
    seed: 21,
    numRuns: 300,
  });
  expect(picked.size).toBeGreaterThan(15);
});
