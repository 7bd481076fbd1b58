// The files that package.json points at. Each is a few lines around a chunk or a module, so that
// `import` and `require` share one copy of the library.

import { readFileSync } from 'node:fs';
import { ENTRIES } from './chunks.mjs';
import { MODULES_WITH_EFFECTS } from './plain-modules.mjs';

/** The names of the values that an entry of the source exports. */
function publicNames(file) {
  const source = readFileSync(new URL(`../src/${file}`, import.meta.url), 'utf8');
  const listed = [...source.matchAll(/^export \{([^}]*)\}/gm)].flatMap(([, names]) =>
    names.split(','),
  );
  const declared = [...source.matchAll(/^export function (\w+)/gm)].map(([, name]) => name);
  return [...listed, ...declared].map((name) => name.trim()).filter((name) => /^\w+$/.test(name));
}

/** The chunks also export what they share with each other, so these pick the public names. */
function libraryWrappers(name, chunk, file) {
  const names = publicNames(file).join(', ');
  const chunkPath = `'./lib/${chunk}.cjs'`;
  return {
    [`${name}.cjs`]: [
      `const { ${names} } = require(${chunkPath});`,
      `module.exports = { ${names} };`,
    ],
    [`${name}.mjs`]: [`import api from './${name}.cjs';`, `export const { ${names} } = api;`],
    // An `import` of CommonJS makes Node start a scanner for its exports, which takes as long as
    // compiling our core. No bundler follows `createRequire`, so only Node itself is meant to come here.
    // But `bun build --target=node` has exactly Node's conditions, and so needs a `require` to follow.
    [`${name}.node.mjs`]: [
      "import { createRequire } from 'node:module';",
      "const isBundled = typeof require === 'function' && require !== globalThis.require;",
      `export const { ${names} } = isBundled ? require(${chunkPath}) : createRequire(import.meta.url)(${chunkPath});`,
    ],
    // A tracer such as @vercel/nft lists the files that Node will need, but lacks the condition
    // `node-addons`. It follows this `import()`, which is never run, and which bundlers drop. The first
    // comment keeps ncc from making a chunk of it. Turbopack's tracer would obey that too, but for the second.
    [`${name}.traced.mjs`]: [
      `export * from './${name}.mjs';`,
      `const fileThatNodeLoads = () => import(/* webpackIgnore: true */ /* turbopackIgnore: false */ './${name}.node.mjs');`,
    ],
    [`${name}.d.mts`]: [`export * from './types/${file.replace(/\.ts$/, '.js')}';`],
  };
}

/** What a bundler gets under the condition `module`. */
function moduleWrappers(name, file) {
  const wrapper = `'./${name}.module.mjs'`;
  return {
    // A program gets the side effects whichever names it imports.
    [`${name}.module.mjs`]: [
      ...MODULES_WITH_EFFECTS.map((path) => `import './module/${path}';`),
      `export * from './module/${file.replace(/\.ts$/, '.mjs')}';`,
    ],
    // Compiled to CommonJS, `import optbind from 'optbind'` takes all of a CommonJS module, but only the
    // default export of an ES module.
    [`${name}.required.mjs`]: [
      `import * as api from ${wrapper};`,
      `export * from ${wrapper};`,
      'export default api;',
    ],
  };
}

/** A plug-in is the default export for `import`, and the whole module for `require`. */
function pluginWrappers(name) {
  const types = `import { ${name}Plugin as plugin } from './types/${ENTRIES[name].replace(/\.ts$/, '.js')}';`;
  return {
    [`${name}.cjs`]: [`module.exports = require('./lib/${name}.cjs').${name}Plugin;`],
    [`${name}.mjs`]: [`export { default } from './${name}.cjs';`],
    [`${name}.d.cts`]: [types, 'export = plugin;'],
    [`${name}.d.mts`]: [types, 'export default plugin;'],
  };
}

/** By file name in dist/: the lines of each wrapper. */
export function wrappers() {
  return {
    ...libraryWrappers('index', 'core', 'index.ts'),
    ...libraryWrappers('docs', 'generators', ENTRIES.generators),
    ...moduleWrappers('index', 'index.ts'),
    ...moduleWrappers('docs', ENTRIES.generators),
    ...pluginWrappers('vite'),
    ...pluginWrappers('lint'),
    'cli.cjs': ['#!/usr/bin/env node', "void require('./lib/cli.cjs').main();"],
  };
}
