import {
  Command,
  ConfigFile,
  Implies,
  Nested,
  Option,
  Subcommand,
  Switch,
  bindAsync,
  explain,
  renderHelp,
  sourceOf,
  sweep,
  t,
  toArgv,
  watch,
} from 'optbind';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { reading, writeFiles } from '../../support/folders.js';
import { withOption } from '../../support/one-option.js';
import { bound, codesOf, issueOf, mistakeOf } from '../../support/outcomes.js';

@Command({ name: 'serve' })
class Serve {
  @Option() readonly port: number = 0;
}

@Command({ name: 'app', envPrefix: 'APP', extendsKey: 'extends' })
class App {
  @ConfigFile() readonly config?: string;
  @Option({ profilesKey: 'profiles' }) readonly profile: string = 'default';
  @Option({ sweep: true }) readonly size: number = 0;
  @Option({ merge: true }) readonly read: readonly string[] = [];
  @Option({ type: t.map(Number), merge: 'deep' }) readonly limits: Record<string, number> = {};
  @Option({ type: String, secret: true }) readonly token?: string;
  @Subcommand([Serve], { required: false }) readonly command?: Serve;
}

const FILE = `size: 1
limits: { a: 1, b: 1 }
profiles:
  ci:
    size: 2
    limits: { b: 2 }
    serve: { port: 8 }
  dev: { size: not a number }
  empty:`;

test('a profile ranks just above the rest of its file, and has its own lines', () => {
  const config = bound(App, 'serve --profile ci', reading({ 'c.yaml': FILE }));
  expect(config).toMatchObject({ size: 2, limits: { a: 1, b: 2 }, command: { port: 8 } });
  expect(sourceOf(config, 'limits.b')).toEqual({ kind: 'file', path: 'c.yaml', line: 6 });
  expect(explain(config)).toMatch(/^size +2 +c.yaml:5 +c.yaml:1, default$/m);
  for (const line of ['', '--profile empty'])
    expect(bound(App, line, reading({ 'c.yaml': FILE })).size).toBe(1);
});

test('that holds in each file and base, and any source may choose it', () => {
  const file = (name, more = '') =>
    `read: [${name}]\nprofiles: { ci: { read: [${name}-ci] } }\n${more}`;
  const { cwd } = reading({
    'a.yaml': file('a'),
    'b.yaml': file('b', 'extends: base.yaml'),
    'base.yaml': file('base', 'profile: ci'),
  });
  const inOrder = ['a', 'a-ci', 'base', 'base-ci', 'b', 'b-ci'];
  expect(bound(App, '--config b.yaml', { cwd, files: ['a.yaml'] }).read).toEqual(inOrder);
  expect(bound(App, '', { cwd, files: ['a.yaml'], env: { APP_PROFILE: 'ci' } }).read).toEqual([
    'a',
    'a-ci',
  ]);
});

test('a list applies in order', () => {
  class Stacked {
    @Option({ profilesKey: 'env' }) readonly use: readonly string[] = ['base'];
    @Option() readonly size: number = 0;
  }
  const options = reading({ 'c.toml': '[env.a]\nsize = 1\n[env.b]\nsize = 2' });
  expect(
    ['', '--use a --use b', '--use b --use a --use base'].map(
      (line) => bound(Stacked, line, options).size,
    ),
  ).toEqual([0, 2, 1]);
});

test('other profiles are checked for unknown keys only', () => {
  expect(
    issueOf(App, '', reading({ 'c.yaml': 'profiles:\n  ci: { szie: 1, token: 5 }' })).message,
  ).toBe('unknown key profiles.ci.szie (c.yaml:2); did you mean size?');
  expect(issueOf(App, '--profile dev', reading({ 'c.yaml': FILE })).message).toContain(
    'profiles.dev.size (c.yaml:8)',
  );
});

describe('a name that no file has', () => {
  test('is one issue that lists those found', async () => {
    class Needy {
      @Option({ profilesKey: 'profiles' }) readonly profile: string = 'default';
      @Option({ type: String, required: true }) readonly host!: string;
    }
    const options = reading({ 'c.yaml': 'profiles: { prod: { host: h }, ci: {} }' });
    expect(issueOf(Needy, '--profile prd', options)).toMatchObject({
      code: 'invalid-value',
      field: 'profile',
      message:
        'invalid value "prd" for --profile: there is no such profile; the config files have prod and ci; did you mean prod?',
    });
    expect(issueOf(Needy, '--profile ci').message).toContain(
      'no config file has any under profiles',
    );
    const load = vi.fn();
    await expect(
      bindAsync(Needy, ['--profile=prd'], { ...options, providers: [{ name: 'p', load }] }),
    ).rejects.toThrow('no such profile');
    expect(load).not.toHaveBeenCalled();
  });

  test('is fine as the default or as a choice, and is not judged beside an unreadable file', () => {
    expect(codesOf(App, '--profile default')).toEqual([]);
    expect(
      codesOf(withOption({ profilesKey: 'profiles', choices: ['a', 'b'] }), '--value b'),
    ).toEqual([]);
    expect(codesOf(App, '--profile ci', reading({ 'c.yaml': '{' }))).toEqual(['unreadable-file']);
  });
});

