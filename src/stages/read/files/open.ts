// Opens one config file: chooses how to read it, and parses it.

import type { SourceFile } from '../../../base/entries/origin.js';
import { membersOf, textOf, isAbsent, type Pair } from '../../../base/entries/raw.js';
import type { FileChoice, FileFormat, LoaderOptions } from '../../../base/options/bind-options.js';
import type { Steps } from '../../../base/values/steps.js';
import type { Draft } from '../../../draft/draft.js';
import { isFolder, listFolder } from '../../../files/folder.js';
import { parseDotenv } from '../../../files/formats/dotenv.js';
import {
  formatOfName,
  refuseKey,
  refuseUnknownFormat,
  keysIn,
  parseFile,
  type KeyFormat,
} from '../../../files/formats/format.js';
import { logUnread, logValues } from '../../../files/log.js';
import { folderOf, readNormalised } from '../../../files/text.js';
import { fileFault, type Layer } from './layer.js';
import { loadFile } from './loaders.js';
import { logKeys, logVariables } from './logging.js';

/** How a file is read: in a built-in format, or by a loader. With neither, nothing tells. */
export interface Reading {
  readonly format?: FileFormat;
  readonly loader?: LoaderOptions;
}

/** Whether reading a file so may run its code. */
export function runsCode({ loader }: Reading): boolean {
  return loader !== undefined && loader.data !== true;
}

/** The loader with the longest ending that a file's name has. */
function loaderFor({ settings }: Draft, path: string): LoaderOptions | undefined {
  const loaders = Object.entries(settings.loaders ?? {});
  const fitting = loaders.filter(([ending]) => path.toLowerCase().endsWith(ending.toLowerCase()));
  const loader = fitting.sort(([a], [b]) => b.length - a.length)[0]?.[1];
  return typeof loader === 'function' ? { load: loader } : loader;
}

/** How to read a file: by the format that is stated for it, else by its name, else by the `fallback`. */
export function readingOf(draft: Draft, { path, format }: FileChoice, fallback: Reading): Reading {
  if (format !== undefined) return { format };
  const loader = loaderFor(draft, path);
  if (loader !== undefined) return { loader };
  const named = formatOfName(path);
  return named === undefined ? fallback : { format: named };
}

/** A file that has been found, and is to be opened. */
export interface FoundFile extends Reading {
  readonly file: SourceFile;
  readonly absolute: string;
  readonly key: string | undefined;
}

function openFolder({ session }: Draft, { file, absolute, key }: FoundFile): Layer {
  if (key !== undefined) refuseKey('a folder');
  // This throws the reason why it is none.
  if (!isFolder(absolute)) listFolder(absolute, () => false, session.files);
  return { kind: 'folder', file, absolute };
}

/**
 * The keys of a file that has been read, or the name of a base that stands in their place. It is an
 * absent value if the file has neither, or lacks the section that is wanted.
 */
function* contentOf(draft: Draft, found: FoundFile, text: string): Steps<unknown> {
  const { file, absolute, key, format, loader } = found;
  const takesText = draft.settings.extendsKey !== undefined;
  if (loader !== undefined) return yield* loadFile(draft, loader, { path: absolute, text }, key);
  if (format === undefined) return refuseUnknownFormat(file.path, file.isNamed === true);
  return keysIn(parseFile(text, format as KeyFormat, key), key, takesText);
}

/** The layer of a file; nothing if it lacks the section that is wanted. Throws a `Fault`. */
export function* openLayer(draft: Draft, found: FoundFile): Steps<Layer | undefined> {
  const { absolute, key, format, loader } = found;
  const { files: log, configFiles } = draft.session;
  if (format === 'folder') return openFolder(draft, found);
  if (format === undefined && loader === undefined && isFolder(absolute)) {
    logUnread(log, absolute);
    throw fileFault({ kind: 'unmounted-folder' });
  }

  const text = readNormalised(absolute, log);
  const file = { ...found.file, folder: folderOf(absolute, log), format, isCode: runsCode(found) };
  configFiles.count++;
  if (format === 'env') {
    const assignments = key === undefined ? parseDotenv(text) : refuseKey('a .env file');
    logVariables(log, found, assignments);
    return { kind: 'variables', file, absolute, assignments };
  }
  const content = yield* contentOf(draft, found, text);
  const pairs = [...(membersOf(content) ?? [])] as Pair[];
  const baseName = textOf(content) === undefined ? undefined : content;
  if (baseName !== undefined) logValues(log, { absolute, shown: file.path, key });
  else if (!isAbsent(content)) logKeys(log, found, text, pairs);
  else if (key !== undefined) return undefined;
  return { kind: 'keys', file, absolute, key, pairs, baseName, loader };
}
