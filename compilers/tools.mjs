// How each tool turns the fixture into something to run. These are the settings that the docs give.
// A tool gets the project's folder and the variant, and returns the arguments for Node.

import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from '@swc/core';
import { buildSync } from 'esbuild';
import { outputOf } from './run-command.mjs';

export const installed = (path) => fileURLToPath(new URL(`node_modules/${path}`, import.meta.url));

const writeJson = (folder, name, data) => writeFileSync(join(folder, name), JSON.stringify(data));

/** Every tool reads the project's tsconfig.json, except SWC. */
export function writeProject(folder, { isLegacy, defines }, type = 'module') {
  writeJson(folder, 'package.json', { type });
  writeJson(folder, 'tsconfig.json', {
    compilerOptions: {
      target: 'es2022',
      module: 'nodenext',
      strict: true,
      isolatedModules: true,
      types: [],
      outDir: 'out',
      experimentalDecorators: isLegacy,
      emitDecoratorMetadata: isLegacy,
      useDefineForClassFields: defines,
    },
  });
}

const tsc = (name, type) => (folder, variant) => {
  writeProject(folder, variant, type);
  outputOf(process.execPath, [installed(`${name}/bin/tsc`), '-p', '.'], folder);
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
    writeFileSync(
      join(folder, `${name}.js`),
      transformSync(readFileSync(join(folder, `${name}.ts`), 'utf8'), { jsc }).code,
    );
  }
  return { args: ['main.js'] };
}

function vitest(folder) {
  const config = [
    "import optbind from 'optbind/vite';",
    'export default { plugins: [optbind()], test: { globals: true, disableConsoleIntercept: true } };',
  ];
  writeFileSync(join(folder, 'vitest.config.mjs'), config.join('\n'));
  return { args: [installed('vitest/vitest.mjs'), 'run'] };
}

function jest(folder, variant) {
  writeProject(folder, variant, 'commonjs');
  writeJson(folder, 'jest.config.json', {
    transform: { '\\.ts$': installed('ts-jest') },
    moduleNameMapper: { '^(\\./(app|late|serve.*))\\.js$': '$1' },
  });
  // Jest runs the `import()` of a lazy command only with this flag.
  return { args: ['--experimental-vm-modules', installed('jest/bin/jest.js'), '--no-cache'] };
}

/** The bundle runs in a folder that has the config files, and no node_modules in or above it. */
const esbuild = (format, more) => (folder, _variant, emptyFolder) => {
  const file = format === 'esm' ? 'bundle.mjs' : 'bundle.cjs';
  const banner =
    format === 'esm'
      ? {
          js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
        }
      : {};
  mkdirSync(emptyFolder, { recursive: true });
  for (const extension of ['yaml', 'json', 'toml'])
    cpSync(join(folder, `settings.${extension}`), join(emptyFolder, `settings.${extension}`));
  buildSync({
    absWorkingDir: folder,
    entryPoints: ['main.ts'],
    outfile: join(emptyFolder, file),
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node20',
    format,
    banner,
    ...more,
  });
  return { args: [file], cwd: emptyFolder };
};

export const TOOLS = {
  'tsc 5.9': tsc('typescript', 'module'),
  'tsc 5.9, CommonJS': tsc('typescript', 'commonjs'),
  'tsc 6': tsc('typescript-6', 'module'),
  'tsc 7': tsc('typescript-7', 'module'),
  tsx: () => ({ args: [installed('tsx/dist/cli.mjs'), 'main.ts'] }),
  SWC: swc,
  Vitest: vitest,
  Jest: jest,
  Bun: () => ({ args: ['main.ts'], runtime: installed('@oven/bun-linux-x64/bin/bun') }),
  'esbuild, ES module': esbuild('esm'),
  'esbuild, CommonJS': esbuild('cjs'),
  // Custom conditions drop "module", and with it the files that we offer to bundlers.
  'esbuild, own conditions': esbuild('esm', {
    conditions: ['production'],
    mainFields: ['module', 'main'],
    alias: {
      'class-transformer': 'class-transformer/cjs',
      'class-transformer/cjs/storage': 'class-transformer/cjs/storage',
    },
  }),
};
