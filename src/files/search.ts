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

/** The folders that a search looks in, each as the start of a path from `cwd`: nothing, `../`, `../../`. */
export function foldersUpward(options: BindOptions): string[] {
  const start = absolutePath('.', undefined, options);
  if (typeof start !== 'string') return [''];
  const home = homeOf(options.env);
  const starts: string[] = [];
  for (let folder = start; ; folder = nodePath().dirname(folder)) {
    starts.push('../'.repeat(starts.length));
    const isHome = home !== undefined && folder === nodePath().resolve(home);
    if (folder === nodePath().dirname(folder) || isHome || isRepository(folder)) return starts;
  }
}
