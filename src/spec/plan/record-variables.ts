// A record is bound from its holder's value alone, so the variables that its class declares are not read.

import type { Type } from '../../types/type.js';
import { recordSpecOf } from '../build/root.js';
import { allVariablesOf } from '../queries.js';
import type { FieldSpec, OwnSpec } from '../spec.js';

/**
 * One step into a value: to an item of a list, to a value of a map, or to a field of a record.
 * `whole` leads into a value that no variable reaches inside, such as a set.
 */
export type RecordStep = 'index' | 'key' | 'whole' | FieldSpec;

/** Where the field is that declares a variable in the class of a record. */
export interface RecordVariable {
  /** The field of the command that holds the record, at any depth. */
  readonly holder: FieldSpec;
  /** The steps from the holder's value to the record. */
  readonly steps: readonly RecordStep[];
  readonly member: FieldSpec;
}

function stepToItemOf({ traits }: Type): RecordStep {
  if (traits.parts === 'indexes') return 'index';
  return traits.parts === 'keys' ? 'key' : 'whole';
}

/**
 * The variables that the records of these fields declare, but for those that are `read` anyway.
 * This builds no spec: `checkTypeClasses` has built those of all the records.
 */
export function recordVariablesOf(
  holders: readonly FieldSpec[],
  read: ReadonlySet<string>,
): Map<string, RecordVariable> {
  const found = new Map<string, RecordVariable>();
  // A class of records may hold itself.
  const seen = new Set<OwnSpec>();

  function visitRecord(holder: FieldSpec, record: OwnSpec, steps: readonly RecordStep[]): void {
    if (seen.has(record)) return;
    seen.add(record);
    for (const member of record.fields) {
      for (const name of allVariablesOf(member))
        if (!read.has(name) && !found.has(name)) found.set(name, { holder, steps, member });
      visit(holder, member.type, [...steps, member]);
    }
  }

  function visit(holder: FieldSpec, type: Type, steps: readonly RecordStep[]): void {
    if (type.kind === 'object') visitRecord(holder, recordSpecOf(type), steps);
    if (type.item) visit(holder, type.item, [...steps, stepToItemOf(type)]);
    for (const variant of type.members ?? [])
      visit(holder, variant, type.gather === undefined ? steps : [...steps, 'whole']);
  }

  for (const holder of holders) visit(holder, holder.type, []);
  return found;
}
