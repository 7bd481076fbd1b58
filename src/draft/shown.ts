import { mapParts } from '../base/values/parts.js';
import type { FieldSpec } from '../spec/spec.js';
import type { Draft } from './draft.js';

function withPaths(value: unknown, paths: ReadonlyMap<string, string>): unknown {
  if (typeof value === 'string') return paths.get(value) ?? value;
  return mapParts(value, (part) => withPaths(part, paths));
}

/** A field's value as it is shown or written back: with the path of each `t.fileText` in place of its text. */
export function shownValue(draft: Draft, field: FieldSpec, value: unknown): unknown {
  const paths = draft.notes?.textPaths.get(field);
  return paths === undefined ? value : withPaths(value, paths);
}
