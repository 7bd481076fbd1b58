// Installs the packed library outside the checkout, and runs one fixture under every tool, decorator
// flavour, field semantics and Node version. `node compilers/run.mjs Jest Bun` runs only those tools.

import assert from 'node:assert/strict';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { outputOf } from './run-command.mjs';
import { TOOLS, installed, writeProject } from './tools.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const fixture = join(root, 'compilers/fixture');
const expected = JSON.parse(readFileSync(join(root, 'compilers/expected.json'), 'utf8'));
const [readmeExample] = /(?<=```ts serve.ts\n)[^]*?(?=```)/.exec(
  readFileSync(join(root, 'README.md'), 'utf8'),
);
const scratch = mkdtempSync(join(tmpdir(), 'optbind-compilers-'));
const wanted = process.argv.slice(2);

const NODES = ['node-20', 'node-22', 'node-24'].map((name) => [
  name,
  installed(`${name}/bin/node`),
]);
const VARIANTS = [true, false].flatMap((isLegacy) =>
  [true, false].map((defines) => ({ isLegacy, defines })),
);

const counts = { passed: 0, failed: 0 };

function check(name, body) {
  if (wanted.length > 0 && !wanted.some((start) => name.startsWith(start))) return;
  try {
    body();
    counts.passed++;
    console.log(`ok    ${name}`);
  } catch (error) {
    counts.failed++;
    console.log(`FAIL  ${name}\n${error.message}`);
  }
}

function install(name, packages, flags = []) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  outputOf('npm', ['install', '--no-audit', '--no-fund', ...flags, ...packages], folder);
  return folder;
}

let variants = 0;

/** Runs the fixture, in a new folder of a project that has the library, with each runtime. */
function runFixture(project, tool, variant, nodes = NODES) {
  const folder = join(project, `variant-${++variants}`);
  cpSync(fixture, folder, { recursive: true });
  writeFileSync(join(folder, 'serve.ts'), readmeExample);
  writeProject(folder, variant);
  const {
    args,
    cwd = folder,
    runtime,
  } = TOOLS[tool](folder, variant, join(scratch, `bundle-${variants}`));
  for (const [name, program] of runtime === undefined ? nodes : [[tool, runtime]]) {
    const output = outputOf(program, args, cwd);
    assert.match(output, /\{\s+port: 80,[^}]*root: ['"]public/);
    const [report] = /\{"config".*\}/.exec(output) ?? [];
    assert.deepEqual(JSON.parse(report), expected, `on ${name}, the report is ${report}`);
  }
}

if (!NODES.every(([, program]) => existsSync(program))) {
  console.error('The matrix needs Linux on x64, for which npm has the runtimes.');
  process.exit(2);
}

const tarball = join(
  scratch,
  outputOf(
    'npm',
    ['pack', '--silent', '--ignore-scripts', '--pack-destination', scratch],
    root,
  ).trim(),
);
const packed = install('packed', [tarball, 'class-transformer', 'esbuild']);

for (const tool of Object.keys(TOOLS)) {
  for (const variant of VARIANTS) {
    const name = `${tool}: ${variant.isLegacy ? 'legacy' : 'standard'} decorators, useDefineForClassFields ${variant.defines}`;
    check(name, () => runFixture(packed, tool, variant));
  }
}

check('git: the last commit installs from its URL, for import and require', () => {
  const project = install('from-git', [`git+${pathToFileURL(root).href}`, 'class-transformer']);
  for (const tool of ['tsc 7', 'tsc 5.9, CommonJS'])
    runFixture(project, tool, VARIANTS[0], NODES.slice(0, 1));
});

check('bare: without class-transformer, it bundles, and says what to install', () => {
  const project = install('bare', [tarball]);
  const program = `const { Option, bind, t } = require('optbind'); class A {}; Option({ type: t.transformed(A) })(A.prototype, 'a');
    try { bind(A, []); } catch (error) { console.log(error.name, error.message); }`;
  writeFileSync(join(project, 'main.cjs'), program);
  outputOf(
    installed('esbuild/bin/esbuild'),
    ['main.cjs', '--bundle', '--platform=node', '--outfile=bundle.cjs'],
    project,
  );
  for (const file of ['main.cjs', 'bundle.cjs'])
    assert.match(
      outputOf(process.execPath, [file], project),
      /^DefinitionError .*npm install class-transformer/,
    );
  assert.match(
    outputOf(join(project, 'node_modules/.bin/optbind'), ['--version'], project),
    /^optbind \d/,
  );
});

check('plug-ins: optbind/vite and optbind/lint load by import and by require', () => {
  const use = 'console.log(vite().name, Object.keys(lint.configs))';
  const programs = [
    [
      '--input-type=module',
      '-e',
      `import vite from 'optbind/vite'; import lint from 'optbind/lint'; ${use}`,
    ],
    ['-e', `const vite = require('optbind/vite'), lint = require('optbind/lint'); ${use}`],
  ];
  for (const [, node] of NODES)
    for (const args of programs) assert.match(outputOf(node, args, packed), /optbind.*recommended/);
});

check('publint', () =>
  outputOf(
    process.execPath,
    [installed('publint/src/cli.js'), 'run', tarball, '--strict'],
    scratch,
  ),
);
check('are-the-types-wrong', () =>
  outputOf(process.execPath, [installed('@arethetypeswrong/cli/dist/index.js'), tarball], scratch),
);

rmSync(scratch, { recursive: true });
console.log(`compilers: ${counts.passed} passed, ${counts.failed} failed`);
process.exitCode = counts.failed === 0 && counts.passed > 0 ? 0 : 1;
