// Runs what each bundler makes of the fixture, after the project that it was built from is deleted.

import assert from 'node:assert/strict';
import { cpSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { BUNDLERS } from './bundlers.mjs';
import {
  EXPECTED,
  EXPECTED_BARE,
  FLAVOURS,
  LEGACY,
  VARIANTS,
  assertRuns,
  compile,
  copySettingsTo,
  fixtureIn,
} from './fixture.mjs';
import { newFolder } from './projects.mjs';
import { assertTranscript } from './readme.mjs';
import { resultOf } from './run-command.mjs';
import { NODES, NODE_20 } from './tools.mjs';

/** The call by which Node's own wrapper loads the core. */
const NODE_WRAPPER = /\(["'`]\.\/lib\/core\.cjs["'`]\)/;

/** By variant: the promise of a folder with tsc's output. */
const compiled = new Map();

function compiledOnce(project, variant) {
  if (!compiled.has(variant)) {
    const folder = fixtureIn(project, variant);
    compiled.set(
      variant,
      compile(folder).then(() => join(folder, 'out')),
    );
  }
  return compiled.get(variant);
}

/** Bundles a program of the fixture, from a copy of the project that is gone afterwards. */
async function bundle(tool, project, variant, { program = 'main', ...settings } = {}) {
  const { build, compiles } = BUNDLERS[tool];
  const folder = fixtureIn(undefined, variant);
  cpSync(join(project, 'node_modules'), join(folder, 'node_modules'), { recursive: true });

  const takesTypeScript = compiles.includes(variant.isLegacy ? 'legacy' : 'standard');
  if (!takesTypeScript)
    cpSync(await compiledOnce(project, variant), join(folder, 'out'), { recursive: true });
  const entry = takesTypeScript ? `${program}.ts` : `out/${program}.js`;

  const out = newFolder();
  const command = await build({ folder, entry, out, ...settings });
  rmSync(folder, { recursive: true });
  return { ...command, out };
}

/** A bundler that can be told from Node must leave out Node's own wrapper, even as a spare file. */
function assertLacksNodeWrapper(out) {
  const names = readdirSync(out, { recursive: true, encoding: 'utf8' });
  for (const name of names.filter((each) => each.endsWith('js'))) {
    const code = readFileSync(join(out, name), 'utf8');
    assert.ok(!NODE_WRAPPER.test(code), `${name} holds the wrapper that is meant for Node itself`);
  }
}

async function assertBundleRuns(bundled, expected, nodes = [NODE_20]) {
  const { out, args, runtime, hasNodeConditions } = bundled;
  copySettingsTo(out);
  await assertRuns(runtime === undefined ? nodes : [runtime], args, out, expected);
  if (!hasNodeConditions) assertLacksNodeWrapper(out);
  rmSync(out, { recursive: true });
}

/** Adds the checks. `bare` has only the library, and `full` its optional peers too. */
export function checkBundles(check, { bare, full }) {
  for (const tool of Object.keys(BUNDLERS)) {
    for (const flavour of FLAVOURS) {
      check(`${tool}: ${flavour.name}`, async () =>
        assertBundleRuns(await bundle(tool, bare, flavour), EXPECTED_BARE),
      );
    }
    check(`${tool}: with class-transformer`, async () =>
      assertBundleRuns(await bundle(tool, full, LEGACY, { aliases: true }), EXPECTED),
    );
  }

  // esbuild is also a compiler, and so takes each field semantics and each Node.
  for (const tool of Object.keys(BUNDLERS).filter((name) => name.startsWith('esbuild'))) {
    for (const variant of VARIANTS) {
      check(`${tool}: minified, ${variant.name}`, async () => {
        const minified = await bundle(tool, full, variant, { aliases: true, minifies: true });
        await assertBundleRuns(minified, EXPECTED, NODES);
      });
    }
  }

  check("Rollup: the README's example gives its transcript", async () => {
    const { out } = await bundle('Rollup', bare, LEGACY, { program: 'serve' });
    await assertTranscript((words) => resultOf(NODE_20, ['serve.js', ...words], out));
  });
}
