// Which defaults an example file can write out, so that reading them gives the same config as leaving them out.

import { newDraft } from '../../../api/pipeline.js';
import { rootEntry } from '../../../base/entries/entry.js';
import { OBJECT_ORIGIN } from '../../../base/entries/origin.js';
import { isDeepEqual } from '../../../base/values/equal.js';
import { mapParts } from '../../../base/values/parts.js';
import type { Draft } from '../../../draft/draft.js';
import { parseJson } from '../../../files/formats/json.js';
import { askedFor } from '../../../spec/conditions/condition.js';
import type { Plan } from '../../../spec/plan/plan.js';
import { expandOf } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { convertField } from '../../../stages/convert/convert.js';
import { runsUserCode, someType } from '../../../types/type.js';
import { fileValue, holdsPassword, holdsRelativePath } from '../file-value.js';
import { holdersOf } from '../keys.js';

function withoutPlaceholders(data: unknown): unknown {
  if (typeof data === 'string') return data.replaceAll('${', () => '$${');
  return mapParts(data, withoutPlaceholders);
}

/** The paths of the fields that the rules of a command ask about. */
function askedIn({ fields, constraints }: Plan): Set<string> {
  const conditions = [
    ...constraints.map(({ condition }) => condition),
    ...fields.flatMap(({ dependsOn, conflictsWith, requiredIf }) => [
      ...dependsOn,
      ...conflictsWith,
      ...requiredIf,
    ]),
  ];
  return new Set(conditions.flatMap(askedFor));
}

/** The defaults of one command's fields. */
export class Defaults {
  private readonly asked: ReadonlySet<string>;
  private readonly draft: Draft;

  constructor(private readonly plan: Plan) {
    this.asked = askedIn(plan);
    this.draft = newDraft(plan, {});
  }

  /** A default as the data of a file. Nothing if there is none, or if writing it would change the config. */
  dataOf(field: FieldSpec): unknown {
    const isHidden = field.holdsSecret || field.defaultText !== undefined;
    // A list that merges would have its default twice.
    const isAdded = field.merge && !field.deep;
    if (field.required || isHidden || isAdded || this.mattersIfGiven(field)) return undefined;
    if (field.nullable && field.default === null) return null;

    const isPlainSwitch = field.kind === 'switch' && !field.optional;
    const value = field.default ?? (isPlainSwitch ? (field.count ? 0 : false) : undefined);
    const data = fileValue(field.type, value);
    if (data === undefined || holdsPassword(data) || holdsRelativePath(field.type, data))
      return undefined;
    if (!this.readsBack(field, data, value)) return undefined;
    return expandOf(field) ? withoutPlaceholders(data) : data;
  }

  /** Whether it makes a difference that a field is given, even with its default value. */
  private mattersIfGiven(field: FieldSpec): boolean {
    const hasRule = ({
      path,
      optional,
      kind,
      dependsOn,
      conflictsWith,
      implies,
    }: FieldSpec): boolean =>
      this.asked.has(path) ||
      (optional && kind === 'nested') ||
      dependsOn.length + conflictsWith.length + implies.length > 0;
    // A switch that is off is not given.
    const isOff = field.kind === 'switch' && !field.default;
    const holders = [...holdersOf(this.plan, field), field];
    return field.deprecated !== undefined || (!isOff && holders.some(hasRule));
  }

  /** Whether a type turns data into this value. One that runs the user's code or looks at the disk is taken on trust. */
  private readsBack(field: FieldSpec, data: unknown, value: unknown): boolean {
    if (someType(field.type, ({ traits }) => traits.takesPath)) return data !== '';
    if (runsUserCode(field.type)) return true;
    const { draft } = this;
    const entry = rootEntry(parseJson(JSON.stringify(data)), OBJECT_ORIGIN);
    return isDeepEqual(
      draft.attempt(() => convertField(draft, field, entry)),
      value,
    );
  }
}
