import { randomUUID } from 'node:crypto';
import { Command, Nested, Option, bind, bindAsync, sourceOf, t, toPlain } from 'optbind';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { folderWith, writeFiles } from '../../support/folders.js';
import { watching } from '../../support/watching.js';

class Peer {
  @Option() readonly host: string = '';
  @Option() readonly id: string = randomUUID();
}

class Zone {
  @Option({ type: [t.object(Peer)] }) readonly peers: Peer[] = [];
}

@Command({ strict: true, envPrefix: 'APP', syntax: { keyFlags: true } })
class Node {
  @Option() readonly port: number = 0;
  @Option() readonly id: string = randomUUID();
  @Option({ type: z.string().default(() => randomUUID()) }) readonly session!: string;
  @Option({ type: t.path() }) readonly scratch: string = randomUUID();
  @Option({ type: [String], merge: true }) readonly tags: string[] = [randomUUID()];
  @Option({ type: t.map(String), merge: 'deep' }) readonly labels: Record<string, string> = {
    run: randomUUID(),
  };
  @Option({ type: String, derive: ({ id, port }) => `${id}:${port}` }) readonly address!: string;
  @Nested(Peer) readonly self!: Peer;
  @Option({ type: t.object(Peer) }) readonly leader: Peer = new Peer();
  @Option({ type: [t.object(Peer)] }) readonly peers: Peer[] = [];
  @Option({ type: t.map(t.object(Zone)) }) readonly zones: Record<string, Zone> = {};
  @Option({ type: t.map(t.object(Peer)), merge: 'deep' }) readonly named: Record<string, Peer> = {};
}

function watchingFile(text, env = {}, argv = []) {
  const cwd = folderWith({ 'c.yaml': text });
  const first = bind(Node, argv, { cwd, env, files: ['c.yaml'] });
  const watched = watching(first);
  const save = (next) => (writeFiles(cwd, { 'c.yaml': next }), watched.live.reload());
  return { ...watched, first, save };
}

test.each([
  ['nothing else', '', {}, []],
  ['merged values', 'tags: [a]\nlabels: { b: c }', {}, []],
  ['records', 'leader: {}\npeers: [{}, {}]\nzones: { eu: { peers: [{ host: a }] } }', {}, []],
  ['records in variables', '', { APP_PEERS: '[{}, {}]', APP_NAMED_A_HOST: 'a' }, []],
  ['records in flags', '', {}, ['--peers={}', '--peers={}', '--named.a.host=a']],
])('an edit beside %s changes only its own fields', async (_name, rest, env, argv) => {
  const { first, save, changes, errors } = watchingFile(`port: 1\n${rest}`, env, argv);
  await save(`port: 2\n${rest}`);
  const next = await save(`\nport: 3\n${rest}`);
  expect(toPlain(next)).toEqual({ ...toPlain(first), port: 3, address: `${first.id}:3` });
  expect([changes.flat(), errors]).toEqual([['port', 'address', 'port', 'address'], []]);
  expect(sourceOf(next, 'id')).toEqual({ kind: 'default' });
});

test('an initial value comes back once no source overrides it', async () => {
  const { first, save } = watchingFile('{}');
  const given = await save('id: a\nsession: b\ntags: [c]\nlabels: { d: e }');
  expect(given).toMatchObject({ id: 'a', session: 'b', tags: [...first.tags, 'c'] });
  expect(given.labels).toEqual({ ...first.labels, d: 'e' });
  expect(toPlain(await save('{}'))).toEqual(toPlain(first));
});

test('an item of a list keeps its own when it moves or is edited, and a new one gets new ones', async () => {
  const { first, save } = watchingFile('peers: [{ host: a }, { host: b }]');
  const [a, b] = first.peers.map(({ id }) => id);
  const idsAfter = async (text) => (await save(text)).peers.map(({ id }) => id);
  const [added, ...moved] = await idsAfter('peers: [{ host: c }, { host: b }, { host: a }]');
  expect([moved, [a, b].includes(added)]).toEqual([[b, a], false]);
  expect(await idsAfter('peers: [{ host: c }, { host: d }, { host: a }]')).toEqual([added, b, a]);
});

test('a record in a map keeps its own by its key', async () => {
  const { first, save } = watchingFile('named: { a: {} }');
  const { named } = await save('named: { b: {}, a: { host: h } }');
  expect([named.a.id, named.b.id === named.a.id]).toEqual([first.named.a.id, false]);
});

test('a provider gets the kept value', async () => {
  const providers = [{ name: 'store', load: ({ get }) => ({ tags: [get('id')] }) }];
  const { live } = watching(await bindAsync(Node, [], { providers }));
  const { id, tags } = await live.reload();
  expect(tags[1]).toBe(id);
});
