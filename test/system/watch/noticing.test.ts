import { Command, Option, bind, bindAsync } from 'optbind';
import { describe, expect, test, vi } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { edit, playedClock, watching } from '../../support/watching.js';

@Command({ extendsKey: 'extends' })
class App {
  @Option() readonly port: number = 0;
}

test.each([
  [
    'the link of a base moves from a file that is also read',
    ['a.yaml', 'b.yaml'],
    { 'a.yaml': 'port: 1', 'b.yaml': 'extends: ./l.yaml', 'l.yaml': { link: 'a.yaml' } },
    { 'c.yaml': 'port: 2', 'l.yaml': { link: 'c.yaml' } },
  ],
  [
    'a folder in first becomes a file',
    [{ first: ['a.yaml', 'b.yaml'] }],
    { 'a.yaml/x': '', 'b.yaml': 'port: 1' },
    { 'a.yaml': 'port: 2' },
  ],
  [
    'a folder that a * passed over becomes a file',
    ['*.yaml'],
    { 'a.yaml': 'port: 1', 'b.yaml/x': '' },
    { 'b.yaml': 'port: 2' },
  ],
  [
    'a file that a * passed over becomes a mounted folder',
    [{ path: 'm/*', format: 'folder' }],
    { 'm/a/port': '1', 'm/b': '' },
    { 'm/b': null, 'm/b/port': '2' },
  ],
])('a poll sees that %s', async (_name, files, before, edits) => {
  const pass = playedClock();
  const cwd = edit(folderWith(), before);
  const { live, errors } = watching(bind(App, [], { cwd, files }));
  await pass(1);
  edit(cwd, edits);
  await pass(1);
  expect([live.current.port, errors]).toEqual([2, []]);
});

test('a folder in the place of an optional file is reported, and its removal is seen', async () => {
  const pass = playedClock();
  const cwd = folderWith({ 'a.yaml': 'port: 1' });
  const files = ['a.yaml', { path: 'b.yaml', optional: true }];
  const { live, errors } = watching(bind(App, [], { cwd, files }));
  edit(cwd, { 'a.yaml': 'port: 2', 'b.yaml/x': '' });
  await pass(2);
  edit(cwd, { 'b.yaml': null });
  await pass(1);
  expect([live.current.port, errors]).toEqual([2, [expect.stringContaining('it is a folder')]]);
});

test('a package base is found once it is installed, with one onError', async () => {
  const pass = playedClock();
  const cwd = folderWith({ 'a.yaml': 'port: 1', 'node_modules/@co/other/x': '' });
  const { live, errors } = watching(bind(App, [], { cwd, files: ['a.yaml'] }));
  edit(cwd, { 'a.yaml': 'extends: "@co/base"' });
  await pass(5);
  edit(cwd, {
    'node_modules/@co/base/package.json': '{"main":"base.yaml"}',
    'node_modules/@co/base/base.yaml': 'port: 2',
  });
  await pass(30);
  expect([live.current.port, errors]).toEqual([2, [expect.stringContaining('@co/base')]]);
});

test('a package may still name itself as a base', () => {
  const cwd = folderWith({
    'package.json': '{"name":"own","exports":{"./base":"./b.yaml"}}',
    'a.yaml': 'extends: own/base',
    'b.yaml': 'port: 1',
  });
  expect(bind(App, [], { cwd, files: ['a.yaml'] }).port).toBe(1);
});

describe('a loader', () => {
  async function afterFailure(fail) {
    const pass = playedClock();
    const cwd = folderWith({ 'a.num': '1' });
    const load = vi.fn(({ text }) => ({ port: text }));
    const options = { cwd, files: ['a.num'], loaders: { '.num': load } };
    const watched = watching(await bindAsync(App, [], options));
    load.mockImplementationOnce(fail).mockImplementationOnce(fail);
    edit(cwd, { 'a.num': '2' });
    await pass(90);
    return [watched.live.current.port, watched.errors];
  }
  const throwing = (error) => () => {
    throw error;
  };

  test.each([
    ['rejects', () => Promise.reject(new Error('down')), /down/],
    ['hangs', () => new Promise(() => {}), /^the loader for .*a\.num gave no answer in 30000 ms$/],
    [
      'misses a module',
      throwing(Object.assign(new Error('no'), { code: 'MODULE_NOT_FOUND' })),
      /no/,
    ],
  ])('that %s is tried again, with one onError', async (_name, fail, message) => {
    expect(await afterFailure(fail)).toEqual([2, [expect.stringMatching(message)]]);
  });

  test('that refuses its text waits for the next edit', async () => {
    const outcome = await afterFailure(throwing(new SyntaxError('bad')));
    expect(outcome).toEqual([1, [expect.stringContaining('bad')]]);
  });
});
