import type { FileFormat } from '../../options/bind-options.js';
import type { Draft } from '../../draft/draft.js';
import { membersOf, rootEntry, type Origin } from '../../entries/entry.js';
import type { Rank } from '../../entries/rank.js';
import { asFault } from '../../errors/fault.js';
import { folderOf, isMissing, locate, readNormalised } from '../../files/text.js';
import { parseDotenv } from '../../formats/files/dotenv.js';
import { formatOfName, parseKeys, refuseUnknownFormat } from '../../formats/files/format.js';
import { readRecord } from '../../objects/record.js';
import type { FileOptions } from '../../options/bind-options.js';
import type { FieldSpec } from '../../spec/spec.js';
import { readDotenv } from '../variables/read.js';

/** A file to read. */
export interface FileToRead extends FileOptions {
  /** The `@ConfigFile` field that named it. */
  readonly namedBy?: FieldSpec;
  /** The folder of the file that gave that field its value. */
  readonly folder?: string;
}

/** What a file holds, which decides its rank. */
export type Content = 'keys' | 'variables';

function formatOf({ path, format, namedBy }: FileToRead): FileFormat | undefined {
  return format ?? formatOfName(path) ?? namedBy?.format;
}

/** What a file holds, as far as its name and options tell. */
export function contentOf(file: FileToRead): Content {
  return formatOf(file) === 'env' ? 'variables' : 'keys';
}

function readText(draft: Draft, file: FileToRead, text: string, origin: Origin): void {
  const format = formatOf(file) ?? refuseUnknownFormat(file.namedBy !== undefined);
  if (format === 'env') return readDotenv(draft, parseDotenv(text), origin);
  const root = parseKeys(text, format);
  readRecord(draft, rootEntry(root, origin), membersOf(root) ?? []);
}

/** Reads one file of any format into the draft. */
export function readFile(draft: Draft, file: FileToRead, rank: Rank): void {
  const { path, namedBy } = file;
  const origin: Origin = { kind: 'file', rank, path, isNamed: namedBy !== undefined };
  try {
    const absolute = locate(path, file.folder, draft.options);
    const text = readNormalised(absolute);
    readText(draft, file, text, { ...origin, folder: folderOf(absolute) });
  } catch (error) {
    const fault = asFault(error);
    if (file.optional && isMissing(fault)) return;
    const entry = rootEntry(undefined, origin, fault.line);
    draft.refuse({ kind: 'unreadable-file', entry, path, fault, isPartial: true });
  }
}
