import { Command, Option, sourceOf, t } from 'optbind';
import { expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { bound } from '../../support/outcomes.js';

const range = (from, to, value) =>
  Object.fromEntries(Array.from({ length: to - from }, (_, at) => [`k${from + at}`, value]));

// Large objects are merged without copying their keys, and small ones among them are copied.
const LAYERS = [
  range(0, 11_000, 0),
  range(10_999, 11_002, 1),
  range(10_000, 23_000, 2),
  range(9_000, 23_001, 3),
];

test.each([t.map(Number), t.json()])('large files merge as small ones do: %#', (type) => {
  @Command({ syntax: { keyFlags: true } })
  class Config {
    @Option({ type, merge: 'deep' }) readonly m: object = { first: 9, k5: 9 };
  }
  const files = LAYERS.map((m, at) => [`${at}.json`, JSON.stringify({ m })]);
  const config = bound(Config, '--m.k1=4 --m.last=4', reading(Object.fromEntries(files)));
  const expected = Object.assign({ first: 9, k5: 9 }, ...LAYERS, { k1: 4, last: 4 });
  expect(JSON.stringify(config.m)).toBe(JSON.stringify(expected));
  expect(sourceOf(config, 'm.k5')).toMatchObject({ path: '0.json' });
  expect(sourceOf(config, 'm.k11000')).toMatchObject({ path: '3.json' });
});
