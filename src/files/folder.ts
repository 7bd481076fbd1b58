import { Fault } from '../base/errors/fault.js';
import { MAX_FOLDER_ENTRIES } from '../base/errors/limits.js';
import { counted } from '../base/text/english.js';
import { fs, nodePath } from '../base/runtime/builtin.js';
import type { FileLog } from './log.js';
import { faultOf } from './text.js';

/** Mounts are shallow, and links may go in a circle. */
const MAX_LEVELS = 16;

/** Whether a path leads to a folder, through any links. */
export function isFolder(absolute: string): boolean {
  try {
    return fs().statSync(absolute).isDirectory();
  } catch {
    return false;
  }
}

/** Lists a folder piece by piece, so that one past the limit is refused before it is all in memory. */
function namesIn(absolute: string, room: number): string[] {
  const names: string[] = [];
  const folder = fs().opendirSync(absolute);
  try {
    for (let item = folder.readSync(); item !== null; item = folder.readSync()) {
      if (names.push(item.name) > room)
        throw new Fault('limit', `it holds more than ${counted(MAX_FOLDER_ENTRIES, 'file')}`);
    }
  } finally {
    folder.closeSync();
  }
  return names.sort();
}

/** Dot entries are left out: Kubernetes renames them at every update, whether or not a value changes. */
function listed(names: readonly string[]): Buffer {
  return Buffer.from(names.filter((name) => !name.startsWith('.')).join('/'));
}

/** The names in one folder, as a `FileLog` has them. */
export function listingOf(absolute: string): Buffer {
  return listed(namesIn(absolute, MAX_FOLDER_ENTRIES));
}

/**
 * The files of a folder as `a/b`, in order, with links followed and dot entries left out.
 * It enters only the subfolders that `isWanted`. Throws a `Fault`.
 */
export function listFolder(
  root: string,
  isWanted: (name: string) => boolean,
  log: FileLog,
): string[] {
  const files: string[] = [];
  let room = MAX_FOLDER_ENTRIES;
  const visit = (steps: readonly string[]): void => {
    if (steps.length > MAX_LEVELS)
      throw new Fault('limit', `it is more than ${MAX_LEVELS} folders deep`);
    const absolute = nodePath().join(root, ...steps);
    log.seen.set(absolute, undefined);
    const names = namesIn(absolute, room);
    log.seen.set(absolute, listed(names));
    room -= names.length;
    for (const name of names.filter((each) => !each.startsWith('.'))) {
      const inner = [...steps, name];
      if (!isFolder(nodePath().join(root, ...inner))) files.push(inner.join('/'));
      else if (isWanted(inner.join('/'))) visit(inner);
    }
  };
  try {
    visit([]);
  } catch (error) {
    const isFile = (error as { code?: string }).code === 'ENOTDIR' && fs().existsSync(root);
    throw isFile
      ? new Fault('unreadable-file', 'it is a file, not a folder')
      : faultOf(error, 'folder');
  }
  return files;
}
