import { itemsOf } from '../../base/entries/raw.js';
import { escapeControls } from '../../base/text/quote.js';
import { isObject, isPlainRecord } from '../../base/values/shape.js';
import { builtOf } from '../../stages/freeze/provenance.js';
import { displayValue } from '../../types/display.js';
import { inspect } from '../../types/inspect.js';
import { hasKind, type Type } from '../../types/type.js';

/** The values of an object, without calling its getters. */
function ownValuesOf(object: object): unknown[] {
  return Object.values(Object.getOwnPropertyDescriptors(object)).map(({ value }): unknown => value);
}

/** By text: the path of each `t.fileText` in the records that a value holds, at any depth. */
function pathsInRecords(value: unknown): Map<string, string> {
  const found = new Map<string, string>();
  const parts = new Set([value]);
  for (const part of parts) {
    const record = builtOf(part);
    for (const paths of record?.draft.notes?.textPaths.values() ?? [])
      for (const [text, path] of paths) if (text !== '') found.set(text, path);
    const inner = record?.values ?? itemsOf(part) ?? (isPlainRecord(part) ? ownValuesOf(part) : []);
    for (const each of inner) if (isObject(each)) parts.add(each);
  }
  return found;
}

/**
 * A bound value on one line. A record is shown as its own `toJSON` has it, so the texts of
 * `t.fileText` in it are found in the result, and replaced by their paths.
 */
export function displayBound(type: Type, value: unknown): string {
  let shown = displayValue(type, value);
  if (!hasKind(type, 'object')) return shown;
  for (const [text, path] of pathsInRecords(value))
    for (const quote of [JSON.stringify, inspect])
      shown = shown.replaceAll(escapeControls(quote(text)), () => escapeControls(quote(path)));
  return shown;
}
