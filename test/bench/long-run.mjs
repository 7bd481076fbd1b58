// Times one long line in a process of its own, whose heap the caller limits.

import assert from 'node:assert/strict';
import arg from 'arg';
import { bind } from 'optbind';
import { LongLine } from './dist/contenders/long-line.js';

const [contender, form, count] = process.argv.slice(2);
const size = Number(count);
const words = (make) => Array.from({ length: size }, (_, at) => make(at));

const FORMS = {
  list: { argv: () => words((at) => (at % 2 ? `t${at}` : '--tag')), items: size / 2 },
  map: { argv: () => words((at) => `--define=k${at}=v`), items: size },
  positionals: { argv: () => words((at) => `f${at}`), items: size },
  bundle: { argv: () => [`-${'v'.repeat(size)}`], items: size },
};

const CONTENDERS = {
  optbind: {
    parse: (argv) => bind(LongLine, argv),
    items: (config) =>
      config.tag.length + Object.keys(config.define).length + config.verbose + config.files.length,
  },
  // arg has no maps, so its `--define` is only a list of texts.
  arg: {
    parse: (argv) => arg({ '--tag': [String], '--define': [String], '-v': arg.COUNT }, { argv }),
    items: (found) => (found['--tag'] ?? found['--define'] ?? found._).length + (found['-v'] ?? 0),
  },
};

const { parse, items } = CONTENDERS[contender];
const argv = FORMS[form].argv();
parse([]);
const start = performance.now();
const result = parse(argv);
const time = performance.now() - start;
assert.equal(items(result), FORMS[form].items);
console.log(time);
