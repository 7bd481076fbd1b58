import {
  Command,
  Option,
  Positional,
  Subcommand,
  Switch,
  bindAsync,
  occurrencesOf,
  t,
} from 'optbind';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { bound, words } from '../../support/outcomes.js';

@Command({ envPrefix: 'APP', syntax: { responseFiles: true } })
class Sync {
  @Option({ short: 'i', merge: true }) readonly include: readonly string[] = ['always'];
  @Option({ type: t.list(Number, { separator: ',' }) }) readonly skip: readonly number[] = [];
  @Option({ type: t.set(Number) }) readonly ids: ReadonlySet<number> = new Set();
  @Option({ type: t.map(Number) }) readonly limit: object = {};
  @Option({ type: t.map(Number), merge: 'deep' }) readonly deep: object = { a: 1 };
  @Option({ nullable: true }) readonly level: number | null = 1;
  @Switch({ short: 'n' }) readonly not: boolean = false;
  @Switch({ short: 'v', count: true }) readonly verbose: number = 0;
  @Positional() readonly paths: readonly string[] = [];
}

const listed = (config) =>
  occurrencesOf(config).map(({ field, value, index }) => [index, field, value]);

test.each([
  [
    '-i a src --skip 1,2 -i b',
    [
      [1, 'include', 'a'],
      [2, 'paths', 'src'],
      [4, 'skip', 1],
      [4, 'skip', 2],
      [6, 'include', 'b'],
    ],
  ],
  [
    '-vnia --no-not -v',
    [
      [0, 'verbose', 1],
      [0, 'not', true],
      [0, 'include', 'a'],
      [1, 'not', false],
      [2, 'verbose', 1],
    ],
  ],
  [
    '--ids=2 --ids=1 --ids=2',
    [
      [0, 'ids', 2],
      [1, 'ids', 1],
      [2, 'ids', 2],
    ],
  ],
  [
    '--limit b=1 --deep c=3 --limit a=2',
    [
      [1, 'limit', ['b', 1]],
      [3, 'deep', ['c', 3]],
      [5, 'limit', ['a', 2]],
    ],
  ],
  ['--level=x --level=3', [[1, 'level', 3]]],
  ['--no-level', [[0, 'level', null]]],
])('%s', (line, expected) => {
  expect(listed(bound(Sync, line))).toEqual(expected);
});

test('other sources give none, and the words of a response file keep their order', () => {
  const options = {
    env: { APP_INCLUDE: 'x,y', APP_NOT: '1' },
    cwd: folderWith({ args: 'b -i c a' }),
  };
  expect(listed(bound(Sync, '-iz @args', options))).toEqual([
    [0, 'include', 'z'],
    [1, 'paths', 'b'],
    [1, 'include', 'c'],
    [1, 'paths', 'a'],
  ]);
});

test('a subcommand has its own, and a custom type is not run again', async () => {
  let calls = 0;
  class Find {
    @Option({ type: [t.custom(async (text) => `${text}${++calls}`)] })
    readonly name: readonly string[] = [];
  }
  class Tool {
    @Switch() readonly quiet: boolean = false;
    @Subcommand([Find]) readonly command!: Find;
  }
  const config = await bindAsync(Tool, words('find --name=a --quiet'));
  expect(listed(config)).toEqual([
    [1, 'command.name', 'a1'],
    [2, 'quiet', true],
  ]);
  expect(listed(config.command)).toEqual([[1, 'name', 'a1']]);
});

test('the repeats of a set of an asynchronous type are listed', async () => {
  class Find {
    @Option({ type: t.set(t.custom(async (text) => text.length)) })
    readonly size?: ReadonlySet<number>;
  }
  const config = await bindAsync(Find, words('--size=a --size=bb --size=a'));
  expect(occurrencesOf(config).map(({ value }) => value)).toEqual([1, 2, 1]);
});
