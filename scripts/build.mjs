// Builds dist/: one CommonJS bundle for each entry, thin wrappers for `import`, and the types.

import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');
const { version } = require('../package.json');

/** Leaves the other entries out of a bundle, so that each piece of state exists once. */
function linkEntries(targets) {
  return {
    name: 'link-entries',
    setup(bundler) {
      bundler.onResolve({ filter: /index\.js$/ }, ({ path, resolveDir }) => {
        const target = targets[join(resolveDir, path).slice(root.length).replaceAll('\\', '/')];
        return target && { path: target, external: true };
      });
      bundler.onResolve({ filter: /^get-east-asian-width$/ }, () => ({
        path: './east-asian-width.cjs',
        external: true,
      }));
    },
  };
}

function bundle(entry, file, options) {
  return build({
    absWorkingDir: root,
    entryPoints: [entry],
    outfile: join(dist, file),
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    packages: 'external',
    external: ['#jsonc-parser'],
    // Names stay, so that stack traces can be read.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 500,
    logLevel: 'warning',
    ...options,
  });
}

function writeWrappers(name, bundleFile, types) {
  const names = Object.keys(require(join(dist, bundleFile)));
  // Node scans a CommonJS file for its exports before an `import` of it, and follows a plain
  // `module.exports = require(…)`. Going through a variable spares the scan of the whole bundle.
  writeFileSync(
    join(dist, `${name}.cjs`),
    `const api = require('./${bundleFile}');\nmodule.exports = api;\n`,
  );
  writeFileSync(
    join(dist, `${name}.mjs`),
    `import api from './${name}.cjs';\nexport const { ${names.join(', ')} } = api;\n`,
  );
  writeFileSync(join(dist, `${name}.d.mts`), `export * from './types/${types}';\n`);
}

rmSync(dist, { recursive: true, force: true });
mkdirSync(join(dist, 'types'), { recursive: true });

// This package is published only as an ES module, which Jest cannot `require`; so it ships converted.
const widths = require.resolve('get-east-asian-width');
const licence = readFileSync(join(dirname(widths), 'license'), 'utf8');

await Promise.all([
  bundle('src/index.ts', 'core.cjs', { plugins: [linkEntries({})] }),
  bundle('src/docs/index.ts', 'generators.cjs', {
    plugins: [linkEntries({ 'src/index.js': './core.cjs' })],
  }),
  bundle('src/process/cli/main.ts', 'cli.mjs', {
    format: 'esm',
    banner: { js: '#!/usr/bin/env node' },
    define: { OPTBIND_VERSION: JSON.stringify(version) },
    plugins: [linkEntries({ 'src/index.js': './index.mjs', 'src/docs/index.js': './docs.mjs' })],
  }),
  bundle(widths, 'east-asian-width.cjs', {
    banner: { js: `/*! get-east-asian-width\n\n${licence}*/` },
  }),
]);
chmodSync(join(dist, 'cli.mjs'), 0o755);
writeWrappers('index', 'core.cjs', 'index.js');
writeWrappers('docs', 'generators.cjs', 'docs/index.js');

// One set of declarations serves both module systems, and so must count as CommonJS.
writeFileSync(join(dist, 'types/package.json'), '{ "type": "commonjs" }\n');
const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin/tsc');
execFileSync(process.execPath, [tsc, '-p', root], { stdio: 'inherit' });
