// Variants that nest. Every object fits the second variant, which shows only after the first has been tried.

import assert from 'node:assert/strict';
import { bindObject } from 'optbind';
import { Tree } from './dist/contenders/variants.js';
import { printTimes, warm } from './measure.mjs';

const deep = (depth) => ({ items: depth === 1 ? [] : [deep(depth - 1)], size: 'text' });
const wide = (count) => ({ items: Array.from({ length: count }, () => deep(3)), size: 'text' });

export function variants() {
  const trees = {
    '3 deep': deep(3),
    '30 deep': deep(30),
    '30 wide': wide(10),
    '300 wide': wide(100),
  };
  const calls = {};
  for (const [name, root] of Object.entries(trees)) {
    calls[`optbind, ${name}`] = () => bindObject(Tree, { root });
    assert.equal(bindObject(Tree, { root }).root.items[0].size, 'text');
  }
  printTimes('Records of two variants that nest', 'µs', warm(calls));
}
