import { throwMistake } from '../mistake.js';
import { isInside, isSection } from '../queries.js';
import type { FieldSpec } from '../spec.js';

/**
 * Returns the fields that have a validator, in the order to run them. A field comes after those in
 * its `after`, and a section comes after the fields inside it.
 */
export function validationOrder(fields: readonly FieldSpec[]): FieldSpec[] {
  const done = new Set<FieldSpec>();
  const visit = (field: FieldSpec, waiting: readonly FieldSpec[]): void => {
    if (done.has(field)) return;
    if (waiting.includes(field)) {
      const circle = [...waiting.slice(waiting.indexOf(field)), field].map(({ path }) => path);
      throwMistake(
        field.declaredAt,
        `after goes in a circle (${circle.join(', ')}); remove one step`,
      );
    }
    if (field.after.length > 0 || isSection(field)) {
      const earlier = fields.filter(
        (other) => field.after.includes(other.path) || isInside(other, field.path),
      );
      for (const other of earlier) visit(other, [...waiting, field]);
    }
    done.add(field);
  };
  // Fields that are not derived go first, because a derived field's validator is skipped if a field
  // that it was derived from has failed.
  for (const field of fields) if (field.derive === undefined) visit(field, []);
  for (const field of fields) visit(field, []);
  return [...done].filter((field) => field.validate !== undefined);
}

/** Whether any field has `validate` or `after`. */
export function hasValidators(fields: readonly FieldSpec[]): boolean {
  return fields.some(({ validate, after }) => validate !== undefined || after.length > 0);
}
