// A field that is redeclared without an `env` no longer reads the variable that its base class named.

import { kebabCase, variableCase } from '../../../base/text/names.js';
import type { Plan } from '../../../spec/plan/plan.js';
import { isSection, separatorOf, pathFrom } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';

/** The variables that a field read in its base class. The `env` of a section starts those of its fields. */
function namesLostBy(plan: Plan, field: FieldSpec): string[] {
  const withFileForm = (name: string, { secret }: FieldSpec): string[] =>
    secret ? [name, `${name}_FILE`] : [name];
  if (!isSection(field)) return field.lostEnv.flatMap((name) => withFileForm(name, field));

  const separator = separatorOf(field);
  const [prefix = ''] = field.lostEnv;
  const start = prefix.endsWith('_') ? prefix : prefix + separator;
  return plan.inside(field).flatMap((inner) => {
    const levels = pathFrom(field.path, inner).split('.').map(kebabCase).map(variableCase);
    return isSection(inner) ? [] : withFileForm(start + levels.join(separator), inner);
  });
}

/** Each variable that a base class declares, with the field that is redeclared without it. */
export function lostVariablesOf(plan: Plan): Map<string, FieldSpec> {
  const lost = new Map<string, FieldSpec>();
  for (const field of plan.withLostVariables)
    for (const name of namesLostBy(plan, field)) lost.set(name, field);
  return lost;
}
