// The folders that a search looks in.

import type { BindOptions, Search } from '../base/options/bind-options.js';
import { fs, nodePath } from '../base/runtime/builtin.js';
import { isObject } from '../base/values/shape.js';
import { isFolder } from './folder.js';
import { realPathOf } from './links.js';
import { absolutePath, homeOf } from './paths.js';

/** The folders from one upward, and why they end there. */
interface Walk {
  readonly folders: readonly string[];
  readonly end: (typeof ENDS)[number];
}

/** From the weakest reason to the strongest. */
const ENDS = ['root', 'home', 'marker'] as const;

function holds(folder: string, name: string): boolean {
  try {
    return fs().existsSync(nodePath().join(folder, name));
  } catch {
    // Deno throws for a folder that it may not read, as it will for a file that is looked for there.
    return false;
  }
}

function walkUp(start: string, markers: readonly string[], home: string | undefined): Walk {
  const folders: string[] = [];
  for (let folder = start; ; folder = nodePath().dirname(folder)) {
    folders.push(folder);
    if (markers.some((name) => holds(folder, name))) return { folders, end: 'marker' };
    if (home !== undefined && realPathOf(folder) === home) return { folders, end: 'home' };
    if (folder === nodePath().dirname(folder)) return { folders, end: 'root' };
  }
}

/**
 * A start that is reached through a link has two sets of folders above it: as it is named, and as it
 * lies on the disk. The second is taken if it ends in another place, and for as good a reason.
 */
function foldersFrom(
  start: string,
  markers: readonly string[],
  home: string | undefined,
): readonly string[] {
  const named = walkUp(start, markers, home);
  if (realPathOf(start) === start) return named.folders;
  const real = walkUp(realPathOf(start), markers, home);
  const endsAlike = realPathOf(named.folders.at(-1) as string) === real.folders.at(-1);
  const isBetter =
    !endsAlike && ENDS.indexOf(real.end) >= ENDS.indexOf(named.end) && real.end !== 'root';
  return isBetter ? [start, ...real.folders.slice(1)] : named.folders;
}

/** The folders that a search looks in, each as the start of a path from `cwd`: nothing, `../`, `../../`. */
export function foldersUpward(options: BindOptions, search: Search): string[] {
  const [cwd, from] = ['.', options.searchFrom ?? '.'].map((path) =>
    absolutePath(path, undefined, options),
  );
  if (typeof cwd !== 'string' || typeof from !== 'string') return [''];
  const isFile = options.searchFrom !== undefined && holds(from, '') && !isFolder(from);
  const start = isFile ? nodePath().dirname(from) : from;
  const home = homeOf(options.env);
  const markers = isObject(search) ? search.stopAt : ['.git'];
  return foldersFrom(start, markers, home ? realPathOf(nodePath().resolve(home)) : undefined).map(
    (folder) => {
      const path = nodePath().relative(cwd, folder).replaceAll(nodePath().sep, '/');
      return path === '' ? '' : `${path.replace(/\/$/, '')}/`;
    },
  );
}
