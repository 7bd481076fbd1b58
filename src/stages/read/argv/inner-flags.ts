// Reads a flag that reaches inside a deep field, such as `--upstreams.0.port 80`.

import { innerEntry, unsettingEntry, withRaw, type Entry } from '../../../base/entries/entry.js';
import { MAX_DEPTH } from '../../../base/errors/limits.js';
import type { Flag } from '../../../spec/plan/flags.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { slotsReached } from '../../merge/deep/steps.js';
import { fieldSlot } from '../../merge/slot.js';
import { strayFlagOf } from './inner-slips.js';
import type { Line } from './line.js';
import { nameIn } from './lookup.js';
import { readUnknown, readMisplaced } from './unknown.js';
import { readOption, switchEntry, takesAsValue, readFormerFlag } from './values.js';

/** How a flag takes its value where no one option of a record says how. */
const ONE_VALUE = { arity: { min: 1, max: 1 }, bare: undefined, attachedOnly: false };

const isSwitch = ({ kind }: FieldSpec): boolean => kind === 'switch';

/** Reads the `--no-` form of an inner flag. `members` are the fields of records that it may name. */
function readNegated({ draft }: Line, field: FieldSpec, place: Entry, members: FieldSpec[]): void {
  const negatable = members.find(({ negation, nullable }) => negation !== 'none' || nullable);
  if (negatable === undefined) draft.refuseField({ kind: 'negated-part', field, entry: place });
  else draft.add(field, negatable.nullable ? unsettingEntry(place) : withRaw(place, false));
}

/** Whether the flag is a switch. If it is also an option, in another variant, the next word decides. */
function isUsedAsSwitch(line: Line, member: FieldSpec, members: FieldSpec[]): boolean {
  if (!members.some(isSwitch)) return false;
  if (members.every(isSwitch)) return true;
  const next = line.peek();
  return next === undefined || !takesAsValue(line, member, next, false);
}

/** Reads the inner flag in the word just taken. `valueAt` is where its attached value starts, if it has one. */
export function readInnerFlag(
  line: Line,
  flag: Flag,
  word: string,
  valueAt: number | undefined,
): void {
  if (flag.isOfParent && readMisplaced(line, flag, word, 0)) return;
  if (flag.isFormer)
    return readFormerFlag(line, flag, (present) => readInnerFlag(line, present, word, valueAt));
  const { draft } = line;
  const [field, rest] = [flag.field as FieldSpec, flag.inside as string];
  const inner = (entry: Entry): Entry => innerEntry(entry, rest, '.');
  const place = inner(line.entry(undefined));
  const keys = rest.split('.');
  if (keys.length > MAX_DEPTH)
    return draft.refuseField({ kind: 'long-variable', field, entry: place });
  const [slot, patch] = [fieldSlot(draft, field), { entry: place, rest }];
  const slots = keys.includes('') ? [] : slotsReached(slot, patch);
  if (slots.length === 0)
    return readUnknown(line, word, 0, () => strayFlagOf(line, nameIn(word), field, patch));

  const members = slots.flatMap(({ member }) => member?.field ?? []);
  const [member = field] = members;
  if (flag.negated) {
    if (valueAt === undefined) return readNegated(line, field, place, members);
    const entry = inner(line.entry(word.slice(valueAt), place.word, valueAt));
    return draft.refuseField({ kind: 'negated-value', field, entry, flag: 'a --no- flag' });
  }
  if (valueAt === undefined && isUsedAsSwitch(line, member, members))
    return draft.add(field, inner(switchEntry(line, member, false)));
  const isOneOption = slots.length === 1 && members[0]?.kind === 'option';
  const option = isOneOption ? member : { ...member, ...ONE_VALUE };
  readOption(line, option, word, valueAt, 0, { field, origin: place.origin });
}
