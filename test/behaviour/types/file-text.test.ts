import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import {
  Command,
  DependsOn,
  Nested,
  Option,
  Switch,
  bindAsync,
  bindObject,
  explain,
  is,
  renderHelp,
  sweep,
  t,
  toArgv,
  toPlain,
  watch,
} from 'optbind';
import { toJsonSchema } from 'optbind/docs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { folderWith, writeFiles } from '../../support/folders.js';
import { bound, errorOf, issueOf } from '../../support/outcomes.js';

const PEM = '-----BEGIN CERTIFICATE-----\nMIIBcontent\n-----END CERTIFICATE-----';

class Site {
  @Option({ type: t.fileText() }) readonly cert?: string;
}

@Command({ envPrefix: 'APP' })
class Server {
  @Option({
    type: t.fileText(),
    sweep: true,
    validate: (text) => !text.includes('expired') || `it says ${text}`,
  })
  readonly cert: string = 'default.pem';
  @Option({ type: t.fileText(), secret: true }) readonly key?: string;
  @Option({ type: [t.fileText()] }) readonly roots?: string[];
  @Option({ type: t.map(t.object(Site)), merge: 'deep' }) readonly sites: Record<string, Site> = {};
  @Switch() @DependsOn(is('cert', 'none')) readonly plain: boolean = false;
}

const optionsWith = (files = {}, more = {}) => ({
  cwd: folderWith({ 'default.pem': `${PEM}\n`, 'a.pem': 'text a\n\n', ...files }),
  ...more,
});

test('the value is the text less one newline, and a default is a path too', () => {
  expect(bound(Server, '--roots a.pem --roots default.pem', optionsWith())).toMatchObject({
    cert: PEM,
    roots: ['text a\n', PEM],
  });
  expect(renderHelp(Server)).toMatch(/--cert <file> +\[default: default.pem\]/);
  expect(toJsonSchema(Server).properties.cert).toMatchObject({
    type: 'string',
    default: 'default.pem',
  });
});

test('a path starts from the file that gives it', () => {
  const options = optionsWith(
    { 'conf/c.yaml': 'sites: { x: { cert: b.pem } }', 'conf/b.pem': 'text b' },
    { files: ['conf/c.yaml'] },
  );
  expect(bound(Server, '', options).sites.x.cert).toBe('text b');
});

test('_FILE, a mounted file and a store of texts give the text itself', async () => {
  const config = await bindAsync(Server, [], {
    ...optionsWith(
      { 'run/cert': 'mounted\n' },
      { files: [{ path: 'run', format: 'folder' }], env: { APP_KEY_FILE: 'default.pem' } },
    ),
    providers: [{ name: 'store', text: true, load: () => ({ 'sites.x.cert': PEM }) }],
  });
  expect([config.cert, config.key, config.sites.x.cert]).toEqual(['mounted', PEM, PEM]);
  expect(explain(config)).not.toMatch(/MIIB|mounted/);
});

test('explain and toArgv show the path', () => {
  const options = optionsWith(
    { 'run/cert': 'mounted' },
    { files: [{ path: 'run', format: 'folder' }], env: { APP_SITES_X_CERT: 'a.pem' } },
  );
  const config = bound(Server, '--roots default.pem', options);
  const [cert, root, site] = ['run/cert', 'default.pem', 'a.pem'].map((name) =>
    join(options.cwd, name),
  );
  for (const path of [cert, root, site]) expect(explain(config)).toContain(path);
  expect(explain(config)).not.toMatch(/MIIB|text a/);
  expect(toArgv(config)).toEqual([
    `--cert=${cert}`,
    `--roots=${root}`,
    `--sites=x=${JSON.stringify({ cert: site })}`,
  ]);
  expect(toPlain(bound(Server, toArgv(config), { cwd: options.cwd }))).toEqual(toPlain(config));
});

test.each([
  [['--cert=old.pem'], /for --cert: it says \[secret\]/],
  [['--plain'], /--cert is .*default\.pem/],
  [[`--cert=${PEM}`], /invalid value for --cert: expected the path of a file, not its content/],
])('the error for %j does not show the text', (line, pattern) => {
  const { message } = errorOf(Server, line, optionsWith({ 'old.pem': `expired ${PEM}` }));
  expect(message).toMatch(pattern);
  expect(message).not.toContain('MIIB');
});

test.each([
  ['--cert=none.pem', 'unreadable-file', 'there is no such file'],
  ['--cert=.', 'unreadable-file', 'it is a folder, not a file'],
  ['--cert=large.pem', 'limit', 'it is larger than 4 MiB'],
  ['--key=empty.pem', 'unreadable-file', 'the file is empty'],
])('%s is %s', (line, code, reason) => {
  const options = optionsWith({ 'empty.pem': '', 'large.pem': 'x'.repeat(4 * 1024 * 1024 + 1) });
  expect(issueOf(Server, line, options)).toMatchObject({
    code,
    message: expect.stringContaining(reason),
  });
});

test.each(['/proc/self/environ', '/dev/null', 'link'])('a config file may not name %s', (path) => {
  const options = optionsWith({ 'c.yaml': `cert: ${path}` }, { files: ['c.yaml'] });
  symlinkSync('/proc/self/status', join(options.cwd, 'link'));
  expect(issueOf(Server, '', options).message).toMatch(
    /c\.yaml:1.*only a regular file outside \/proc and \/dev/,
  );
  expect(bound(Server, '--cert=/dev/null', options).cert).toBe('');
});

test('a sweep gives each text', () => {
  expect(
    [...sweep(Server, ['--cert=a.pem,default.pem'], optionsWith())].map(({ cert }) => cert),
  ).toEqual(['text a\n', PEM]);
});

