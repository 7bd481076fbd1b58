import type { BindOptions } from '../base/options/bind-options.js';
import { absolutePath, homeOf } from './paths.js';
import { fs, nodePath } from '../base/runtime/builtin.js';

function isRepository(folder: string): boolean {
  try {
    return fs().existsSync(nodePath().join(folder, '.git'));
  } catch {
    // Deno throws for a folder that it may not read, as it will for a file that is looked for there.
    return false;
  }
}

/** The names under which a file is looked for, from `cwd` upward: `.apprc`, `../.apprc`. */
export function searchedNames(name: string, options: BindOptions): string[] {
  const start = absolutePath('.', undefined, options);
  if (typeof start !== 'string' || nodePath().isAbsolute(name) || name.startsWith('~'))
    return [name];
  const home = homeOf(options.env);
  const names: string[] = [];
  let up = '';
  for (let folder = start; ; folder = nodePath().dirname(folder)) {
    names.push(up + name);
    const isLast =
      folder === nodePath().dirname(folder) ||
      (home !== undefined && folder === nodePath().resolve(home)) ||
      isRepository(folder);
    if (isLast) return names;
    up += '../';
  }
}
