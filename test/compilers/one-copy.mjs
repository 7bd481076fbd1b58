// Small programs in plain JavaScript, which show that each tool finds one whole copy of the library.

import assert from 'node:assert/strict';
import { cpSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { nodeFileTrace } from '@vercel/nft';
import { BUNDLERS } from './bundlers.mjs';
import { LEGACY, copyProgramTo, writeProject } from './fixture.mjs';
import { newFolder, writeFiles } from './projects.mjs';
import { outputOf } from './run-command.mjs';
import { BUN, DENO, NODES, NODE_20, NODE_24, installed } from './tools.mjs';
import { workerOutput } from './workerd.mjs';

const BOTH_WAYS = {
  name: 'import and require give one copy',
  file: 'import-and-require.mjs',
  expected: {
    ports: [1, 2],
    isOwnError: true,
    isSameSpec: true,
    isSameGenerator: true,
    isDocumented: true,
    hasDefault: true,
  },
};

const EFFECTS = {
  name: "a bare import provides reflect-metadata's functions",
  file: 'only-imports.mjs',
  expected: ['value', 'symbol'],
};

/** A new folder in `parent`, whose main.js runs the program. */
function folderWith(parent, { file }) {
  const folder = newFolder(parent);
  writeProject(folder, LEGACY);
  for (const name of [file, 'requires.cjs']) copyProgramTo(folder, name);
  writeFiles(folder, { 'main.js': `import './${file}';` });
  return folder;
}

function assertPrints(output, { expected }) {
  assert.ok(output.includes(JSON.stringify(expected)), `It printed ${output}`);
}

async function runBundled(tool, project, program) {
  const folder = folderWith(undefined, program);
  cpSync(join(project, 'node_modules'), join(folder, 'node_modules'), { recursive: true });
  const out = newFolder();
  const { args, runtime } = await BUNDLERS[tool].build({ folder, entry: 'main.js', out });
  rmSync(folder, { recursive: true });
  assertPrints(await outputOf(runtime ?? NODE_20, args, out), program);
  rmSync(out, { recursive: true });
}

const onNodes = (args, folder) => Promise.all(NODES.map((node) => outputOf(node, args, folder)));

async function vitest(folder) {
  writeFiles(folder, { 'main.test.js': "test('runs', () => import('./main.js'));" });
  const args = ['run', '--globals', '--disableConsoleIntercept'];
  return [await outputOf(NODE_24, [installed('vitest/vitest.mjs'), ...args], folder)];
}

async function jest(folder) {
  writeFiles(folder, {
    'main.test.js': "test('runs', () => import('./main.js'));",
    'jest.config.json': { transform: {} },
  });
  const args = ['--experimental-vm-modules', installed('jest/bin/jest.js'), '--no-cache'];
  return [await outputOf(NODE_24, args, folder)];
}

/** Vite's server runs the program's own ES modules, and leaves CommonJS and packages to Node. */
const viteServer = (name) => async (folder) => {
  writeFiles(folder, {
    'node_modules/requires/index.js': "module.exports = require('../../requires.cjs');",
    'node_modules/requires/package.json': { name: 'requires' },
    'neighbour.js': "export { default } from 'requires';",
    'server.js': `
      import { createServer } from ${JSON.stringify(installed(`${name}/dist/node/index.js`))};
      const server = await createServer({
        server: { middlewareMode: true, ws: false },
        resolve: { alias: { './requires.cjs': '/neighbour.js' } },
      });
      await server.ssrLoadModule('/main.js');
      await server.close();`,
  });
  return [await outputOf(NODE_24, ['server.js'], folder)];
};

async function traced(folder, project) {
  const { fileList } = await nodeFileTrace([join(folder, 'main.js')], { base: project });
  const deployed = newFolder();
  for (const file of fileList) cpSync(join(project, file), join(deployed, file));
  return onNodes([join(basename(folder), 'main.js')], deployed);
}

async function deno(folder) {
  const env = { DENO_DIR: join(folder, 'cache'), DENO_NO_UPDATE_CHECK: '1' };
  return [await outputOf(DENO, ['run', '--allow-all', 'main.js'], folder, env)];
}

/** The tools that bundle nothing. Each runs main.js, and returns what it printed under each runtime. */
const RUNNERS = {
  Node: (folder) => onNodes(['main.js'], folder),
  // The build for bundlers also runs as it is, for any tool that matches its condition.
  'Node, condition module': (folder) => onNodes(['--conditions=module', 'main.js'], folder),
  tsx: (folder) => onNodes([installed('tsx/dist/cli.mjs'), 'main.js'], folder),
  Bun: async (folder) => [await outputOf(BUN, ['main.js'], folder)],
  Deno: deno,
  Vitest: vitest,
  Jest: jest,
  'Vite 7, server': viteServer('vite-7'),
  'Vite 8, server': viteServer('vite'),
  nft: traced,
};

/** Adds the checks. `project` has only the library. */
export function checkOneCopy(check, project) {
  for (const program of [BOTH_WAYS, EFFECTS]) {
    for (const tool of Object.keys(BUNDLERS))
      check(`one copy, ${tool}: ${program.name}`, () => runBundled(tool, project, program));
    check(`one copy, workerd: ${program.name}`, async () =>
      assertPrints(await workerOutput(folderWith(project, program)), program),
    );
  }
  for (const [tool, run] of Object.entries(RUNNERS)) {
    check(`one copy, ${tool}: ${BOTH_WAYS.name}`, async () => {
      for (const output of await run(folderWith(project, BOTH_WAYS), project))
        assertPrints(output, BOTH_WAYS);
    });
  }
}
