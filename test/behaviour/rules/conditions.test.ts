import fc from 'fast-check';
import { Constraint, Option, allOf, anyOf, is, noneOf, oneOf, when } from 'optbind';
import { expect, test } from 'vitest';
import { codesOf } from '../../support/outcomes.js';

test.each([
  [anyOf('a', allOf('b', 'c')), 'a or (b and c)'],
  [allOf(anyOf('a', 'b'), 'c'), '(a or b) and c'],
  [oneOf('a', 'b', 'c'), 'exactly one of a, b and c'],
  [noneOf('a', 'b'), 'neither a nor b'],
  [is('format', 'json', 'yaml'), 'format is json or yaml'],
  [
    anyOf(
      'a',
      is('n', 1, 2),
      when(() => true, 'it is late'),
    ),
    'a is given, (n is 1 or 2) or it is late',
  ],
  [oneOf(is('n', 1), allOf('a', 'b')), 'exactly one of these holds: n is 1; (a and b are given)'],
])('a condition reads as English (%#)', (condition, english) => {
  expect(String(condition)).toBe(english);
});

const NAMES = ['a', 'b', 'c'];

const COMBINATORS = [
  [allOf, (count, total) => count === total],
  [anyOf, (count) => count > 0],
  [oneOf, (count) => count === 1],
  [noneOf, (count) => count === 0],
];

// Each tree comes with its own truth function, over the values that were given.
const leaves = NAMES.flatMap((name) => [
  { condition: name, holds: (given) => name in given },
  { condition: is(name, 0, 2), holds: (given) => given[name] !== 1 },
  {
    condition: when((config) => config[name] === 1, `${name} equals one`),
    holds: (given) => given[name] === 1,
  },
]);

const { tree } = fc.letrec((self) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...leaves),
    fc
      .tuple(
        fc.constantFrom(...COMBINATORS),
        fc.array(self('tree'), { minLength: 1, maxLength: 3 }),
      )
      .map(([[combine, verdict], parts]) => ({
        condition: combine(...parts.map((part) => part.condition)),
        holds: (given) => verdict(parts.filter((part) => part.holds(given)).length, parts.length),
      })),
  ),
}));

const ROWS = NAMES.reduce(
  (rows, name) => rows.flatMap((row) => [row, { ...row, [name]: 1 }, { ...row, [name]: 2 }]),
  [{}],
);

test('a random tree holds exactly where its truth table says', () => {
  const agrees = fc.property(tree, ({ condition, holds }) => {
    @Constraint(condition)
    class Config {
      @Option() readonly a: number = 0;
      @Option() readonly b: number = 0;
      @Option() readonly c: number = 0;
    }
    const lineOf = (given) => Object.entries(given).map(([name, value]) => `--${name}=${value}`);
    expect(ROWS.map((given) => codesOf(Config, lineOf(given)))).toEqual(
      ROWS.map((given) => (holds(given) ? [] : ['constraint'])),
    );
  });
  fc.assert(agrees, { seed: 2, numRuns: 200 });
});

test('two trees that read alike have one truth table', () => {
  const tables = new Map();
  for (const { condition, holds } of fc.sample(tree, { seed: 3, numRuns: 5000 })) {
    const [english, table] = [
      String(condition),
      ROWS.map((given) => Number(holds(given))).join(''),
    ];
    expect([english, tables.get(english) ?? table]).toEqual([english, table]);
    tables.set(english, table);
  }
});
