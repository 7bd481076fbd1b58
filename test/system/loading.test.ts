import { cpSync, readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as main from 'optbind';
import * as docs from 'optbind/docs';
import { expect, test } from 'vitest';
import { lazyChunks } from '../../scripts/lazy-chunks.mjs';
import { checkEffectsAreListed } from '../../scripts/plain-modules.mjs';
import { folderWith, writeFiles } from '../support/folders.js';
import { node } from '../support/processes.js';

/** The packages, and the chunks of our own, that a program has loaded once it has bound. */
function loadedBy({ type = 't.port()', file, value, extra = '' }) {
  const files = file === undefined ? [] : [`${folderWith({ [file]: '' })}/${file}`];
  const program = `
    const { Option, bind, t } = require('optbind');
    class Config {}
    Option({ type: ${type}, env: 'VALUE' })(Config.prototype, 'value');
    bind(Config, [], { env: ${JSON.stringify({ VALUE: value })}, files: ${JSON.stringify(files)} });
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
  ["t.enum(['a', 'b'])", 'a', ['core']],
  ['t.path()', '../out', ['core', 'types']],
  ["t.path({ exists: 'directory' })", 'docs', ['core', 'types']],
  ['t.duration()', '1h30m', ['core', 'types']],
  ['t.url()', 'https://example.com', ['core', 'types']],
  ['t.bytes()', '10MB', ['core', 'types']],
  ['t.date()', '2020-02-20', ['core', 'types']],
  ['t.number()', '0.5', ['core', 'types']],
  ['t.list(String)', 'a,b', ['core', 'types']],
  ['t.map(Number)', 'a=1,b=2', ['core', 'types']],
  ['t.regexp()', 'a+', ['core', 'rareTypes']],
])('%s converts %s with only %j', (type, value, chunks) => {
  expect(loadedBy({ type, value })).toEqual({ packages: [], chunks });
});

test.each([
  ['c.yaml', ['core', 'files', 'yaml']],
  ['c.toml', ['core', 'files', 'toml']],
  ['c.json', ['core', 'files', 'json']],
  ['.env', ['core', 'files']],
])('reading %s loads only %j', (file, chunks) => {
  expect(loadedBy({ file })).toEqual({ packages: [], chunks });
});

test('help does not load the wording of errors', () => {
  const { chunks } = loadedBy({ extra: "require('optbind').renderHelp(Config);" });
  expect(chunks.toSorted()).toEqual(['core', 'help', 'terminal']);
});

test('an unknown option does not load the wording of other sources', () => {
  const { chunks } = loadedBy({ extra: "require('optbind').tryBind(Config, ['--valeu']);" });
  expect(chunks.toSorted()).toEqual(['core', 'errors', 'terminal']);
});

test('a service loads only the core to bind, and one chunk more to log its config', () => {
  const bindEnv = "require('optbind').bindEnv(Config, { env: { VALUE: '80' } })";
  expect(loadedBy({ extra: bindEnv }).chunks).toEqual(['core']);
  const { chunks } = loadedBy({ extra: `require('optbind').redact(${bindEnv});` });
  expect(chunks).toEqual(['core', 'terminal']);
});

test('class-transformer loads for a type that needs it', () => {
  expect(loadedBy({ type: 't.transformed(class {})' }).packages).toEqual(['class-transformer']);
});

test('an uncaught error shows a short line of our code, and the real names of our functions', () => {
  const { stderr } = node(['-e', "require('optbind').specOf(undefined)"]);
  expect(stderr).toContain('DefinitionError: The config class: expected a class');
  expect(stderr).toMatch(/at throwMistake [^]*at checkClass [^]*at (Object\.|Module\.)?specOf /);
  expect(Math.max(...stderr.split('\n').map((line) => line.length))).toBeLessThan(300);
});

test('every public function has its own name', () => {
  const { t, ...functions } = { ...main, ...docs };
  const { enum: _enum, function: _function, ...types } = t;
  const all = Object.entries({ ...functions, ...types });
  expect(all.map(([, value]) => value.name)).toEqual(all.map(([name]) => name));
});

test('the licences of the included packages ship, with the versions that are locked', () => {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const sections = readFileSync('dist/LICENSES.md', 'utf8').split(/^## /m).slice(1);
  const names = ['get-east-asian-width', 'jsonc-parser', 'smol-toml', 'yaml', 'reflect-metadata'];
  expect(sections.map((section) => section.split('\n')[0])).toEqual(
    names.map((name) => `${name} ${packages[`node_modules/${name}`].version}`),
  );
  for (const section of sections) expect(section).toMatch(/Copyright/);
});

test('the chunks require nothing but each other and the packages that we declare', () => {
  const code = readdirSync('dist/lib')
    .filter((name) => name !== 'cli.cjs')
    .map((name) => readFileSync(join('dist/lib', name), 'utf8'));
  const required = code.join('\n').match(/(?<=\brequire\(")[^."/]+/g);
  expect(new Set(required)).toEqual(new Set(['class-transformer', 'esbuild', 'reflect-metadata']));
});

test('the build refuses a constant from another chunk, and states the rule', () => {
  const src = folderWith();
  cpSync('src', src, { recursive: true });
  const wording = readdirSync('src', { recursive: true }).find((name) => /wording.argv/.test(name));
  writeFiles(src, { 'stray.ts': `import { ARGV_WORDS } from './${wording}';` });
  expect(() => lazyChunks(src)).toThrow(
    /stray\.ts, in the chunk "core", imports ARGV_WORDS .* "errors"\. .*only types and .*"export function"/,
  );
});

test('the build refuses a side effect that package.json does not list', () => {
  expect(() => checkEffectsAreListed('stray.ts', 'register();')).toThrow(
    /stray\.ts runs a statement .* "\.\/dist\/module\/stray\.mjs" to "sideEffects"/,
  );
  expect(() => checkEffectsAreListed('spec/decorators/record.ts', 'register();')).not.toThrow();
});

test('in the build for bundlers, only the shim of class-transformer calls require', () => {
  const calling = readdirSync('dist/module', { recursive: true })
    .filter((name) => name.endsWith('js'))
    .filter((name) => /require\(/.test(readFileSync(join('dist/module', name), 'utf8')));
  expect(calling.map((name) => basename(name)).toSorted()).toEqual([
    'require-class-transformer.cjs',
  ]);
});
