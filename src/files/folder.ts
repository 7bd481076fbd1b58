import { Fault } from '../base/errors/fault.js';
import { MAX_FOLDER_ENTRIES } from '../base/errors/limits.js';
import { fs, nodePath } from '../base/runtime/builtin.js';
import { namesIn } from './disk.js';
import { logFailure, type FileLog } from './log.js';
import { faultOf } from './text.js';
import { belongsToVolume, volumeOf, type Volume } from './volumes.js';

/**
 * The limit on the depth of subfolders. Real mounts are shallow, and the limit ends a cycle of
 * links.
 */
const MAX_LEVELS = 16;

/** Whether a path leads to a folder, through any links. */
export function isFolder(absolute: string): boolean {
  try {
    return fs().statSync(absolute).isDirectory();
  } catch {
    return false;
  }
}

/**
 * Joins the names of a folder into the bytes that a `FileLog` keeps. Names that start with a dot
 * are left out, because Kubernetes renames them at every update, even if no value changes.
 */
function listed(names: readonly string[]): Buffer {
  return Buffer.from(names.filter((name) => !name.startsWith('.')).join('/'));
}

/** The names in one folder, as a `FileLog` has them. */
export function listingOf(absolute: string): Buffer {
  return listed(namesIn(absolute, MAX_FOLDER_ENTRIES));
}

/** The names in a folder. In a volume, they are those of the generation that the bind reads. */
function currentNames(absolute: string, room: number, volume: Volume | undefined): string[] {
  const copied = volume?.folders.get(absolute);
  if (volume === undefined || copied === undefined) return namesIn(absolute, room);
  if (absolute !== volume.root) return copied;
  const others = namesIn(absolute, room).filter((name) => !belongsToVolume(absolute, name));
  return [...new Set([...copied, ...others])].sort();
}

/** The names in a folder, in order. The log gets them, so that a change of them is seen. Throws the system's errors. */
export function loggedNames(absolute: string, room: number, log: FileLog): string[] {
  log.seen.set(absolute, { isFolder: true, bytes: undefined });
  try {
    const names = currentNames(absolute, room, volumeOf(absolute, log.volumes));
    log.seen.set(absolute, { isFolder: true, bytes: listed(names) });
    return names;
  } catch (error) {
    // A folder that holds too much has the same outline once it holds less.
    if (!(error instanceof Fault)) logFailure(log, absolute, error);
    throw error;
  }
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
    const names = loggedNames(absolute, room, log);
    const volume = volumeOf(absolute, log.volumes);
    room -= names.length;
    for (const name of names.filter((each) => !each.startsWith('.'))) {
      const inner = [...steps, name];
      const path = nodePath().join(absolute, name);
      const isFile =
        volume?.files.get(path) !== undefined || !(volume?.folders.has(path) || isFolder(path));
      if (isFile) files.push(inner.join('/'));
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
