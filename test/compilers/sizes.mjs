// How much of the library esbuild leaves in a minified bundle.

import assert from 'node:assert/strict';
import { cpSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { BUNDLERS } from './bundlers.mjs';
import { LEGACY, writeProject } from './fixture.mjs';
import { newFolder, root, writeFiles } from './projects.mjs';
import { outputOf } from './run-command.mjs';
import { NODE_20 } from './tools.mjs';

/** Bundles a program of the benchmark, holds it to a limit in KB, and returns the bundle's folder. */
async function bundleWithin(limit, project, program) {
  const folder = newFolder(project);
  writeProject(folder, LEGACY);
  cpSync(join(root, 'test/bench/programs', program), join(folder, program));
  const out = newFolder();
  await BUNDLERS['esbuild, ES module'].build({ folder, entry: program, out, minifies: true });
  const size = statSync(join(out, 'main.mjs')).size / 1000;
  assert.ok(size <= limit, `The bundle has ${size} KB`);
  return out;
}

/** Adds the checks. `project` has only the library. */
export function checkSizes(check, project) {
  check("size: the benchmark's tool is at most 450 KB", async () => {
    const out = await bundleWithin(450, project, 'tool.ts');
    assert.match(await outputOf(NODE_20, ['main.mjs', '-p', '81'], out), /"port":81/);
  });

  check(
    'size: a module that only declares a class is at most 100 KB, with reflection',
    async () => {
      const out = await bundleWithin(100, project, 'class-only.ts');
      writeFiles(out, {
        'use.mjs': `import { Serve } from './main.mjs';
        Reflect.defineMetadata('key', 'value', Serve);
        console.log(Reflect.getMetadata('key', Serve));`,
      });
      assert.equal(await outputOf(NODE_20, ['use.mjs'], out), 'value\n');
    },
  );
}
