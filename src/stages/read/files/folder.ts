import { isUnsetting, rootEntry, unsettingEntry, type Entry } from '../../../base/entries/entry.js';
import type { Origin, SourceFile } from '../../../base/entries/origin.js';
import type { Rank } from '../../../base/entries/rank.js';
import { asFault } from '../../../base/errors/fault.js';
import { nodePath } from '../../../base/runtime/builtin.js';
import type { Draft } from '../../../draft/draft.js';
import { listFolder } from '../../../files/folder.js';
import { readValueFile } from '../../../files/text.js';
import { fileNamesOf, type Named } from './folder-names.js';

function readValue(
  draft: Draft,
  { field }: Named,
  absolute: string,
  origin: Origin & { readonly file: SourceFile },
): Entry | undefined {
  try {
    // An empty secret is a failure of whatever should have filled it.
    const { files } = draft.session;
    const entry = rootEntry(
      readValueFile(absolute, field.allowEmpty || !field.holdsSecret, files),
      origin,
    );
    if (entry.raw !== '')
      files.filled.set(absolute, { shown: origin.file.path, root: origin.file.folder ?? '' });
    const unsets = field.nullable && entry.raw === 'null' && origin.inside === undefined;
    return unsets ? unsettingEntry(entry) : entry;
  } catch (error) {
    const entry = rootEntry(undefined, origin);
    const fault = asFault(error);
    draft.refuse({
      kind: 'unreadable-file',
      entry,
      path: origin.file.path,
      fault,
      isPartial: true,
    });
    return undefined;
  }
}

/** Reads a folder in which each file is one value, as Kubernetes and Docker mount them. Throws a `Fault`. */
export function readFolder(draft: Draft, absolute: string, folder: SourceFile, rank: Rank): void {
  const names = fileNamesOf(draft.plan);
  const given = new Map<Named['field'], Entry>();
  for (const name of listFolder(absolute, (each) => names.isWanted(each), draft.session.files)) {
    const named = names.find(name);
    const shown = nodePath().join(folder.path, name);
    const file = { ...folder, path: shown, folder: absolute };
    const origin = { kind: 'mounted', rank, file, inside: named?.inside } as const;
    if (named === undefined) {
      const suggestions = draft.options.onWarning === undefined ? [] : names.nearMisses(name);
      if (suggestions.length > 0)
        draft.warn({ kind: 'misnamed-file', entry: rootEntry(undefined, origin), suggestions });
      continue;
    }
    const { field, inside } = named;
    const entry = readValue(draft, named, nodePath().join(absolute, name), origin);
    const first = inside === undefined ? given.get(field) : undefined;
    if (entry === undefined) continue;
    if (field.kind === 'nested' && !isUnsetting(entry))
      draft.refuseField({ kind: 'not-a-section', field, entry });
    else if (first !== undefined)
      draft.refuseField({ kind: 'repeated', field, first, entry, isTolerated: false });
    else draft.add(field, entry);
    if (inside === undefined) given.set(field, entry);
  }
}
