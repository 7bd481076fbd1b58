import { Option, bindAsync, explain, t } from 'optbind';
import { expect, test } from 'vitest';
import { heardAsync, oneMessage } from '../../support/outcomes.js';

class Config {
  @Option() readonly name: string = '';
  @Option() readonly hosts: readonly string[] = [];
  @Option({ type: [Number] }) readonly ports: readonly number[] = [];
  @Option({ type: t.list(String, { separator: ',' }) }) readonly tags?: string[];
  @Option({ type: t.map(String) }) readonly labels?: Record<string, string>;
  @Option({ type: String, secret: true }) readonly token?: string;
}

const from = (values, more = {}) => ({
  providers: [{ name: 'store', load: () => values, ...more }],
});

test.each([{ hosts: 'a,b' }, { hosts: '["a","b"]' }, { labels: 'a=1,b=2' }])(
  'without text: true, %j is one item, and warns',
  async (values) => {
    const { config, warnings } = await heardAsync(Config, '', from(values));
    expect(config.hosts.length + Object.keys(config.labels ?? {}).length).toBe(1);
    expect(warnings).toEqual(oneMessage(/in the provider store: .*text: true/));
    expect((await heardAsync(Config, '', from(values, { text: true }))).warnings).toEqual([]);
  },
);

test.each([{ ports: '1,2' }, { labels: '{"a":"b"}' }])(
  'the error for %j names text: true',
  async (values) => {
    await expect(bindAsync(Config, [], from(values))).rejects.toThrow(
      'give the provider text: true',
    );
  },
);

test.each([
  { hosts: ['a,b'] },
  { hosts: 'a' },
  { name: 'a,b' },
  { tags: 'a,b' },
  { labels: 'a=1,2' },
])('%j is quiet', async (values) => {
  expect((await heardAsync(Config, '', from(values))).warnings).toEqual([]);
});

test('a text keeps its key in errors, and its provider in explain', async () => {
  await expect(bindAsync(Config, [], from({ ports: '1,x' }, { text: true }))).rejects.toThrow(
    'invalid value "x" for [1] in ports in the provider store',
  );
  await expect(bindAsync(Config, [], from({ token: '\n' }, { text: true }))).rejects.toThrow(
    'for token in the provider store: it is empty',
  );
  expect(explain(await bindAsync(Config, [], from({ hosts: 'a,b' }, { text: true })))).toMatch(
    /hosts +a, b +provider store/,
  );
});

test('a load that returns nothing warns, unlike one that returns {}', async () => {
  expect((await heardAsync(Config, '', from(undefined))).warnings).toEqual(
    oneMessage(/provider store gave undefined.*return \{\}/),
  );
  expect((await heardAsync(Config, '', from({}))).warnings).toEqual([]);
});

test('an empty key has a clear message', async () => {
  await expect(bindAsync(Config, [], from({ '': 'x' }))).rejects.toThrow(
    'unknown key "" in the provider store: a key cannot be empty; leave it out',
  );
});
