// The work for variants that hold each other grows in line with the depth. It is counted in instances.

import { Option, bindAsync, bindObject, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { bound, thrownBy, warningsOf } from '../../support/outcomes.js';

let made = 0;

function treeOf(kinds, leafType = t.int()) {
  const child = t.union(
    t.object(() => A),
    t.object(() => B),
  );
  class Counted {
    readonly id = made++;
  }
  class A extends Counted {
    @Option({ type: child }) readonly c?: object;
    @Option({ type: Number }) readonly x?: number;
  }
  class B extends Counted {
    @Option({ type: child }) readonly c?: object;
    @Option({ type: String }) readonly x?: string;
    @Option({ type: leafType }) readonly mode?: number;
  }
  if (kinds) {
    Option({ choices: ['a'], type: String })(A.prototype, 'kind');
    Option({ choices: ['b'], type: String, required: true })(B.prototype, 'kind');
  }
  class Tree {
    @Option({ type: child }) readonly c?: object;
  }
  return Tree;
}

const nest = (depth, leaf, each = {}) =>
  depth === 0 ? leaf : { ...each, c: nest(depth - 1, leaf, each) };

function instancesFor(bind) {
  made = 0;
  bind();
  return made;
}

describe.each([true, false])('with a kind: %s', (kinds) => {
  const Tree = treeOf(kinds);

  test('an unknown key at the bottom is one issue', () => {
    const refuse = (depth) => thrownBy(() => bindObject(Tree, nest(depth, { y: 1 })));
    expect(refuse(50).issues).toMatchObject([{ code: 'unknown-key' }]);
    expect(instancesFor(() => refuse(50))).toBeLessThan(instancesFor(() => refuse(5)) * 15);
  });

  test('a tree of the second variant binds', () => {
    const each = kinds ? { kind: 'b' } : { x: 'text' };
    const bind = (depth) => bindObject(Tree, { c: nest(depth, each, each) });
    expect(bind(50).c.c.constructor.name).toBe('B');
    expect(instancesFor(() => bind(50))).toBeLessThan(instancesFor(() => bind(5)) * 15);
  });
});

test('a warning deep inside is given once', () => {
  const Tree = treeOf(false);
  const options = reading({ 'c.yaml': 'c: { x: a, c: { x: b, c: { mode: 0644 } } }' });
  expect(warningsOf(Tree, '', options)).toEqual([expect.stringContaining('c.c.c.mode (c.yaml:1)')]);
  expect(bound(Tree, '', options).c.c.c.mode).toBe(644);
});

test('an asynchronous type at the bottom is waited for', async () => {
  const Tree = treeOf(
    false,
    t.custom(async (text) => text.length),
  );
  const config = await bindAsync(Tree, [
    `--c=${JSON.stringify(nest(30, { mode: 'abc' }, { x: 'text' }))}`,
  ]);
  expect(JSON.stringify(config)).toContain('"mode":3');
});
