import { winnersOf } from '../../base/entries/chain.js';
import { unwrap } from '../../base/entries/parsed.js';
import { itemsOf } from '../../base/entries/raw.js';
import { isDeepEqual, isEqualInOrder } from '../../base/values/equal.js';
import { isObject, isPlainRecord, tagOf } from '../../base/values/shape.js';
import { configAt, type Built } from '../../draft/built.js';
import { isInside, isSection } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';
import { builtOf } from '../../stages/freeze/provenance.js';

const COMPARABLE = new Set(['Date', 'RegExp', 'URL', 'Uint8Array']);

/** Whether a value may have state that no comparison sees, as a function or a class with private fields has. */
function isOpaque(value: unknown, seen = new Set<unknown>()): boolean {
  if (!isObject(value) || seen.has(value)) return typeof value === 'function';
  seen.add(value);
  const isData = isPlainRecord(value) || builtOf(value) !== undefined;
  const parts = isData ? Object.values(value) : itemsOf(value);
  return parts?.some((part) => isOpaque(part, seen)) ?? !COMPARABLE.has(tagOf(value));
}

/** What the sources gave to a field. */
function givenIn({ draft }: Built, field: FieldSpec): unknown[] {
  const own = draft.plan.byPath.get(field.path);
  const head = own && draft.entryOf(own);
  return head === undefined ? [] : winnersOf(field, head).map(({ raw }) => unwrap(raw));
}

/** The paths of the fields whose values differ. None if only fresh defaults do, such as a random id from `derive`. */
export function changedPaths(previous: Built, next: Built): string[] {
  const valueIn = ({ draft, values }: Built, { path }: FieldSpec): unknown =>
    values[draft.plan.byPath.get(path)?.index ?? values.length];
  const stateOf = (built: Built, section: FieldSpec): unknown => {
    const value = valueIn(built, section);
    return isObject(value) ? value.constructor : value;
  };
  const { fields } = next.draft.plan;
  const hasChanged = (field: FieldSpec): boolean => {
    const value = valueIn(next, field);
    const isEqual = isEqualInOrder(valueIn(previous, field), value);
    if (!isOpaque(value)) return !isEqual;
    const isGivenAlike = isDeepEqual(givenIn(previous, field), givenIn(next, field));
    return !isGivenAlike || (!isEqual && typeof value !== 'function');
  };
  const leaves = fields.filter((field) => !isSection(field) && hasChanged(field));
  const sections = fields.filter(
    (field) =>
      isSection(field) &&
      stateOf(previous, field) !== stateOf(next, field) &&
      !leaves.some((leaf) => isInside(leaf, field.path)),
  );
  const isInitialIn = (built: Built, field: FieldSpec): boolean =>
    built.draft.plan === next.draft.plan &&
    built.draft.entryOf(field) === undefined &&
    !field.configFile &&
    configAt(built, field.owner) !== undefined;
  const isReal = (field: FieldSpec): boolean =>
    !isInitialIn(previous, field) || !isInitialIn(next, field);
  // The default of a `t.fileText` is a path, and its file may change.
  const hasNewText = !isDeepEqual(
    previous.draft.session.files.texts,
    next.draft.session.files.texts,
  );
  if (sections.length === 0 && !hasNewText && !leaves.some(isReal)) return [];
  return fields
    .filter((field) => leaves.includes(field) || sections.includes(field))
    .map(({ path }) => path);
}
