// `npm run bench` runs every part; `npm run bench -- warm tool` only those named.

import { cpus } from 'node:os';
import { coldService, error, help, tool, toolOnNode24, twoCommands } from './cold.mjs';
import { warmLine } from './line.mjs';
import { commands } from './commands.mjs';
import { deep } from './deep.mjs';
import { long } from './long.mjs';
import { service } from './service.mjs';
import { shapes } from './shapes.mjs';
import { variants } from './variants.mjs';
import { idleWatch } from './watch.mjs';

const PARTS = {
  warm: warmLine,
  shapes,
  service,
  tool,
  help,
  error,
  run: twoCommands,
  yaml: coldService,
  commands,
  node24: toolOnNode24,
  deep,
  variants,
  watch: idleWatch,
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
