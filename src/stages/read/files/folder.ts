import { isUnsetting, rootEntry, type Entry } from '../../../base/entries/entry.js';
import type { MountedOrigin, SourceFile } from '../../../base/entries/origin.js';
import type { Rank } from '../../../base/entries/rank.js';
import { asFault } from '../../../base/errors/fault.js';
import { nodePath } from '../../../base/runtime/builtin.js';
import type { Draft } from '../../../draft/draft.js';
import { listFolder } from '../../../files/folder.js';
import { readValueFile } from '../../../files/text.js';
import { fieldOfPlace, findPlace, type NameTable } from '../../../spec/plan/names.js';
import { fileTableOf } from '../../../spec/plan/spellings.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { warnOfNearMiss } from '../../check/suspicions/mounted.js';
import { entryOfText, mayBeEmpty } from '../text.js';

/** The entry of one file of a mounted folder. Nothing after reporting that it cannot be read. */
function readValue(
  draft: Draft,
  field: FieldSpec,
  absolute: string,
  origin: MountedOrigin,
): Entry | undefined {
  const { files } = draft.session;
  const { path, folder = '' } = origin.file;
  try {
    const entry = rootEntry(readValueFile(absolute, mayBeEmpty(field), files), origin);
    if (entry.raw !== '') files.filled.set(absolute, { shown: path, root: folder });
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
  return startsName || findPlace(table, folder).inside !== undefined;
}

/** Reads a folder in which each file is one value, as Kubernetes and Docker mount them. Throws a `Fault`. */
export function readFolder(draft: Draft, absolute: string, folder: SourceFile, rank: Rank): void {
  const table = fileTableOf(draft.plan);
  const given = new Map<FieldSpec, Entry>();
  for (const name of listFolder(absolute, (each) => isWanted(table, each), draft.session.files)) {
    const place = findPlace(table, name);
    const field = fieldOfPlace(place);
    // Inside a deep field a slash always ends a key, as `__` does in a variable.
    const inside = place.inside?.replaceAll('/', '__');
    const file = { ...folder, path: nodePath().join(folder.path, name), folder: absolute };
    const origin: MountedOrigin = { kind: 'mounted', rank, file, inside };
    if (field === undefined) {
      if (draft.options.onWarning !== undefined) warnOfNearMiss(draft, name, origin);
      continue;
    }
    const entry = readValue(draft, field, nodePath().join(absolute, name), origin);
    if (entry === undefined) continue;
    const first = inside === undefined ? given.get(field) : undefined;
    if (field.kind === 'nested' && !isUnsetting(entry))
      draft.refuseField({ kind: 'not-a-section', field, entry });
    else if (first !== undefined)
      draft.refuseField({ kind: 'repeated', field, first, entry, isTolerated: false });
    else draft.add(field, entry);
    if (inside === undefined) given.set(field, entry);
  }
}
