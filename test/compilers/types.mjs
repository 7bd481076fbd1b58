// Holds the packed package's types to the settings in test/system/types/matrix.mjs under the older
// compilers, and under node10 resolution, which only they have. `npm test` covers TypeScript 7.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  FLAVOURS,
  GLOBALS,
  PROGRAM_SETTINGS,
  RESOLUTIONS,
  STRICTNESS,
  entryPrograms,
  programsFor,
  surprisesIn,
} from '../system/types/matrix.mjs';
import { installed } from './tools.mjs';

const COMPILERS = {
  'tsc 5.9': { name: 'typescript' },
  // TypeScript 6 has deprecated node10.
  'tsc 6': { name: 'typescript-6', ignoreDeprecations: '6.0' },
};

const NODE10 = { module: 'commonjs', moduleResolution: 'node10', esModuleInterop: true };

/** A new folder in the project, with these files and the checkout's packages that they import. */
function folderWith(project, files) {
  const folder = mkdtempSync(join(project, 'types-'));
  mkdirSync(join(folder, 'node_modules'));
  for (const name of ['@types', 'zod', 'valibot', 'jiti']) {
    const source = fileURLToPath(new URL(`../../node_modules/${name}`, import.meta.url));
    symlinkSync(source, join(folder, 'node_modules', name));
  }
  for (const [name, text] of Object.entries({ ...files, 'package.json': '{ "type": "module" }' })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** What a compiler prints for a folder. */
function complaintsAbout(folder, { name, ignoreDeprecations }, flavour, settings) {
  const compilerOptions = {
    target: 'es2022',
    lib: ['es2022'],
    module: 'nodenext',
    types: [],
    strict: true,
    experimentalDecorators: flavour === 'legacy',
    emitDecoratorMetadata: flavour === 'legacy',
    noEmit: true,
    skipDefaultLibCheck: true,
    ignoreDeprecations,
    ...settings,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const args = [installed(`${name}/bin/tsc`), '-p', '.', '--pretty', 'false'];
  const { stdout, stderr, error } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
  });
  if (error !== undefined) throw error;
  return stdout + stderr;
}

function checkPrograms(check, project, tool, flavour) {
  for (const [name, settings] of Object.entries(STRICTNESS)) {
    check(`types: ${tool}, ${flavour} decorators, ${name}`, () => {
      const folder = folderWith(project, programsFor(flavour));
      const options = { ...settings, ...PROGRAM_SETTINGS };
      const output = complaintsAbout(folder, COMPILERS[tool], flavour, options);
      assert.deepEqual(surprisesIn(output, flavour, settings), []);
    });
  }
}

/** These compilers are slow, so each run takes another resolution, set of globals and flavour. */
function checkEntries(check, project, tool) {
  const resolutions = Object.entries({ ...RESOLUTIONS, node10: NODE10 });
  const allGlobals = Object.entries(GLOBALS);
  for (const [at, [resolution, modules]] of resolutions.entries()) {
    const [name, globals] = allGlobals[at % allGlobals.length];
    const flavour = FLAVOURS[at % FLAVOURS.length];
    check(`types: ${tool}, ${flavour} decorators, ${resolution}, ${name}, no skipLibCheck`, () => {
      const folder = folderWith(project, entryPrograms());
      const settings = { ...modules, ...globals };
      assert.equal(complaintsAbout(folder, COMPILERS[tool], flavour, settings), '');
    });
  }
}

/** Runs each check with `check(name, body)`. `project` is a folder that has the package installed. */
export function checkTypes(check, project) {
  for (const tool of Object.keys(COMPILERS)) {
    for (const flavour of FLAVOURS) checkPrograms(check, project, tool, flavour);
    checkEntries(check, project, tool);
  }
}
