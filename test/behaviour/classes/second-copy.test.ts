import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { Option, bind, explain, redact, sourceOf, toArgv } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import { bound, codesOf } from '../../support/outcomes.js';

function secondCopy(edit = (code) => code) {
  const folder = folderWith();
  for (const name of ['dist', 'package.json'])
    cpSync(name, join(folder, name), { recursive: true });
  const core = join(folder, 'dist/lib/core.cjs');
  writeFileSync(core, edit(readFileSync(core, 'utf8')));
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  return createRequire(join(folder, 'package.json'))('optbind');
}

test('a base class from a second copy of the package is inherited, with its types and rules', () => {
  const other = secondCopy();
  @other.Command({ envPrefix: 'APP' })
  class Base {
    @other.Option({ type: other.t.port() }) readonly port: number = 80;
    @other.Option({ type: other.t.map(other.t.list(String)) }) readonly tags?: object;
    @other.Switch()
    @other.DependsOn(other.anyOf('port', other.is('port', 1)))
    readonly debug: boolean = false;
  }
  class Config extends Base {
    @Option() readonly name?: string;
  }

  expect(other.bind).not.toBe(bind);
  expect({ ...bound(Config, '--debug --name n', { env: { APP_PORT: '81' } }) }).toEqual({
    port: 81,
    debug: true,
    name: 'n',
  });
  expect(bind(Config, [], reading({ 'c.yaml': 'tags: { a: [1.10] }' })).tags).toEqual({
    a: ['1.10'],
  });
  expect(codesOf(Config, '--port x')).toEqual(['invalid-value']);
  expect(codesOf(Config, '--debug')).toEqual(['depends-on']);
});

test('the types of another version are made again from what they declare', () => {
  // That copy's lists and maps would throw at the first entry of ours, as those of another version may.
  const other = secondCopy((code) =>
    code
      .replace(/\[TYPE\]: \w+/, '[TYPE]: true')
      .replace(
        /function isWholeText\(.*/,
        '$& if (origin.kind) throw new Error("another version");',
      ),
  );
  const { t } = other;
  class Peer {
    @other.Option({ type: t.port() }) readonly port: number = 80;
  }
  class Base {
    @other.Option({ type: t.list(t.duration(), { separator: '+', max: 2 }) })
    readonly waits?: number[];
    @other.Option({ type: t.map(t.union(t.int(), t.boolean()), { bare: true }) })
    readonly flags?: object;
    @other.Option({ type: t.set(t.object(Peer)) }) readonly peers?: Set<Peer>;
    @other.Option({ type: t.custom((text) => text.length) }) readonly size?: number;
    @other.Option({ type: t.path() }) readonly out: string = 'dist';
  }
  expect(() => other.bind(Base, ['--waits=1s'])).toThrow('another version');

  const config = bound(Base, '--waits 1s+2s --flags a --flags b=2 --peers {"port":1} --size abc');
  expect({ ...config }).toEqual({
    waits: [1000, 2000],
    flags: { a: true, b: 2 },
    peers: new Set([{ port: 1 }]),
    size: 3,
    out: resolve('dist'),
  });
  expect(codesOf(Base, '--waits 1s+2s+3s --peers {"port":70000}')).toEqual([
    'invalid-value',
    'invalid-value',
  ]);
});

test("a plug-in's own copy of decorate adds to a class, and knows when that is too late", () => {
  const other = secondCopy();
  class Host {
    @Option() readonly port: number = 80;
  }
  other.decorate(Host, { name: Option({ type: String }), debug: other.Switch() });
  expect({ ...bound(Host, '--name n --debug') }).toEqual({ port: 80, name: 'n', debug: true });
  expect(() => other.decorate(Host, { late: other.Switch() })).toThrow('it has been used already');
});

test('a config that the other copy has bound is refused as such', () => {
  class Base {
    @Option() readonly port: number = 80;
  }
  class Config extends Base {}
  const foreign = secondCopy().bind(Config, []);
  for (const call of [explain, redact, toArgv, (config) => sourceOf(config, 'port')]) {
    expect(() => call(foreign)).toThrow(/two copies.*npm ls optbind/);
    for (const other of [new Config(), Object.freeze({ ...foreign }), Object.freeze(new Date())])
      expect(() => call(other)).toThrow('not a copy, a new instance or a promise');
  }
});
