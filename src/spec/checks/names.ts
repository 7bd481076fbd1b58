import { throwMistake } from '../mistake.js';
import { flagsOf, variablesOf } from '../queries.js';
import type { OwnSpec, FieldSpec } from '../spec.js';

function checkUnique(
  fields: readonly FieldSpec[],
  namesOf: (field: FieldSpec) => readonly string[],
  what: string,
  fix: string,
): void {
  const owners = new Map<string, FieldSpec>();
  for (const field of fields) {
    for (const name of namesOf(field)) {
      const other = owners.get(name) ?? field;
      if (other !== field)
        throwMistake(
          field.declaredAt,
          `${other.path} and ${field.path} both have the ${what} ${name}; ${fix}`,
        );
      owners.set(name, field);
    }
  }
}

/** Checks that no two fields of a command share a flag or a variable. */
export function checkNames({ fields }: OwnSpec): void {
  checkUnique(fields, flagsOf, 'flag', 'give one of them another long, short or alias');
  checkUnique(fields, variablesOf, 'variable', 'give one of them another env');
}
