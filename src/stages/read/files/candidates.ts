// Which files a `*` matches, and which a search passes over.

import type { Fault } from '../../../base/errors/fault.js';
import { MAX_CONFIG_FILES, MAX_FOLDER_ENTRIES } from '../../../base/errors/limits.js';
import type { FileChoice } from '../../../base/options/bind-options.js';
import { currentProcess, fs, nodePath } from '../../../base/runtime/builtin.js';
import type { Draft } from '../../../draft/draft.js';
import { isFolder, loggedNames } from '../../../files/folder.js';
import { logUnread } from '../../../files/log.js';
import { mayBlock } from '../../../files/regular.js';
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

/** Whether a file that `first`, `search` or a `*` has come upon does not count. */
export function isPassedOver(
  draft: Draft,
  wanted: WantedFile,
  path: string,
  absolute: string,
  reading: Reading,
): boolean {
  if (wanted.isFirst && reading.format !== 'folder' && isFolder(absolute)) return true;
  // Anybody can leave a file in a folder above, such as /tmp. Its loader may run it, and a pipe may never end.
  const isUntrusted = Boolean(wanted.search) && isOfStranger(absolute);
  const isPipe = (isUntrusted || wanted.isMatch) && mayBlock(absolute);
  if (!isPipe && !(isUntrusted && runsCode(reading))) return false;
  draft.warn({
    kind: isPipe ? 'passed-pipe' : 'file-of-stranger',
    path,
    entry: entryOfFile({ path }),
  });
  return true;
}

/** Whether a file that cannot be read is no reason to stop looking: it cannot be seen at all, or lacks its section. */
export function isBesideThePoint(
  draft: Draft,
  wanted: WantedFile,
  { path, key }: FileChoice,
  absolute: string,
  fault: Fault,
): boolean {
  if (wanted.search && isInClosedFolder(absolute)) return true;
  const bytes = draft.session.files.seen.get(absolute)?.bytes;
  if (
    !(wanted.search || wanted.isFirst) ||
    key === undefined ||
    bytes === undefined ||
    fault.line === 0
  )
    return false;
  const text = Buffer.from(bytes).toString('latin1').replaceAll('\0', '');
  const isKey = (name: string): boolean =>
    new RegExp(`(?<![\\w-])${name.replace(/\W/g, '\\$&')}["']?\\s*[:=.\\]]`).test(text);
  if (key.split('.').every(isKey)) return false;
  draft.warn({ kind: 'passed-broken-file', path, key, entry: entryOfFile({ path }, fault.line) });
  return true;
}

function isInClosedFolder(absolute: string): boolean {
  try {
    fs().lstatSync(absolute);
    return false;
  } catch (error) {
    return (error as { code?: string }).code === 'EACCES';
  }
}

/** Whether a name is the pieces of a pattern, in order, with anything between them. */
export function isMatch(name: string, pieces: readonly string[]): boolean {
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
  const isOfWantedKind = (name: string): boolean => {
    const absolute = nodePath().join(folder, name);
    if (isFolder(absolute) === wantsFolders) return true;
    logUnread(draft.session.files, absolute);
    return false;
  };
  const matches = namesInFolder(draft, folder).filter(
    (name) => isMatch(name, pieces) && isOfWantedKind(name),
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
