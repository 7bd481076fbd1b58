// Kubernetes updates a ConfigMap or a Secret by writing a new folder and swapping the link `..data` to it. Each
// visible name is a link through `..data`, so files that are read one by one may be of two generations.
// A bind therefore reads the whole volume at once, and takes every file of it from that copy.

import { Fault } from '../base/errors/fault.js';
import { MAX_FILE_BYTES, MAX_FOLDER_ENTRIES } from '../base/errors/limits.js';
import { fs, nodePath } from '../base/runtime/builtin.js';
import { namesIn, readBytes } from './disk.js';
import { targetOfLink } from './links.js';

const DATA_LINK = '..data';

/** How many folders, from a file's own upward, are checked for being the root of a volume. */
const MOST_LEVELS = 4;
const MOST_TRIES = 200;

/**
 * The most bytes that are copied from one volume. Further files are read from the disk when they
 * are needed. Kubernetes limits a ConfigMap to 1 MiB.
 */
const MOST_BYTES = 4 * MAX_FILE_BYTES;

/** One generation of a volume, by the absolute paths under which a program sees it. */
export interface Volume {
  readonly root: string;
  /** The content of each file; nothing for one that was not read. */
  readonly files: Map<string, Uint8Array | undefined>;
  /** The names in each folder. */
  readonly folders: Map<string, string[]>;
}

/**
 * Whether a name in the root folder of a volume belongs to the volume, and not to something else
 * that is mounted there. It does if it is a link through `..data`, or if it does not exist, as a
 * new key does not until its link is made.
 */
export function belongsToVolume(root: string, name: string): boolean {
  const absolute = nodePath().join(root, name);
  const target = targetOfLink(absolute);
  return target === undefined
    ? !fs().existsSync(absolute)
    : target.split(/[\\/]/).includes(DATA_LINK);
}

/**
 * Whether an update that is under way is adding this name. That is so if one of the `others`, the
 * generations that are still on the disk, lacks it.
 */
function isBeingAdded(root: string, name: string, others: readonly string[]): boolean {
  return others.some((other) => !fs().existsSync(nodePath().join(root, other, name)));
}

/** Those of the names at the top of a generation that a program can see, or will in a moment. */
function visibleNamesOf(root: string, generation: string, names: readonly string[]): string[] {
  const isOther = (name: string): boolean =>
    name.startsWith('..') && !name.startsWith(DATA_LINK) && name !== generation;
  const others = namesIn(root, MAX_FOLDER_ENTRIES).filter(isOther);
  return names.filter((name) => {
    const isLinked = targetOfLink(nodePath().join(root, name)) !== undefined;
    return belongsToVolume(root, name) && (isLinked || isBeingAdded(root, name, others));
  });
}

function copyGeneration(root: string, generation: string): Volume {
  const volume: Volume = { root, files: new Map(), folders: new Map() };
  let room = MOST_BYTES;
  const copy = (real: string, visible: string): void => {
    try {
      const stats = fs().lstatSync(real);
      if (!stats.isDirectory()) {
        volume.files.set(visible, undefined);
        if (stats.isFile() && (room -= stats.size) >= 0) volume.files.set(visible, readBytes(real));
        return;
      }
      const all = namesIn(real, MAX_FOLDER_ENTRIES);
      const names = visible === root ? visibleNamesOf(root, generation, all) : all;
      volume.folders.set(visible, names);
      for (const name of names) copy(nodePath().join(real, name), nodePath().join(visible, name));
    } catch {
      // The error can be ignored. Either this generation is being removed, and the next one will be
      // read, or the same error is thrown again when the file is read from the disk.
    }
  };
  copy(nodePath().resolve(root, generation), root);
  return volume;
}

/** The current generation of a folder, if it is a volume. Throws a `Fault`. */
function readVolume(root: string): Volume | undefined {
  const link = nodePath().join(root, DATA_LINK);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const generation = targetOfLink(link);
    if (generation === undefined) return undefined;
    const volume = copyGeneration(root, generation);
    // If the link has not moved, the copy is whole: Kubernetes removes a generation only after it
    // has pointed the link at another.
    if (targetOfLink(link) === generation) return volume.folders.has(root) ? volume : undefined;
  }
  throw new Fault('unreadable-file', 'its volume is updated faster than it can be read');
}

/** The volume that a folder is, or lies in. Throws a `Fault`. */
export function volumeOf(
  folder: string,
  volumes: Map<string, Volume | undefined>,
): Volume | undefined {
  for (
    let level = 0, root = folder;
    level < MOST_LEVELS;
    level++, root = nodePath().dirname(root)
  ) {
    if (!volumes.has(root)) volumes.set(root, readVolume(root));
    const volume = volumes.get(root);
    if (volume !== undefined) return volume;
  }
  return undefined;
}

/** Whether a path is one that a volume has dropped, or will have only in its next generation. */
export function isOutsideGeneration({ root, files, folders }: Volume, absolute: string): boolean {
  if (files.has(absolute) || folders.has(absolute)) return false;
  const [top = '', ...inner] = nodePath().relative(root, absolute).split(nodePath().sep);
  // What lies behind a link inside the generation was not copied.
  const isBehindLink = inner.some((_name, at) =>
    files.has(nodePath().join(root, top, ...inner.slice(0, at))),
  );
  return !isBehindLink && !top.startsWith('..') && belongsToVolume(root, top);
}
