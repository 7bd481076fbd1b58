import { Refusal } from '../base/errors/refusal.js';
import type { BindOptions } from '../base/options/bind-options.js';
import { hasDisk, nodePath, workingDirectory } from '../base/runtime/builtin.js';
import { variableIn } from '../base/runtime/environment.js';
import { followingLinks } from './links.js';

function resolveFrom(base: string, text: string): string | Refusal {
  const isAnchored = nodePath().isAbsolute(text) || nodePath().isAbsolute(base);
  if (!isAnchored && workingDirectory() === undefined)
    return new Refusal({ reason: 'the working directory no longer exists; change to another' });
  return text.includes('..') ? followingLinks(base, text) : nodePath().resolve(base, text);
}

/** The user's own folder, if the bind's environment names one. */
export function homeOf(env: BindOptions['env']): string | undefined {
  return variableIn(env, 'HOME') ?? variableIn(env, 'USERPROFILE');
}

/** Makes a path absolute: against `folder`, else the call's `cwd`, else the process's. */
export function absolutePath(
  text: string,
  folder: string | undefined,
  { cwd, env, processFolder }: BindOptions,
): string | Refusal {
  if (!hasDisk()) return new Refusal({ reason: 'this runtime has no file system' });
  // A shell expands the tilde of `--out ~/x`, but nothing expands that of `--out=~/x` or of a file.
  if (text === '~' || text.startsWith('~/') || text.startsWith(`~${nodePath().sep}`)) {
    const home = homeOf(env);
    if (home) return resolveFrom(home, `.${text.slice(1)}`);
    return new Refusal({ reason: '~ needs HOME in the environment; write the path in full' });
  }
  return resolveFrom(folder ?? cwd ?? processFolder ?? '', text);
}

/** Whether a path has `${NAME}`, `$NAME` or `%NAME%` in it, which only a shell would fill in. */
export function namesVariable(path: string): boolean {
  return /\$\{\w|(^|[\\/])\$[A-Z_]{2}|%[A-Za-z_]\w+%/.test(path);
}

/** Whether a path has a pattern that is never matched: `*` before its last part, `?` or `[0-9]` in its last part, or `{a,b}`. */
export function hasOtherPattern(path: string): boolean {
  return /\*.*[\\/]|\{[^{}]*,[^{}]*\}/.test(path) || /\?|\[.+\]/.test(baseNameOf(path));
}

/** Whether a path means the same from every folder. */
export function isAnchored(path: string): boolean {
  return path.startsWith('~') || nodePath().isAbsolute(path);
}

/** The last part of a path. It needs nothing from Node. */
export function baseNameOf(path: string): string {
  return path.split(/[\\/]/).findLast(Boolean) ?? '';
}
