// `strict` makes an option without a default required. A rule that asks whether such an option is
// given can then never be met, or always is, so its author has forgotten `optional`.

import { askedFor } from '../conditions/condition.js';
import { throwMistake } from '../mistake.js';
import { isInside } from '../queries.js';
import type { FieldSpec, OwnSpec } from '../spec.js';

function isRequiredByStrict({ kind, required, declaredRequired, settings }: FieldSpec): boolean {
  return (
    kind === 'option' && required && declaredRequired === undefined && settings.strict === true
  );
}

/** The option that makes the field at `path` given in every config of the class at `owner`, if there is one. */
function alwaysGiven(
  fields: readonly FieldSpec[],
  path: string,
  owner: string,
): FieldSpec | undefined {
  const mayBeAbsent = (field: FieldSpec): boolean =>
    fields.some(
      (section) => section.optional && isInside(section, owner) && isInside(field, section.path),
    );
  return fields.find(
    (field) =>
      (field.path === path || isInside(field, path)) &&
      isRequiredByStrict(field) &&
      !mayBeAbsent(field),
  );
}

/** Throws a `DefinitionError` if a rule rests on whether an option is given that `strict` has made required. */
export function checkAlwaysGiven({ fields, constraints }: OwnSpec): void {
  const check = (rule: string, paths: readonly string[], owner: string): void => {
    for (const path of paths) {
      const field = alwaysGiven(fields, path, owner);
      if (field === undefined) continue;
      throwMistake(
        field.declaredAt,
        `under strict it is required, as it has no default, but ${rule} treats it as one that may be absent; add optional: true, or required: true if that is meant`,
      );
    }
  };
  for (const field of fields) {
    const { path, owner, dependsOn, conflictsWith, requiredIf, implies } = field;
    if (field.kind === 'option' && field.deprecated !== undefined)
      check('its deprecation', [path], owner);
    if (dependsOn.length > 0)
      check(`the @DependsOn of ${path}`, [path, ...dependsOn.flatMap(askedFor)], owner);
    if (conflictsWith.length > 0)
      check(`the @ConflictsWith of ${path}`, [path, ...conflictsWith.flatMap(askedFor)], owner);
    if (implies.length > 0) check(`the @Implies of ${path}`, [path], owner);
    check(`the @RequiredIf of ${path}`, requiredIf.flatMap(askedFor), owner);
  }
  for (const { condition, owner } of constraints)
    check('a @Constraint', askedFor(condition), owner);
}
