import { isDeepEqual } from '../../base/values/equal.js';
import { mapParts } from '../../base/values/parts.js';
import type { Properties } from '../../base/values/shape.js';
import { shownValue } from '../../draft/shown.js';
import { builtOf, provenanceOf } from '../../stages/freeze/provenance.js';
import { displayValue } from '../../types/display.js';
import { someType, type Type } from '../../types/type.js';

/** A value in which each record that holds the text of a file is plain data, with that file's path in its place. */
function withPathsInRecords(value: unknown): unknown {
  if (builtOf(value) === undefined) return mapParts(value, withPathsInRecords);
  const { built, section } = provenanceOf('explain', value);
  const own = value as Properties;
  // A record with a secret masks it in its `toJSON`.
  const data = typeof own.toJSON === 'function' ? (own.toJSON() as Properties) : own;
  const shown = { ...data };
  let hasPath = false;
  for (const field of section.fields) {
    const part = own[field.name];
    if (shown[field.name] !== part) continue;
    shown[field.name] = withPathsInRecords(shownValue(built.draft, field, part));
    hasPath ||= !isDeepEqual(shown[field.name], part);
  }
  return hasPath ? shown : value;
}

/** A bound value on one line. The records in it show no text of a `t.fileText`. */
export function displayBound(type: Type, value: unknown): string {
  const holdsRecords = someType(type, ({ kind }) => kind === 'object');
  return displayValue(type, holdsRecords ? withPathsInRecords(value) : value);
}
