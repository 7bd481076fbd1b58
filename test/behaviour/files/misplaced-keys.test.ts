// An unknown key that is known at another level is told where it belongs.

import { Command, Nested, Option, Subcommand, bindObject, t } from 'optbind';
import { expect, test } from 'vitest';
import { reading } from '../../support/folders.js';
import { issueFrom, issueOf } from '../../support/outcomes.js';

class Tls {
  @Option({ type: String }) readonly cert?: string;
}
class Upstream {
  @Option() readonly weight: number = 1;
  @Option() readonly timeout: number = 1;
  @Nested(Tls) readonly tls!: Tls;
  @Option({ type: [t.object(() => Upstream)] }) readonly spares?: object[];
}
class Db {
  @Option() readonly host: string = 'localhost';
  @Option() readonly timeout: number = 1;
}
class Deploy {
  @Option() readonly target: string = 'dev';
}

@Command({ extendsKey: 'extends' })
class Config {
  @Option() readonly port: number = 80;
  @Option({ hidden: true }) readonly internal: number = 0;
  @Option({ file: false }) readonly output: string = '';
  @Nested(Db) readonly db!: Db;
  @Option({ type: [t.object(Upstream)] }) readonly upstreams?: Upstream[];
  @Subcommand([Deploy], { optional: true }) readonly command?: object;
}

const messageOf = (name, text) => issueOf(Config, '', reading({ [name]: text })).message;

test.each(['[db]\nport = 1', '[[upstreams]]\nport = 1', '[db]\nextends = "./b.toml"'])(
  'in TOML, %j says that the table has taken the key',
  (text) => {
    expect(messageOf('a.toml', text)).toMatch(
      /\(a.toml:2\); it belongs at the top level, and in TOML .* \[table\] above it, so move it up$/,
    );
  },
);

test.each([
  ['db: {port: 1}', 'at the top level'],
  ['deploy: {port: 1}', 'at the top level'],
  ['host: h', 'under db'],
  ['target: x', 'under deploy'],
  ['weight: 1', 'in an entry of upstreams'],
  ['timeout: 1', 'under db or in an entry of upstreams'],
  ['upstreams: [{host: h}]', 'under db'],
  ['upstreams: [{cert: c}]', 'under tls in an entry of upstreams'],
])('%s belongs %s', (text, home) => {
  expect(messageOf('a.yaml', text).split('(a.yaml:1)')[1]).toBe(`; it belongs ${home}`);
});

test('so it is in an object', () => {
  expect(issueFrom(() => bindObject(Config, { host: 'h' })).message).toContain('belongs under db');
});

test('a record on the command line is pointed only to the levels inside it', () => {
  expect(issueOf(Config, '--upstreams {"cert":"c"}').message).toMatch(/belongs under tls$/);
  expect(issueOf(Config, '--upstreams {"port":1}').message).not.toContain('belongs');
});

test.each(['colour: 1', 'prot: 1', 'db: {internal: 1}', 'db: {output: x}'])(
  '%s belongs nowhere',
  (text) => {
    expect(messageOf('a.yaml', text)).not.toContain('belongs');
  },
);
