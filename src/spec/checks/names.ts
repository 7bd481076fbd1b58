import { keyForm } from '../../base/text/names.js';
import { toList } from '../../base/values/shape.js';
import { throwMistake } from '../mistake.js';
import { flagsOf, variablesOf, allVariablesOf } from '../queries.js';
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
  if (fields.every(({ former }) => former === undefined)) return;
  const fix = 'remove the old name from formerly';
  checkUnique(fields, (field) => [field, ...toList(field.former)].flatMap(flagsOf), 'flag', fix);
  checkUnique(fields, allVariablesOf, 'variable', fix);
  checkFormerKeys(fields);
}

/** Checks that no other field has an old key of a field, which would then mean two things. */
function checkFormerKeys(fields: readonly FieldSpec[]): void {
  for (const { former, owner, path, declaredAt } of fields) {
    for (const key of former?.keys ?? []) {
      const hasKey = (other: FieldSpec): boolean =>
        [...other.keys, ...(other.former?.keys ?? [])].some(
          (each) => keyForm(each) === keyForm(key),
        );
      const other = fields.find(
        (each) => each.owner === owner && each.path !== path && hasKey(each),
      );
      if (other !== undefined)
        throwMistake(
          declaredAt,
          `its old name ${key} is a name of ${other.path} too; remove it from formerly`,
        );
    }
  }
}
