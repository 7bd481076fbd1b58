import { isDeepStrictEqual } from 'node:util';
import { Command, ConfigFile, Option, bind, t, toPlain, watch } from 'optbind';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { edit, watching } from '../../support/watching.js';

class Peer {
  @Option() readonly host: string = '';
  @Option({ type: String, secret: true }) readonly token?: string;
}

const ini = ({ text }) =>
  Object.fromEntries(Array.from(text.matchAll(/^(\w+)=(.*)/gm), (match) => match.slice(1)));

@Command({
  envPrefix: 'APP',
  expand: true,
  extendsKey: 'extends',
  files: [{ path: 'class.yaml', optional: true }],
  loaders: { '.ini': ini, '.tpl': ({ text }) => ({ port: text || 9 }) },
})
class App {
  @ConfigFile() readonly config: string = 'default.yaml';
  @Option() readonly port: number = 0;
  @Option({ allowEmpty: true, type: String, secret: true }) readonly password?: string;
  @Option({ type: [t.object(Peer)] }) readonly peers?: Peer[];
  @Option({ type: t.map(t.object(Peer)), merge: 'deep' }) readonly named: object = {};
}

const optional = (path, more = {}) => ({ path, optional: true, ...more });
const [PORT, SECRET] = ['port: 1', 'password: hunter22'];
const [A, ENV, MATCHES] = [optional('a.yaml'), optional('.env'), optional('c/*.yaml')];
const FIRST = { first: ['a.yaml', 'b.yaml'] };
const MOUNT = optional('m', { format: 'folder' });
const section = (key) => ({ path: 'p.yaml', key });

async function afterEdit(files, before, edits, allowRemoval) {
  const options = { cwd: edit(folderWith(), before), files };
  const first = bind(App, [], options);
  const { live, errors } = watching(first, { allowRemoval });
  edit(options.cwd, edits);
  await live.reload();
  return { live, errors, first, options };
}

/** The errors that the edit of a row leads to, and which config is then current. */
async function outcomeOf([, files, before, edits], allowRemoval) {
  const { live, errors, first, options } = await afterEdit(files, before, edits, allowRemoval);
  if (errors.length > 0)
    return { errors, isKept: live.current === first, showsSecret: /hunter22/.test(errors.join()) };
  const fresh = bind(App, [], options);
  return { errors, isFresh: isDeepStrictEqual(toPlain(live.current), toPlain(fresh)) };
}

const FOLLOWED = { errors: [], isFresh: true };
const refusalOf = (row) => ({
  errors: [expect.stringContaining(row[4])],
  isKept: true,
  showsSecret: false,
});

// Each row has a name, the `files`, the folder, the edit, and a part of the error.
// prettier-ignore
const REMOVALS = [
  ['a deleted file', [A], { 'a.yaml': PORT }, { 'a.yaml': null }, 'a.yaml had values, and is now gone'],
  ['an emptied file', [A], { 'a.yaml': PORT }, { 'a.yaml': '# no' }, 'is now empty'],
  ['an emptied TOML file', [optional('a.toml')], { 'a.toml': 'port=1' }, { 'a.toml': '# no' }, 'is now empty'],
  ['a .env file', [ENV], { '.env': 'APP_PORT=1' }, { '.env': null }, 'is now gone'],
  ['a default path', [], { 'default.yaml': PORT }, { 'default.yaml': null }, 'is now gone'],
  ['a file of the class', [], { 'class.yaml': PORT }, { 'class.yaml': '' }, 'is now empty'],
  ['a path with a placeholder', [optional('${S:-a}.yaml', { expand: true })], { 'a.yaml': PORT }, { 'a.yaml': '' }, 'is now empty'],
  ["a loader's file of comments", [optional('a.ini')], { 'a.ini': 'port=1' }, { 'a.ini': '; no\n' }, 'is now empty'],
  ['an empty file of which a loader makes keys', [optional('a.tpl')], { 'a.tpl': '1' }, { 'a.tpl': '' }, 'is now empty'],
  ['the folder of a *', [MATCHES], { 'c/a.yaml': PORT }, { c: null }, 'a.yaml had values, and is now gone'],
  ['the last match of a *', [MATCHES], { 'c/a.yaml': PORT, 'c/b.yaml': '' }, { 'c/a.yaml': null }, 'is now gone'],
  ['an emptied match', ['c/*.yaml'], { 'c/a.yaml': PORT, 'c/b.yaml': PORT }, { 'c/a.yaml': '' }, 'is now empty'],
  ['the first of two', [FIRST], { 'a.yaml': PORT, 'b.yaml': 'port: 2' }, { 'a.yaml': null }, 'is now gone'],
  ['a * in first', [{ first: ['c/*.yaml', 'b.yaml'] }], { 'c/a.yaml': PORT, 'b.yaml': 'port: 2' }, { c: null }, 'is now gone'],
  ['a mounted folder', [MOUNT], { 'm/port': '1' }, { m: null }, 'm had values, and is now gone'],
  ['an emptied mounted folder', [MOUNT], { 'm/port': '1' }, { 'm/port': null }, 'm had values, and is now empty'],
  ['a file with its base', [A], { 'a.yaml': 'extends: ./b.yaml', 'b.yaml': PORT }, { 'a.yaml': null }, 'a.yaml had values'],
  ['one of two sections', [optional('p.yaml', { key: 'a' }), section('b')], { 'p.yaml': 'a: { port: 1 }\nb: { peers: [] }' }, { 'p.yaml': 'b: { peers: [] }' }, 'is now empty'],
  ['a file whose secret is overridden', [A, 'b.yaml'], { 'a.yaml': 'password: old', 'b.yaml': SECRET }, { 'a.yaml': null }, 'is now gone'],
  ['a record without its secret', [A], { 'a.yaml': 'peers: [{ host: h }]' }, { 'a.yaml': null }, 'is now gone'],
  ['the open part of a deep field', ['b.yaml', A], { 'a.yaml': 'named: { x: { host: h } }', 'b.yaml': 'named: { x: { token: t } }' }, { 'a.yaml': null }, 'is now gone'],
];

