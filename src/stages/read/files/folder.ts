import { isUnsetting, rootEntry, type Entry } from '../../../base/entries/entry.js';
import type { MountedOrigin, Origin, SourceFile } from '../../../base/entries/origin.js';
import type { Rank } from '../../../base/entries/rank.js';
import { asFault } from '../../../base/errors/fault.js';
import { nodePath } from '../../../base/runtime/builtin.js';
import type { Draft } from '../../../draft/draft.js';
import { listFolder } from '../../../files/folder.js';
import { logValues } from '../../../files/log.js';
import { readValueFile } from '../../../files/text.js';
import { fieldOfMatch, findByName, type NameTable } from '../../../spec/plan/names.js';
import { fileTableOf } from '../../../spec/plan/spellings.js';
import { isSetByFiles } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { warnOfUnreadFiles } from '../../check/suspicions/mounted.js';
import { underFormerName } from '../former.js';
import { entryOfText, mayBeEmpty } from '../text.js';

/** Notes that a mounted file held a secret, which a reload must then not do without. */
export function noteMountedSecret({ session }: Draft, { absolute, file }: MountedOrigin): void {
  logValues(session.files, { absolute, shown: file.path, mountedIn: file.folder });
}

/** The entry of one file of a mounted folder. Nothing after reporting that it cannot be read. */
function readValue(draft: Draft, field: FieldSpec, origin: MountedOrigin): Entry | undefined {
  const { files } = draft.session;
  const { path } = origin.file;
  try {
    const entry = rootEntry(readValueFile(origin.absolute, mayBeEmpty(field), files), origin);
    if (field.holdsSecret && origin.inside === undefined && entry.raw !== '')
      noteMountedSecret(draft, origin);
    // The rules for a place inside a deep field apply once the merge has found that place.
    return origin.inside === undefined ? entryOfText(field, entry) : entry;
  } catch (error) {
    const [entry, fault] = [rootEntry(undefined, origin), asFault(error)];
    draft.refuse({ kind: 'unreadable-file', entry, path, fault, isPartial: true });
    return undefined;
  }
}

/** Whether a subfolder may hold a file that is read. */
function isWanted(table: NameTable, folder: string): boolean {
  const start = table.spelling.looseForm(folder);
  const startsName = [...table.loose.keys()].some((form) => form.startsWith(start));
  return startsName || findByName(table, folder).inside !== undefined;
}

/** Reads a folder in which each file is one value, as Kubernetes and Docker mount them. Throws a `Fault`. */
export function readFolder(draft: Draft, absolute: string, folder: SourceFile, rank: Rank): void {
  const table = fileTableOf(draft.plan);
  const [givenNow, givenFormerly] = [new Map<FieldSpec, Entry>(), new Map<FieldSpec, Entry>()];
  const unread = new Map<string, Origin>();
  const names = listFolder(absolute, (each) => isWanted(table, each), draft.session.files);
  for (const name of names) {
    const place = findByName(table, name);
    const field = fieldOfMatch(place);
    // Inside a deep field a slash always ends a key, as `__` does in a variable.
    const inside = place.inside?.replaceAll('/', '__');
    const file = { ...folder, path: nodePath().join(folder.path, name), folder: absolute };
    const origin: MountedOrigin = {
      kind: 'mounted',
      rank,
      file,
      inside,
      absolute: nodePath().join(absolute, name),
    };
    if (field === undefined) {
      unread.set(name, origin);
      continue;
    }
    if (!isSetByFiles(field)) {
      // A folder may hold the files of other programs, so none of its names is an error.
      draft.warn({ kind: 'key-not-for-files', field, entry: rootEntry(undefined, origin) });
      continue;
    }
    const read = readValue(draft, field, origin);
    if (read === undefined) continue;
    const entry = place.isFormer ? underFormerName(draft, field, read) : read;
    const given = place.isFormer ? givenFormerly : givenNow;
    logValues(draft.session.files, { absolute, shown: folder.path, isFolder: true });
    const first = inside === undefined ? given.get(field) : undefined;
    if (field.kind === 'nested' && !isUnsetting(entry))
      draft.refuseField({ kind: 'not-a-section', field, entry });
    else if (first !== undefined)
      draft.refuseField({ kind: 'repeated', field, first, entry, isTolerated: false });
    else draft.add(field, entry);
    if (inside === undefined) given.set(field, entry);
  }
  if (unread.size > 0 && draft.options.onWarning !== undefined)
    warnOfUnreadFiles(
      draft,
      { kind: 'file', rank, file: folder },
      unread,
      unread.size === names.length,
    );
}
