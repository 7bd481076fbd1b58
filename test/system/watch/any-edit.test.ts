import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { Command, Option, bindAsync, t, toPlain } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { edit, playedClock, watching } from '../../support/watching.js';

const ini = async ({ text }) =>
  Object.fromEntries(Array.from(text.matchAll(/^(\w+)=(.*)/gm), (match) => match.slice(1)));

/** Each source leaves its mark in `marks`, and some a secret in `keys`, so that the loss of any one shows. */
@Command({ envPrefix: 'APP', extendsKey: 'extends', loaders: { '.ini': ini } })
class App {
  @Option({ profilesKey: 'profiles' }) readonly profile: string = 'dev';
  @Option({ type: [String], merge: true }) readonly marks: string[] = [];
  @Option({ type: t.map(String), merge: 'deep', secret: true }) readonly keys: object = {};
}

const yaml = (mark) => (version) => `marks: [${mark}-${version}]`;
const withKey = (mark) => (version) => `${yaml(mark)(version)}\nkeys: { ${mark}: k${version} }`;

/** The text of each file, by its version. Files that stand in for each other have the same mark. */
const TEXTS = {
  'main.yaml': (version) => `${yaml('main')(version)}\nextends: ./base.yaml`,
  'base.yaml': yaml('base'),
  'local.yaml': (version) => `${yaml('local')(version)}\nextends: ./vault.yaml`,
  'vault.yaml': withKey('vault'),
  'profiles.yaml': (version) => `profiles: { dev: { ${yaml('profile')(version)} } }`,
  'code.ini': (version) => `marks=loader-${version}`,
  'c/a.yaml': yaml('match'),
  'c/b.yaml': withKey('match'),
  'one.yaml': yaml('first'),
  'two.yaml': yaml('first'),
  'mount/marks': (version) => `mount-${version}`,
  'secrets/keys.mounted': (version) => `k${version}`,
  '.env': (version) => `APP_MARKS=env-${version}\nSTAGE=prod`,
  'prod.yaml': yaml('stage'),
  'more.toml': (version) => `marks = ["toml-${version}"]`,
};
const FILES = [
  'main.yaml',
  ...['local.yaml', 'profiles.yaml', 'code.ini', 'more.toml', 'c/*.yaml', '.env'].map((path) => ({
    path,
  })),
  { first: ['one.yaml', 'two.yaml'] },
  { path: 'mount', format: 'folder' },
  { path: 'secrets', format: 'folder' },
  { path: '${STAGE:-prod}.yaml', expand: true },
].map((item) => (typeof item === 'string' ? item : { ...item, optional: true }));

const PATHS = [...Object.keys(TEXTS), 'c', 'mount', 'secrets', 'provider'];
const ACTIONS = ['write', 'empty', 'delete', 'rename', 'relink', 'folder', 'restore'];

const filesOf = (paths, version) =>
  Object.fromEntries(paths.map((path) => [path, TEXTS[path](version)]));

function editFile(cwd, action, path, version) {
  const inside = Object.keys(TEXTS).filter((each) => each === path || each.startsWith(`${path}/`));
  const [folder, name] = path.split('/');
  if (name !== undefined && !existsSync(join(cwd, folder, '.'))) return;
  if (action === 'write') edit(cwd, filesOf(inside, version));
  if (action === 'empty') edit(cwd, Object.fromEntries(inside.map((each) => [each, ''])));
  if (action === 'delete') edit(cwd, { [path]: null });
  if (action === 'rename' && existsSync(join(cwd, path)))
    renameSync(join(cwd, path), join(cwd, `away${version}`));
  if (action === 'relink' && path in TEXTS) {
    const target = `target${version}`;
    edit(cwd, { [target]: TEXTS[path](version), [path]: { link: join(cwd, target) } });
  }
  if (action === 'folder') edit(cwd, { [path]: null, [`${path}/.keep`]: '' });
}

const sourcesOf = ({ marks }) => marks.map((mark) => mark.split('-')[0]);
const missingFrom = (now, before) => before.filter((each) => !now.includes(each));

test.each([
  ['reload', false],
  ['reload', true],
  ['polls', false],
  ['polls', true],
])(
  'after any edit and %s, watch gives what a fresh bind gives or says why not (allowRemoval: %s)',
  async (way, allowRemoval) => {
    const pass = playedClock();
    const counts = { followed: 0, refused: 0, removed: 0 };
    const play = async (steps) => {
      const cwd = folderWith();
      let stored;
      const restore = (version) => {
        const paths = Object.keys(TEXTS).filter((path) => version > 0 || path !== 'one.yaml');
        edit(cwd, filesOf(paths, version));
        stored = { marks: [`provider-${version}`] };
      };
      restore(0);
      const providers = [{ name: 'store', load: () => stored }];
      const fresh = () => bindAsync(App, [], { cwd, files: FILES, providers });
      const { live, errors } = watching(await fresh(), { allowRemoval });

      for (const [at, [action, path]] of steps.entries()) {
        const [before, version] = [live.current, at + 1];
        if (action === 'restore') restore(version);
        else if (path !== 'provider') editFile(cwd, action, path, version);
        else stored = action === 'write' ? { marks: [`provider-${version}`] } : {};
        await (way === 'reload' || path === 'provider' ? live.reload() : pass(0.8));

        const expected = await fresh().then(toPlain, () => undefined);
        const isFollowed = JSON.stringify(toPlain(live.current)) === JSON.stringify(expected);
        counts[isFollowed ? 'followed' : 'refused']++;
        const isRefused = action !== 'restore' && errors.length > 0 && live.current === before;
        expect(isFollowed || isRefused).toBe(true);
        if (isFollowed) errors.length = 0;

        // A single value of a mounted folder may be removed, and an empty one is a value.
        const mayGo = existsSync(join(cwd, 'mount/marks')) ? ['mount'] : [];
        const lost = missingFrom([...sourcesOf(live.current), ...mayGo], sourcesOf(before));
        counts.removed += lost.length;
        expect(missingFrom(Object.keys(live.current.keys), Object.keys(before.keys))).toEqual([]);
        const mustStay = allowRemoval ? ['main', 'base', 'vault', 'provider'] : lost;
        expect(lost.filter((source) => mustStay.includes(source))).toEqual([]);
      }
      live.close();
      rmSync(cwd, { recursive: true });
    };
    const step = fc.tuple(fc.constantFrom(...ACTIONS), fc.constantFrom(...PATHS));
    await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 6 }), play), {
      seed: 21,
      numRuns: 40,
    });
    expect(Math.min(counts.followed, counts.refused)).toBeGreaterThan(30);
    expect(counts.removed > 0).toBe(allowRemoval);
  },
);
