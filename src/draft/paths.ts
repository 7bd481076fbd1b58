import { Refusal } from '../types/type.js';
import { path } from '../values/builtin.js';
import type { BindOptions } from './options.js';

/** Makes a path absolute: against `folder`, else the call's `cwd`, else the process's. */
export function absolutePath(
  text: string,
  folder: string | undefined,
  { cwd, env }: BindOptions,
): string | Refusal {
  // A shell expands the tilde of `--out ~/x`, but nothing expands that of `--out=~/x` or of a file.
  if (text === '~' || text.startsWith('~/') || text.startsWith(`~${path().sep}`)) {
    const home = env?.HOME ?? env?.USERPROFILE;
    if (home) return path().resolve(home, `.${text.slice(1)}`);
    return new Refusal({ reason: '~ needs HOME in the environment; write the path in full' });
  }
  return path().resolve(folder ?? cwd ?? '', text);
}
