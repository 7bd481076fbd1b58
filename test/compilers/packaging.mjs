// The package as such: how it installs, its other entries, and what the linters of packages say.

import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runCompiler } from './compilers.mjs';
import { LEGACY } from './fixture.mjs';
import { newFolder, projectWith, root, writeFiles } from './projects.mjs';
import { outputOf } from './run-command.mjs';
import { ESBUILD, NODES, NODE_20, installed } from './tools.mjs';

async function installsFromGit() {
  const project = await projectWith(`git+${pathToFileURL(root).href}`, 'class-transformer');
  for (const tool of ['tsc 7', 'tsc 5.9, CommonJS'])
    await runCompiler(project, tool, LEGACY, [NODE_20]);
}

async function worksAlone(bare) {
  const folder = newFolder(bare);
  const program = `const { Option, bind, t } = require('optbind'); class A {}; Option({ type: t.transformed(A) })(A.prototype, 'a');
    try { bind(A, []); } catch (error) { console.log(error.name, error.message); }`;
  writeFiles(folder, { 'main.cjs': program });
  const args = ['main.cjs', '--bundle', '--platform=node', '--outfile=bundle.cjs'];
  await outputOf(ESBUILD, args, folder);
  for (const file of ['main.cjs', 'bundle.cjs']) {
    const output = await outputOf(process.execPath, [file], folder);
    assert.match(output, /^DefinitionError .*npm install class-transformer/);
  }
  const version = await outputOf(join(bare, 'node_modules/.bin/optbind'), ['--version'], folder);
  assert.match(version, /^optbind \d/);
}

async function loadsPlugIns(project) {
  const use = 'console.log(vite().name, Object.keys(lint.configs))';
  const programs = [
    [
      '--input-type=module',
      '-e',
      `import vite from 'optbind/vite'; import lint from 'optbind/lint'; ${use}`,
    ],
    ['-e', `const vite = require('optbind/vite'), lint = require('optbind/lint'); ${use}`],
  ];
  for (const node of NODES)
    for (const args of programs)
      assert.match(await outputOf(node, args, project), /optbind.*recommended/);
}

/** Adds the checks. `bare` has only the library, and `full` its optional peers too. */
export function checkPackaging(check, { tarball, bare, full }) {
  const lint = (tool, ...args) =>
    outputOf(process.execPath, [installed(tool), ...args], newFolder());

  check('git: the last commit installs from its URL, for import and require', installsFromGit);
  check('bare: without class-transformer, it bundles, and says what to install', () =>
    worksAlone(bare),
  );
  check('plug-ins: optbind/vite and optbind/lint load by import and by require', () =>
    loadsPlugIns(full),
  );
  check('publint', () => lint('publint/src/cli.js', 'run', tarball, '--strict'));
  check('are-the-types-wrong', () => lint('@arethetypeswrong/cli/dist/index.js', tarball));
}
