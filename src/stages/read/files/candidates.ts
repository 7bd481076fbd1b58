// Which files a `*` matches, and which a search passes over.

import { MAX_CONFIG_FILES, MAX_FOLDER_ENTRIES } from '../../../base/errors/limits.js';
import { currentProcess, fs, nodePath } from '../../../base/runtime/builtin.js';
import type { Draft } from '../../../draft/draft.js';
import { isFolder, loggedNames } from '../../../files/folder.js';
import { faultOf, isMissingFile, locate } from '../../../files/text.js';
import { entryOfFile, fileFault, type WantedFile } from './layer.js';
import { runsCode, type Reading } from './open.js';

/** Whether a file belongs to somebody other than the user and root. Both a link and its target count. */
function isOfStranger(absolute: string): boolean {
  const user = currentProcess()?.getuid?.();
  if (user === undefined) return false;
  try {
    return [fs().lstatSync(absolute), fs().statSync(absolute)].some(
      ({ uid }) => uid !== user && uid !== 0,
    );
  } catch {
    // Whoever reads it hears why it cannot be read.
    return false;
  }
}

/** Whether a file that `first` or `search` has come upon does not count. */
export function isPassedOver(
  draft: Draft,
  wanted: WantedFile,
  path: string,
  absolute: string,
  reading: Reading,
): boolean {
  if (wanted.isFirst && reading.format !== 'folder' && isFolder(absolute)) return true;
  // Anybody can leave a file in a folder above, such as /tmp, and its loader may run it.
  if (!wanted.search || !runsCode(reading) || !isOfStranger(absolute)) return false;
  draft.warn({ kind: 'file-of-stranger', path, entry: entryOfFile({ path }) });
  return true;
}

/** Whether a name is the pieces of a pattern, in order, with anything between them. */
function isMatch(name: string, pieces: readonly string[]): boolean {
  const [first = '', last = ''] = [pieces[0], pieces.at(-1)];
  let at = first.length;
  for (const piece of pieces.slice(1, -1)) {
    const found = name.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  const isHidden = name.startsWith('.') && !first.startsWith('.');
  return (
    !isHidden && name.startsWith(first) && name.endsWith(last) && at <= name.length - last.length
  );
}

function namesInFolder({ session }: Draft, absolute: string): string[] {
  try {
    return loggedNames(absolute, MAX_FOLDER_ENTRIES, session.files);
  } catch (error) {
    const fault = faultOf(error, 'folder');
    if (isMissingFile(fault)) return [];
    throw fault;
  }
}

/** The paths that a path with `*` in its last part matches, by their names in code-point order. Throws a `Fault`. */
export function matchesOf(draft: Draft, pattern: string, wantsFolders: boolean): string[] {
  const start = pattern.replace(/[^\\/]*$/, '');
  const folder = locate(start || '.', undefined, draft.options);
  const pieces = pattern.slice(start.length).split('*');
  const matches = namesInFolder(draft, folder).filter(
    (name) => isMatch(name, pieces) && isFolder(nodePath().join(folder, name)) === wantsFolders,
  );
  checkFileCount(draft, matches.length);
  // UTF-8 sorts as code points do, which UTF-16 does not.
  return matches
    .sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)))
    .map((name) => start + name);
}

/** Throws the `Fault` of more files than a bind may read. Those that the program itself lists are never refused. */
export function checkFileCount({ session }: Draft, more: number): void {
  if (session.configFiles.count + more > MAX_CONFIG_FILES)
    throw fileFault({ kind: 'too-many-files' }, 'limit');
}
