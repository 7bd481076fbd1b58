// Builds dist/: the code as CommonJS chunks, thin wrappers for `import` and `require`, and the types.

import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import { build } from 'rolldown';
import { addCompileHints } from './compile-hints.mjs';
import { lazyChunks } from './lazy-chunks.mjs';

const require = createRequire(import.meta.url);
const root = fileURLToPath(new URL('..', import.meta.url));
const [src, dist] = [join(root, 'src'), join(root, 'dist')];
const { version } = require('../package.json');

const OUTPUT = {
  dir: join(dist, 'lib'),
  format: 'cjs',
  strict: true,
  entryFileNames: '[name].cjs',
  minify: {
    mangle: { keepNames: { class: true, function: false } },
    codegen: { removeWhitespace: false },
  },
  comments: false,
};

/** Ships a copy of a package as one small CommonJS file, with its licence. */
async function repack(name) {
  const input = require.resolve(name);
  const postBanner = `/*! ${name}\n\n${readFileSync(join(dirname(input), 'license'), 'utf8')}*/`;
  await build({ input: { [name]: input }, platform: 'node', output: { ...OUTPUT, postBanner } });
}

/** Less text loads faster. Lines stay short, because Node prints the line of an uncaught error. */
function tighten(file) {
  const options = {
    minifyWhitespace: true,
    minifyIdentifiers: true,
    lineLimit: 100,
    legalComments: 'inline',
  };
  writeFileSync(file, transformSync(readFileSync(file, 'utf8'), options).code);
}

/** The names of the values that an entry of the source exports. */
function publicNames(entry) {
  const source = readFileSync(join(src, entry), 'utf8');
  const listed = [...source.matchAll(/^export \{([^}]*)\}/gm)].flatMap(([, names]) =>
    names.split(','),
  );
  const declared = [...source.matchAll(/^export function (\w+)/gm)].map(([, name]) => name);
  return [...listed, ...declared].map((name) => name.trim()).filter((name) => /^\w+$/.test(name));
}

/** The chunks also export what they share with each other, so the wrappers pick the public names. */
function writeWrappers(name, chunk, entry) {
  const names = publicNames(`${entry}.ts`).join(', ');
  const write = (extension, text) => writeFileSync(join(dist, `${name}.${extension}`), text);
  write(
    'cjs',
    `const { ${names} } = require('./lib/${chunk}.cjs');\nmodule.exports = { ${names} };\n`,
  );
  write('mjs', `import api from './${name}.cjs';\nexport const { ${names} } = api;\n`);
  // An `import` of CommonJS makes Node start a scanner for its exports, which takes as long as
  // compiling our core. Bundlers take the file above by the "module" condition; one that lands
  // here all the same gives the code another URL, and follows the plain `require`.
  const load = `'./lib/${chunk}.cjs'`;
  const direct = [
    "import { createRequire } from 'node:module';",
    `const isInPlace = import.meta.url?.includes('/${name}.optbind.mjs');`,
    `export const { ${names} } = isInPlace ? createRequire(import.meta.url)(${load}) : require(${load});`,
  ];
  write('optbind.mjs', `${direct.join('\n')}\n`);
  write('d.mts', `export * from './types/${entry}.js';\n`);
}

/** A plug-in is the default export for `import`, and the whole module for `require`. */
function writePluginWrappers(name) {
  const write = (extension, text) => writeFileSync(join(dist, `${name}.${extension}`), text);
  const types = `import { plugin } from './types/${name}/index.js';`;
  write('cjs', `module.exports = require('./lib/${name}.cjs').plugin;\n`);
  write('mjs', `export { default } from './${name}.cjs';\n`);
  write('d.cts', `${types}\nexport = plugin;\n`);
  write('d.mts', `${types}\nexport default plugin;\n`);
}

rmSync(dist, { recursive: true, force: true });

// It is published only as an ES module, which Jest cannot `require`.
const REPACKED = 'get-east-asian-width';
await repack(REPACKED);

const lazy = lazyChunks(src, ['docs', 'cli', 'vite', 'lint']);

await build({
  input: {
    core: join(src, 'index.ts'),
    generators: join(src, 'docs/index.ts'),
    cli: join(src, 'cli/main.ts'),
    vite: join(src, 'vite/index.ts'),
    lint: join(src, 'lint/index.ts'),
    ...lazy.entries,
  },
  platform: 'node',
  preserveEntrySignatures: 'allow-extension',
  transform: {
    target: 'node20',
    decorator: { legacy: true },
    define: { OPTBIND_VERSION: JSON.stringify(version) },
  },
  plugins: [
    lazy.plugin,
    {
      name: 'packages',
      resolveId: (id) =>
        id.startsWith('.') || isAbsolute(id)
          ? undefined
          : { id: id === REPACKED ? `./${id}.cjs` : id, external: true },
    },
  ],
  output: { ...OUTPUT, dynamicImportInCjs: true },
});

addCompileHints(join(OUTPUT.dir, 'core.cjs'));

for (const name of readdirSync(OUTPUT.dir)) tighten(join(OUTPUT.dir, name));

writeWrappers('index', 'core', 'index');
writeWrappers('docs', 'generators', 'docs/index');
writePluginWrappers('vite');
writePluginWrappers('lint');
writeFileSync(
  join(dist, 'cli.cjs'),
  "#!/usr/bin/env node\nvoid require('./lib/cli.cjs').main();\n",
);
chmodSync(join(dist, 'cli.cjs'), 0o755);

const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin/tsc');
execFileSync(process.execPath, [tsc, '-p', root], { stdio: 'inherit' });
// One set of declarations serves both module systems, and so must count as CommonJS.
writeFileSync(join(dist, 'types/package.json'), '{ "type": "commonjs" }\n');
