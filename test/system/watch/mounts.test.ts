import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, Option, bind, t, watch } from 'optbind';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { start } from '../../support/processes.js';
import { updateVolume } from '../../support/volumes.js';

class Upstream {
  @Option() readonly host: string = '';
  @Option({ type: String, secret: true }) readonly token?: string;
}

@Command({ envPrefix: 'APP' })
class Config {
  @Option() readonly level: string = 'info';
  @Option({ type: String, secret: true }) readonly user?: string;
  @Option({ type: String, secret: true }) readonly password?: string;
  @Option({ type: [t.object(Upstream)], merge: 'deep' }) readonly upstreams: Upstream[] = [];
  @Option({ type: t.map(String), merge: 'deep' }) readonly labels: Record<string, string> = {};
}

const FOLDER = { files: [{ path: 'run', format: 'folder' }] };
const KEYS = { level: 'debug', password: 'one', 'upstreams.0.host': 'h', 'upstreams.0.token': 't' };

function watchingVolume(files = KEYS) {
  const cwd = folderWith();
  const folder = join(cwd, 'run');
  updateVolume(folder, files);
  const errors = [];
  const live = watch(bind(Config, [], { cwd, ...FOLDER }), {
    onError: ({ message }) => errors.push(message),
  });
  onTestFinished(live.close);
  return { live, errors, folder };
}

const without = (key) => Object.fromEntries(Object.entries(KEYS).filter(([name]) => name !== key));

test.each(['level', 'upstreams.0.host'])(
  'the key %s falls back when it is removed, and a password still rotates',
  async (key) => {
    const { live, errors, folder } = watchingVolume();
    updateVolume(folder, without(key));
    const { level, upstreams } = await live.reload();
    expect([level, upstreams[0].host]).toEqual(key === 'level' ? ['info', 'h'] : ['debug', '']);
    updateVolume(folder, { ...without(key), password: 'two' });
    expect((await live.reload()).password).toBe('two');
    expect(errors).toEqual([]);
  },
);

test.each([
  [
    'a secret that is gone',
    (folder) => updateVolume(folder, without('password')),
    /^error: run.password had values, and is now gone[^\n]*$/,
  ],
  [
    'one in a record',
    (folder) => updateVolume(folder, without('upstreams.0.token')),
    /upstreams.0.token had values/,
  ],
  [
    'an emptied folder',
    (folder) => updateVolume(folder, {}),
    /^error: run had values, and is now empty[^\n]*$/,
  ],
  ['a folder that is gone', (folder) => rmSync(folder, { recursive: true }), /cannot read run/],
])('%s is a bad edit', async (_name, edit, pattern) => {
  const { live, errors, folder } = watchingVolume();
  const first = live.current;
  edit(folder);
  expect(await live.reload()).toBe(first);
  expect(errors).toEqual([expect.stringMatching(pattern)]);
});

test.each([
  ['a folder', FOLDER],
  [
    'two _FILE variables',
    { env: { APP_USER_FILE: 'run/user', APP_PASSWORD_FILE: 'run/password' } },
  ],
  ['two config files', { files: ['run/conf/a.yaml', 'run/conf/b.yaml'] }],
])('%s of a volume that is being updated are of one generation', async (_name, options) => {
  const cwd = folderWith({ 'volumes.mjs': readFileSync('test/support/volumes.ts') });
  const updater = `
    import { updateVolume } from './volumes.mjs';
    for (let n = 0; n < 100000; n++) {
      const extra = n % 2 === 0 ? { level: 'level' + n } : {};
      updateVolume('run', { user: 'v' + n, password: 'v' + n, 'conf/a.yaml': 'user: v' + n, 'conf/b.yaml': 'password: v' + n, ...extra });
      if (n === 0) console.log('started');
      await new Promise((wake) => setTimeout(wake, 1));
    }`;
  await start(process.execPath, ['--input-type=module', '-e', updater], { cwd }).until(/started/);
  for (const seen = new Set(); seen.size < 150;) {
    const { user, password, level } = bind(Config, [], { cwd, ...options });
    const isEven = options === FOLDER && Number(user.slice(1)) % 2 === 0;
    expect([password, level]).toEqual([user, isEven ? `level${user.slice(1)}` : 'info']);
    seen.add(user);
  }
});

test('a file that is mounted over a volume is read beside it', () => {
  const { folder } = watchingVolume();
  rmSync(join(folder, 'level'));
  writeFileSync(join(folder, 'level'), 'own');
  writeFileSync(join(folder, 'user'), 'own');
  expect(bind(Config, [], { files: [{ path: folder, format: 'folder' }] })).toMatchObject({
    level: 'own',
    user: 'own',
    password: 'one',
  });
});

test('among hundreds of files, one that is written in place is seen, also behind a link', async () => {
  const files = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`labels.k${at}`, 'a']));
  const { live, folder } = watchingVolume(files);
  for (const value of ['b', 'c']) {
    writeFileSync(join(folder, 'labels.k299'), value);
    await vi.waitFor(() => expect(live.current.labels.k299).toBe(value), { timeout: 10_000 });
  }
});
