import { winnersOf } from '../../../base/entries/chain.js';
import type { Entry } from '../../../base/entries/entry.js';
import { fileOf } from '../../../base/entries/origin.js';
import type { Rank } from '../../../base/entries/rank.js';
import { itemsOf } from '../../../base/entries/raw.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { FAILED } from '../../../types/type.js';
import type { Conversion } from '../../convert/context.js';
import { convertField } from '../../convert/convert.js';
import { expandFields } from '../../merge/expand/expand.js';
import { contentOf, readFiles, type Content, type FileToRead } from './read.js';

type Unranked = Omit<FileToRead, 'rank'>;

function pathsIn(value: unknown): string[] {
  const items = itemsOf(value) ?? [value];
  return items.filter((item): item is string => typeof item === 'string' && item !== '');
}

/** The files that a `@ConfigFile` field names. A bad value is left for the convert stage to report. */
function filesNamedBy(context: Conversion, field: FieldSpec): Unranked[] {
  const { draft } = context;
  if (draft.expansionOf(field)) expandFields(draft, [field]);
  if (draft.hasFailed(field) && draft.isPartial) return [];
  const head = draft.entries[field.index];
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
    const value = context.attempt(() => convertField(context, field, entry));
    for (const path of value === FAILED ? [] : pathsIn(value))
      files.push({ path, folder: fileOf(entry.origin)?.folder, namedBy: field });
  }
  return files;
}

/** Reads the files that the `@ConfigFile` fields name, none of which may name another. */
export function readNamedFiles(
  context: Conversion,
  rankAt: (content: Content, position: number) => Rank,
): void {
  const { draft } = context;
  const { configFiles } = draft.plan;
  const files = configFiles.flatMap((field) => filesNamedBy(context, field));
  const before = draft.entries.slice();
  // A named `.env` follows those that the call lists.
  const listed = draft.options.files?.length ?? 0;
  readFiles(
    draft,
    files.map((file, at) => ({ ...file, rank: rankAt(contentOf(file), listed + at) })),
  );
  for (const field of configFiles) {
    const entry = draft.entries[field.index];
    if (entry === undefined || entry === before[field.index]) continue;
    draft.refuseField({ kind: 'file-names-file', field, entry });
    draft.entries[field.index] = before[field.index];
  }
}
