import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { Option, bind, bindAsync, t, watch } from 'optbind';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith, reading, writeFiles } from '../../support/folders.js';
import { node } from '../../support/processes.js';

class Hidden {
  readonly #text;
  constructor(text) {
    this.#text = text;
  }
  get text() {
    return this.#text;
  }
}
class Config {
  @Option() readonly level: string = '';
  @Option() readonly key: string = '';
  @Option({ type: t.custom((text) => new Hidden(text)) }) readonly hidden?: Hidden;
  @Option({ type: t.custom((text) => () => text) }) readonly call?: object;
  @Option({ type: t.custom(() => new Promise(() => {})) }) readonly stuck?: string;
}

function watching(config, options = {}) {
  const heard = [];
  const live = watch(config, {
    onChange: (_next, _previous, changed) => heard.push(changed.join()),
    onError: ({ message }) => heard.push(message),
    ...options,
  });
  onTestFinished(live.close);
  return { live, heard };
}

function withFakeTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval', 'clearTimeout', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
}

test('a value with hidden state changes when its text does', async () => {
  const options = reading({ 'c.yaml': 'hidden: a\ncall: a' });
  const { live, heard } = watching(bind(Config, [], options));
  await live.reload();
  writeFiles(options.cwd, { 'c.yaml': 'hidden: b\ncall: a' });
  expect([(await live.reload()).hidden.text, heard]).toEqual(['b', ['hidden']]);
});

test('an edit that met a failing provider is applied once that has recovered', async () => {
  withFakeTimers();
  const load = vi.fn(() => ({ key: 'k' }));
  const options = { ...reading({ 'c.yaml': 'level: a' }), providers: [{ name: 'store', load }] };
  const { live, heard } = watching(await bindAsync(Config, [], options));
  load.mockRejectedValueOnce(new Error('down')).mockRejectedValueOnce(new Error('down'));
  writeFiles(options.cwd, { 'c.yaml': 'level: b' });
  await vi.advanceTimersByTimeAsync(5000);
  expect([live.current.level, heard]).toEqual(['b', [expect.stringContaining('down'), 'level']]);
});

test('a provider that has gone empty leaves its values in place', async () => {
  const load = vi.fn(() => ({})).mockReturnValueOnce({ key: 'k' });
  const { live, heard } = watching(
    await bindAsync(Config, [], { providers: [{ name: 'store', load }] }),
  );
  expect([(await live.reload()).key, heard]).toEqual([
    'k',
    [expect.stringContaining('now gives none')],
  ]);
});

test('a type that hangs fails one reload, and not the next', async () => {
  withFakeTimers();
  const options = reading({ 'c.yaml': 'level: a' });
  const { live, heard } = watching(bind(Config, [], options));
  writeFiles(options.cwd, { 'c.yaml': 'stuck: x' });
  await vi.advanceTimersByTimeAsync(1000);
  writeFiles(options.cwd, { 'c.yaml': 'level: b' });
  await vi.advanceTimersByTimeAsync(31_000);
  expect([live.current.level, heard]).toEqual([
    'b',
    [expect.stringContaining('no answer in 30000 ms'), 'level'],
  ]);
});

test('every does not read a file that is half written', async () => {
  withFakeTimers();
  const options = reading({ 'c.yaml': 'level: a\nkey: k' });
  const { heard } = watching(bind(Config, [], options), { every: 20 });
  writeFiles(options.cwd, { 'c.yaml': 'level: b\n' });
  await vi.advanceTimersByTimeAsync(100);
  writeFiles(options.cwd, { 'c.yaml': 'level: b\nkey: k' });
  await vi.advanceTimersByTimeAsync(1000);
  expect(heard).toEqual(['level']);
});

const PROGRAM = `
  import { Option, bindAsync, watch } from ${JSON.stringify(join(process.cwd(), 'dist/index.mjs'))};
  class Config { level = 'default'; }
  Option()(Config.prototype, 'level');`;

test.each([
  [
    'a change of folder does not move the files',
    `const live = watch(await bindAsync(Config, [], { files: [{ path: 'c.yaml', optional: true }] }));
     process.chdir('other');`,
  ],
  [
    'a reload waits for one in the background',
    `let calls = 0;
     const load = () => (++calls === 2 ? new Promise(() => {}) : {});
     const config = await bindAsync(Config, [], { files: ['c.yaml'], providers: [{ name: 'store', load, timeout: 300 }] });
     const live = watch(config, { every: 1, onError() {} });
     await new Promise((resolve) => setTimeout(resolve, 50));`,
  ],
])('%s', (_, steps) => {
  const cwd = folderWith({ 'c.yaml': 'level: a', 'other/file': '' });
  const program = `${PROGRAM}\n${steps}\nconsole.log((await live.reload()).level);`;
  expect(node(['--input-type=module', '-e', program], { cwd })).toEqual({
    status: 0,
    stdout: 'a\n',
    stderr: '',
  });
});

test('among hundreds of listed files, a rename is seen before that file has its turn', async () => {
  withFakeTimers();
  class Level {
    @Option() readonly level: string = '';
  }
  const files = Object.fromEntries(Array.from({ length: 500 }, (_, at) => [`${at}.env`, '']));
  const options = reading({ ...files, 'last.json': '{"level":"a"}' });
  const live = watch(bind(Level, [], options));
  onTestFinished(live.close);
  await vi.advanceTimersByTimeAsync(1000);
  writeFiles(options.cwd, { 'next.json': '{"level":"b"}' });
  renameSync(join(options.cwd, 'next.json'), join(options.cwd, 'last.json'));
  await vi.advanceTimersByTimeAsync(1000);
  expect(live.current.level).toBe('b');
});
