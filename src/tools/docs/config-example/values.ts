// Which defaults an example file can write out, so that reading them gives the same config as leaving them out.

import { newDraft } from '../../../api/pipeline.js';
import { rootEntry } from '../../../base/entries/entry.js';
import { OBJECT_ORIGIN } from '../../../base/entries/origin.js';
import { isDeepEqual } from '../../../base/values/equal.js';
import { mapParts } from '../../../base/values/parts.js';
import { parseJson } from '../../../files/formats/json.js';
import { askedFor } from '../../../spec/conditions/condition.js';
import { planOf } from '../../../spec/plan/plan.js';
import { isInside, expandOf } from '../../../spec/queries.js';
import type { CommandSpec, FieldSpec } from '../../../spec/spec.js';
import { convertField } from '../../../stages/convert/convert.js';
import { runsUserCode, someType } from '../../../types/type.js';
import { fileValue } from '../file-value.js';

/** Whether it makes a difference that a field is given, even with its default value. */
function mattersIfGiven({ fields, constraints }: CommandSpec, field: FieldSpec): boolean {
  const holders = fields.filter((other) => other === field || isInside(field, other.path));
  const conditions = [
    ...constraints.map(({ condition }) => condition),
    ...fields.flatMap(({ dependsOn, conflictsWith, requiredIf }) => [
      ...dependsOn,
      ...conflictsWith,
      ...requiredIf,
    ]),
  ];
  const asked = new Set(conditions.flatMap(askedFor));
  const hasRule = ({
    path,
    optional,
    kind,
    dependsOn,
    conflictsWith,
    implies,
  }: FieldSpec): boolean =>
    asked.has(path) ||
    (optional && kind === 'nested') ||
    dependsOn.length + conflictsWith.length + implies.length > 0;
  // A switch that is off is not given.
  const isOff = field.kind === 'switch' && !field.default;
  return field.deprecated !== undefined || (!isOff && holders.some(hasRule));
}

/** Whether a type turns data into this value. One that runs the user's code or looks at the disk is taken on trust. */
function readsBack(spec: CommandSpec, field: FieldSpec, data: unknown, value: unknown): boolean {
  if (someType(field.type, ({ traits }) => traits.takesPath)) return data !== '';
  if (runsUserCode(field.type)) return true;
  const draft = newDraft(planOf(spec.class), {});
  const entry = rootEntry(parseJson(JSON.stringify(data)), OBJECT_ORIGIN);
  return isDeepEqual(convertField(draft, field, entry), value);
}

function withoutPlaceholders(data: unknown): unknown {
  if (typeof data === 'string') return data.replaceAll('${', () => '$${');
  return mapParts(data, withoutPlaceholders);
}

/** The default of a field as the data of a file. Nothing if it has none, or if writing it would change the config. */
export function defaultDataOf(command: CommandSpec, field: FieldSpec): unknown {
  const isHidden = field.holdsSecret || field.defaultText !== undefined;
  // A list that merges would have its default twice.
  const isAdded = field.merge && !field.deep;
  if (field.required || isHidden || isAdded || mattersIfGiven(command, field)) return undefined;
  if (field.nullable && field.default === null) return null;

  const isPlainSwitch = field.kind === 'switch' && !field.optional;
  const value = field.default ?? (isPlainSwitch ? (field.count ? 0 : false) : undefined);
  const data = fileValue(field.type, value);
  if (data === undefined || !readsBack(command, field, data, value)) return undefined;
  return expandOf(field) ? withoutPlaceholders(data) : data;
}
