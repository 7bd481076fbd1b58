import { fs, nodePath } from '../base/runtime/builtin.js';

/** Returns the target of a symbolic link, or `undefined` if the path is not a link. */
export function targetOfLink(absolute: string): string | undefined {
  try {
    const isLink = fs().lstatSync(absolute, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? fs().readlinkSync(absolute) : undefined;
  } catch {
    return undefined;
  }
}

/** The path without links, or the path itself if it leads nowhere. */
export function realPathOf(absolute: string): string {
  try {
    return fs().realpathSync(absolute);
  } catch {
    return absolute;
  }
}

/**
 * Resolves a path as the system does: `link/..` is the folder above the link's target, where
 * `path.resolve` would take the one that holds the link. Other links stay as they are named.
 */
export function followingLinks(base: string, text: string): string {
  // Windows itself drops `name\..` before it looks at any link.
  if (process.platform === 'win32') return nodePath().resolve(base, text);
  const start = nodePath().isAbsolute(text) ? '/' : nodePath().resolve(base);
  let current = start;
  for (const step of text.split('/')) {
    const isAtOrAboveStart = `${start}/`.startsWith(`${current}/`);
    const leavesLink = step === '..' && !isAtOrAboveStart && targetOfLink(current) !== undefined;
    current = nodePath().resolve(leavesLink ? realPathOf(current) : current, step);
  }
  return current;
}
