import type { BindOptions } from '../options/bind-options.js';
import { absolutePath, homeOf } from '../paths/paths.js';
import { fs, path } from '../values/builtin.js';

/** The names under which a file is looked for, from `cwd` upward: `.apprc`, `../.apprc`. */
export function searchedNames(name: string, options: BindOptions): string[] {
  if (path().isAbsolute(name) || name.startsWith('~')) return [name];
  const start = absolutePath('.', undefined, options);
  if (typeof start !== 'string') return [name];
  const home = homeOf(options.env);
  const names: string[] = [];
  let up = '';
  for (let folder = start; ; folder = path().dirname(folder)) {
    names.push(up + name);
    const isLast =
      folder === path().dirname(folder) ||
      (home !== undefined && folder === path().resolve(home)) ||
      fs().existsSync(path().join(folder, '.git'));
    if (isLast) return names;
    up += '../';
  }
}
