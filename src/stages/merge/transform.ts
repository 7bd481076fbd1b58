import { chainOf, link } from '../../base/entries/chain.js';
import { withRaw, type Entry } from '../../base/entries/entry.js';
import { unwrap } from '../../base/entries/parsed.js';
import { isAbsent, textOf } from '../../base/entries/raw.js';
import { asFault, messageOf } from '../../base/errors/fault.js';
import type { Refusal } from '../../base/errors/refusal.js';
import { mutableCopy } from '../../base/values/copy.js';
import { isDeepEqual } from '../../base/values/equal.js';
import { refusePromise } from '../../base/values/promises.js';
import type { Properties } from '../../base/values/shape.js';
import type { Draft } from '../../draft/draft.js';
import { throwMistake } from '../../spec/mistake.js';
import type { FieldSpec } from '../../spec/spec.js';
import { leafType } from '../../types/type.js';

const PLAIN_TO_CLASS = 0;

/** The values that the sources gave to the fields of a class, which `@Transform` gets as `obj`. */
function givenValues(draft: Draft, owner: string): Properties {
  const given = draft.plan.sectionAt(owner).fields.flatMap((field) => {
    const entry = draft.entryOf(field);
    return entry === undefined ? [] : [[field.name, unwrap(entry.original ?? entry.raw)] as const];
  });
  return Object.fromEntries(given);
}

function transformEntry(draft: Draft, field: FieldSpec, entry: Entry, obj: Properties): Entry[] {
  if (entry.ready) return [entry];
  const refuse = (refusal: Refusal): Entry[] => {
    draft.refuseField({
      kind: 'invalid-value',
      field,
      entry,
      expected: field.type.expected,
      refusal,
    });
    return [];
  };
  // A string field gets a file's `1.10` as typed, also on its way through a transform.
  const given =
    (leafType(field.type).kind === 'string' ? textOf(entry.raw) : undefined) ?? unwrap(entry.raw);
  let value: unknown;
  try {
    value = mutableCopy(given);
  } catch (error) {
    return refuse({ code: 'limit', reason: asFault(error).message });
  }
  try {
    for (const transform of field.transforms)
      value = transform({ value, key: field.name, obj, type: PLAIN_TO_CLASS, options: {} });
  } catch (error) {
    return refuse({ thrown: messageOf(error) });
  }
  refusePromise(value, 'its @Transform', (mistake) => throwMistake(field.declaredAt, mistake));
  // If the transforms changed nothing, keep the original entry. It still has its line numbers, and
  // a file's `30` is still refused as a duration without a unit.
  if (isDeepEqual(value, given)) return [entry];
  return isAbsent(value) ? [] : [{ ...withRaw(entry, value), original: entry.raw }];
}

/** Replaces each raw value of a field with what its `@Transform`s make of it. */
export function runTransforms(draft: Draft, field: FieldSpec): void {
  const chain = chainOf(draft.entryOf(field));
  const obj = chain.length === 0 ? {} : givenValues(draft, field.owner);
  draft.replace(field, link(chain.flatMap((entry) => transformEntry(draft, field, entry, obj))));
}
