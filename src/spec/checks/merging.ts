import type { Type } from '../../types/type.js';
import type { FieldSpec } from '../spec.js';

function hasParts({ traits, members, gather }: Type): boolean {
  if (members === undefined) return traits.parts !== undefined;
  return (
    gather === undefined && members.some((member) => member.kind === 'object' || member.members)
  );
}

/** What is wrong with a field's `merge: 'deep'`, `derive` or `nullable`, if anything. */
export function mergingMistakeOf(field: FieldSpec): string | undefined {
  if (field.deep && !hasParts(field.type))
    return "merge: 'deep' is for a map, a record or a list, or for t.json; remove it";
  if (field.deep && field.sweep)
    return "a swept option takes one whole value; remove merge: 'deep'";
  if (field.deep && field.transforms.length > 0)
    return "a @Transform sees whole values, and merge: 'deep' has none; keep one";
  if (field.derive !== undefined && field.required)
    return 'it cannot be both derived and required; keep one';
  if (field.derive !== undefined && field.merge)
    return 'derive runs only when no source gives the field, so there is nothing to merge with; keep one';
  if (field.nullable && field.kind === 'nested' && !field.optional)
    return 'only an optional section can be nullable; add optional: true';
  return undefined;
}
