import { MASK } from '../base/text/english.js';
import { mapParts } from '../base/values/parts.js';
import { isPlainRecord } from '../base/values/shape.js';
import { recordSpecOf } from '../spec/build/root.js';
import type { FieldSpec } from '../spec/spec.js';
import { someType, hasKind, type Type } from '../types/type.js';
import type { Draft } from './draft.js';
import type { TextPath } from './notes.js';

/** The value with each text in it changed. `key` is that of the nearest map around the text. */
function mapTexts(
  value: unknown,
  change: (text: string, key?: string) => string,
  key?: string,
): unknown {
  if (typeof value === 'string') return change(value, key);
  return mapParts(value, (part, name) =>
    mapTexts(part, change, isPlainRecord(value) ? (name as string) : key),
  );
}

/** Puts paths in place of texts. Files with equal texts are told apart by their keys, and then by their order. */
function withPaths(value: unknown, files: readonly TextPath[]): unknown {
  const byText = new Map<string, TextPath[]>();
  for (const file of files) byText.set(file.text, [...(byText.get(file.text) ?? []), file]);
  const places = new Map<string, number>();
  const count = (text: string, key: string | undefined, by: number): number => {
    const place = `${key}\0${text}`;
    places.set(place, (places.get(place) ?? 0) + by);
    return places.get(place) as number;
  };
  mapTexts(value, (text, key) => {
    count(text, key, 1);
    return text;
  });
  return mapTexts(value, (text, key) => {
    const equal = byText.get(text) ?? [];
    const ofKey = equal.filter((file) =>
      `.${file.key}`.replace(/\[\d+\]$/, '').endsWith(`.${key}`),
    );
    const candidates = ofKey.length > 0 ? ofKey : equal;
    // The last files are the ones that have won, so the count runs from the end.
    const later = count(text, key, -1);
    return (candidates.at(-1 - later) ?? candidates[0])?.path ?? text;
  });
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
  const files = Array.from(kept ?? [], ([text, path]) => ({ text, path, key: '' }));
  files.push(...(draft.notes?.textPaths.get(field)?.values() ?? []));
  return files.length === 0 ? value : withPaths(value, files);
}
