import { fs, nodePath } from '../base/runtime/builtin.js';

function targetOf(absolute: string): string {
  try {
    return fs().lstatSync(absolute).isSymbolicLink() ? fs().realpathSync(absolute) : absolute;
  } catch {
    // A path that does not exist is not a link. The error is reported later, when the path is
    // opened.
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
    const from = step === '..' && !isAtOrAboveStart ? targetOf(current) : current;
    current = nodePath().resolve(from, step);
  }
  return current;
}
