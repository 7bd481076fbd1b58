// Reads a flag that reaches inside a deep field, such as `--upstreams.0.port 80`.

import { innerEntry, unsettingEntry, type Entry } from '../../../base/entries/entry.js';
import { MAX_DEPTH } from '../../../base/errors/limits.js';
import type { Draft } from '../../../draft/draft.js';
import type { Flag } from '../../../spec/plan/flags.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { fieldSlot, shapeOf, slotAt, type Slot } from '../../merge/slot.js';
import type { Line } from './line.js';
import { nameIn } from './lookup.js';
import { reportMissingValue } from './missing-value.js';
import { switchEntry, takesAsValue } from './values.js';

/** The field of a record that the keys of an inner flag lead to, if they lead to one. */
function memberAt(draft: Draft, field: FieldSpec, inside: string): FieldSpec | undefined {
  let slot: Slot | undefined = fieldSlot(draft, field);
  for (const key of inside.split('.')) slot &&= slotAt(slot, key, shapeOf(slot).kind === 'list');
  return slot?.member?.field;
}

/** The entry of an inner flag that has no attached value. Nothing after an error. */
function detachedEntry(
  line: Line,
  { negated }: Flag,
  field: FieldSpec,
  place: Entry,
): Entry | undefined {
  const { draft } = line;
  const member = memberAt(draft, field, place.origin.inside ?? '');
  if (negated && member?.nullable) return unsettingEntry(place);
  if (member?.kind === 'switch') return switchEntry(line, member, negated);
  if (negated) {
    draft.refuseField({ kind: 'negated-part', field, entry: place });
    return undefined;
  }
  const next = line.peek();
  if (next !== undefined && takesAsValue(line, member ?? field, next, false))
    return line.entry(next, line.at++, 0, place.word);
  reportMissingValue(line, { field, entry: place, wanted: 1, found: 0 });
  return undefined;
}

/** Reads the inner flag in the word just taken. `valueAt` is where its attached value starts, if it has one. */
export function readInnerFlag(
  line: Line,
  flag: Flag,
  word: string,
  valueAt: number | undefined,
): void {
  const { draft } = line;
  const field = flag.field as FieldSpec;
  const inner = (entry: Entry): Entry => innerEntry(entry, flag.inside as string, '.');
  const place = inner(line.entry(undefined, line.at - 1));
  const keys = (flag.inside as string).split('.');
  if (keys.length > MAX_DEPTH)
    return draft.refuseField({ kind: 'long-variable', field, entry: place });
  const entry =
    valueAt === undefined
      ? detachedEntry(line, flag, field, place)
      : line.entry(word.slice(valueAt), place.word, valueAt);
  if (entry === undefined) return;
  if (keys.includes(''))
    draft.refuseField({ kind: 'no-such-part', field, entry: place, suggestions: [] });
  else if (flag.negated && valueAt !== undefined)
    draft.refuseField({ kind: 'negated-value', field, entry: inner(entry), flag: nameIn(word) });
  else draft.add(field, inner(entry));
}
