import { MASK } from '../base/text/english.js';
import { mapParts } from '../base/values/parts.js';
import { recordSpecOf } from '../spec/build/root.js';
import type { FieldSpec } from '../spec/spec.js';
import { someType, hasKind, type Type } from '../types/type.js';
import type { Draft } from './draft.js';

function withPaths(value: unknown, paths: ReadonlyMap<string, string>): unknown {
  if (typeof value === 'string') return paths.get(value) ?? value;
  return mapParts(value, (part) => withPaths(part, paths));
}

/** Whether a field was derived from the text of a file, and so may repeat that. */
function isDerivedFromText(draft: Draft, field: FieldSpec): boolean {
  const reads = draft.notes?.derivations.get(field)?.reads ?? [];
  return reads.some((read) => holdsFileText(read.type) || isDerivedFromText(draft, read));
}

function holdsFileText(type: Type, seen = new Set<unknown>()): boolean {
  return someType(type, (part) => {
    if (part.kind !== 'object' || seen.has(part.class)) return part.kind === 'fileText';
    seen.add(part.class);
    return recordSpecOf(part).fields.some((field) => holdsFileText(field.type, seen));
  });
}

/** A field's value as it is shown or written back: with the path of each `t.fileText` in place of its text. */
export function shownValue(draft: Draft, field: FieldSpec, value: unknown): unknown {
  if (value !== undefined && isDerivedFromText(draft, field)) return MASK;
  const kept = hasKind(field.type, 'fileText') ? draft.root.notes?.keptTexts : undefined;
  const paths = new Map([...(kept ?? []), ...(draft.notes?.textPaths.get(field) ?? [])]);
  return paths.size === 0 ? value : withPaths(value, paths);
}
