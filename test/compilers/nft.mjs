// @vercel/nft lists the files that a program needs. Next's standalone output and several hosts deploy only those.

import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { nodeFileTrace } from '@vercel/nft';
import {
  LEGACY,
  assertRuns,
  compile,
  copySettingsTo,
  fixtureIn,
  writeProject,
} from './fixture.mjs';
import { newFolder } from './projects.mjs';
import { NODES } from './tools.mjs';

async function runTracedFiles(project, type) {
  const folder = fixtureIn(project, LEGACY);
  writeProject(folder, LEGACY, type);
  await compile(folder);
  const { fileList } = await nodeFileTrace([join(folder, 'out/main.js')], { base: project });

  const deployed = newFolder();
  for (const file of fileList) cpSync(join(project, file), join(deployed, file));
  copySettingsTo(deployed);
  await assertRuns(NODES, [join(basename(folder), 'out/main.js')], deployed);
}

/** Adds the checks. `project` has the library and class-transformer. */
export function checkNft(check, project) {
  check('nft: the traced files run, as ES modules', () => runTracedFiles(project, 'module'));
  check('nft: the traced files run, as CommonJS', () => runTracedFiles(project, 'commonjs'));
}
