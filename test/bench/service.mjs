// A service-sized class beside convict. Both read the file with the same YAML library.

import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withEarlier } from './earlier.mjs';
import { printTimes, warm } from './measure.mjs';
import { ENV, EXPECTED, YAML } from './service-fields.mjs';

const MODULES = {
  optbind: './dist/contenders/optbind-service.js',
  convict: './contenders/convict.mjs',
};

const check = (name, answer) => assert.deepEqual(answer, EXPECTED, `${name} got the service wrong`);

export async function service() {
  const folder = mkdtempSync(join(tmpdir(), 'optbind-bench-'));
  const input = { env: ENV, files: [join(folder, 'service.yaml')] };
  writeFileSync(input.files[0], YAML);
  const calls = {};
  for (const [name, module] of Object.entries(withEarlier(MODULES))) {
    const { parse, answer } = await import(module);
    check(name, answer(parse(input)));
    calls[name] = () => parse(input);
  }
  printTimes('60 fields, 12 variables and a YAML file: warm', 'µs', warm(calls));
  rmSync(folder, { recursive: true });
}
