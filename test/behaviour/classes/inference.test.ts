import { Option, Positional, specOf } from 'optbind';
import { expect, test } from 'vitest';
import { bound, codesOf, mistakeOf } from '../../support/outcomes.js';

const isLegacy = (context) => context.task.file.projectName === 'legacy';

test('the initial value gives the type', () => {
  class Config {
    @Option() readonly text = 'a';
    @Option() readonly timeout = 1;
    @Option() readonly big = 1n;
    @Option() readonly flag = false;
    @Option() readonly ports = [80];
    @Option() readonly names = [];
    @Option() readonly labels = {};
  }
  expect({
    ...bound(
      Config,
      '--text 007 --timeout 2 --big 3 --flag yes --ports 123 --names 4 --labels a=5',
    ),
  }).toEqual({
    text: '007',
    timeout: 2,
    big: 3n,
    flag: true,
    ports: [123],
    names: ['4'],
    labels: { a: '5' },
  });
  expect(codesOf(Config, '--timeout abc')).toEqual(['invalid-value']);
});

test('choices come first, and apply to the items of a list', () => {
  class Config {
    @Option({ choices: [1, 2] }) readonly level?: 1 | 2;
    @Option({ choices: ['a', 'b'] }) readonly kinds: readonly string[] = [];
    @Option({ type: [Number], choices: [10, 20] }) readonly sizes?: readonly number[];
  }
  expect({ ...bound(Config, '--level 2 --kinds a --kinds B --sizes 1e1') }).toEqual({
    level: 2,
    kinds: ['a', 'b'],
    sizes: [10],
  });
  expect(codesOf(Config, '--level 3 --kinds c --sizes 30')).toEqual([
    'invalid-value',
    'invalid-value',
    'invalid-value',
  ]);
});

test('with nothing else, legacy decorators use the reflected type and standard ones a string', (context) => {
  class Config {
    @Option() readonly count?: number;
    @Option() readonly since?: Date;
    @Positional() readonly files!: string[];
  }
  const kinds = specOf(Config).fields.map(({ type }) => type.kind);
  expect(kinds).toEqual(
    isLegacy(context) ? ['number', 'date', 'list'] : ['string', 'string', 'string'],
  );
});

test('under legacy decorators, a type that is not reflected must be added', () => {
  class Config {
    readonly count?: number;
  }
  Option()(Config.prototype, 'count');
  expect(mistakeOf(Config)).toBe(
    'Config.count: the compiler does not tell its type; add one, such as { type: String }',
  );
});
