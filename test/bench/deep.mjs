// Variables that reach inside deep fields, and files laid over each other. The time for each should not grow.

import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bind } from 'optbind';
import { Deep } from './dist/contenders/deep.js';
import { median } from './measure.mjs';

const SIZES = [1000, 10_000];

const each = (size, make) => Array.from({ length: size }, (_, at) => make(at));
const variables = (size, name) => ({
  env: Object.fromEntries(each(size, (at) => [name(at), 'x'])),
});

function layers(size, cwd) {
  const files = each(size, (at) => `${at}.json`);
  for (const [at, name] of files.entries())
    writeFileSync(join(cwd, name), `{"levels": {"k${at}": "x"}}`);
  return { cwd, files };
}

const FORMS = {
  'variables in a map': (size) => variables(size, (at) => `APP_LEVELS_K${at}`),
  'variables in a list': (size) => variables(size, (at) => `APP_UPSTREAMS_${at}_HOST`),
  'files of one key': layers,
};

function timeOf(options, size) {
  const start = performance.now();
  const { levels, upstreams } = bind(Deep, [], options);
  const time = performance.now() - start;
  assert.equal(Object.keys(levels).length + upstreams.length, size);
  return time;
}

export function deep() {
  const folder = mkdtempSync(join(tmpdir(), 'optbind-bench-'));
  console.log(`\nDeep merging of ${SIZES.join(' and ')}, ms`);
  for (const [name, optionsFor] of Object.entries(FORMS)) {
    const times = SIZES.map((size) => {
      const options = optionsFor(size, folder);
      return median(each(7, () => timeOf(options, size)));
    });
    console.log(`  ${name.padEnd(22)}${times.map((time) => time.toFixed(1).padStart(9)).join('')}`);
  }
  rmSync(folder, { recursive: true });
}
