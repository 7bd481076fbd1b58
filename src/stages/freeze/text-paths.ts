import { itemsOf } from '../../base/entries/raw.js';
import { isPlainRecord, isObject } from '../../base/values/shape.js';
import { builtOf } from './provenance.js';

/** The values of an object, without calling its getters. */
function ownValuesOf(object: object): unknown[] {
  return Object.values(Object.getOwnPropertyDescriptors(object)).map(({ value }): unknown => value);
}

/** By text: the path of each `t.fileText` in the configs and records that a value holds, at any depth. */
export function textPathsIn(value: unknown): Map<string, string> {
  const found = new Map<string, string>();
  const parts = new Set([value]);
  for (const part of parts) {
    const record = builtOf(part);
    const notes = record?.draft.notes;
    for (const paths of notes ? [notes.keptTexts, ...notes.textPaths.values()] : [])
      for (const [text, path] of paths) if (text !== '') found.set(text, path);
    const inner = record?.values ?? itemsOf(part) ?? (isPlainRecord(part) ? ownValuesOf(part) : []);
    for (const each of inner) if (isObject(each)) parts.add(each);
  }
  return found;
}
