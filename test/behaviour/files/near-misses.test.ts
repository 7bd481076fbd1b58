import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ConfigFile, Option } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { bound, oneMessage, warningsOf } from '../../support/outcomes.js';

class Plain {
  @Option() readonly width: number = 80;
}

class App extends Plain {
  @ConfigFile() readonly config: string = 'config.yaml';
}

const folderOf = (...names) => folderWith(Object.fromEntries(names.map((name) => [name, '{}'])));
const optional = (path, more = {}) => [{ path, optional: true, ...more }];

test.each(['config.yml', 'config.json', 'config.toml'])(
  '%s beside a missing default warns, and is not read',
  (name) => {
    const cwd = folderWith({ [name]: 'width: 1' });
    expect(bound(App, '', { cwd }).width).toBe(80);
    expect(warningsOf(App, '', { cwd })).toEqual([
      `${name} is not read, as the program looks for config.yaml; give it that ending if it is meant`,
    ]);
  },
);

test.each([
  [['config.yaml.bak', 'config.example.yaml', 'config.yaml~', 'config.js', 'other.yml'], []],
  [['config.yaml', 'config.yml'], []],
  [['config.json'], ['config.json']],
  [['config.yml/a.txt'], []],
])('%j is quiet where the call lists %j', (names, files) => {
  expect(warningsOf(App, '', { cwd: folderOf(...names), files })).toEqual([]);
});

test('so is the default where a flag names another file', () => {
  expect(warningsOf(App, '--config a.json', { cwd: folderOf('config.yml', 'a.json') })).toEqual([]);
});

test('a search and first warn once, and not of a file that they list', () => {
  const cwd = join(folderOf('.git/HEAD', 'rc.yml', 'sub/a.txt'), 'sub');
  const listing = (first) => ({ cwd, files: [{ first, search: true, optional: true }] });
  expect(warningsOf(Plain, '', listing(['rc.yaml', 'rc.json']))).toEqual(
    oneMessage(/^\.\.\/rc\.yml is not read/),
  );
  expect(warningsOf(Plain, '', listing(['rc.yaml', 'rc.yml']))).toEqual([]);
});

test('a file with another ending warns under a pattern, also beside files that match', () => {
  const cwd = folderOf(
    'conf.d/10-a.yaml',
    'conf.d/20-b.yml',
    'conf.d/30-c.yaml.bak',
    'conf.d/README.md',
    'package.json',
  );
  expect(warningsOf(Plain, '', { cwd, files: ['conf.d/*.yaml'] })).toEqual(
    oneMessage(/^conf\.d\/20-b\.yml is not read/),
  );
  expect(warningsOf(Plain, '', { cwd, files: ['conf.d/*.yaml', 'conf.d/*.yml'] })).toEqual([]);
  expect(warningsOf(Plain, '', { cwd, files: optional('*.yaml') })).toEqual([]);
});

test('a default that is a broken link warns', () => {
  const cwd = folderWith();
  symlinkSync('gone.yaml', join(cwd, 'config.yaml'));
  expect(warningsOf(App, '', { cwd })).toEqual([
    'config.yaml is a link that leads nowhere, so it sets nothing; mend it or remove it',
  ]);
});

test('a section in another spelling warns, and that of another tool does not', () => {
  const reading = (text) => ({
    cwd: folderWith({ 'project.toml': text }),
    files: [{ path: 'project.toml', key: 'tool.my-app' }],
  });
  expect(warningsOf(Plain, '', reading('[tool.my_app]\nwidth = 1'))).toEqual([
    'the section "tool.my_app" of project.toml is not read, as the program looks for "tool.my-app"; spell it so',
  ]);
  expect(warningsOf(Plain, '', reading('[tool.my-api]\nwidth = 1'))).toEqual([]);
  expect(warningsOf(Plain, '', reading('[tool.my-app]\nwidth = 1'))).toEqual([]);
});

test.each(['conf.d/[0-9]*.yaml', 'conf.d/??-*.yaml', 'conf.d/a?.yaml'])(
  'the pattern %s matches nothing, and warns',
  (path) => {
    expect(
      warningsOf(Plain, '', { cwd: folderOf('conf.d/10-a.yaml'), files: optional(path) }),
    ).toEqual(oneMessage(/the only pattern is a \*/));
  },
);

test('brackets in the name of a folder, or of a file that is there, are no pattern', () => {
  const cwd = folderOf('[id]/a.txt', '[x].yaml');
  expect(
    warningsOf(Plain, '', { cwd, files: [...optional('[id]/rc.yaml'), ...optional('[x].yaml')] }),
  ).toEqual([]);
});
