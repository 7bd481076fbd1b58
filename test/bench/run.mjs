// `npm run bench` runs every part; `npm run bench -- warm tool` only those named.
// `--against PATH` adds a built checkout of an earlier release, and `--cpu` measures starts in processor time.

import { cpus } from 'node:os';
import { sizes } from './bundles.mjs';
import {
  coldService,
  error,
  help,
  tool,
  toolOnNewestNode,
  toolWithTypes,
  twoCommands,
} from './cold.mjs';
import { warmLine } from './line.mjs';
import { commands } from './commands.mjs';
import { deep } from './deep.mjs';
import { prepareEarlier } from './earlier.mjs';
import { long } from './long.mjs';
import { growth, memory } from './memory.mjs';
import { service } from './service.mjs';
import { NAMED_PARTS } from './settings.mjs';
import { shapes } from './shapes.mjs';
import { types } from './types.mjs';
import { variants } from './variants.mjs';
import { idleWatch } from './watch.mjs';

const PARTS = {
  warm: warmLine,
  shapes,
  service,
  tool,
  types: toolWithTypes,
  help,
  error,
  run: twoCommands,
  yaml: coldService,
  commands,
  node26: toolOnNewestNode,
  sizes,
  deep,
  variants,
  watch: idleWatch,
  long,
  memory,
  growth,
  typecheck: types,
};

const names = NAMED_PARTS.length > 0 ? NAMED_PARTS : Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}"; the parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

prepareEarlier();
console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0].model}; medians`);
for (const name of names) await PARTS[name]();
