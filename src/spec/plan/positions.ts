import { holdsMany } from '../queries.js';
import type { FieldSpec } from '../spec.js';

/** How many values the positionals can take. */
export function capacityOf(positionals: readonly FieldSpec[]): number {
  return positionals.some(holdsMany) ? Infinity : positionals.length;
}

/**
 * Gives values to the positionals in order, and returns how many were taken. The required ones
 * are served first, then the optional ones, and a list takes the surplus wherever it stands.
 */
export function shareOut<Reader, T>(
  positionals: readonly FieldSpec[],
  values: readonly T[],
  reader: Reader,
  give: (reader: Reader, field: FieldSpec, value: T) => void,
): number {
  let spare = values.length;
  let optional = 0;
  for (const field of positionals) {
    if (field.required) spare--;
    else if (!holdsMany(field)) optional++;
  }
  const surplus = Math.max(0, spare - optional);
  let at = 0;
  for (const field of positionals) {
    let count = field.required ? 1 : 0;
    if (holdsMany(field)) count += surplus;
    else if (!field.required && spare-- > 0) count = 1;
    for (; count > 0 && at < values.length; count--) give(reader, field, values[at++]!);
  }
  return at;
}
