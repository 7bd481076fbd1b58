// Compiling code is most of a program's start, and most runs never show help, read a file or
// report an error. So these modules ship in chunks that load on first need. The source imports
// them as usual; this plug-in turns each call from outside a chunk into a `require` of it. Only
// functions can cross that way, and importing anything else from a chunk fails the build.

import { readFileSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';

const under = (folder, names) => names.split(' ').map((name) => `${folder}/${name}`);

/** For each chunk, what the paths of its modules start with. */
const CHUNKS = {
  reports: [
    ...under('conditions', 'english'),
    ...under('draft', 'advice issues links text-causes naming redact refuse repeats'),
    ...under('rules', 'unmet'),
    ...under('sources/argv', 'missing-value refuse-argv slips surplus unknown'),
    ...under('spec', 'display'),
    ...under('text', 'quote suggest url-passwords'),
    ...under('values', 'describe option-advice'),
  ],
  output: [
    ...under('output', 'echo errors explain help notes outline usage'),
    ...under('process', 'terminal'),
    ...under('text', 'width wrap'),
  ],
  records: [
    ...under('sources', 'argv/response-files call files/ keys object record unknown-key'),
    ...under('text', 'lines'),
    ...under('values', 'json'),
    ...under('binder', 'variants'),
  ],
  suspicions: under('suspicions', 'values variables wording words'),
  'more-types': under(
    'types',
    'bytes class-transformer custom date duration identity json map numeral object observed-transform schema standard-schema split transformed union url',
  ),
  tools: under('binder', 'implies source-of sweep to- transform'),
};

const chunkOf = (path) =>
  Object.keys(CHUNKS).find((chunk) => CHUNKS[chunk].some((start) => path.startsWith(start)));

/** The generators always need the outline, and use its classes too. */
function isLazyImport(from, to) {
  const chunk = chunkOf(to);
  return (
    chunk !== undefined &&
    chunk !== chunkOf(from) &&
    !(chunk === 'output' && from.startsWith('docs/'))
  );
}

const ENTRY = '\0entry:';
const STUB = '\0stub:';
const LOADER = 'loader:';

/** The bundler's entries for the chunks. */
export const lazyEntries = Object.fromEntries(
  Object.keys(CHUNKS).map((chunk) => [chunk, ENTRY + chunk]),
);

export function lazyChunks(src) {
  const pathOf = (id) => relative(src, id).replaceAll('\\', '/');
  const functionsOf = (path) => [
    ...new Set(readFileSync(join(src, path), 'utf8').match(/(?<=^export function )\w+/gm)),
  ];

  const stub = (path) => [
    `import { load } from '${LOADER}${chunkOf(path)}';`,
    ...functionsOf(path).map(
      (name) => `export const ${name} = (...args) => load().${name}(...args);`,
    ),
  ];
  const loader = (chunk) => [
    `let chunk; export const load = () => (chunk ??= require('./${chunk}.cjs'));`,
  ];
  const entry = (chunk) => [
    // With this import, the bundler knows that the core is loaded, and leaves shared modules in it.
    `import ${JSON.stringify(join(src, 'index.ts'))};`,
    ...readdirSync(src, { recursive: true })
      .map((name) => pathOf(join(src, name)))
      .filter((path) => path.endsWith('.ts') && chunkOf(path) === chunk)
      .map(
        (path) =>
          `export { ${functionsOf(path).join(', ')} } from ${JSON.stringify(join(src, path))};`,
      ),
  ];

  return {
    name: 'lazy-chunks',
    async resolveId(source, importer) {
      if (source.startsWith(ENTRY) || source.startsWith(LOADER)) return source;
      if (importer?.startsWith(LOADER)) return { id: source, external: true };
      if (!source.startsWith('.')) return undefined;
      const [from, to] = [importer, (await this.resolve(source, importer)).id].map(pathOf);
      return isLazyImport(from, to) ? STUB + to : undefined;
    },
    load(id) {
      const [prefix, make] =
        Object.entries({ [STUB]: stub, [LOADER]: loader, [ENTRY]: entry }).find(([start]) =>
          id.startsWith(start),
        ) ?? [];
      return make?.(id.slice(prefix.length)).join('\n');
    },
  };
}
