// Which modules load only on first need. Compiling code is most of a program's start, and most
// runs never show help, read a file or report an error. The source imports these as usual; the
// build turns each call from the core into a `require` of the chunk. So the core can use only
// their functions, and importing anything else from them fails the build.

/** For each chunk, the paths under src/ that its modules start with. */
const LAZY = {
  reports: [
    'conditions/english',
    'draft/issues',
    'draft/naming',
    'draft/redact',
    'draft/refuse',
    'rules/unmet',
    'sources/argv/missing-value',
    'sources/argv/surplus',
    'sources/argv/unknown',
    'spec/display',
    'text/quote',
    'text/suggest',
    'values/describe',
  ],
  output: [
    'output/e',
    'output/help',
    'output/notes',
    'output/outline',
    'output/usage',
    'process/terminal',
    'text/width',
    'text/wrap',
  ],
  records: [
    'sources/argv/response-files',
    'sources/files/',
    'sources/keys',
    'sources/object',
    'sources/record',
    'text/lines',
    'values/json',
  ],
  types: [
    'bytes',
    'class-transformer',
    'custom',
    'date',
    'duration',
    'json',
    'map',
    'numeral',
    'object',
    'schema',
    'split',
    'transformed',
    'union',
    'url',
  ].map((name) => `types/${name}`),
  tools: ['binder/implies', 'binder/source-of', 'binder/sweep', 'binder/to-', 'binder/transform'],
};

/** The lazy chunk of the module at this path under src/, if it has one. */
export function lazyChunkOf(path) {
  return Object.keys(LAZY).find((chunk) => LAZY[chunk].some((start) => path.startsWith(start)));
}

export const LAZY_CHUNKS = Object.keys(LAZY);
