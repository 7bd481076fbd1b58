// How each compiler and test runner turns the fixture into something to run, with the settings that
// the docs give. Each gets the project's folder and the variant, and returns the arguments for Node.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@swc/core';
import { VARIANTS, assertRuns, compile, fixtureIn, writeProject } from './fixture.mjs';
import { root, writeFiles } from './projects.mjs';
import { BUN, NODES, installed, linkTools } from './tools.mjs';

/** The JSON files of this name that docs/compilers.md shows. */
function documented(name) {
  const manual = readFileSync(join(root, 'docs/compilers.md'), 'utf8');
  const blocks = manual.split(`\`\`\`json ${name}\n`).slice(1);
  return blocks.map((block) => JSON.parse(block.slice(0, block.indexOf('```'))));
}

const tsc = (name, type) => async (folder, variant) => {
  writeProject(folder, variant, type);
  await compile(folder, name);
  return { args: ['out/main.js'] };
};

function swc(folder, { isLegacy, defines }) {
  const decorators = isLegacy
    ? { legacyDecorator: true, decoratorMetadata: true }
    : { decoratorVersion: '2023-11' };
  const jsc = {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    transform: { ...decorators, useDefineForClassFields: defines },
  };
  for (const name of ['app', 'late', 'main', 'serve', 'serve-arguments']) {
    const { code } = transformSync(readFileSync(join(folder, `${name}.ts`), 'utf8'), { jsc });
    writeFiles(folder, { [`${name}.js`]: code });
  }
  return { args: ['main.js'] };
}

function vitest(folder) {
  const config = [
    "import optbind from 'optbind/vite';",
    'export default { plugins: [optbind()], test: { globals: true, disableConsoleIntercept: true } };',
  ];
  writeFiles(folder, { 'vitest.config.mjs': config.join('\n') });
  return { args: [installed('vitest/vitest.mjs'), 'run'] };
}

function jest(folder, variant, transform) {
  writeProject(folder, variant, 'commonjs');
  const config = {
    transform,
    moduleNameMapper: { '^(\\./(app|late|serve.*))\\.js$': '$1' },
  };
  writeFiles(folder, { 'jest.config.json': config });
  // Jest runs the `import()` of a lazy command only with this flag.
  return { args: ['--experimental-vm-modules', installed('jest/bin/jest.js'), '--no-cache'] };
}

const tsJest = (folder, variant) => jest(folder, variant, { '\\.ts$': installed('ts-jest') });

/** Jest's default transform, with the manual's babel.config.json. */
function babelJest(folder, variant) {
  const config = documented('babel.config.json').find(
    ({ plugins }) => JSON.stringify(plugins).includes('legacy') === variant.isLegacy,
  );
  // This is Babel's word for turning useDefineForClassFields off.
  if (!variant.defines) config.assumptions = { setPublicClassFields: true };
  writeFiles(folder, { 'babel.config.json': config });
  linkTools(folder, '@babel');
  return jest(folder, variant);
}

function tsNode(folder, variant) {
  writeProject(folder, variant, 'commonjs');
  const [additions] = documented('tsconfig.json');
  const tsconfig = JSON.parse(readFileSync(join(folder, 'tsconfig.json'), 'utf8'));
  writeFiles(folder, { 'tsconfig.json': { ...tsconfig, ...additions } });
  return { args: [installed('ts-node/dist/bin.js'), 'main.ts'] };
}

function tsNodeModules(folder) {
  linkTools(folder, 'ts-node');
  return { args: ['--loader', 'ts-node/esm', 'main.ts'] };
}

const COMPILERS = {
  'tsc 5.9': tsc('typescript', 'module'),
  'tsc 5.9, CommonJS': tsc('typescript', 'commonjs'),
  'tsc 6': tsc('typescript-6', 'module'),
  'tsc 7': tsc('typescript-7', 'module'),
  tsx: () => ({ args: [installed('tsx/dist/cli.mjs'), 'main.ts'] }),
  SWC: swc,
  Vitest: vitest,
  Jest: tsJest,
  'babel-jest': babelJest,
  'ts-node': tsNodeModules,
  'ts-node, CommonJS': tsNode,
  Bun: () => ({ args: ['main.ts'], runtime: BUN }),
};

/** Runs the fixture under one compiler, in a new folder of a project that has the library. */
export async function runCompiler(project, tool, variant, nodes = NODES) {
  const folder = fixtureIn(project, variant);
  const { args, runtime } = await COMPILERS[tool](folder, variant);
  await assertRuns(runtime === undefined ? nodes : [runtime], args, folder);
}

/** Adds a check for each compiler, decorator flavour and field semantics. */
export function checkCompilers(check, project) {
  for (const tool of Object.keys(COMPILERS))
    for (const variant of VARIANTS)
      check(`${tool}: ${variant.name}`, () => runCompiler(project, tool, variant));
}
