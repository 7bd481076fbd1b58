// With `--against`, the same compiled programs also run on an earlier release. They are copied to a
// folder in which `optbind` is that release.

import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { EARLIER } from './settings.mjs';

const DIST = fileURLToPath(new URL('dist', import.meta.url));

/** Lays out dist/earlier/, if a release was named. */
export function prepareEarlier() {
  if (EARLIER === undefined) return;
  // npm runs a script in the package's folder, and says where the user was.
  const release = resolve(process.env.INIT_CWD ?? '.', EARLIER);
  if (!existsSync(join(release, 'dist'))) {
    console.error(`${release} has no dist/; run npm ci in that checkout.`);
    process.exit(2);
  }
  const folder = join(DIST, 'earlier');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  symlinkSync(release, join(folder, 'node_modules/optbind'), 'junction');
  for (const name of ['contenders', 'programs'])
    cpSync(join(DIST, name), join(folder, name), { recursive: true });
}

/** The contenders by name, and after them `optbind` on the earlier release, if one was named. */
export function withEarlier(modules) {
  if (EARLIER === undefined) return modules;
  return { ...modules, 'earlier release': modules.optbind.replace('./dist/', './dist/earlier/') };
}