test.each([
  ['profiles: { ci: { config: b.yaml } }', 'a profile cannot name one'],
  ['profiles: { ci: { profile: dev } }', 'a profile cannot set it'],
  ['profiles: { ci: { extends: b.yaml } }', 'unknown key profiles.ci.extends'],
  ['profiles: { ci: 5 }', 'invalid value for profiles.ci (c.yaml:1): expected an object'],
  ['profiles: [ci]', 'invalid value for profiles (c.yaml:1): expected an object'],
])('%s is refused', (text, message) => {
  expect(issueOf(App, '--profile ci', reading({ 'c.yaml': text })).message).toContain(message);
});

test("a provider sees the profile's values, ranks above them, and cannot choose one", async () => {
  const options = reading({ 'c.yaml': `${FILE}\nprofile: ci` });
  const from = (load) => bindAsync(App, [], { ...options, providers: [{ name: 'store', load }] });
  expect((await from(({ get }) => ({ size: get('size') * 10 }))).size).toBe(20);
  expect(
    (await from(({ fields }) => ({ read: fields.map(({ path }) => path) }))).read,
  ).not.toContain('profile');
  await expect(from(() => ({ profile: 'dev' }))).rejects.toThrow('a provider cannot set it');
});

test("a variable of another profile's secret is masked", () => {
  const options = reading({ 'c.yaml': 'read: ["${T}"]\nprofiles: { prod: { token: "${T}" } }' });
  expect(
    explain(bound(App, '', { ...options, expand: true, env: { T: 'hunter2' } })),
  ).not.toContain('hunter2');
});

test('toArgv, sweep, watch and help know it', async () => {
  const options = reading({ 'c.yaml': FILE });
  const config = bound(App, '--profile ci', options);
  expect(toArgv(config)).toEqual(['--profile=ci', '--size=2', '--limits=a=1', '--limits=b=2']);
  expect(
    [...sweep(App, ['--profile=ci', '--size=3,4'], options)].map(
      ({ size, limits }) => size + limits.b,
    ),
  ).toEqual([5, 6]);
  expect(renderHelp(App, { width: 200 })).toContain('[a name under profiles in the config files]');

  const live = watch(bound(App, '', options));
  onTestFinished(live.close);
  writeFiles(options.cwd, { 'c.yaml': `${FILE}\nprofile: ci` });
  expect((await live.reload()).size).toBe(2);
});

describe('is a mistake', () => {
  test.each([
    [{ type: String, derive: () => 'a' }, 'cannot have derive'],
    [{ type: String, sweep: true }, 'cannot have sweep'],
    [{ type: Number }, 'a profile is named by text'],
    [{ type: t.map(String) }, 'a profile is named by text'],
    [{ type: String, profilesKey: 'value' }, 'profilesKey "value" is the same key'],
  ])('%#: beside %j', (options, mistake) => {
    expect(mistakeOf(withOption({ profilesKey: 'profiles', ...options }))).toContain(mistake);
  });

  test('where it is implied, nested, twice, or of an asynchronous type', async () => {
    class Implied extends App {
      @Switch() @Implies({ profile: 'ci' }) readonly ci: boolean = false;
    }
    class Outer {
      @Nested(withOption({ type: String, profilesKey: 'profiles' })) readonly inner!: object;
    }
    class Twice extends App {
      @Option({ profilesKey: 'deployments' }) readonly deployment: string = '';
    }
    expect(mistakeOf(Implied)).toContain('cannot have @Implies');
    expect(mistakeOf(Outer)).toContain('belongs on an option of the root class');
    expect(mistakeOf(Twice)).toContain('there can be only one');
    const Waiting = withOption({ profilesKey: 'profiles', type: t.custom(async (text) => text) });
    await expect(bindAsync(Waiting, ['--value=a'])).rejects.toThrow('its type must be synchronous');
  });
});

test('after a bad value for the profile, nothing that it may hold is called missing', () => {
  class Staged {
    @Option({ profilesKey: 'profiles', choices: ['ci', 'dev'] }) readonly profile: string = 'dev';
    @Option({ type: String, required: true }) readonly url!: string;
  }
  const options = reading({ 'c.yaml': 'profiles: { ci: { url: a } }' });
  expect(codesOf(Staged, '--profile cj', options)).toEqual(['invalid-value']);
});

describe('with no default', () => {
  class Bare {
    @Option({ type: String, profilesKey: 'profiles' }) readonly profile?: string;
    @Option() readonly width: number = 80;
  }

  test.each(['undefined', 'null'])('there is no profile named %s', (name) => {
    const options = reading({ 'a.yaml': 'profiles: { ci: {} }' });
    expect(issueOf(Bare, `--profile ${name}`, options).message).toContain(
      'there is no such profile',
    );
  });

  test('the key of the profiles in two spellings is repeated', () => {
    const options = reading({
      'a.yaml': 'profiles: { ci: { width: 1 } }\nProfiles: { ci: { width: 2 } }',
    });
    expect(issueOf(Bare, '--profile ci', options)).toMatchObject({
      code: 'repeated',
      message: 'cannot read a.yaml:2: the file has profiles in two spellings; keep one',
    });
  });
});
