// What esbuild makes of a program.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { withEarlier } from './earlier.mjs';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Bundles a program for Node, and returns the bundle's path from this folder. */
export function bundled(program, name, { minify = false } = {}) {
  const outfile = `./dist/bundled/${name}.mjs`;
  buildSync({
    entryPoints: [pathOf(program)],
    outfile: pathOf(outfile),
    bundle: true,
    minify,
    platform: 'node',
    format: 'esm',
    // This repository has the optional peer installed, and most projects have not.
    external: ['class-transformer'],
    logLevel: 'error',
  });
  return outfile;
}

const inKilobytes = ({ length }) => `${Math.round(length / 1000)} KB`.padStart(8);

function printSizes(title, program) {
  console.log(`\n${title}: bundled, minified, and gzipped too`);
  for (const [name, path] of Object.entries(withEarlier({ optbind: program }))) {
    const plain = readFileSync(pathOf(bundled(path, 'sized')));
    const minified = readFileSync(pathOf(bundled(path, 'sized', { minify: true })));
    const sizes = [plain, minified, gzipSync(minified)].map(inKilobytes);
    console.log(`  ${name.padEnd(20)}${sizes.join(' ')}`);
  }
}

export function sizes() {
  printSizes('The tool', './dist/programs/tool.js');
  printSizes('A module that only declares a class', './dist/programs/class-only.js');
}
