// Lays out the programs of fixture/ as a project, and judges what main.ts prints.

import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { newFolder, root, writeFiles } from './projects.mjs';
import { readmeExample } from './readme.mjs';
import { outputOf } from './run-command.mjs';
import { installed } from './tools.mjs';

const fixture = join(root, 'test/compilers/fixture');

/** The report of app.ts, in a project that has class-transformer. */
export const EXPECTED = JSON.parse(
  readFileSync(join(root, 'test/compilers/expected.json'), 'utf8'),
);

/** The same in a project that has not. */
export const EXPECTED_BARE = {
  ...EXPECTED,
  album:
    'DefinitionError: album: class-transformer could not be loaded; run: npm install class-transformer',
};

export const LEGACY = { name: 'legacy decorators', isLegacy: true, defines: true };
export const STANDARD = { name: 'standard decorators', isLegacy: false, defines: true };
export const FLAVOURS = [LEGACY, STANDARD];

/** Each flavour with each field semantics. */
export const VARIANTS = FLAVOURS.flatMap(({ name, isLegacy }) =>
  [true, false].map((defines) => ({
    name: `${name}, useDefineForClassFields ${defines}`,
    isLegacy,
    defines,
  })),
);

/** Every tool reads the project's tsconfig.json, except SWC. */
export function writeProject(folder, { isLegacy, defines }, type = 'module') {
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    strict: true,
    isolatedModules: true,
    types: [],
    outDir: 'out',
    experimentalDecorators: isLegacy,
    emitDecoratorMetadata: isLegacy,
    useDefineForClassFields: defines,
  };
  writeFiles(folder, { 'package.json': { type }, 'tsconfig.json': { compilerOptions } });
}

/** A new folder in `parent`, with the fixture and the README's example. */
export function fixtureIn(parent, variant) {
  const folder = newFolder(parent);
  cpSync(fixture, folder, { recursive: true });
  writeFiles(folder, { 'serve.ts': readmeExample });
  writeProject(folder, variant);
  return folder;
}

/** Adds a file of programs/, which only some runtimes run. */
export function copyProgramTo(folder, name) {
  cpSync(join(root, 'test/compilers/programs', name), join(folder, name));
}

/** Compiles a folder into its out/. */
export function compile(folder, typescript = 'typescript-7') {
  return outputOf(process.execPath, [installed(`${typescript}/bin/tsc`), '-p', '.'], folder);
}

/** Gives a folder the config files that main.ts reads. */
export function copySettingsTo(folder) {
  for (const name of ['settings.yaml', 'settings.json', 'settings.toml'])
    cpSync(join(fixture, name), join(folder, name));
}

/** main.ts prints the config of the README's example, and then the report. */
export function assertOutput(output, expected = EXPECTED) {
  assert.match(output, /\{\s+port: 80,[^}]*root: ['"]public/);
  const [report] = /\{"config".*\}/.exec(output) ?? assert.fail(`There is no report in ${output}`);
  assert.deepEqual(JSON.parse(report), expected);
}

/** Runs main.ts, in whatever form a tool has given it, with each of the runtimes. */
export async function assertRuns(runtimes, args, cwd, expected) {
  for (const runtime of runtimes) {
    const output = await outputOf(runtime, args, cwd);
    try {
      assertOutput(output, expected);
    } catch (error) {
      throw new Error(`Under ${runtime}: ${error.message}`, { cause: error });
    }
  }
}
