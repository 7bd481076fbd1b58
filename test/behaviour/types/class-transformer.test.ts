// class-transformer has legacy decorators only, so they are applied by hand to serve both flavours.

import { Expose, Transform, Type } from 'class-transformer';
import { Command, Option, Switch, bind, t, toArgv, toPlain } from 'optbind';
import { describe, expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { fromText, fromValue, refusalOf } from '../../support/one-option.js';
import { bound, issueOf } from '../../support/outcomes.js';

describe('t.transformed', () => {
  const SHARED = ['default'];
  class Owner {
    name = '';
  }
  class Album {
    title = 'untitled';
    year = 2000;
    tags = SHARED;
    owners = [];
  }
  Expose({ name: 'album_title' })(Album.prototype, 'title');
  Expose()(Album.prototype, 'year');
  Transform(({ value }) => value.trim())(Owner.prototype, 'name');
  Type(() => Owner)(Album.prototype, 'owners');
  const type = t.transformed(Album);

  test('runs @Type, @Transform and @Expose, and keeps the defaults', () => {
    const album = fromText(type, '{"album_title":"t","owners":[{"name":" a "}]}');
    expect(album).toEqual({ title: 't', year: 2000, tags: ['default'], owners: [{ name: 'a' }] });
    expect([album.constructor, album.owners[0].constructor]).toEqual([Album, Owner]);
  });

  test('an initial instance is frozen too, and toPlain makes data of it', () => {
    class Config {
      @Option({ type }) readonly album = new Album();
    }
    const config = bind(Config, []);
    expect([config.album.constructor, Object.isFrozen(config.album)]).toEqual([Album, true]);
    expect(toPlain(config).album).toStrictEqual({
      title: 'untitled',
      year: 2000,
      tags: ['default'],
      owners: [],
    });
  });

  test("is frozen deeply, and leaves the caller's objects alone", () => {
    const given = { owners: [{ name: 'a' }] };
    const album = fromValue(type, given);
    expect([album, album.tags, album.owners, album.owners[0]].every(Object.isFrozen)).toBe(true);
    expect([SHARED, given, given.owners[0]].some(Object.isFrozen)).toBe(false);
  });

  test('a transform that throws is an issue', () => {
    expect(refusalOf(type, '{"owners":[{"name":1}]}')).toContain('trim is not a function');
  });
});

describe('what a @Transform of t.transformed gives', () => {
  class Money {
    constructor(amount) {
      this.cents = Number(amount.toFixed(2)) * 100;
    }
  }
  class Owner {
    name = '';
  }
  const [HOUSE, FALLBACK, PRESET] = [new Owner(), new Owner(), { level: 1 }];
  class Order {
    label = '';
    count = 1;
    backups = [FALLBACK];
  }
  const on = (key, ...decorators) => decorators.forEach((each) => each(Order.prototype, key));
  on(
    'full',
    Expose(),
    Transform(({ obj }) => `${obj.first} ${obj.last}`),
  );
  on(
    'label',
    Expose(),
    Transform(({ obj }) => obj.first),
  );
  on(
    'count',
    Expose(),
    Transform(({ value }) => Number(value)),
  );
  on(
    'note',
    Expose(),
    Transform(({ value }) => value.trim()),
  );
  on(
    'price',
    Type(() => Number),
    Transform(({ value }) => new Money(value)),
  );
  on(
    'seller',
    Type(() => Owner),
    Transform(() => HOUSE),
  );
  on(
    'preset',
    Transform(() => PRESET),
  );
  on(
    'buyers',
    Type(() => Owner),
    Transform(({ value }) => value.slice(1)),
  );
  on(
    'backups',
    Type(() => Owner),
  );
  const given = { first: 'a', last: 'b', price: 2, seller: {}, preset: 1, buyers: [{}, {}] };
  const order = () => fromValue(t.transformed(Order), given);

  test('a computed property is computed, and an absent one keeps its default', () => {
    expect(order()).toMatchObject({ full: 'a b', label: 'a', count: 1, note: undefined });
  });

  test('an instance may need arguments', () => {
    expect(order().price).toStrictEqual(new Money(2));
  });

  test("nothing of the caller's is frozen, and all that class-transformer made is", () => {
    const { seller, preset, buyers, backups } = order();
    expect(seller).toBe(HOUSE);
    expect([HOUSE, PRESET, FALLBACK].some(Object.isFrozen)).toBe(false);
    expect([preset, buyers[0], backups[0]].every(Object.isFrozen)).toBe(true);
  });
});

describe('transform: true', () => {
  const seen = [];
  class Plain {
    @Option({ type: t.port() }) readonly port: number = 1;
    @Option() readonly tags: readonly string[] = [];
    @Switch({ env: 'CACHE' }) readonly cache: boolean = false;
  }
  Transform(({ value }) => (seen.push(value), Number(value) * 2))(Plain.prototype, 'port');
  Transform(({ value }) => value.split('+'))(Plain.prototype, 'tags');
  Transform(({ value }) => value === true || value === 'enabled')(Plain.prototype, 'cache');

  @Command({ transform: true })
  class Config extends Plain {}

  test('gets each value as its source gave it, and never a default', () => {
    seen.length = 0;
    expect(bind(Config, []).port).toBe(1);
    expect({
      ...bound(Config, '--port 040 --tags a+b --tags c', { env: { CACHE: 'enabled' } }),
    }).toEqual({ port: 80, tags: ['a', 'b', 'c'], cache: true });
    expect(seen).toEqual(['040']);
  });

  test("a file's scalar is as typed for a string, and no less ambiguous for passing through", () => {
    @Command({ transform: true })
    class Files {
      @Option() readonly version?: string;
      @Option({ type: t.duration() }) readonly wait?: number;
    }
    Transform(({ value }) => value.trim())(Files.prototype, 'version');
    Transform(({ value }) => value)(Files.prototype, 'wait');
    expect(bind(Files, [], reading({ 'c.yaml': 'version: 1.10' })).version).toBe('1.10');
    expect(issueOf(Files, '', reading({ 'c.yaml': 'wait: 30' })).message).toContain('ambiguous');
  });

  test('its result is checked as usual', () => {
    expect(issueOf(Config, '--port 60000').message).toContain('120000 for --port');
  });

  test('does not run unless it is asked for', () => {
    expect(bound(Plain, '--port 40').port).toBe(40);
  });

  test('toArgv writes what gives the value again', () => {
    expect(toArgv(bound(Config, '--port 40'))).toEqual(['--port=40']);
  });
});

test('an exposed property that is absent keeps its default, whatever its @Transform makes of nothing', () => {
  class Limits {
    strict = true;
  }
  const transforms = { strict: Boolean, size: Number, mode: (value) => value ?? 'auto' };
  for (const [name, transform] of Object.entries(transforms)) {
    Expose()(Limits.prototype, name);
    Transform(({ value }) => transform(value))(Limits.prototype, name);
  }
  expect({ ...fromText(t.transformed(Limits), '{}') }).toEqual({
    strict: true,
    size: undefined,
    mode: 'auto',
  });
});
