// Ways in which a secret comes to be shown, or to be another than was meant.

import {
  Command,
  ConfigFile,
  Nested,
  Option,
  Subcommand,
  bindAsync,
  bindObject,
  explain,
  t,
} from 'optbind';
import { describe, expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import { bound, issueOf, oneMessage, warningsOf } from '../../support/outcomes.js';

class Upstream {
  @Option() readonly host: string = '';
  @Option({ type: String, secret: true }) readonly token?: string;
}

@Command({ envPrefix: 'APP', expand: true })
class Service {
  @ConfigFile() readonly config?: string;
  @Option() readonly header: string = '';
  @Option({ type: String, secret: true }) readonly password?: string;
  @Option({ type: String, secret: true, allowEmpty: true }) readonly phrase?: string;
  @Option({ type: [t.object(Upstream)], merge: 'deep' }) readonly upstreams: Upstream[] = [];
  @Option({ type: t.object(Upstream) }) readonly single?: Upstream;
}

test.each(['auth.token', 'auth', 'auth.bearer'])(
  "a provider's error does not show what get(%j) gave",
  async (path) => {
    class Auth {
      @Option({ type: t.custom(async (text) => atob(text)), secret: true }) readonly token?: string;
      @Option({ type: String, derive: (auth) => auth.token?.split('').reverse().join('') })
      readonly bearer?: string;
    }
    class Config {
      @Nested(Auth) readonly auth!: Auth;
      @Option() readonly other: string = '';
    }
    const load = ({ get }) => {
      throw new Error(`refused ${get(path).token ?? get(path)}`);
    };
    const binding = bindAsync(Config, [`--auth-token=${btoa('plain-token')}`], {
      providers: [{ name: 'vault', load }],
    });
    await expect(binding).rejects.toThrow('cannot read the provider vault: refused [secret]');
  },
);

describe('a value that shares a variable with an overridden secret is masked', () => {
  const env = { T: 'shared-token' };

  test.each([
    ['c.yaml', 'upstreams: [{ token: "${T}" }]', '--upstreams={"token":"other"}'],
    ['c.yaml', 'single: { token: "${T}" }', '--single={}'],
    ['c.yaml', `single: '{"token": "\${T}"}'`, '--single={}'],
    ['.env', 'APP_UPSTREAMS_0_TOKEN=${T}', '--upstreams={"token":"other"}'],
  ])('in %s: %s', (name, text, flag) => {
    const options = reading({ 'header.yaml': 'header: Bearer ${T}', [name]: text });
    const config = bound(Service, [flag], { ...options, env });
    expect(config.header).toBe('Bearer shared-token');
    expect(explain(config) + JSON.stringify(config)).not.toContain('shared-token');
  });

  test('or with the secret of another command', () => {
    @Command({ name: 'status' })
    class Status {}
    @Command({ expand: true })
    class Tool {
      @Option() readonly header: string = '';
      @Subcommand([Status, Upstream]) readonly command!: object;
    }
    const options = reading({ 'c.yaml': 'header: Bearer ${T}\nupstream: { token: "${T}" }' });
    expect(explain(bound(Tool, 'status', { ...options, env }))).not.toContain('shared-token');
  });
});

test.each([
  ['password: ${PW}', '', 1],
  ['upstreams: [{ token: "${PW}" }]', '', 1],
  ['password: ${PW:-}', '', 0],
  ['phrase: ${PW}', '', 0],
  ['header: ${PW}', '', 0],
  ['password: ${PW}', '--password=x', 0],
])('with PW empty, %s and the line %j give %i warnings', (text, line, count) => {
  expect(warningsOf(Service, line, { ...reading({ 'c.yaml': text }), env: { PW: '' } })).toEqual(
    Array(count).fill(expect.stringContaining('its variable is set but empty')),
  );
});

describe.each([
  ['_FILE', (text) => ({ cwd: folderWith({ key: text }), env: { APP_PASSWORD_FILE: 'key' } })],
  [
    'a mount',
    (text) => ({
      cwd: folderWith({ 'run/password': text }),
      files: [{ path: 'run', format: 'folder' }],
    }),
  ],
  [
    'a deep mount',
    (text) => ({
      cwd: folderWith({ 'run/upstreams.0.token': text }),
      files: [{ path: 'run', format: 'folder' }],
    }),
  ],
])('a secret from %s', (_name, optionsFor) => {
  test.each(['hunter2\n\n', 'hunter2 \n', 'hunter2\r\n\r\n', 'hunter2\t'])(
    'that is %j warns',
    (text) => {
      const warnings = warningsOf(Service, '', optionsFor(text));
      expect(warnings).toEqual(oneMessage(/ends in a space or an empty line/));
      expect(warnings[0]).not.toContain('hunter2');
    },
  );

  test.each(['hunter2\n', 'two words\r\n', '-----BEGIN KEY-----\nabc\n-----END KEY-----\n\n'])(
    'that is %j is quiet',
    (text) => {
      expect(warningsOf(Service, '', optionsFor(text))).toEqual([]);
    },
  );
});

describe('a named file over a mounted folder', () => {
  const mounted = { 'run/password': 'real', 'run/header': 'h', 'run/upstreams.0.token': 'real' };
  const heard = (text, line = '', env = {}) =>
    warningsOf(Service, `--config=c.yaml ${line}`, {
      cwd: folderWith({ ...mounted, 'c.yaml': text }),
      files: [{ path: 'run', format: 'folder' }],
      env,
    });

  test.each([
    [
      'password: changeme',
      /^password \(c.yaml:1\) replaces the mounted secret run.password.*later @ConfigFile\(\{ format: 'folder' \}\)/,
    ],
    [
      'upstreams: [{ host: a }]',
      /^upstreams \(c.yaml:1\) replaces the mounted secret run.upstreams.0.token/,
    ],
  ])('warns of %s', (text, pattern) => {
    expect(heard(text)).toEqual(oneMessage(pattern));
  });

  test('is quiet for what is no secret, and where a higher source wins', () => {
    expect(heard('header: x')).toEqual([]);
    expect(heard('password: changeme', '--password=x')).toEqual([]);
    expect(heard('upstreams: [{ host: a }]', '--upstreams={}')).toEqual([]);
    expect(heard('upstreams: [{ host: a }]', '', { APP_UPSTREAMS_0_TOKEN: 'x' })).toEqual([]);
  });

  test('loses to the folder once that is a later @ConfigFile', () => {
    class Cured extends Service {
      @ConfigFile({ format: 'folder' }) readonly secrets: string = 'run';
    }
    const cwd = folderWith({ ...mounted, 'c.yaml': 'password: changeme' });
    expect(bound(Cured, '--config=c.yaml', { cwd }).password).toBe('real');
    expect(warningsOf(Cured, '--config=c.yaml', { cwd })).toEqual([]);
  });
});

test('a value whose quote has swallowed the line of a secret is masked', () => {
  @Command({ envPrefix: 'APP', expand: true })
  class Swallowed {
    @Option() readonly dsn: string = '';
    @Option({ type: String, secret: true }) readonly password?: string;
    @Option({ nullable: true }) readonly proxy: string | null = 'p';
  }

  const files = reading({ '.env': 'APP_DSN="a\nAPP_PASSWORD=hunter2\nAPP_PROXY=b"' });
  expect(explain(bound(Swallowed, '', { ...files, onWarning() {} }))).not.toContain('hunter2');
});

test('a tag is not quoted where it may be a secret', () => {
  class Secret {
    @Option({ type: String, secret: true }) readonly key?: string;
  }
  const { message } = issueOf(Secret, '', reading({ 'c.yaml': 'key: !hunter2' }));
  expect(message).toMatch(/^cannot read c.yaml:1: it has a YAML tag that is not supported; [^2]*$/);
  expect(bindObject(Secret, { key: '!hunter2' }).key).toBe('!hunter2');
});
