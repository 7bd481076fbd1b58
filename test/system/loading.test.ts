import { expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';
import { node } from '../support/processes.js';

/** The packages, and the chunks of our own, that a program has loaded once it has bound. */
function loadedBy({ type = 't.port()', file, extra = '' }) {
  const files = file === undefined ? [] : [`${folderWith({ [file]: '' })}/${file}`];
  const program = `
    const { Option, bind, t } = require('optbind');
    class Config {}
    Option({ type: ${type} })(Config.prototype, 'value');
    bind(Config, [], { files: ${JSON.stringify(files)} });
    ${extra}
    console.log(Object.keys(require.cache).join('\\n'));`;
  const { stdout, stderr } = node(['-e', program]);
  expect(stderr).toBe('');
  const named = (pattern) => [...new Set(stdout.match(pattern))];
  return {
    packages: named(/(?<=node_modules.)[\w-]+/g),
    chunks: named(/(?<=dist.lib.)[\w.-]+(?=\.cjs)/g),
  };
}

test('a plain bind loads the core, and no package or generator', () => {
  expect(loadedBy({})).toEqual({ packages: [], chunks: ['core'] });
  expect(loadedBy({ extra: "require('optbind/docs');" }).chunks).toContain('generators');
});

test.each([
  [{ file: 'c.yaml' }, ['yaml']],
  [{ file: 'c.toml' }, ['smol-toml']],
  [{ file: 'c.json' }, ['jsonc-parser']],
  [{ file: '.env' }, []],
  [{ type: 't.transformed(class {})' }, ['class-transformer']],
])('%j loads only %j', (program, packages) => {
  expect(loadedBy(program).packages).toEqual(packages);
});

test('an uncaught error shows a short line of our code, not a minified file', () => {
  const { stderr } = node(['-e', "require('optbind').specOf(undefined)"]);
  expect(stderr).toContain('DefinitionError: The config class: expected a class');
  expect(Math.max(...stderr.split('\n').map((line) => line.length))).toBeLessThan(300);
});
