import { Command, Option, bindAsync, t } from 'optbind';
import { describe, expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import { heardAsync, oneMessage, warningsOf } from '../../support/outcomes.js';

class Peer {
  @Option({ type: String, secret: true }) readonly token?: string;
}

@Command({ name: 'app', expand: true })
class App {
  @Option({ type: String, secret: true }) readonly password?: string;
  @Option({ type: [String], secret: true }) readonly keys?: string[];
  @Option({ type: t.map(String), secret: true }) readonly tokens?: Record<string, string>;
  @Option({ type: t.object(Peer) }) readonly peer?: Peer;
  @Option({ type: [t.object(Peer)], merge: 'deep' }) readonly peers?: Peer[];
}

describe("in the JSON of a store's text", () => {
  const from = (values) =>
    bindAsync(App, [], { providers: [{ name: 'store', text: true, load: () => values }] });

  test.each([
    ['peer', '{"token":""}'],
    ['peers', '[{"token":""}]'],
    ['peers.0', '{"token":""}'],
    ['keys', '["a",""]'],
  ])('%s: %s is refused, and one that is filled is not', async (key, text) => {
    await expect(from({ [key]: text })).rejects.toThrow('it is empty');
    await expect(from({ [key]: text.replace('""', '"x"') })).resolves.toBeInstanceOf(App);
  });
});

describe('from an empty variable', () => {
  const warningsFor = (placeholder) =>
    warningsOf(App, '', { ...reading({ 'a.yaml': `password: ${placeholder}` }), env: { PW: '' } });

  test.each(['${PW?needed}', '${PW-x}', '${OTHER:-${PW}}'])('%s gets a warning', (placeholder) => {
    expect(warningsFor(placeholder)).toEqual(oneMessage(/set but empty/));
  });

  test.each(['${PW:-}', '${OTHER:-${PW:-}}', '${PW:+x}'])('%s is meant', (placeholder) => {
    expect(warningsFor(placeholder)).toEqual([]);
  });
});

test('a file of nothing but line ends gets a warning', () => {
  const cwd = folderWith({ 'm/password': '\n\n' });
  const warnings = warningsOf(App, '', { cwd, files: [{ path: 'm', format: 'folder' }] });
  expect(warnings).toEqual(oneMessage(/empty line/));
});

test("a key that a store's secret repeats gets one warning, which names its place once", async () => {
  const providers = [{ name: 'store', text: true, load: () => ({ tokens: 'a=1,a=2' }) }];
  const heard = JSON.stringify(await heardAsync(App, '', { providers }));
  expect(heard.match(/(\w+ in )+the provider store is given more/g)).toEqual([
    'tokens in the provider store is given more',
  ]);
});