// prettier-ignore
const BAD_EDITS = [
  ['an emptied file that is required', ['a.yaml'], { 'a.yaml': PORT }, { 'a.yaml': '' }, 'is now empty'],
  ['an emptied file that a source names', [ENV], { '.env': 'APP_CONFIG=a.yaml', 'a.yaml': PORT }, { 'a.yaml': '' }, 'is now empty'],
  ['an emptied base', [A], { 'a.yaml': 'extends: ./b.yaml', 'b.yaml': PORT }, { 'b.yaml': '' }, 'b.yaml had values'],
  ['a base that becomes a link to an empty listed file', ['c.yaml', A], { 'a.yaml': 'extends: ./b.yaml', 'b.yaml': PORT, 'c.yaml': '' }, { 'b.yaml': { link: 'c.yaml' } }, 'b.yaml had values, and c.yaml, which is empty'],
  ['a base that becomes a link to an empty base', [A], { 'a.yaml': 'extends: [./c.yaml, ./b.yaml]', 'b.yaml': PORT, 'c.yaml': '' }, { 'b.yaml': { link: 'c.yaml' } }, 'b.yaml had values, and c.yaml, which is empty'],
  ['the link of a base that moves to an empty listed file', ['d.yaml', A], { 'a.yaml': 'extends: ./b.yaml', 'b.yaml': { link: 'e.yaml' }, 'd.yaml': '', 'e.yaml': PORT }, { 'b.yaml': { link: 'd.yaml' } }, 'd.yaml, which is empty'],
  ['an emptied _FILE', [ENV], { '.env': 'APP_PASSWORD_FILE=pw', pw: 'hunter22' }, { pw: '' }, 'pw had values, and is now empty'],
  ['an empty earlier file', [FIRST], { 'b.yaml': PORT }, { 'a.yaml': '' }, 'b.yaml had values, and a.yaml, which is empty, is now read in its place'],
  ['an empty file before a package', [A], { 'a.yaml': 'extends: p/b.yaml', 'node_modules/p/b.yaml': PORT }, { 'p/b.yaml': '' }, 'which is empty'],
  ['a secret', [A], { 'a.yaml': SECRET }, { 'a.yaml': null }, 'a.yaml had values, and is now gone'],
  ['a secret over another', ['b.yaml', A], { 'a.yaml': SECRET, 'b.yaml': 'password: dev' }, { 'a.yaml': '' }, 'is now empty'],
  ['a secret of a loader', [optional('a.ini')], { 'a.ini': 'password=hunter22' }, { 'a.ini': '' }, 'is now empty'],
  ['a secret in a record', [A], { 'a.yaml': 'peers: [{ token: t }]' }, { 'a.yaml': null }, 'is now gone'],
  ['a secret in a deep field', [A, 'b.yaml'], { 'a.yaml': 'named: { x: { token: t } }', 'b.yaml': 'named: { x: { host: h } }' }, { 'a.yaml': null }, 'is now gone'],
  ['a secret in JSON', [ENV], { '.env': 'APP_PEERS=[{"token":"t"}]' }, { '.env': null }, 'is now gone'],
  ['a secret in a patch', [ENV], { '.env': 'APP_NAMED_X_TOKEN=t' }, { '.env': null }, 'is now gone'],
  ['a secret by _FILE', [ENV], { '.env': 'APP_PASSWORD_FILE=pw', pw: 'hunter22' }, { '.env': null }, '.env had values'],
  ['a secret by a placeholder', [ENV, A], { '.env': 'PW=hunter22', 'a.yaml': 'password: ${PW:-dev}' }, { '.env': null }, '.env had values'],
  ['a placeholder in a record', [ENV, A], { '.env': 'PW=hunter22', 'a.yaml': 'peers:\n- token: ${PW:-dev}' }, { '.env': '' }, '.env had values'],
  ['a secret in a base', [A], { 'a.yaml': 'extends: ./b.yaml', 'b.yaml': SECRET }, { 'a.yaml': null }, 'a.yaml had values'],
  ['a secret in a named file', [ENV], { '.env': 'APP_CONFIG=a.yaml', 'a.yaml': SECRET }, { '.env': null }, '.env had values'],
  ['a mounted folder with a secret', [MOUNT], { 'm/password': 'hunter22' }, { m: null }, 'm had values'],
  ['a mounted secret', [MOUNT], { 'm/password': 'hunter22', 'm/port': '1' }, { 'm/password': null }, 'password had values'],
  ['a match with a secret', [MATCHES], { 'c/a.yaml': SECRET, 'c/b.yaml': PORT }, { 'c/a.yaml': null }, 'a secret depends on it'],
];

