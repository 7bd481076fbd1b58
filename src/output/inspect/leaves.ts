import type { Entry } from '../../base/entries/entry.js';
import { isList, isObject, isPlainRecord, type Properties } from '../../base/values/shape.js';
import type { Built } from '../../draft/built.js';
import type { Lineage } from '../../draft/notes.js';
import { shownValue } from '../../draft/shown.js';
import type { FieldSpec } from '../../spec/spec.js';
import { builtOf } from '../../stages/freeze/provenance.js';
import { passesByIdentity, type Type } from '../../types/type.js';

/** A value inside a deep field, or the field's whole value. */
export interface Leaf {
  readonly value: unknown;
  readonly type: Type;
  readonly isSecret: boolean;
  /** The sources that gave it, or `undefined` for a default. */
  readonly lineage: Lineage | undefined;
}

/** The entries that have given a leaf, the highest first. */
export function historyOf({ lineage }: Leaf): Entry[] {
  return lineage?.history.toReversed() ?? [];
}

/** The whole value of a deep field. */
export function wholeLeafOf({ draft, values }: Built, field: FieldSpec): Leaf {
  const lineage = draft.notes?.lineages.get(field);
  return {
    value: shownValue(draft, field, values[field.index]),
    type: field.type,
    isSecret: draft.isSecret(field),
    lineage,
  };
}

/** The values directly inside a map, a list or a record, by key. With `path`, a map gives only those that it may lead to. */
export function leavesOf(outer: Leaf, path?: string): Map<string, Leaf> {
  const { value, type, isSecret, lineage } = outer;
  const lineageAt = (key: string): Lineage | undefined =>
    lineage?.children === undefined ? lineage : lineage.children.get(key);
  const leaves = new Map<string, Leaf>();
  // The program's own object is one value, and may hold itself. Free JSON data passes as it, but is frozen.
  if (passesByIdentity(type) && !Object.isFrozen(value)) return leaves;
  const record = builtOf(value);
  if (record !== undefined) {
    const { draft } = record;
    const section = [...draft.plan.sections.values()].find((each) => value instanceof each.class);
    for (const field of section?.fields ?? []) {
      leaves.set(field.name, {
        value: shownValue(draft, field, (value as Properties)[field.name]),
        type: field.type,
        isSecret: isSecret || draft.isSecret(field),
        lineage: lineageAt(field.name),
      });
    }
  } else if (
    isList(value) ||
    isPlainRecord(value) ||
    (isObject(value) && type.kind === 'transformed')
  ) {
    // The list of a record's field that merges starts with the items of its default, which no source gave.
    const skipped = isList(value) ? value.length - (lineage?.children?.size ?? value.length) : 0;
    for (const key of Object.keys(value)) {
      if (path?.startsWith(key) === false) continue;
      const part = (value as Properties)[key];
      const own = lineageAt(skipped > 0 ? String(Number(key) - skipped) : key);
      leaves.set(key, { value: part, type: type.item ?? type, isSecret, lineage: own });
    }
  }
  return leaves;
}

/** The leaf at a dotted path. A map's key may have dots of its own. */
export function leafAt(outer: Leaf, path: string): Leaf | undefined {
  for (const [key, leaf] of leavesOf(outer, path)) {
    if (path === key) return leaf;
    const found = path.startsWith(`${key}.`) ? leafAt(leaf, path.slice(key.length + 1)) : undefined;
    if (found !== undefined) return found;
  }
  return undefined;
}
