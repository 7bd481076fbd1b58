import { Nested, Option, Subcommand, bindObject, specOf, t, toPlain } from 'optbind';
import { toJsonSchema } from 'optbind/docs';
import { expect, test } from 'vitest';
import { withOption } from '../../support/one-option.js';
import { bound, errorOf, mistakeOf } from '../../support/outcomes.js';

class Route {
  @Option() readonly path: string = '/';
  @Option({ type: [t.object(() => Route)] }) readonly children: readonly Route[] = [];
}

test('a record holds its own class', () => {
  const route = bindObject(Route, { children: [{ children: [{ path: '/a' }] }] });
  expect(route.children[0].children[0]).toBeInstanceOf(Route);
  expect(toPlain(route).children[0].children).toEqual([{ path: '/a', children: [] }]);
  expect(specOf(Route).fields[1].type.item.class).toBe(Route);
  expect(Object.keys(toJsonSchema(Route).$defs)).toEqual(['Route']);
});

class Tool {
  @Nested(() => Db) readonly db!: Readonly<Db>;
  @Option({ type: t.transformed(() => Album) }) readonly album?: Readonly<Album>;
  @Subcommand([() => Up, () => Down], { default: () => Down }) readonly command!: Up | Down;
}
class Db {
  @Option() readonly host: string = '';
}
class Album {
  title = '';
}
class Up {
  @Option({ type: String, secret: true }) readonly token?: string;
}
class Down {}

test('every place that names a class takes one that is defined later', () => {
  const { db, album, command } = bound(Tool, '--db-host h --album {} up');
  expect([db, album, command].map((part) => part.constructor)).toEqual([Db, Album, Up]);
  expect(bound(Tool, '').command).toBeInstanceOf(Down);
  expect(errorOf(Tool, 'down hunter2').message).not.toContain('hunter2');
});

test('a class that is still not there, or is none, is a mistake', () => {
  const Early = withOption({ type: t.object(() => Late) });
  expect(mistakeOf(Early)).toContain('OneOption.value: expected a class, but got undefined');
  class Late {}
  expect(specOf(Early).fields[0].type.class).toBe(Late);
  expect(mistakeOf(withOption({ type: t.object(() => 5) }))).toContain('but got number');
});

test('a nested class still cannot hold itself', () => {
  class Tree {
    @Nested(() => Tree) readonly child!: Readonly<Tree>;
  }
  expect(mistakeOf(Tree)).toContain('use t.object(() => Tree)');
});
