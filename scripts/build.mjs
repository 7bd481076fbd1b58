// Builds dist/: the code as CommonJS chunks for runtimes and as ES modules for bundlers, thin wrappers
// around both, and the types.

import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { emptiedCode, includedFile, licences, ownReflection } from './included-packages.mjs';
import { lazyChunks } from './lazy-chunks.mjs';
import { plainModules } from './plain-modules.mjs';
import { wrappers } from './wrappers.mjs';

const require = createRequire(import.meta.url);
const root = fileURLToPath(new URL('..', import.meta.url));
const src = join(root, 'src');
const dist = join(root, 'dist');

const packages = {
  name: 'packages',
  resolveId(id) {
    if (id.startsWith('.') || isAbsolute(id)) return undefined;
    const included = includedFile(id);
    return included === undefined
      ? { id, external: true }
      : { id: included, moduleSideEffects: false };
  },
  load: emptiedCode,
};

/** One character outside ASCII makes V8 keep a whole file at two bytes a character, which loads slower. */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_options, bundle) {
    const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const chunk of Object.values(bundle))
      chunk.code = chunk.code.replace(/[\x80-\uffff]/g, escaped);
  },
};

const INPUT_OPTIONS = {
  platform: 'node',
  experimental: { attachDebugInfo: 'none' },
  transform: {
    target: 'node20',
    decorator: { legacy: true },
    define: { OPTBIND_VERSION: JSON.stringify(require('../package.json').version) },
  },
};

const OUTPUT_OPTIONS = { minify: false, minifyInternalExports: false, comments: false };

const COMMONJS = {
  ...OUTPUT_OPTIONS,
  format: 'cjs',
  strict: true,
  generatedCode: { symbols: false },
  entryFileNames: '[name].cjs',
  dynamicImportInCjs: true,
};

async function buildChunks() {
  const { plugin, input } = lazyChunks(src);
  await build({
    ...INPUT_OPTIONS,
    input,
    preserveEntrySignatures: 'allow-extension',
    plugins: [plugin, packages, asciiOnly],
    output: { ...COMMONJS, dir: join(dist, 'lib') },
  });
}

async function buildModules() {
  const { plugin, input, fileNameOf, shims } = plainModules(src);
  const dir = join(dist, 'module');
  await build({
    ...INPUT_OPTIONS,
    input,
    // The wrappers import the files that have side effects, so no module needs a bare import.
    treeshake: { moduleSideEffects: false },
    plugins: [plugin, packages, asciiOnly],
    output: {
      ...OUTPUT_OPTIONS,
      dir,
      format: 'esm',
      preserveModules: true,
      entryFileNames: fileNameOf,
      // These comments tell a bundler which calls it may drop.
      comments: { annotation: true, jsdoc: false, legal: false },
    },
  });
  await build({
    ...INPUT_OPTIONS,
    input: shims,
    plugins: [{ name: 'reflection', resolveId: ownReflection }, packages],
    output: { ...COMMONJS, dir },
  });
}

function writeWrappers() {
  for (const [name, lines] of Object.entries(wrappers()))
    writeFileSync(join(dist, name), `${lines.join('\n')}\n`);
  chmodSync(join(dist, 'cli.cjs'), 0o755);
}

function buildTypes() {
  const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', root], { stdio: 'inherit' });
  // One set of declarations serves both module systems, and so must count as CommonJS.
  writeFileSync(join(dist, 'types/package.json'), '{ "type": "commonjs" }\n');
}

rmSync(dist, { recursive: true, force: true });
await buildChunks();
await buildModules();
writeWrappers();
writeFileSync(join(dist, 'LICENSES.md'), licences());
buildTypes();
