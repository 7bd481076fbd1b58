import { cpSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { Option, bind } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith, reading } from '../../support/folders.js';
import { bound, codesOf } from '../../support/outcomes.js';

function secondCopy() {
  const folder = folderWith();
  for (const name of ['dist', 'package.json'])
    cpSync(name, join(folder, name), { recursive: true });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  return createRequire(join(folder, 'package.json'))('optbind');
}

test('a base class from a second copy of the package is inherited, with its types and rules', () => {
  const other = secondCopy();
  @other.Command({ envPrefix: 'APP' })
  class Base {
    @other.Option({ type: other.t.port() }) readonly port: number = 80;
    @other.Option({ type: other.t.map(other.t.list(String)) }) readonly tags?: object;
    @other.Switch()
    @other.DependsOn(other.anyOf('port', other.is('port', 1)))
    readonly debug: boolean = false;
  }
  class Config extends Base {
    @Option() readonly name?: string;
  }

  expect(other.bind).not.toBe(bind);
  expect({ ...bound(Config, '--debug --name n', { env: { APP_PORT: '81' } }) }).toEqual({
    port: 81,
    debug: true,
    name: 'n',
  });
  expect(bind(Config, [], reading({ 'c.yaml': 'tags: { a: [1.10] }' })).tags).toEqual({
    a: ['1.10'],
  });
  expect(codesOf(Config, '--port x')).toEqual(['invalid-value']);
  expect(codesOf(Config, '--debug')).toEqual(['depends-on']);
});
