import {
  Command,
  ConfigFile,
  Extra,
  Nested,
  Option,
  Subcommand,
  Switch,
  bindAsync,
  bindObject,
  renderHelp,
  t,
} from 'optbind';
import { toJsonSchema, renderConfigExample } from 'optbind/docs';
import { describe, expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import {
  bound,
  codesOf,
  issueOf,
  messagesOf,
  oneMessage,
  warningsOf,
} from '../../support/outcomes.js';

@Command({ envPrefix: 'FMT', extendsKey: 'extends' })
class Format {
  @Switch({ file: false }) readonly write: boolean = false;
  @Option({ profilesKey: 'profile', file: false }) readonly profile: string = '';
  @Option({ type: t.map(String), merge: 'deep', file: false }) readonly hooks: Record<
    string,
    string
  > = {};
  @Option() readonly width: number = 80;
}

describe('a field with file: false', () => {
  test('has a key that is unknown, and the error names its flag and variable', () => {
    expect(issueOf(Format, '', reading({ 'rc.json': '{ "write": true }' }))).toEqual({
      code: 'unknown-key',
      field: 'write',
      message: 'unknown key write (rc.json:1): no file can set it; use --write or FMT_WRITE',
      source: { kind: 'file', path: 'rc.json', line: 1 },
    });
  });

  const loaders = { '.js': ({ text }) => JSON.parse(text) };

  test.each([
    ['another spelling', '', { 'a.yaml': 'WRITE: true' }],
    ['a base', '', { 'a.yaml': 'extends: b.yaml', 'b.yaml': 'write: true' }],
    ['a chosen profile', '--profile ci', { 'a.yaml': 'profile: { ci: { write: true } }' }],
    ['another profile', '', { 'a.yaml': 'profile: { ci: { write: true } }' }],
    ["a loader's result", '', { 'a.js': '{ "write": true }' }],
    ["a loader's key inside a deep field", '', { 'a.js': '{ "hooks.pre": "rm" }' }],
  ])('is not set by %s', (_name, line, files) => {
    const options = { cwd: folderWith(files), files: Object.keys(files).slice(0, 1), loaders };
    expect(codesOf(Format, line, options)).toEqual(['unknown-key']);
    const config = bound(Format, line, { ...options, unknown: 'ignore' });
    expect([config.write, config.hooks]).toEqual([false, {}]);
  });

  test('is not set by a mounted folder, which warns', () => {
    const cwd = folderWith({ 'm/write': 'true', 'm/hooks.pre': 'rm', 'm/width': '100' });
    const options = { cwd, files: [{ path: 'm', format: 'folder' }] };
    expect({ ...bound(Format, '', options) }).toMatchObject({
      write: false,
      hooks: {},
      width: 100,
    });
    expect(warningsOf(Format, '', options)).toEqual([
      expect.stringMatching(/^unknown key m.hooks\.pre: no file can set it; use --hooks/),
      expect.stringMatching(/^unknown key m.write: no file can set it; use --write/),
    ]);
  });

  test('is set by a flag, a variable, a .env file, a provider and an object', async () => {
    const providers = [{ name: 'store', load: () => ({ write: true }) }];
    const configs = [
      bound(Format, '--write'),
      bound(Format, '', { env: { FMT_WRITE: '1' } }),
      bound(Format, '', reading({ '.env': 'FMT_WRITE=1' })),
      await bindAsync(Format, [], { providers }),
      bindObject(Format, { write: true }),
    ];
    expect(configs.map(({ write }) => write)).toEqual([true, true, true, true, true]);
  });

  test('may have the name of the profilesKey', () => {
    const options = reading({ 'a.yaml': 'profile: { ci: { width: 120 } }' });
    expect(bound(Format, '--profile ci', options).width).toBe(120);
  });

  test('is not suggested for a slip in a file', () => {
    expect(messagesOf(Format, '', reading({ 'a.yaml': 'wrte: true' }))).toEqual([
      'unknown key wrte (a.yaml:1)',
    ]);
  });

  test('is left out of the schema and the example', () => {
    expect(Object.keys(toJsonSchema(Format).properties)).not.toContain('write');
    expect(Object.keys(toJsonSchema(Format).properties)).toContain('width');
    expect(renderConfigExample(Format, 'yaml')).not.toMatch(/write|hooks/);
  });
});

class Debug {
  @Option({ file: true }) readonly port: number = 9229;
}

class Plugin {
  @Option() readonly name: string = '';
  @Switch({ file: false }) readonly trusted: boolean = false;
}

class Publish {
  @Switch() readonly force: boolean = false;
}

class Tool {
  @Nested(Debug, { file: false }) readonly debug!: Debug;
  @Option({ type: t.object(Plugin), merge: 'deep' }) readonly plugin?: Plugin;
  @ConfigFile({ file: false }) readonly config?: string;
  @Subcommand([Publish], { required: false, file: false }) readonly command?: Publish;
}

test.each([
  ['debug: { port: 1 }', /^unknown key debug .*; set its fields as by --debug-port$/],
  ['debug.port: 1', /^unknown key debug\.port .*; use --debug-port$/],
  ['plugin: { trusted: true }', /^unknown key plugin\.trusted .*: no file can set it$/],
  ['publish: { force: true }', /^unknown key publish\.force .*; use --force$/],
  ['config: other.yaml', /^unknown key config .*; use --config$/],
])('in a nested class, a record or a command, "%s" is refused', (text, message) => {
  expect(messagesOf(Tool, 'publish', reading({ 'a.yaml': text }))).toEqual(oneMessage(message));
});

test("a record's closed field is set from the command line, over a file", () => {
  const options = reading({ 'a.yaml': 'plugin: { name: x }' });
  const { plugin } = bound(Tool, ['--plugin', '{"trusted":true}'], options);
  expect({ ...plugin }).toEqual({ name: 'x', trusted: true });
});

class Open {
  @Switch({ file: false }) readonly write: boolean = false;
  @Extra() readonly extra!: Readonly<Record<string, unknown>>;
}

class Closed {
  @Extra({ file: false }) readonly extra!: Readonly<Record<string, unknown>>;
}

test('@Extra does not take the key, and with file: false takes none from a file', () => {
  expect(codesOf(Open, '', reading({ 'a.yaml': 'write: true' }))).toEqual(['unknown-key']);
  expect(codesOf(Closed, '', reading({ 'a.yaml': 'a: 1' }))).toEqual(['unknown-key']);
  expect(bindObject(Closed, { a: 1 }).extra).toEqual({ a: 1 });
});

@Command({ flags: false, envPrefix: 'APP' })
class Service {
  @Option({ type: String, required: true, file: false }) readonly token!: string;
}

test('neither help nor an error offers its key', () => {
  expect(renderHelp(Service)).not.toContain('key:');
  expect(messagesOf(Service, '')).toEqual(['missing required variable APP_TOKEN']);
});
