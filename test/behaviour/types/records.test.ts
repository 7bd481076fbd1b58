import { DependsOn, Option, bind, bindObject, t, toPlain } from 'optbind';
import { describe, expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { fromValue, withOption } from '../../support/one-option.js';
import { bound, issueFrom, issueOf, messagesOf } from '../../support/outcomes.js';

describe('t.object', () => {
  class Server {
    @Option({ required: true }) readonly host!: string;
    @Option({ type: t.port() }) readonly port: number = 80;
    @Option() @DependsOn('port') readonly label?: string;
  }
  const FALLBACK = Object.assign(new Server(), { host: 'fallback', label: 'x' });
  class Config {
    @Option({ type: t.list(t.object(Server)) }) readonly servers: readonly Server[] = [FALLBACK];
  }

  test('binds JSON text or an object to a frozen instance', () => {
    for (const { servers } of [
      bound(Config, '--servers {"HOST":"a"}'),
      bindObject(Config, { servers: { host: 'a' } }),
    ]) {
      expect([servers[0].constructor, Object.isFrozen(servers[0]), { ...servers[0] }]).toEqual([
        Server,
        true,
        { host: 'a', port: 80 },
      ]);
    }
  });

  test('a variable may hold one record, or a list of them', () => {
    const Listed = withOption({ type: t.list(t.object(Server)), env: 'V' });
    const record = '{"host":"a","port":1}';
    expect(
      [record, `[${record}]`].map((V) => bind(Listed, [], { env: { V } }).value[0].port),
    ).toEqual([1, 1]);
  });

  test('copies an initial instance', () => {
    const [server] = bind(Config, []).servers;
    expect([server.host, Object.isFrozen(server), Object.isFrozen(FALLBACK)]).toEqual([
      'fallback',
      true,
      false,
    ]);
  });

  test('is checked, with errors at the line and key of each record', () => {
    const file =
      'servers:\n  - host: a\n    port: x\n  - port: 1\n  - host: c\n    label: l\n    hots: c\n';
    expect(messagesOf(Config, '', reading({ 'c.yaml': file }))).toEqual([
      'invalid value "x" for servers[0].port (c.yaml:3): expected a whole number from 0 to 65535',
      'missing required key servers[1].host (c.yaml:4)',
      'unknown key servers[2].hots (c.yaml:7); did you mean host?',
      'servers[2].label (c.yaml:6) needs servers[2].port (c.yaml:5)',
    ]);
  });

  test('names the flag when it came as a word', () => {
    expect(issueOf(Config, '--servers {}').message).toBe('missing required key host in --servers');
  });

  test('becomes plain data in toPlain', () => {
    expect(toPlain(bound(Config, '--servers {"host":"a"}')).servers).toStrictEqual([
      { host: 'a', port: 80, label: undefined },
    ]);
  });

  test('may hold its own class', () => {
    class Tree {
      @Option({ type: t.list(t.object(() => Tree)) }) readonly children?: readonly Tree[];
    }
    expect(
      bindObject(Tree, { children: [{ children: [{}] }] }).children[0].children[0],
    ).toBeInstanceOf(Tree);
  });
});

describe('types that pass by identity', () => {
  class Item {}

  test.each([
    [t.instanceOf(Item), new Item(), {}, 'an instance of Item'],
    [
      t.withMethods('write', 'end'),
      { write() {}, end() {} },
      { write() {} },
      'an object with the methods write and end',
    ],
    [t.function(), () => 1, 'text', 'a function'],
  ])(
    "keep the caller's object unfrozen, and refuse another kind (%#)",
    (type, good, bad, expected) => {
      expect(fromValue(type, good)).toBe(good);
      expect(Object.isFrozen(good)).toBe(false);
      expect(issueFrom(() => fromValue(type, bad)).message).toContain(`expected ${expected}`);
    },
  );

  test('t.unknown takes anything, even a cycle, and toPlain keeps it', () => {
    const value = { list: [] };
    value.list.push(value);
    expect(toPlain(bindObject(withOption({ type: t.unknown() }), { value })).value).toBe(value);
  });

  test('a union takes one item or a list of them', () => {
    class Config {
      @Option({ long: 'items', type: t.union(t.instanceOf(Item), t.list(t.instanceOf(Item))) })
      readonly _items?: unknown;
    }
    const item = new Item();
    expect(bindObject(Config, { items: item })._items).toBe(item);
    expect(bindObject(Config, { items: [item] })._items[0]).toBe(item);
    expect(Object.isFrozen(item)).toBe(false);
    expect(issueFrom(() => bindObject(Config, { items: [item, 'x'] }))).toMatchObject({
      code: 'invalid-value',
      message: 'invalid value "x" for "items[1]": expected an instance of Item',
    });
  });
});
