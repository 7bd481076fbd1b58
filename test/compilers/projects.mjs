// Folders outside the checkout that have the packed library installed, as a user's project has.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { outputOf } from './run-command.mjs';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), 'optbind-compilers-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A new, empty folder. Without a parent, it has no node_modules above it. */
export const newFolder = (parent = scratch) => mkdtempSync(join(parent, 'folder-'));

/** Writes texts and bytes as they are, and other objects as JSON. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const isData = typeof content === 'object' && !Buffer.isBuffer(content);
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isData ? JSON.stringify(content) : content);
  }
}

/** Packs the library as it was last built, and returns the tarball's path. */
export async function pack() {
  const args = ['pack', '--silent', '--ignore-scripts', '--pack-destination', scratch];
  return join(scratch, (await outputOf('npm', args, root)).trim());
}

/** A new project with these packages. */
export async function projectWith(...packages) {
  const folder = newFolder();
  writeFiles(folder, { 'package.json': {} });
  await outputOf('npm', ['install', '--no-audit', '--no-fund', ...packages], folder);
  return folder;
}
