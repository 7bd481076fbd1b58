// Where the tools and the runtimes of test/compilers/package.json are.

import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const installed = (path) => fileURLToPath(new URL(`node_modules/${path}`, import.meta.url));

/** Lets a folder find a package, or a whole scope, by its name. */
export function linkTools(folder, name) {
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  symlinkSync(installed(name), join(folder, 'node_modules', name));
}

export const NODE_20 = installed('node-20/bin/node');
export const NODE_22 = installed('node-22/bin/node');
export const NODE_24 = installed('node-24/bin/node');
export const NODES = [NODE_20, NODE_22, NODE_24];

export const BUN = installed('@oven/bun-linux-x64/bin/bun');
export const DENO = installed('@deno/linux-x64-glibc/deno');
export const ESBUILD = installed('@esbuild/linux-x64/bin/esbuild');
