import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const newFolder = () => realpathSync(mkdtempSync(join(tmpdir(), 'optbind-')));

/** A folder that holds these files until the test ends. */
export function folderWith(files = {}) {
  const folder = newFolder();
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return writeFiles(folder, files);
}

/** The options that read these files, in order. */
export const reading = (files) => ({ cwd: folderWith(files), files: Object.keys(files) });
