// Compiling code is most of a program's start, and most runs never show help, read a file or
// report an error. So the folder is the unit of loading: the folders of the core load with the
// package, and every other one, subfolders too, is a chunk that loads on its first call.
// The source imports as usual; this plug-in turns each call into another chunk into a `require` of
// it. Only functions can cross that way, and importing anything else from a chunk fails the build.

import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

/** The folders that every bind runs. */
export const CORE = [
  'errors',
  'text',
  'values',
  'options',
  'entries',
  'conditions',
  'types',
  'model',
  'decorators',
  'spec',
  'spec/checks',
  'plan',
  'draft',
  'argv',
  'freeze',
  'merge',
  'convert',
  'sources',
  'rules',
  'binder',
  'process',
];

const ENTRY = '\0entry:';
const STUB = '\0stub:';
const LOADER = 'loader:';

const FUNCTION_NAME = /(?<=^export (?:async )?function\*? )\w+/gm;

/** The plug-in and its entries. `ownEntries` are the folders that have an entry of the package. */
export function lazyChunks(src, ownEntries) {
  const pathOf = (id) => relative(src, id).replaceAll('\\', '/');
  const modules = readdirSync(src, { recursive: true })
    .map((name) => pathOf(join(src, name)))
    .filter((path) => path.endsWith('.ts'));

  const entryOf = (path) => ownEntries.find((folder) => path.startsWith(`${folder}/`));

  /** The name of the chunk that a module is in; nothing for one that loads with an entry. */
  function chunkOf(path) {
    const folder = dirname(path);
    const isEager = ['.', ...CORE].includes(folder) || entryOf(path) !== undefined;
    return isEager ? undefined : folder.replaceAll('/', '.');
  }

  const functionsOf = (path) => [
    ...new Set(readFileSync(join(src, path), 'utf8').match(FUNCTION_NAME)),
  ];

  // Each importer's chunk gets stubs of its own, or the bundler would make files of the shared ones.
  const stub = (path, user) => [
    `import { late } from '${LOADER}${chunkOf(path)}?${user}';`,
    ...functionsOf(path).map((name) => `export const ${name} = /* @__PURE__ */ late('${name}');`),
  ];
  const loader = (chunk) => [
    `const load = () => require('./${chunk}.cjs');`,
    'export const late = (name, call) => (...args) => (call ??= load()[name])(...args);',
  ];
  const entry = (chunk) => [
    // With this import, the bundler knows that the core is loaded, and leaves shared modules in it.
    `import ${JSON.stringify(join(src, 'index.ts'))};`,
    ...modules
      .filter((path) => chunkOf(path) === chunk)
      .map(
        (path) =>
          `export { ${functionsOf(path).join(', ')} } from ${JSON.stringify(join(src, path))};`,
      ),
  ];
  const makers = Object.entries({ [STUB]: stub, [LOADER]: loader, [ENTRY]: entry });

  const plugin = {
    name: 'lazy-chunks',
    async resolveId(source, importer) {
      if (source.startsWith(ENTRY) || source.startsWith(LOADER)) return source;
      if (importer?.startsWith(LOADER)) return { id: source, external: true };
      if (!source.startsWith('.')) return undefined;
      const [from, to] = [importer, (await this.resolve(source, importer)).id].map(pathOf);
      if (chunkOf(to) === undefined || chunkOf(to) === chunkOf(from)) return undefined;
      return `${STUB}${to}?${chunkOf(from) ?? entryOf(from) ?? 'core'}`;
    },
    load(id) {
      const [prefix, make] = makers.find(([start]) => id.startsWith(start)) ?? [];
      return make?.(...id.slice(prefix.length).split('?')).join('\n');
    },
    generateBundle(_options, bundle) {
      const shared = Object.values(bundle).find(({ isEntry }) => !isEntry);
      if (shared !== undefined)
        this.error(
          `${shared.moduleIds.join(', ')}: the core does not use this; move it out of the core`,
        );
    },
  };
  const chunks = new Set(modules.map(chunkOf).filter(Boolean));
  return {
    plugin,
    entries: Object.fromEntries([...chunks].map((chunk) => [chunk, ENTRY + chunk])),
  };
}
