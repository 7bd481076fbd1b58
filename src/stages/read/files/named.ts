import { winnersOf } from '../../../base/entries/chain.js';
import type { Entry } from '../../../base/entries/entry.js';
import { fileOf } from '../../../base/entries/origin.js';
import type { Rank } from '../../../base/entries/rank.js';
import { itemsOf } from '../../../base/entries/raw.js';
import type { Draft } from '../../../draft/draft.js';
import { expansionOf } from '../../../draft/settings.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { FAILED } from '../../../types/type.js';
import { convertField } from '../../convert/convert.js';
import { expandFields } from '../../merge/expand/expand.js';
import { contentOf, readFiles, type FileContent, type FileToRead } from './read.js';

type Unranked = Omit<FileToRead, 'rank'>;

function pathsIn(value: unknown): string[] {
  const items = itemsOf(value) ?? [value];
  return items.filter((item): item is string => typeof item === 'string' && item !== '');
}

/** The files that a `@ConfigFile` field names. A bad value is left for the convert stage to report. */
function filesNamedBy(draft: Draft, field: FieldSpec): Unranked[] {
  if (expansionOf(draft, field)) expandFields(draft, [field]);
  if (draft.hasFailed(field) && draft.isPartial) return [];
  const head = draft.entryOf(field);
  const usesDefault = draft.options.cwd !== undefined && (head === undefined || field.merge);
  const defaults = pathsIn(usesDefault ? field.default : undefined);
  const { search } = field;
  const files: Unranked[] = defaults.map((path) => ({
    path,
    optional: true,
    search,
    namedBy: field,
  }));
  if (head === undefined) return files;
  const entries: Entry[] = field.type.gather === undefined ? [head] : winnersOf(field, head);
  for (const entry of entries) {
    const value = draft.attempt(() => convertField(draft, field, entry));
    for (const path of value === FAILED ? [] : pathsIn(value))
      files.push({ path, folder: fileOf(entry.origin)?.folder, namedBy: field });
  }
  return files;
}

/** Reads the files that the `@ConfigFile` fields name, none of which may name another. */
export function readNamedFiles(
  draft: Draft,
  rankAt: (content: FileContent, position: number) => Rank,
): void {
  const { configFiles } = draft.plan;
  const files = configFiles.flatMap((field) => filesNamedBy(draft, field));
  const before = new Map(configFiles.map((field) => [field, draft.entryOf(field)]));
  // A named `.env` follows those that the call lists.
  const listed = draft.options.files?.length ?? 0;
  readFiles(
    draft,
    files.map((file, at) => ({ ...file, rank: rankAt(contentOf(file), listed + at) })),
  );
  for (const field of configFiles) {
    const entry = draft.entryOf(field);
    if (entry === undefined || entry === before.get(field)) continue;
    draft.refuseField({ kind: 'file-names-file', field, entry });
    draft.replace(field, before.get(field));
  }
}
