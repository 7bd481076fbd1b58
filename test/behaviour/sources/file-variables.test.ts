import { Command, ConfigFile, Option, Subcommand, Switch, explain, renderHelp, t } from 'optbind';
import { renderEnvExample, renderMarkdown } from 'optbind/docs';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { bound, issueOf, oneMessage, warningsOf } from '../../support/outcomes.js';

class Upstream {
  @Option() readonly host: string = '';
}

@Command({ name: 'name' })
class Name {
  @Option() readonly file: string = '';
  @Option() readonly style: string = '';
}

@Command({ name: 'app', envPrefix: 'APP', fileVariables: true })
class App {
  @ConfigFile() readonly config?: string;
  @Option() readonly port: number = 80;
  @Switch() readonly debug: boolean = false;
  @Option() readonly log: string = 'info';
  @Option() readonly logFile: string = '';
  @Option() readonly name: string = '';
  @Option({ type: t.list(t.object(Upstream)), merge: 'deep' })
  readonly upstreams: readonly Upstream[] = [];
  @Option({ type: t.map(String), merge: 'deep' }) readonly paths: Record<string, string> = {};
  @Subcommand([Name], { required: false }) readonly command?: Name;
}

const withFiles = (env) => ({
  env,
  cwd: folderWith({ port: '8080\n', on: 'true', word: 'db', empty: '' }),
});

test('every field reads the file that its _FILE variable names, and is not masked', () => {
  const env = {
    APP_PORT_FILE: 'port',
    APP_DEBUG_FILE: 'on',
    APP_UPSTREAMS_0_HOST_FILE: 'word',
    APP_NAME_STYLE_FILE: 'word',
  };
  const config = bound(App, 'name', withFiles(env));
  expect(config).toMatchObject({
    port: 8080,
    debug: true,
    upstreams: [{ host: 'db' }],
    command: { style: 'db' },
  });
  expect(explain(config)).toMatch(/port +8080 +env APP_PORT_FILE/);
  expect(warningsOf(App, 'name', withFiles(env))).toEqual([]);
});

test('a declared name wins, also that of a command that does not run', () => {
  const options = withFiles({ APP_LOG_FILE: 'word', APP_NAME_FILE: 'word' });
  expect(bound(App, '', options)).toMatchObject({ log: 'info', logFile: 'word', name: '' });
  expect(bound(App, 'name', options)).toMatchObject({ name: '', command: { file: 'word' } });
});

test('the key of a map may end in _FILE, and a @ConfigFile has no such form', () => {
  const options = withFiles({ APP_PATHS_PID_FILE: 'word', APP_CONFIG_FILE: 'word' });
  expect(bound(App, '', options)).toMatchObject({ paths: { pid_file: 'word' }, config: undefined });
  expect(warningsOf(App, '', options)).toEqual(oneMessage(/did you mean APP_CONFIG\?/));
});

test.each([
  [{ APP_PORT: '1', APP_PORT_FILE: 'port' }, 'APP_PORT and APP_PORT_FILE are both set; keep one'],
  [{ APP_PORT_FILE: './gone' }, /^cannot read .\/gone \(named by APP_PORT_FILE\)/],
  [{ APP_PORT_FILE: './empty' }, /it is empty/],
  [{ APP_PORT_FILE: 'word' }, /^invalid value "db" for APP_PORT_FILE/],
])('%j is an error', (env, message) => {
  expect(issueOf(App, '', withFiles(env)).message).toMatch(message);
});

test('help, pages and the example file list each form once', () => {
  for (const text of [renderHelp(App, { width: 200 }), renderEnvExample(App)])
    expect(text.match(/APP_(PORT|LOG)\w*/g)).toEqual([
      'APP_PORT',
      'APP_PORT_FILE',
      'APP_LOG',
      'APP_LOG_FILE',
      'APP_LOG_FILE_FILE',
    ]);
  expect(renderMarkdown(App)).toContain('APP_PORT_FILE');
});

test("it takes no name from a deep record's own field, and a file may hold null", () => {
  class Log {
    @Option() readonly file: string = '';
    @Option({ nullable: true }) readonly tag: string | null = 'a';
  }
  @Command({ envPrefix: 'APP', fileVariables: true })
  class Service {
    @Option({ type: t.object(Log), merge: 'deep' }) readonly log?: Log;
    @Option({ nullable: true }) readonly proxy: string | null = 'squid';
  }
  const env = { APP_LOG_FILE: 'app.log', APP_LOG_TAG_FILE: 'none', APP_PROXY_FILE: 'none' };
  const cwd = folderWith({ 'app.log': '{}', none: 'null\n' });
  expect(bound(Service, '', { cwd, env })).toEqual({
    log: { file: 'app.log', tag: null },
    proxy: null,
  });
});

test('a secret keeps its _FILE form, whatever another command declares', () => {
  @Command({ envPrefix: 'APP' })
  class Vault {
    @Option({ secret: true }) readonly name: string = '';
    @Subcommand([Name], { required: false }) readonly command?: Name;
  }
  expect(bound(Vault, '', withFiles({ APP_NAME_FILE: 'word' })).name).toBe('db');
});

describe('for a secret map in a deep record', () => {
  class Link {
    @Option({ type: t.map(String), secret: true, merge: 'deep' }) readonly deep?: object;
    @Option({ type: t.map(String), secret: true }) readonly flat?: object;
  }
  @Command({ name: 'app', envPrefix: 'APP' })
  class App {
    @Option({ type: t.object(Link), merge: 'deep' }) readonly link?: Link;
  }
  const setting = (name) => ({ cwd: folderWith({ pairs: 'a=1' }), env: { [name]: './pairs' } });

  test('_FILE reads the file if the map is deep, and __FILE is a key', () => {
    expect(bound(App, '', setting('APP_LINK_DEEP_FILE')).link.deep).toEqual({ a: '1' });
    expect(bound(App, '', setting('APP_LINK_DEEP__FILE')).link.deep).toEqual({ file: './pairs' });
  });

  test('otherwise _FILE is a key too, with a warning', () => {
    expect(bound(App, '', setting('APP_LINK_FLAT_FILE')).link.flat).toEqual({ file: './pairs' });
    expect(warningsOf(App, '', setting('APP_LINK_FLAT_FILE'))).toEqual(oneMessage(/reads no file/));
    expect(warningsOf(App, '', setting('APP_LINK_FLAT__FILE'))).toEqual([]);
    expect(warningsOf(App, '', setting('APP_LINK_DEEP_FILE'))).toEqual([]);
  });
});
