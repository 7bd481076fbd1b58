import { rootEntry } from '../../../base/entries/entry.js';
import type { SourceFile } from '../../../base/entries/origin.js';
import type { Rank } from '../../../base/entries/rank.js';
import { isAbsent, membersOf } from '../../../base/entries/raw.js';
import { Fault, asFault } from '../../../base/errors/fault.js';
import type { FileFormat, FileOptions } from '../../../base/options/bind-options.js';
import type { Draft } from '../../../draft/draft.js';
import { isFolder } from '../../../files/folder.js';
import { parseDotenv } from '../../../files/formats/dotenv.js';
import {
  formatOfName,
  parseKeys,
  refuseKey,
  refuseUnknownFormat,
} from '../../../files/formats/format.js';
import { namesVariable } from '../../../files/paths.js';
import { searchedNames } from '../../../files/search.js';
import { folderOf, isMissingFile, locate, readNormalised } from '../../../files/text.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { readRecord } from '../objects/record.js';
import { readDotenv } from '../variables/read.js';
import { readFolder } from './folder.js';

/** A file to read. */
export interface FileToRead extends FileOptions {
  readonly rank: Rank;
  /** The `@ConfigFile` field that named it. */
  readonly namedBy?: FieldSpec;
  /** The folder of the file that gave that field its value. */
  readonly folder?: string;
}

/** What a file holds, which decides its rank. */
export type FileContent = 'keys' | 'variables';

function formatOf({ path, format, namedBy }: Omit<FileToRead, 'rank'>): FileFormat | undefined {
  return format ?? formatOfName(path) ?? namedBy?.format;
}

/** What a file holds, as far as its name and options tell. */
export function contentOf(file: Omit<FileToRead, 'rank'>): FileContent {
  return formatOf(file) === 'env' ? 'variables' : 'keys';
}

/** A step that is left until all the `.env` files are known, since the value of one may name another's. */
type Later = () => void;

/** Reads the file under one name. Returns false if it lacks the section that is wanted. Throws a `Fault`. */
function readAs(draft: Draft, file: FileToRead, given: SourceFile, later: Later[]): boolean {
  const absolute = locate(given.path, file.folder, draft.options);
  if (formatOf(file) === 'folder') {
    if (file.key !== undefined) refuseKey('a folder');
    readFolder(draft, absolute, given, file.rank);
    return true;
  }
  if (formatOf(file) === undefined && isFolder(absolute))
    throw new Fault(
      'unreadable-file',
      "it is a folder, not a file; a mounted one needs format: 'folder'",
    );
  const log = draft.session.files;
  const text = readNormalised(absolute, log);
  const { rank } = file;
  const source = { ...given, folder: folderOf(absolute, log), format: formatOf(file) };
  const noteValues = (): void =>
    void log.filled.set(absolute, { shown: given.path, root: absolute });
  const format = formatOf(file) ?? refuseUnknownFormat(file.path, file.namedBy !== undefined);
  if (format === 'env' || format === 'folder') {
    const assignments = file.key === undefined ? parseDotenv(text) : refuseKey('a .env file');
    for (const assignment of assignments) draft.session.assignments.push(assignment);
    if (assignments.length > 0) noteValues();
    later.push(() => readDotenv(draft, assignments, source, rank));
    return true;
  }
  const root = parseKeys(text, format, file.key);
  if (!isAbsent(root)) noteValues();
  readRecord(
    draft,
    { ...rootEntry(root, { kind: 'file', rank, file: source }), key: file.key ?? '' },
    membersOf(root) ?? [],
  );
  return file.key === undefined || !isAbsent(root);
}

function readFile(draft: Draft, file: FileToRead, later: Later[]): void {
  const { rank, namedBy } = file;
  const refuse = (path: string, fault: Fault, wasSearched = false): void => {
    const entry = rootEntry(undefined, { kind: 'file', rank, file: { path } }, fault.line);
    draft.refuse({ kind: 'unreadable-file', entry, path, fault, wasSearched, isPartial: true });
  };
  let missing: Fault | undefined;
  let isOptional = file.optional;
  for (const path of file.search ? searchedNames(file.path, draft.options) : [file.path]) {
    try {
      if (readAs(draft, file, { path, isNamed: namedBy !== undefined }, later)) return;
      // A file without the section is there all the same.
      isOptional = true;
    } catch (error) {
      const fault = asFault(error);
      if (!isMissingFile(fault)) return refuse(path, fault);
      missing = fault;
    }
  }
  if (missing === undefined) return;
  const { path } = file;
  if (!isOptional) refuse(path, missing, file.search);
  else if (namesVariable(path))
    draft.warn({
      kind: 'unexpanded-path',
      path,
      entry: rootEntry(undefined, { kind: 'file', rank, file: { path } }),
    });
}

/** Reads files of any format into the draft, in order. */
export function readFiles(draft: Draft, files: readonly FileToRead[]): void {
  const later: Later[] = [];
  for (const file of files) readFile(draft, file, later);
  for (const step of later) step();
}
