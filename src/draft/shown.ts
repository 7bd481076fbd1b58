import { itemsOf } from '../base/entries/raw.js';
import { isList, isPlainRecord } from '../base/values/shape.js';
import type { FieldSpec } from '../spec/spec.js';
import type { Draft } from './draft.js';

function withPaths(value: unknown, paths: ReadonlyMap<string, string>): unknown {
  if (typeof value === 'string') return paths.get(value) ?? value;
  const items = itemsOf(value)?.map((item) => withPaths(item, paths));
  if (items !== undefined) return isList(value) ? items : new Set(items);
  if (!isPlainRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, withPaths(part, paths)]),
  );
}

/** A field's value as it is shown or written back: with the path of each `t.fileText` in place of its text. */
export function shownValue(draft: Draft, field: FieldSpec, value: unknown): unknown {
  const paths = draft.notes?.textPaths.get(field);
  return paths === undefined ? value : withPaths(value, paths);
}
