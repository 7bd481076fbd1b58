// `npm run bench` runs every part; `npm run bench -- warm cold` only those named.

import { cpus } from 'node:os';
import { coldLine, coldOnNode24, coldStages, coldTexts, warmLine } from './line.mjs';
import { commands } from './commands.mjs';
import { deep } from './deep.mjs';
import { long } from './long.mjs';
import { service } from './service.mjs';
import { shapes } from './shapes.mjs';

const PARTS = {
  warm: warmLine,
  shapes,
  cold: coldLine,
  stages: coldStages,
  node24: coldOnNode24,
  texts: coldTexts,
  commands,
  service,
  deep,
  long,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}"; the parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0].model}; medians`);
for (const name of names) await PARTS[name]();
