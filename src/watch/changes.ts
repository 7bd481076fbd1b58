import { configAt, type Built } from '../draft/built.js';
import { isInside, isSection } from '../model/queries.js';
import type { FieldSpec } from '../model/spec.js';
import { util } from '../values/builtin.js';

/** The paths of the fields whose values differ. None if only fresh initial values do, such as a random id. */
export function changedPaths(previous: Built, next: Built): string[] {
  const valueIn = ({ draft, values }: Built, { path }: FieldSpec): unknown =>
    values[draft.plan.byPath.get(path)?.index ?? values.length];
  const stateOf = (built: Built, section: FieldSpec): unknown => {
    const value = valueIn(built, section);
    return typeof value === 'object' && value !== null ? value.constructor : value;
  };
  const { fields } = next.draft.plan;
  const leaves = fields.filter(
    (field) =>
      !isSection(field) &&
      !util().isDeepStrictEqual(valueIn(previous, field), valueIn(next, field)),
  );
  const sections = fields.filter(
    (field) =>
      isSection(field) &&
      stateOf(previous, field) !== stateOf(next, field) &&
      !leaves.some((leaf) => isInside(leaf, field.path)),
  );
  const isInitialIn = (built: Built, field: FieldSpec): boolean =>
    built.draft.plan === next.draft.plan &&
    built.draft.entries[field.index] === undefined &&
    configAt(built, field.owner) !== undefined;
  const isReal = (field: FieldSpec): boolean =>
    !isInitialIn(previous, field) || !isInitialIn(next, field);
  if (sections.length === 0 && !leaves.some(isReal)) return [];
  return fields
    .filter((field) => leaves.includes(field) || sections.includes(field))
    .map(({ path }) => path);
}