test('watch follows the file, and takes an emptied one for a bad edit', async () => {
  const options = optionsWith();
  const heard = [];
  const live = watch(bound(Server, '', options), {
    onChange: (_next, _previous, changed) => heard.push(changed),
    onError: ({ message }) => heard.push(message),
  });
  onTestFinished(live.close);
  for (const text of ['', 'renewed']) {
    writeFiles(options.cwd, { 'default.pem': text });
    await live.reload();
  }
  expect([live.current.cert, heard]).toEqual([
    'renewed',
    [expect.stringContaining('is now empty'), ['cert']],
  ]);
});

test('a file that is the value itself is one item of a list', () => {
  @Command({ envPrefix: 'APP', fileVariables: true })
  class Trust {
    @Option({ type: [t.fileText()] }) readonly ca: readonly string[] = [];
  }
  const cwd = folderWith({ 'ca.pem': 'O=Acme, CN=Root\n' });
  expect(bound(Trust, '', { cwd, env: { APP_CA_FILE: 'ca.pem' } }).ca).toEqual(['O=Acme, CN=Root']);
});

describe('a mounted file for a field that holds t.fileText further inside', () => {
  class Peer {
    @Option({ type: t.fileText() }) readonly ca?: string;
  }
  class Holder {
    @Option({ type: [t.union(t.enum(['system']), t.fileText())] }) readonly roots?: string[];
    @Option({ type: [[t.fileText()]] }) readonly chains?: string[][];
    @Option({ type: t.map(t.fileText()) }) readonly byHost?: Record<string, string>;
    @Option({ type: [t.map(t.fileText())] }) readonly maps?: Record<string, string>[];
    @Option({ type: t.object(Peer) }) readonly peer?: Peer;
  }
  const TEXT = '[-----BEGIN\na,b=hunter2\n';
  const mounting = (name, content) => ({
    cwd: folderWith({ [`m/${name}`]: content, 'ca.pem': 'CA' }),
    files: [{ path: 'm', format: 'folder' }],
  });

  test.each([
    ['roots', TEXT, [TEXT.trim()]],
    ['chains', TEXT, [[TEXT.trim()]]],
    ['byHost', 'a=../ca.pem', { a: 'CA' }],
    ['byHost', 'a=../ca.pem,\nb=../ca.pem', { a: 'CA', b: 'CA' }],
    ['maps', '[{"a":"../ca.pem"}]', [{ a: 'CA' }]],
    ['peer', '{"ca":"../ca.pem"}', { ca: 'CA' }],
  ])('%s', (name, content, value) => {
    expect(bound(Holder, '', mounting(name, content))[name]).toEqual(value);
  });

  test.each([TEXT, 'BEGIN=='])('the text %j is no map, and is not shown', (text) => {
    const { message } = issueOf(Holder, '', mounting('byHost', text));
    expect(message).toContain('expected key=path, not the text of one file');
    expect(message).not.toContain('BEGIN');
  });

  test('a path in it cannot lead to a device', () => {
    expect(issueOf(Holder, '', mounting('peer', '{"ca":"/dev/null"}')).message).toContain(
      'regular file',
    );
  });
});

test('explain and errors show the path of a text inside a record, and still mask its secrets', () => {
  class Tls {
    @Option({ type: t.fileText() }) readonly key?: string;
  }
  class Peer {
    @Option({ type: t.fileText() }) readonly ca?: string;
    @Option({ type: String, secret: true }) readonly token?: string;
    @Nested(Tls) readonly tls!: Tls;
  }
  class Mesh {
    @Option({ type: t.object(Peer) }) readonly one?: Peer;
    @Option({ type: t.map(t.object(Peer)) }) readonly named?: Record<string, Peer>;
    @Option({ type: [t.object(Tls)], validate: (all) => all.length < 2 }) readonly all?: Tls[];
  }
  const cwd = folderWith({ 'a.pem': 'PRIVATE' });
  const peer = '{"ca":"a.pem","token":"hunter2","tls":{"key":"a.pem"}}';
  const table = explain(
    bound(Mesh, `--one ${peer} --named x=${peer} --all {"key":"a.pem"}`, { cwd }),
  );
  expect(table.match(/a\.pem/g)).toHaveLength(5);
  const { message } = issueOf(Mesh, '--all {"key":"a.pem"} --all {}', { cwd });
  expect(message).toContain('a.pem');
  expect(table + message).not.toMatch(/PRIVATE|hunter2/);
});

test('so they do where a record has a toJSON of its own, even one that throws', () => {
  class Renamed {
    @Option({ type: t.fileText() }) readonly ca?: string;
    @Option({ type: t.url() }) readonly url?: URL;
    toJSON() {
      return { text: this.ca, host: this.url.host };
    }
  }
  class Holder {
    @Option({ type: t.object(Renamed) }) readonly peer?: Renamed;
  }
  const cwd = folderWith({ 'a.pem': 'PRIVATE\nTEXT' });
  for (const peer of ['{"ca":"a.pem","url":"https://a"}', '{"ca":"a.pem"}']) {
    const table = explain(bound(Holder, `--peer ${peer}`, { cwd }));
    expect(table).toContain('a.pem');
    expect(table).not.toContain('PRIVATE');
  }
});

test('and where the record comes from an earlier bind', () => {
  class Tls {
    @Option({ type: t.fileText() }) readonly key?: string;
  }
  class Holder {
    @Option({ type: t.object(Tls) }) readonly tls?: Tls;
  }
  const tls = bindObject(Tls, { key: 'a.pem' }, { cwd: folderWith({ 'a.pem': 'PRIVATE' }) });
  expect(explain(bindObject(Holder, { tls }))).toMatch(/{"key":".*a\.pem"}/);
});
