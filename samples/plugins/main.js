// Plain JavaScript, which needs no build. Try: node samples/plugins/main.js --help

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from 'optbind';
import { Words } from './config.js';

/**
 * A plug-in is a module whose default export adds to the root class with `decorate`.
 * @typedef {(Root: typeof Words) => void} Plugin
 */

// The command line cannot name the folder, as it is read only once all options are known.
const folder = process.env.PLUGIN_FOLDER ?? join(import.meta.dirname, 'installed');
const files = readdirSync(folder).filter((name) => /\.[cm]?js$/.test(name));

for (const name of files.toSorted()) {
  /** @type {{ default: Plugin }} */
  const { default: addTo } = await import(pathToFileURL(join(folder, name)).href);
  addTo(Words);
}

await run(Words);
