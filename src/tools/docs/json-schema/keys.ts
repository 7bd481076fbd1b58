// Which keys the schema lists at one section.

import type { Plan } from '../../../spec/plan/plan.js';
import { isSetByFiles } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { fieldsThatChooseFiles } from '../../../stages/read/unchanged.js';
import { hasShownKey, mindsNull, ownsItsName, stepsTo } from '../keys.js';

/** What kind of object the section is in. */
interface Place {
  readonly plan: Plan;
  readonly isRecord: boolean;
  readonly isProfile: boolean;
}

function isSettable({ plan, isRecord, isProfile }: Place, field: FieldSpec): boolean {
  if (isProfile && fieldsThatChooseFiles(plan).includes(field)) return false;
  return isSetByFiles(field, isRecord);
}

/** The fields that have a key at a section. A flattened class has one if the name of a field in it is taken. */
export function keyedFieldsAt(place: Place, path: string): FieldSpec[] {
  const { plan } = place;
  const isReached = (field: FieldSpec): boolean =>
    field.kind === 'extra' || ownsItsName(plan, plan.sectionAt(path), field);
  const flatten = (owner: string): FieldSpec[] =>
    plan.sectionAt(owner).fields.flatMap((field) => {
      if (!field.flattened) return isSettable(place, field) ? [field] : [];
      const inner = flatten(field.path);
      return inner.every(isReached) ? inner : [field, ...inner];
    });
  return flatten(path).filter(isReached);
}

/** The keys such as `tls.cert` that the YAML example writes in full at a section, which has these `fields`. */
export function joinedKeysAt(
  place: Place,
  path: string,
  fields: readonly FieldSpec[],
): [key: string, field: FieldSpec][] {
  if (place.isRecord) return [];
  const { plan } = place;
  const inner = fields.filter(mindsNull).flatMap((section) => plan.inside(section));
  return inner
    .filter((field) => hasShownKey(field) && isSettable(place, field))
    .map((field): [string, FieldSpec] => {
      const names = stepsTo(plan, field, plan.sectionAt(path)).map(({ name }) => name);
      return [names.join('.'), field];
    })
    .filter(([key]) => key.includes('.'));
}
