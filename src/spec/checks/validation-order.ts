import { misdefined } from '../mistake.js';
import { isInside, isSection } from '../queries.js';
import type { FieldSpec } from '../spec.js';

/** The fields that have a validator, each after those that it names and those inside it. */
export function validationOrder(fields: readonly FieldSpec[]): FieldSpec[] {
  const done = new Set<FieldSpec>();
  const visit = (field: FieldSpec, waiting: readonly FieldSpec[]): void => {
    if (done.has(field)) return;
    if (waiting.includes(field)) {
      const circle = [...waiting.slice(waiting.indexOf(field)), field].map(({ path }) => path);
      misdefined(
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
  // A derived value is not judged if what it came from is refused, so those go first.
  for (const field of fields) if (field.derive === undefined) visit(field, []);
  for (const field of fields) visit(field, []);
  return [...done].filter((field) => field.validate !== undefined);
}

/** Whether there is any order to work out. */
export function hasValidators(fields: readonly FieldSpec[]): boolean {
  return fields.some(({ validate, after }) => validate !== undefined || after.length > 0);
}
