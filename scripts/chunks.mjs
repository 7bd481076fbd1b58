// Which code loads when. Compiling is most of a program's start, and most runs never show help, read a
// file or report an error. So each chunk below loads on the first call into it. A file of src/ is in the
// chunk with the longest path that matches it, and in the core if none does.

/** By name: the folders and files of src/ that a chunk holds. */
export const CHUNKS = {
  commands: ['spec/commands', 'argv/commands', 'async', 'dispatch', 'process/async'],
  terminal: ['text/layout', 'help/usage', 'process/terminal'],
  help: ['help', 'conditions/english', 'types/display', 'spec/whole'],
  errors: [
    'wording',
    'suspicions',
    'argv/faults',
    'text/quoting',
    'options/advice',
    'draft/unknown',
    'spec/search',
  ],
  types: ['types/rare', 'types/foreign'],
  files: [
    'files',
    'paths',
    'formats',
    'objects',
    'plan/keys',
    'types/parts',
    'sources/files',
    'sources/folder',
    'argv/response-files',
    'merge/secret-file',
  ],
  layers: [
    'merge/deep',
    'merge/expand',
    'formats/placeholders',
    'convert/preview',
    'convert/variants',
    'sources/providers',
    'sources/variables/inner.ts',
  ],
  rules: [
    'rules/user-code',
    'rules/unmet',
    'merge/implies',
    'merge/nulls',
    'merge/repeats',
    'merge/transform',
    'convert/derive',
    'values/promises',
    'values/equal.ts',
    'freeze/secrets',
    'argv/dialects',
    'spec/built-ins',
    'spec/layering',
    'spec/rule-values',
  ],
  inspect: ['inspect', 'watch', 'sweep', 'to-argv', 'occurrences', 'complete', 'process/tab'],
  // Each of these also holds the package that it imports.
  json: ['formats/json.ts'],
  yaml: ['formats/files/yaml.ts'],
  toml: ['formats/files/toml.ts', 'formats/files/toml-places.ts'],
  widths: ['text/layout/east-asian.ts'],
};

/** By name: the file of src/ that is an entry of the package. All of its folder loads with it. */
export const ENTRIES = {
  generators: 'docs/index.ts',
  cli: 'cli/main.ts',
  vite: 'vite/index.ts',
  lint: 'lint/index.ts',
};
