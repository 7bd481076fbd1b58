import { Command, Option, Positional, sourceOf } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { bound, errorOf, issueOf } from '../../support/outcomes.js';

@Command({ name: 'tool', syntax: { responseFiles: true } })
class Config {
  @Option() readonly port: number = 0;
  @Option({ type: [String], arity: 'rest' }) readonly exec?: readonly string[];
  @Positional({ type: [String] }) readonly words: readonly string[] = [];
}

test('words split at white space, quotes group them, and # starts a comment line', () => {
  const cwd = folderWith({
    'args.txt': `# ports\n--port 80\n  # more\n"a b" 'c "d"' e"f g"h "" C:\\dir #tag "@literal"\n`,
  });
  expect({ ...bound(Config, 'x @args.txt y', { cwd }) }).toEqual({
    port: 80,
    words: ['x', 'a b', 'c "d"', 'ef gh', '', 'C:\\dir', '#tag', '@literal', 'y'],
  });
});

test('a file includes others, relative to itself, and may do so twice', () => {
  const cwd = folderWith({ 'sub/a.txt': '1 @b.txt @b.txt 3', 'sub/b.txt': '2' });
  expect(bound(Config, '@sub/a.txt', { cwd }).words).toEqual(['1', '2', '2', '3']);
});

test('a cycle is an error', () => {
  const cwd = folderWith({ 'a.txt': '@b.txt', 'b.txt': '@a.txt' });
  expect(issueOf(Config, '@a.txt', { cwd })).toMatchObject({
    code: 'unreadable-file',
    message: expect.stringContaining('includes itself'),
  });
});

test('@ is ordinary after --, in a tail, doubled, alone, or with the dialect off', () => {
  expect(bound(Config, '@@a @ -- @b').words).toEqual(['@a', '@', '@b']);
  expect(bound(Config, '--exec @a').exec).toEqual(['@a']);
  expect(bound(Config, '@a', { syntax: { responseFiles: false } }).words).toEqual(['@a']);
});

test('an error names the file and line, and points at the @file', () => {
  const cwd = folderWith({ 'args.txt': '\n--port x' });
  expect(errorOf(Config, 'a @args.txt', { cwd }).message).toContain(
    'error: invalid value "x" for --port (args.txt:2): expected a number\n  tool a @args.txt\n         ^^^^^^^^^',
  );
});

test('an index is one of argv itself', () => {
  const cwd = folderWith({ 'args.txt': 'a b c' });
  const config = bound(Config, '@args.txt --port=1', { cwd });
  expect([sourceOf(config, 'words'), sourceOf(config, 'port')]).toEqual([
    { kind: 'argv', index: 0 },
    { kind: 'argv', index: 1 },
  ]);
});

test('a missing file and an open quote are issues', () => {
  const cwd = folderWith({ 'bad.txt': "ok\nit's" });
  expect(issueOf(Config, '--port @none.txt', { cwd }).message).toBe(
    'cannot read none.txt: there is no such file; for a word that starts with @, write @@',
  );
  expect(issueOf(Config, '@bad.txt', { cwd }).message).toContain(
    'bad.txt:2: a quote is not closed',
  );
});
