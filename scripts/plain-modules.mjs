// The build for bundlers: each source file becomes one ES module in dist/module/, so that a bundler can
// leave out the files that a program does not reach.

import { readFileSync, readdirSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { parseAst } from 'rolldown/parseAst';
import { ENTRIES } from './chunks.mjs';

const FOLDER = './dist/module/';

const { sideEffects } = JSON.parse(
  readFileSync(new URL('../package.json', import.meta.url), 'utf8'),
);

/** The files of dist/module/ that change something outside themselves as they load. */
export const MODULES_WITH_EFFECTS = sideEffects
  .filter((path) => path.startsWith(FOLDER))
  .map((path) => path.slice(FOLDER.length));

/** A shim is a file that calls `require` to load a package on first need. It stays CommonJS. */
const isShim = (path) => basename(path).startsWith('require-');

/** Whether a module has a statement that declares nothing, and so is there only for its effect. */
function runsStatements(code) {
  return parseAst(code, { lang: 'ts' }).body.some(({ type }) => !type.endsWith('Declaration'));
}

/** Throws if a bundler might drop a file of src/ whose effect is needed. */
export function checkEffectsAreListed(path, code) {
  const built = path.replace(/\.ts$/, '.mjs');
  if (MODULES_WITH_EFFECTS.includes(built) || !runsStatements(code)) return;
  throw new Error(
    `src/${path} runs a statement as it loads, and a bundler may leave the file out. ` +
      `Move the statement into a function, or add "${FOLDER}${built}" to "sideEffects" in package.json.`,
  );
}

/** The plug-in, the entries, the names of the files and the shims, for the source in the folder `src`. */
export function plainModules(src) {
  const pathOf = (id) => relative(src, id).replaceAll('\\', '/');

  /** npm packs no node_modules, so included packages move, and rolldown's own helpers with them. */
  function fileNameOf({ facadeModuleId }) {
    const path = pathOf(facadeModuleId.replace('\0', 'node_modules/'));
    return path.replace(/^.*node_modules\//, 'included/').replace(/\.[jt]s$/, '.mjs');
  }

  const plugin = {
    name: 'plain-modules',
    resolveId(source, importer) {
      if (!isShim(source)) return undefined;
      return { id: join(dirname(importer), source.replace(/\.js$/, '.cjs')), external: 'relative' };
    },
    transform(code, id) {
      if (id.startsWith(src)) checkEffectsAreListed(pathOf(id), code);
    },
  };

  const shims = {};
  for (const name of readdirSync(src, { recursive: true }).filter(isShim))
    shims[pathOf(join(src, name)).replace(/\.ts$/, '')] = join(src, name);

  const input = [join(src, 'index.ts'), join(src, ENTRIES.generators)];
  return { plugin, input, fileNameOf, shims };
}
