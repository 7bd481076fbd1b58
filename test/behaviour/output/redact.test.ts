import fc from 'fast-check';
import {
  Command,
  Extra,
  Nested,
  Option,
  Subcommand,
  Switch,
  bindObject,
  explain,
  redact,
  t,
} from 'optbind';
import { expect, test } from 'vitest';
import { folderWith, reading, writeFiles } from '../../support/folders.js';
import { bound } from '../../support/outcomes.js';

class Db {
  @Option({ type: t.url() }) readonly url: URL = new URL('pg://app:hunter22@db/orders');
  @Option({ secret: true }) readonly password: string = 'hunter22';
  @Option({ type: String, secret: true }) readonly unset?: string;
}

class Serve {
  @Switch() readonly open: boolean = true;
}

class App {
  @Nested(Db) readonly db!: Db;
  @Option() readonly since: Date = new Date(0);
  @Option() readonly id: bigint = 5n;
  @Option() readonly match: RegExp = /a/i;
  @Option() readonly tags: ReadonlySet<string> = new Set(['a']);
  @Subcommand([Serve], { default: Serve }) readonly command!: Serve;
}

test('it gives plain JSON data, with secrets and passwords masked', () => {
  expect(redact(bound(App, ''))).toStrictEqual({
    db: { url: 'pg://app:[secret]@db/orders', password: '[secret]', unset: undefined },
    since: '1970-01-01T00:00:00.000Z',
    id: '5',
    match: '/a/i',
    tags: ['a'],
    command: { open: true },
  });
});

test('it takes a nested config, and nothing that was not bound', () => {
  const config = bound(App, '');
  expect(redact(config.db).password).toBe('[secret]');
  expect(() => redact({ ...config })).toThrow(/^redact takes a config that bind/);
});

class Client {
  readonly password = 'hunter22';
}

class Host {
  @Option({ type: t.unknown() }) readonly plugin?: unknown;
}

test("the program's own objects are named or copied, and never run", () => {
  const plugin = {
    client: new Client(),
    sizes: new Map([[1, Infinity]]),
    toJSON: () => 'hunter22',
    get broken() {
      throw new Error('read');
    },
    self: {},
  };
  plugin.self = plugin;
  expect(redact(bindObject(Host, { plugin })).plugin).toEqual({
    client: '[Client]',
    sizes: { 1: 'Infinity' },
    toJSON: '[Function]',
    broken: '[Getter]',
    self: '[Circular]',
  });
});

class Tls {
  @Option({ type: t.fileText() }) readonly cert: string = 'cert.pem';
  @Option({ type: String, derive: (tls) => tls.cert.toUpperCase() }) readonly loud!: string;
  @Option({ type: [String], derive: (tls) => [tls.loud] }) readonly chain!: readonly string[];
}

test("a file's text is its path, and what is derived from it is masked, as in explain", () => {
  const config = bound(Tls, '', { cwd: folderWith({ 'cert.pem': 'hunter22' }) });
  expect(redact(config)).toEqual({
    cert: expect.stringMatching(/cert\.pem$/),
    loud: '[secret]',
    chain: '[secret]',
  });
  expect(explain(config)).not.toMatch(/hunter22/i);
});

@Command({ expand: true })
class Borrowing {
  @Option({ secret: true, env: 'TOKEN' }) readonly token: string = '';
  @Option() readonly header: string = '';
}

test('a value that a placeholder made from a secret is masked', () => {
  const options = {
    ...reading({ 'a.yaml': 'header: Bearer ${TOKEN}' }),
    env: { TOKEN: 'hunter22' },
  };
  expect(redact(bound(Borrowing, '', options)).header).toBe('[secret]');
});

class Credentials {
  @Option({ type: String, secret: true }) readonly token?: string;
  @Option({ type: t.map([String]), secret: true }) readonly headers?: object;
}

class Tree {
  @Option({ type: String, secret: true }) readonly secret?: string;
  @Option({ type: t.url() }) readonly url?: URL;
  @Option({ type: t.set(String) }) readonly connections?: ReadonlySet<string>;
  @Option({ type: t.fileText() }) readonly text?: string;
  @Option({ type: t.map(t.fileText()) }) readonly texts?: object;
  @Option({ type: t.json() }) readonly data?: unknown;
  @Option({ type: BigInt }) readonly count?: bigint;
  @Option({ type: String, derive: (tree) => `${tree.secret} ${tree.text}` }) readonly both?: string;
  @Nested(Credentials, { optional: true }) readonly login?: Credentials;
  @Option({ type: [t.object(() => Tree)] }) readonly list?: readonly Tree[];
  @Option({ type: t.map(t.object(() => Tree)), merge: 'deep' }) readonly deep?: object;
  @Option({
    type: t.union(
      t.int(),
      t.object(() => Tree),
    ),
    secret: true,
  })
  readonly hidden?: unknown;
  @Extra() readonly extra!: Readonly<Record<string, unknown>>;
}

function treesWith(secret) {
  const url = `postgres://app:${secret}@db/orders`;
  const addresses = fc.constantFrom(
    url,
    `host=h password=${secret} user=u`,
    `Server=h;Pwd=${secret};`,
  );
  const treeOf = (inner) =>
    fc.record(
      {
        secret: fc.constant(secret),
        url: fc.constantFrom(url, `https://h/?password=${secret}`),
        connections: fc.array(addresses, { maxLength: 2 }),
        text: fc.constant('key.pem'),
        texts: fc.constant({ a: 'key.pem' }),
        data: addresses.map((address) => ({ a: [{ [url]: address }] })),
        count: fc.bigInt(),
        login: fc.constantFrom({ token: secret }, { headers: { [secret]: [secret] } }),
        unknown: addresses,
        ...(inner && {
          list: fc.array(inner, { maxLength: 2 }),
          deep: fc.dictionary(fc.constantFrom('a', 'toJSON'), inner),
          hidden: inner.map((tree) => ({ ...tree, data: { plain: secret } })),
        }),
      },
      { requiredKeys: [] },
    );
  return treeOf(treeOf(treeOf(undefined)));
}

test('no secret that is planted at any depth shows in the result, which JSON always takes', () => {
  const cwd = folderWith();
  const cases = fc
    .stringMatching(/^[a-z][a-zA-Z\d]{9,15}$/)
    .chain((start) => fc.tuple(fc.constant(`zq${start}`), treesWith(`zq${start}`)));
  let planted = 0;
  const property = fc.property(cases, ([secret, values]) => {
    writeFiles(cwd, { 'key.pem': `-----BEGIN KEY-----\n${secret}\n` });
    const plain = redact(bindObject(Tree, values, { cwd }));
    const json = JSON.stringify(plain);
    expect(json).not.toContain(secret);
    expect(JSON.parse(json)).toEqual(plain);
    if (json.includes('[secret]')) planted++;
  });
  fc.assert(property, { seed: 28, numRuns: 150 });
  expect(planted).toBeGreaterThan(120);
});
