import { Command, Option, sourceOf } from 'optbind';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folders.js';
import { bound, messagesOf, oneMessage } from '../../support/outcomes.js';

class Plain {
  @Option() readonly width: number = 80;
}

@Command({ extendsKey: 'extends', loaders: { '.js': ({ text }) => JSON.parse(text) } })
class Tool extends Plain {}

const SHARED = {
  'node_modules/@co/config/package.json': '{ "main": "base.json" }',
  'node_modules/@co/config/base.json': '{ "width": 100 }',
};

const optionsFor = (path, text, key?) => ({
  cwd: folderWith({ [path]: text, ...SHARED }),
  files: [{ path, key }],
});

test.each([
  ['package.json', '{ "tool": "@co/config" }', 'tool'],
  ['rc.json', '"@co/config"', undefined],
  ['rc.yaml', '"@co/config"', undefined],
  ['project.toml', '[tool]\napp = "@co/config"', 'tool.app'],
  ['rc.js', '"@co/config"', undefined],
  ['rc.js', '{ "tool": "@co/config" }', 'tool'],
])('in %s, %j names a base', (path, text, key) => {
  const config = bound(Tool, '', optionsFor(path, text, key));
  expect([config.width, sourceOf(config, 'width').path]).toEqual([
    100,
    'node_modules/@co/config/base.json',
  ]);
});

test('a base that is not there is reported at the text', () => {
  expect(
    messagesOf(Tool, '', optionsFor('package.json', '{\n"tool": "@co/none" }', 'tool')),
  ).toEqual(
    oneMessage(
      /^cannot extend "@co\/none", named by tool \(package\.json:2\): there is no such file/,
    ),
  );
});

test('without an extendsKey a text is refused, as is a number with one', () => {
  expect(messagesOf(Plain, '', optionsFor('rc.json', '"@co/config"'))).toEqual(
    oneMessage(/expected keys and values/),
  );
  expect(messagesOf(Tool, '', optionsFor('rc.json', '5'))).toEqual(
    oneMessage(/expected keys and values/),
  );
});
