// How each bundler is run. Each has its default settings, apart from what the docs tell a user to set.
//
// `build` gets the project's `folder`, the `entry` in it and the folder to write to, `out`. `aliases` is
// whether the project uses class-transformer, of which some bundlers must be told to take the CommonJS build.
// It returns the arguments for Node, or for the `runtime` that takes its place.

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build as runEsbuild } from 'esbuild';
import { writeFiles } from './projects.mjs';
import { outputOf } from './run-command.mjs';
import { BUN, NODE_24, installed } from './tools.mjs';

/** Some of the bundlers no longer run on Node 20. */
const runTool = (script, args, folder) => outputOf(NODE_24, [installed(script), ...args], folder);

const importOf = (path) => JSON.stringify(pathToFileURL(installed(path)).href);

/** For Vite and Rollup's alias plug-in. A text would also match class-transformer/cjs/storage. */
const ALIAS_ENTRIES = "[{ find: /^class-transformer$/, replacement: 'class-transformer/cjs' }]";

async function rollup({ folder, entry, out, aliases }) {
  const config = `
    import alias from ${importOf('@rollup/plugin-alias/dist/index.js')};
    import commonjs from ${importOf('@rollup/plugin-commonjs/dist/es/index.js')};
    import resolve from ${importOf('@rollup/plugin-node-resolve/dist/es/index.js')};
    export default { plugins: [${aliases ? `alias({ entries: ${ALIAS_ENTRIES} }),` : ''} resolve(), commonjs()] };`;
  writeFiles(folder, { 'rollup.config.js': config });
  await runTool('rollup/dist/bin/rollup', ['--config', '--input', entry, '--dir', out], folder);
  return { args: ['main.js'] };
}

/** A server build leaves packages outside, unless `noExternal` is set. */
const vite = (name) => async (job) => {
  const { folder, entry, out, aliases } = job;
  const config = `export default {
    ssr: { noExternal: true },
    ${aliases ? `resolve: { alias: ${ALIAS_ENTRIES} },` : ''}
  };`;
  writeFiles(folder, { 'vite.config.js': config });
  await runTool(`${name}/bin/vite.js`, ['build', '--ssr', entry, '--outDir', out], folder);
  return { args: ['main.js'] };
};

const esbuild = (format, more) => async (job) => {
  const file = format === 'esm' ? 'main.mjs' : 'main.cjs';
  await runEsbuild({
    absWorkingDir: job.folder,
    entryPoints: [job.entry],
    outfile: join(job.out, file),
    bundle: true,
    platform: 'node',
    target: 'node20',
    format,
    minify: job.minifies,
    ...more?.(job),
  });
  return { args: [file] };
};

/** Custom conditions drop "module", and these main fields take class-transformer's ES build. */
const ownConditions = ({ aliases }) => ({
  conditions: ['production'],
  mainFields: ['module', 'main'],
  alias: aliases
    ? {
        'class-transformer': 'class-transformer/cjs',
        'class-transformer/cjs/storage': 'class-transformer/cjs/storage',
      }
    : {},
});

async function tsdown({ folder, entry, out }) {
  await runTool('tsdown/dist/run.mjs', [entry, '--out-dir', out], folder);
  return { args: ['main.mjs'] };
}

async function webpack({ folder, entry, out, aliases }) {
  const alias = aliases ? { 'class-transformer$': 'class-transformer/cjs' } : {};
  const config = { target: 'node', entry: `./${entry}`, output: { path: out }, resolve: { alias } };
  writeFiles(folder, { 'webpack.config.js': `export default ${JSON.stringify(config)};` });
  await runTool('webpack/bin/webpack.js', [], folder);
  return { args: ['main.js'] };
}

async function ncc({ folder, entry, out }) {
  await runTool(
    '@vercel/ncc/dist/ncc/cli.js',
    ['build', entry, '--out', out, '--no-cache'],
    folder,
  );
  return { args: ['index.js'] };
}

const bun = (flags) => async (job) => {
  await outputOf(BUN, ['build', job.entry, ...flags, '--outdir', job.out], job.folder);
  return { args: ['main.js'], hasNodeConditions: flags.includes('--target=node') };
};

async function bunBytecode({ folder, entry, out }) {
  const program = join(out, 'main');
  await outputOf(BUN, ['build', entry, '--compile', '--bytecode', '--outfile', program], folder);
  return { args: [], runtime: program };
}

const BOTH = ['legacy', 'standard'];

/** `compiles` lists the decorators that a bundler compiles itself. For the others it gets tsc's output. */
export const BUNDLERS = {
  Rollup: { build: rollup, compiles: [] },
  'Vite 7': { build: vite('vite-7'), compiles: BOTH },
  'Vite 8': { build: vite('vite'), compiles: ['legacy'] },
  'esbuild, ES module': { build: esbuild('esm'), compiles: BOTH },
  'esbuild, CommonJS': { build: esbuild('cjs'), compiles: BOTH },
  'esbuild, own conditions': { build: esbuild('esm', ownConditions), compiles: BOTH },
  tsdown: { build: tsdown, compiles: ['legacy'] },
  webpack: { build: webpack, compiles: [] },
  ncc: { build: ncc, compiles: BOTH },
  'bun build': { build: bun([]), compiles: BOTH },
  'bun build, for Node': { build: bun(['--target=node']), compiles: BOTH },
  'bun build, for Node, CommonJS': {
    build: bun(['--target=node', '--format=cjs']),
    compiles: BOTH,
  },
  'bun build, bytecode': { build: bunBytecode, compiles: BOTH },
};
