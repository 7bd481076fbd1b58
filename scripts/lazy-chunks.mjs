// The source imports as usual. This plug-in turns each import from another chunk into a small function
// of the same name, which loads that chunk on its first call. scripts/chunks.mjs lists the chunks.

import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { parseAst } from 'rolldown/parseAst';
import { CHUNKS, ENTRIES } from './chunks.mjs';

const CORE = 'core';

/** The chunks that load on their first call. */
const LATE = Object.keys(CHUNKS).filter((name) => name !== CORE);

// The modules that this plug-in makes up.
const ENTRY = '\0entry:';
const STUB = '\0stub:';
const LOADER = '\0loader:';

const FUNCTION_NAME = /(?<=^export (?:async )?function\*? )\w+/gm;

const isIn = (path, place) => path === `${place}.ts` || path.startsWith(`${place}/`);

/** The name of the chunk or the entry that holds a file of src/. */
function chunkOf(path) {
  for (const [name, file] of Object.entries(ENTRIES)) if (isIn(path, dirname(file))) return name;
  let best = { name: CORE, place: '' };
  for (const [name, places] of Object.entries(CHUNKS))
    for (const place of places)
      if (isIn(path, place) && place.length > best.place.length) best = { name, place };
  return best.name;
}

/** The values that a module takes from others, each with the path that it is imported by. */
function importedValues(code) {
  const values = [];
  for (const node of parseAst(code, { lang: 'ts' }).body) {
    if (!node.source || node.importKind === 'type' || node.exportKind === 'type') continue;
    for (const specifier of node.specifiers ?? []) {
      if (specifier.importKind === 'type' || specifier.exportKind === 'type') continue;
      values.push({ name: (specifier.imported ?? specifier.local).name, from: node.source.value });
    }
  }
  return values;
}

/** Puts a chunk's exports in one object literal, which V8 builds far sooner than by an assignment for each. */
function withExportsAtOnce(code) {
  const members = [];
  const rest = code.replace(/^exports\.([\w$]+) = ([\w$]+);\n?/gm, (_line, name, value) => {
    members.push(name === value ? name : `${name}: ${value}`);
    return '';
  });
  return `${rest}module.exports = {\n\t${members.join(',\n\t')}\n};\n`;
}

/** The plug-in, and the entries of all the chunks, for the source in the folder `src`. */
export function lazyChunks(src) {
  const pathOf = (id) => relative(src, id).replaceAll('\\', '/');
  const read = (path) => readFileSync(join(src, path), 'utf8');
  const functionsOf = (path) => [...new Set(read(path).match(FUNCTION_NAME))];
  const files = readdirSync(src, { recursive: true })
    .map((name) => pathOf(join(src, name)))
    .filter((path) => path.endsWith('.ts'))
    .sort();

  const isLate = (from, to) => LATE.includes(chunkOf(to)) && chunkOf(to) !== chunkOf(from);

  /** By file: the functions that other chunks call. */
  const called = new Map();
  for (const file of files) {
    for (const { name, from } of importedValues(read(file))) {
      const target = pathOf(join(src, dirname(file), from)).replace(/\.js$/, '.ts');
      if (!from.startsWith('.') || !isLate(file, target)) continue;
      if (!functionsOf(target).includes(name)) {
        throw new Error(
          `src/${file}, in the chunk "${chunkOf(file)}", imports ${name} from src/${target}, in the chunk "${chunkOf(target)}". ` +
            'Another chunk loads on the first call into it, so only types and what is declared as "export function" can be imported from one. ' +
            `Wrap ${name} in such a function, or put both files in one chunk in scripts/chunks.mjs.`,
        );
      }
      called.set(target, new Set(called.get(target)).add(name));
    }
  }

  const stale = Object.values(CHUNKS)
    .flat()
    .find((place) => !files.some((path) => isIn(path, place)));
  if (stale !== undefined) throw new Error(`scripts/chunks.mjs lists src/${stale}, which is gone.`);

  // Each importing chunk gets stubs of its own, or the bundler would make files of the shared ones.
  function stubCode(path, user) {
    const load = `${chunkOf(path)}Chunk`;
    const stubOf = (name) =>
      `export function ${name}(...args) { return ${load}().${name}(...args); }`;
    return [
      `import { ${load} } from ${JSON.stringify(`${LOADER}${chunkOf(path)}?${user}`)};`,
      ...Array.from(called.get(path) ?? [], stubOf),
    ];
  }

  function loaderCode(chunk) {
    return [
      `let ${chunk}Exports;`,
      `export function ${chunk}Chunk() { return (${chunk}Exports ??= require('./${chunk}.cjs')); }`,
    ];
  }

  function entryCode(chunk) {
    const own = [...called].filter(([path]) => chunkOf(path) === chunk);
    return [
      // With this import, the bundler knows that the core is loaded, and leaves shared modules in it.
      `import ${JSON.stringify(join(src, 'index.ts'))};`,
      ...own.map(
        ([path, names]) =>
          `export { ${[...names].join(', ')} } from ${JSON.stringify(join(src, path))};`,
      ),
    ];
  }

  const makers = Object.entries({ [STUB]: stubCode, [LOADER]: loaderCode, [ENTRY]: entryCode });

  const plugin = {
    name: 'lazy-chunks',
    async resolveId(source, importer) {
      if (source.startsWith(ENTRY) || source.startsWith(LOADER)) return source;
      if (importer?.startsWith(LOADER)) return { id: source, external: true };
      if (!source.startsWith('.') || !importer.startsWith(src)) return undefined;
      const [from, to] = [importer, (await this.resolve(source, importer)).id].map(pathOf);
      return isLate(from, to) ? `${STUB}${to}?${chunkOf(from)}` : undefined;
    },
    load(id) {
      const [prefix, make] = makers.find(([start]) => id.startsWith(start)) ?? [];
      return make?.(...id.slice(prefix.length).split('?')).join('\n');
    },
    // A user's rolldown or tsdown gives the name `require_core` to its own wrapper of core.cjs.
    renderChunk: (code) => withExportsAtOnce(code.replaceAll('require_core', 'coreChunk')),
    generateBundle(_options, bundle) {
      const shared = Object.values(bundle).find(
        ({ type, isEntry }) => type === 'chunk' && !isEntry,
      );
      if (shared === undefined) return;
      this.error(
        `${shared.moduleIds.map(pathOf).join(', ')}: several chunks use this, and the core does not. ` +
          'A file that no chunk lists belongs to the core, so add this one to a chunk in scripts/chunks.mjs.',
      );
    },
  };

  const input = { [CORE]: join(src, 'index.ts') };
  for (const [name, file] of Object.entries(ENTRIES)) input[name] = join(src, file);
  for (const name of LATE) input[name] = ENTRY + name;
  return { plugin, input };
}
