import { Nested, Option, bindAsync, explain, sourceOf, t } from 'optbind';
import { expect, test } from 'vitest';
import { heardAsync, words } from '../../support/outcomes.js';

class Cache {
  @Option({ required: true, type: String }) readonly host!: string;
}
class Pool {
  @Option({ type: t.duration() }) readonly idle: number = 0;
}
class Upstream {
  @Option() readonly host: string = '';
  @Option({ type: String, secret: true }) readonly token?: string;
}
function urlOf({ site }) {
  if (site === 'bad') throw new Error('no such site');
  return `https://${site}`;
}
class Config {
  @Option({ required: true, type: String }) readonly site!: string;
  @Option({ type: String, derive: urlOf }) readonly url!: string;
  @Option({ type: String, secret: true }) readonly key?: string;
  @Option({ type: t.custom(async (text) => text) }) readonly slow?: string;
  @Option({ type: [t.object(Upstream)], merge: 'deep' }) readonly upstreams: readonly Upstream[] =
    [];
  @Nested(Cache, { optional: true }) readonly cache?: Cache;
  @Nested(Pool) readonly pool!: Pool;
}

const binding = (line, ...loads) =>
  bindAsync(Config, words(line), {
    providers: loads.map((load, at) => ({ name: `store${at}`, load })),
  });
const issuesOf = (...args) =>
  binding(...args).then(
    () => [],
    ({ issues }) => issues.map(({ code, message }) => `${code}: ${message}`),
  );

test('a derived field that get cannot give fails the bind', async () => {
  const load = ({ get }) => ({ key: get('url') });
  expect(await issuesOf('', load)).toEqual(['missing-required: missing required option --site']);
  expect(await issuesOf('--site bad', load)).toEqual([
    expect.stringMatching(/^unreadable-source: .*url has no valid value/),
  ]);
});

test('a field of an absent section does not hide a failure', async () => {
  const load = ({ get }) => Promise.reject(new Error(`down, with ${get('cache.host')}`));
  expect(await issuesOf('--site a', load)).toEqual([
    expect.stringContaining('down, with undefined'),
  ]);
});

test('a section can be read beside an asynchronous field', async () => {
  const load = ({ get }) => ({ key: `idle ${get('pool').idle}` });
  expect((await binding('--site a', load, () => ({ slow: 'x' }))).key).toBe('idle 0');
});

test.each([
  ['an empty secret', () => ({ key: '' }), 'it is empty'],
  ['a bare number in a Map', () => ({ pool: new Map([['idle', 30]]) }), 'pool.idle'],
  ['a secret that is no JSON', () => JSON.parse('hunter2'), 'whose message is hidden'],
])('%s is refused', async (_, load, message) => {
  expect(await issuesOf('--site a', load)).toEqual([expect.stringContaining(message)]);
});

test('a key reaches inside a deep field', async () => {
  const config = await binding(
    '--site a',
    () => ({ upstreams: [{ host: 'h' }] }),
    () => ({ 'upstreams.0.token': 'hunter2' }),
  );
  expect(config.upstreams).toMatchObject([{ host: 'h', token: 'hunter2' }]);
  expect(sourceOf(config, 'upstreams.0.token')).toEqual({ kind: 'provider', name: 'store1' });
  expect(explain(config)).toMatch(/upstreams.0.token +\[secret\] +provider store1/);
});

test('a provider that gives null gets a warning', async () => {
  class Site {
    @Option() readonly url: string = '';
  }

  const providers = [{ name: 'store', load: () => null }];
  expect(JSON.stringify(await heardAsync(Site, '', { providers }))).toContain('gave null');
});
