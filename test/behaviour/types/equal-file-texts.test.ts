import { join } from 'node:path';
import { Option, explain, t, toArgv } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { bound } from '../../support/outcomes.js';

class Tls {
  @Option({ type: t.fileText() }) readonly cert?: string;
  @Option({ type: [t.fileText()], merge: true }) readonly roots: readonly string[] = [];
  @Option({ type: t.map(t.fileText()) }) readonly keys: Readonly<Record<string, string>> = {};
}

test.each([
  ['--cert=a --roots=b', '--cert=a --roots=b'],
  ['--roots=a --roots=b --roots=a --roots=c', '--roots=a --roots=b --roots=a --roots=c'],
  ['--keys=x=a --keys=y=b --keys=x=c', '--keys=x=c --keys=y=b'],
  ['--keys=2=a --keys=1=b', '--keys=1=b --keys=2=a'],
])('files with equal texts keep their own paths: %s', (line, written) => {
  const cwd = folderWith({ a: 'same text', b: 'same text', c: 'same text' });
  const config = bound(Tls, line, { cwd });
  const explained = explain(config);
  const words = toArgv(config).map((word) => word.replace(join(cwd, '/'), ''));
  expect(words.join(' ')).toBe(written);
  expect(explain(config)).toBe(explained);
});
