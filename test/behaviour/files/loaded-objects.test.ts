import { createJiti } from 'jiti';
import { Command, ConfigFile, Nested, Option, Subcommand, bindAsync, explain, t } from 'optbind';
import { describe, expect, test, vi } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { bound, issueOf } from '../../support/outcomes.js';

class Rule {
  @Option({ type: t.unknown() }) readonly plugin?: unknown;
}

class Check extends Rule {}

class Lint {
  @ConfigFile() readonly config?: string;
  @Option({ profilesKey: 'profiles' }) readonly profile: string = '';
  @Option() readonly width: number = 80;
  @Option({ type: [t.unknown()] }) readonly plugins: readonly unknown[] = [];
  @Option({ type: t.map(t.withMethods('create')), merge: 'deep' }) readonly named: Record<
    string,
    unknown
  > = {};
  @Option({ type: [t.object(Rule)] }) readonly rules: readonly Rule[] = [];
  @Option({ type: t.json() }) readonly data?: unknown;
  @Nested(Rule) readonly main!: Rule;
  @Subcommand([Check], { default: Check }) readonly command!: Check;
}

const giving = (result, key?) => ({
  cwd: folderWith({ 'rc.js': 'export default settings' }),
  files: [{ path: 'rc.js', key }],
  loaders: { '.js': () => result },
  onWarning: () => expect.unreachable(),
});

describe('an object for a type that passes by identity', () => {
  function newPlugin() {
    const read = vi.fn();
    const plugin = {
      create() {},
      configs: {},
      get rules() {
        return read();
      },
    };
    plugin.configs = { recommended: { plugins: [plugin] } };
    return { plugin, read };
  }

  test.each([
    ['a list', (plugin) => ({ plugins: [plugin] }), (config) => config.plugins[0]],
    ['a deep map', (plugin) => ({ named: { a: plugin } }), (config) => config.named.a],
    ['a record', (plugin) => ({ rules: [{ plugin }] }), (config) => config.rules[0].plugin],
    ['a nested class', (plugin) => ({ main: { plugin } }), (config) => config.main.plugin],
    ['a flat key', (plugin) => ({ 'main.plugin': plugin }), (config) => config.main.plugin],
    ['a command', (plugin) => ({ check: { plugin } }), (config) => config.command.plugin],
  ])('is the very object, untouched, in %s', async (_name, resultWith, pick) => {
    const { plugin, read } = newPlugin();
    const providers = [{ name: 'p', load: () => resultWith(plugin) }];
    const configs = [
      bound(Lint, '', giving(resultWith(plugin))),
      bound(Lint, '', giving({ tool: resultWith(plugin) }, 'tool')),
      bound(Lint, '--profile ci', giving({ profiles: { ci: resultWith(plugin) } })),
      await bindAsync(Lint, [], { providers }),
    ];
    expect(configs.map((config) => pick(config) === plugin)).toEqual([true, true, true, true]);
    expect(Object.isFrozen(plugin)).toBe(false);
    expect(read).not.toHaveBeenCalled();
    expect(explain(configs[0])).toContain('rc.js');
  });

  test('elsewhere, a cycle is named with its key', () => {
    expect(issueOf(Lint, '', giving({ data: newPlugin().plugin }))).toMatchObject({
      code: 'limit',
      message:
        'cannot read rc.js: its values go in a circle: data.configs.recommended.plugins.0 is an object that it lies in',
    });
  });
});

test('an object may be shared, but not so often that nothing could walk it', () => {
  const doubled = (levels) =>
    Array.from({ length: levels }).reduce((inner) => ({ a: inner, b: inner }), 1);
  expect(bound(Lint, '', giving({ data: doubled(3) })).data.b.a.b).toBe(1);
  expect(issueOf(Lint, '', giving({ data: doubled(23) })).code).toBe('limit');
  expect(issueOf(Lint, '', giving({ rules: [{ other: doubled(40) }] })).code).toBe('limit');
});

test("the getters of a result's class are read", () => {
  class Settings {
    get width() {
      return 100;
    }
  }
  expect(bound(Lint, '', giving(new Settings())).width).toBe(100);
});

const jiti = createJiti(import.meta.url, { fsCache: false, moduleCache: false });

@Command({ loaders: { '.ts': ({ path }) => jiti.import(path, { default: true }) } })
class WithJiti extends Lint {}

const bindCode = (text) =>
  bindAsync(WithJiti, [], { cwd: folderWith({ 'rc.ts': text }), files: ['rc.ts'] });

test.each([
  '',
  'const settings = { width: 1 };',
  'export {};',
  'export const config = { width: 1 };',
  'export const settings = {};',
])('the code %j is asked for a default export', async (text) => {
  await expect(bindCode(text)).rejects.toThrow(
    'cannot read rc.ts: it exports no settings; give them as its default export',
  );
});

test.each([
  ['export default {};', 80],
  ['export default { width: 1 };', 1],
  ['module.exports = {};', 80],
  ['export const width = 1;', 1],
])('the code %j is read', async (text, width) => {
  expect((await bindCode(text)).width).toBe(width);
});