// prettier-ignore
const GOOD_EDITS = [
  ['a file that is cleared', [A], { 'a.yaml': SECRET }, { 'a.yaml': '{}' }],
  ['a TOML file that is cleared', ['a.toml'], { 'a.toml': 'port=1' }, { 'a.toml': '# {}\n' }],
  ['a cleared file that is removed', [A], { 'a.yaml': '{}' }, { 'a.yaml': null }],
  ['an empty file that is removed', [A], { 'a.yaml': '' }, { 'a.yaml': null }],
  ['one match of two', [MATCHES], { 'c/a.yaml': PORT, 'c/b.yaml': SECRET }, { 'c/a.yaml': null }],
  ['a renamed match', [MATCHES], { 'c/a.yaml': SECRET }, { 'c/a.yaml': null, 'c/b.yaml': 'password: new' }],
  ['an earlier file with values', [FIRST], { 'b.yaml': SECRET }, { 'a.yaml': PORT }],
  ['an earlier file that is cleared', [FIRST], { 'b.yaml': PORT }, { 'a.yaml': '{}' }],
  ['an empty later file', [FIRST], { 'a.yaml': PORT }, { 'b.yaml': '' }],
  ['an earlier section', [{ first: [section('a'), section('b')] }], { 'p.yaml': 'b: { port: 1 }' }, { 'p.yaml': 'a: { port: 2 }' }],
  ['a base that is no longer named', [A], { 'a.yaml': 'extends: ./b.yaml', 'b.yaml': SECRET }, { 'a.yaml': PORT, 'b.yaml': null }],
  ['a base that becomes a link to a listed file', ['c.yaml', A], { 'a.yaml': 'extends: ./b.yaml', 'b.yaml': PORT, 'c.yaml': 'port: 2' }, { 'b.yaml': { link: 'c.yaml' } }],
  ['another path for a placeholder', [ENV, optional('${S}.yaml', { expand: true })], { '.env': 'S=a', 'a.yaml': PORT }, { '.env': 'S=b' }],
];

const named = (rows) => rows.map((row) => [row[0], row]);

describe.each([false, true])('with allowRemoval: %s', (allowRemoval) => {
  test.each(named(BAD_EDITS))('%s is a bad edit', async (_, row) => {
    expect(await outcomeOf(row, allowRemoval)).toEqual(refusalOf(row));
  });
  test.each(named(GOOD_EDITS))('%s is followed', async (_, row) => {
    expect(await outcomeOf(row, allowRemoval)).toEqual(FOLLOWED);
  });
});

describe.each(named(REMOVALS))('%s', (_, row) => {
  test('is a bad edit', async () => {
    expect(await outcomeOf(row, undefined)).toEqual(refusalOf(row));
  });
  test('stops counting with allowRemoval', async () => {
    expect(await outcomeOf(row, true)).toEqual(FOLLOWED);
  });
});

test('an empty file in a nearer folder of a search is a bad edit', async () => {
  const root = folderWith({ '.git/HEAD': '', 'a.yaml': PORT, 'sub/x': '' });
  const files = [{ path: 'a.yaml', search: true }];
  const { live, errors } = watching(bind(App, [], { cwd: `${root}/sub`, files }));
  edit(root, { 'sub/a.yaml': '' });
  expect([(await live.reload()).port, errors]).toEqual([1, [expect.stringContaining('empty')]]);
});

test('after a removal, reloads go on, and the file may come back', async () => {
  const before = { 'a.yaml': PORT, 'b.yaml': SECRET };
  const { live, errors, options } = await afterEdit(
    [A, 'b.yaml'],
    before,
    { 'a.yaml': null },
    true,
  );
  edit(options.cwd, { 'b.yaml': 'password: new' });
  expect(await live.reload()).toMatchObject({ port: 0, password: 'new' });
  edit(options.cwd, { 'a.yaml': 'port: 2' });
  expect([(await live.reload()).port, errors]).toEqual([2, []]);
});

test('allowRemoval is a boolean', () => {
  expect(() => watch(bind(App, []), { allowRemoval: 'yes' })).toThrow(/allowRemoval/);
});
