import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { Command, ConfigFile, Option, bind, t, toArgv, toPlain } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith, writeFiles } from '../../support/folders.js';

@Command({ envPrefix: 'APP', files: [{ path: 'own.json', optional: true }] })
class App {
  @ConfigFile() readonly config?: string;
  @Option({ type: [String], merge: true }) readonly tags: readonly string[] = ['base'];
  @Option({ type: t.map(String), merge: true }) readonly labels: Record<string, string> = {
    a: '0',
  };
}

test('the items of a listed file are written, so the words need no such file', () => {
  const cwd = folderWith({ 'listed.json': '{ "tags": ["l"] }' });
  expect(toArgv(bind(App, ['--tags=w'], { cwd, files: ['listed.json'] }))).toEqual([
    '--tags=l',
    '--tags=w',
  ]);
});

test("where they stand before those of a @ConfigFile, they are left to the call's files", () => {
  const cwd = folderWith({ 'listed.json': '{ "tags": ["l"] }', 'named.json': '{ "tags": ["n"] }' });
  const argv = ['--config=named.json', '--tags=w'];
  expect(toArgv(bind(App, argv, { cwd, files: ['listed.json'] }))).toEqual(argv);
});

test('a value that has no words still throws, and is not left to a listed file', () => {
  class Quiet {
    @Option({ type: [String], merge: true, long: false }) readonly tags: readonly string[] = [];
  }
  const cwd = folderWith({ 'listed.json': '{ "tags": ["l"] }' });
  expect(() => toArgv(bind(Quiet, [], { cwd, files: ['listed.json'] }))).toThrow(
    'no command-line form',
  );
});

const item = fc.constantFrom('x', 'y', 'z');
const source = fc.record(
  {
    tags: fc.array(item, { minLength: 1, maxLength: 2 }),
    labels: fc.dictionary(fc.constantFrom('a', 'b'), item, { minKeys: 1 }),
  },
  { requiredKeys: [] },
);
const sources = fc.record({
  own: source,
  listed: source,
  named: source,
  env: source,
  line: source,
});
const pairsOf = (labels = {}) => Object.entries(labels).map((pair) => pair.join('='));

test('whatever sources give the items, the words give the config again', () => {
  const cwd = folderWith();
  const again = fc.property(sources, fc.boolean(), ({ env, line, ...files }, isNamed) => {
    for (const [name, values] of Object.entries(files))
      writeFiles(cwd, { [`${name}.json`]: JSON.stringify(values) });
    const argv = [
      ...(isNamed ? ['--config=named.json'] : []),
      ...(line.tags ?? []).map((tag) => `--tags=${tag}`),
      ...pairsOf(line.labels).map((pair) => `--labels=${pair}`),
    ];
    const variables = { APP_TAGS: env.tags?.join(), APP_LABELS: pairsOf(env.labels).join() };
    const listing = { cwd, files: ['listed.json'] };
    const config = bind(App, argv, { ...listing, env: variables });
    const words = toArgv(config);
    const alone = toPlain(bind(App, words, { cwd }));
    const needsListed = isNamed && !isDeepStrictEqual(alone, toPlain(config));
    expect(needsListed ? toPlain(bind(App, words, listing)) : alone).toEqual(toPlain(config));
  });
  fc.assert(again, { seed: 28, numRuns: 200 });
});
