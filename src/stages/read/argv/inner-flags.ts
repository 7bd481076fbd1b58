// Reads a flag that reaches inside a deep field, such as `--upstreams.0.port 80`.

import { innerEntry, unsettingEntry, withRaw, type Entry } from '../../../base/entries/entry.js';
import { MAX_DEPTH } from '../../../base/errors/limits.js';
import type { Flag } from '../../../spec/plan/flags.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { slotsReached } from '../../merge/deep/steps.js';
import { strayOf } from '../../merge/deep/strays.js';
import { fieldSlot } from '../../merge/slot.js';
import type { Line } from './line.js';
import { reportMissingValue } from './missing-value.js';
import { readUnknown } from './unknown.js';
import { readOption, switchEntry, takesAsValue } from './values.js';

/**
 * The entry of an inner flag that has no attached value. Nothing after an error. `members` are the
 * fields of records that it may name.
 */
function detachedEntry(
  line: Line,
  flag: Flag,
  place: Entry,
  members: readonly FieldSpec[],
): Entry | undefined {
  const field = flag.field as FieldSpec;
  const [member = field] = members;
  if (flag.negated) {
    const negatable = members.find(({ negation, nullable }) => negation !== 'none' || nullable);
    if (negatable !== undefined)
      return negatable.nullable ? unsettingEntry(place) : withRaw(place, false);
    line.draft.refuseField({ kind: 'negated-part', field, entry: place });
    return undefined;
  }
  const isSwitch = ({ kind }: FieldSpec): boolean => kind === 'switch';
  const mayTakeValue = members.length === 0 || !members.every(isSwitch);
  const next = line.peek();
  if (mayTakeValue && next !== undefined && takesAsValue(line, member, next, false))
    return line.entry(next, line.at++, 0, place.word);
  if (members.some(isSwitch)) return switchEntry(line, member, false);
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
  const [field, rest] = [flag.field as FieldSpec, flag.inside as string];
  const inner = (entry: Entry): Entry => innerEntry(entry, rest, '.');
  const place = inner(line.entry(undefined, line.at - 1));
  const keys = rest.split('.');
  if (keys.length > MAX_DEPTH)
    return draft.refuseField({ kind: 'long-variable', field, entry: place });
  const [slot, patch] = [fieldSlot(draft, field), { entry: place, rest }];
  const slots = keys.includes('') ? [] : slotsReached(slot, patch);
  if (slots.length === 0) return readUnknown(line, word, 0, () => strayOf(field, patch, slot));

  const members = slots.flatMap(({ member }) => member?.field ?? []);
  const [member] = members;
  if (slots.length === 1 && member?.kind === 'option' && !flag.negated)
    return readOption(line, member, word, valueAt, 0, { field, origin: place.origin });
  const entry =
    valueAt === undefined
      ? detachedEntry(line, flag, place, members)
      : line.entry(word.slice(valueAt), place.word, valueAt);
  if (entry === undefined) return;
  if (flag.negated && valueAt !== undefined)
    draft.refuseField({ kind: 'negated-value', field, entry: inner(entry), flag: 'a --no- flag' });
  else draft.add(field, inner(entry));
}
