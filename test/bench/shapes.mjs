// Eight classes with other names and orders of fields, bound in turn, so that no call site sees one shape.

import assert from 'node:assert/strict';
import arg from 'arg';
import { bind } from 'optbind';
import { SHAPES } from './dist/contenders/shapes.js';
import { printTimes, warm } from './measure.mjs';

function caseOf({ Class, flags: [host, port, retries, verbose, dry, tag] }) {
  const line = `--${host} db.example -p 5432 --${retries}=3 -v --${dry} --${tag} a --${tag} b in.txt out.txt`;
  const spec = {
    [`--${host}`]: String,
    [`--${port}`]: Number,
    [`--${retries}`]: Number,
    [`--${verbose}`]: Boolean,
    [`--${dry}`]: Boolean,
    [`--${tag}`]: [String],
    '-p': `--${port}`,
    '-v': `--${verbose}`,
  };
  const argv = line.split(' ');
  const expected = ['db.example', 5432, 3, true, true, ['a', 'b'], ['in.txt', 'out.txt']];
  const flags = [host, port, retries, verbose, dry, tag];
  const [config, found] = [bind(Class, argv), arg(spec, { argv })];
  assert.deepEqual([...flags.map((flag) => config[flag]), config.files], expected);
  assert.deepEqual([...flags.map((flag) => found[`--${flag}`]), found._], expected);
  return { Class, spec, argv };
}

export function shapes() {
  const cases = SHAPES.map(caseOf);
  let turn = 0;
  const next = () => cases[turn++ % cases.length];
  const times = warm({
    optbind() {
      const { Class, argv } = next();
      return bind(Class, argv);
    },
    arg() {
      const { spec, argv } = next();
      return arg(spec, { argv });
    },
  });
  printTimes(`One warm bind, ${cases.length} classes in turn`, 'µs', times);
}
