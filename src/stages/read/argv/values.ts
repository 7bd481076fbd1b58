import { readyEntry, unsettingEntry, wordEntry, type Entry } from '../../../base/entries/entry.js';
import type { Origin } from '../../../base/entries/origin.js';
import { isOneLetter } from '../../../base/text/names.js';
import type { Flag } from '../../../spec/plan/flags.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { formerOrigin } from '../former.js';
import { findSlashed } from './dialects.js';
import type { Line } from './line.js';
import { isDashed, isNegativeValue, mayHaveLongDash } from './lookup.js';
import { reportMissingValue } from './missing-value.js';
import { flagMeantByLongDash } from './slips.js';
import { readMisplaced } from './unknown.js';

/**
 * Reads one occurrence of a flag that stands in the word just taken, from `flagAt` on.
 * `valueAt` is where a value attached to it starts, if it has one.
 */
export function readFlag(line: Line, flag: Flag, word: string, valueAt?: number, flagAt = 0): void {
  const { field } = flag;
  const { draft } = line;
  const index = line.at - 1;
  if (field === undefined) return line.ask(flag);
  if (flag.isOfParent && readMisplaced(line, flag, word, flagAt)) return;
  if (flag.isFormer)
    return readFormerFlag(line, flag, (present) => readFlag(line, present, word, valueAt, flagAt));
  if (field.kind === 'option' && !flag.negated)
    return readOption(line, field, word, valueAt, flagAt);
  if (valueAt === undefined && field.nullable)
    return draft.add(field, unsettingEntry(line.entry(undefined, index, flagAt)));
  if (valueAt === undefined)
    return draft.add(field, switchEntry(line, field, flag.negated, flagAt));
  const entry = line.entry(word.slice(valueAt), index, valueAt);
  if (flag.negated) draft.refuseField({ kind: 'negated-value', field, entry, flag: flag.name });
  else draft.add(field, entry);
}

/** Warns of an old flag, and lets `read` take it as the present one, at the rank of an old name. */
export function readFormerFlag(line: Line, flag: Flag, read: (present: Flag) => void): void {
  const { draft, origin } = line;
  const field = flag.field as FieldSpec;
  line.origin = formerOrigin(origin);
  const isRepeat = draft.report?.warnings.some(
    ({ finding }) => finding.kind === 'former-name' && finding.flag?.name === flag.name,
  );
  if (!isRepeat) draft.warn({ kind: 'former-name', field, entry: line.entry(undefined), flag });
  read({ ...flag, isFormer: false });
  line.origin = origin;
}

/**
 * The entry of a switch that has no attached value. Under `switchValues` that is the next word, if it
 * is `true` or `false`. In a bundle, only the last letter can take it.
 */
export function switchEntry(line: Line, field: FieldSpec, negated: boolean, flagAt = 0): Entry {
  const index = line.at - 1;
  if (!negated && line.syntax.switchValues && !field.count) {
    const isLast = flagAt === 0 || isOneLetter((line.words[index] as string).slice(flagAt));
    const next = isLast ? line.peek() : undefined;
    if (isSwitchValue(next)) return line.entry(next, line.at++, 0, index);
  }
  return line.entry(!negated, index, flagAt);
}

/** Whether a switch takes this word under `switchValues`. */
export function isSwitchValue(word: string | undefined): boolean {
  return word === 'true' || word === 'false';
}

const ALL_WORDS = { min: 0, max: Infinity };

/** Where the values go of a flag that names a record's field inside a deep one. */
interface InnerPlace {
  readonly field: FieldSpec;
  readonly origin: Origin;
}

/** Reads the values of the option in the word just taken, as the arity of its field says. */
export function readOption(
  line: Line,
  field: FieldSpec,
  word: string,
  valueAt: number | undefined,
  flagAt: number,
  inner?: InnerPlace,
): void {
  const { draft } = line;
  const target = inner?.field ?? field;
  const origin = inner?.origin ?? line.origin;
  const start = line.at - 1;
  const isRest = typeof field.arity === 'string';
  const { min, max } = isRest ? ALL_WORDS : field.arity;
  let count = 0;
  if (valueAt !== undefined) {
    draft.add(target, wordEntry(word.slice(valueAt), origin, start, valueAt));
    count++;
  }
  for (; count < max && !field.attachedOnly; count++) {
    const next = line.peek(isRest);
    if (next === undefined) break;
    const isOptional = count >= min || (count === 0 && field.bare !== undefined);
    if (!isRest && !takesAsValue(line, field, next, isOptional)) break;
    draft.add(target, wordEntry(next, origin, line.at++, 0, start));
  }
  if (count > 0 && count >= min) return;
  const entry = wordEntry(undefined, origin, start, flagAt);
  if (count === 0 && (min === 0 || field.bare !== undefined))
    draft.add(target, readyEntry(entry, field.bare === undefined ? [] : field.bare));
  else reportMissingValue(line, { field: target, entry, wanted: min, found: count });
}

/**
 * Whether an option takes the next word as a value. If the value is optional, it does not take `--`
 * or the name of a subcommand.
 */
export function takesAsValue(
  line: Line,
  field: FieldSpec,
  word: string,
  isOptional: boolean,
): boolean {
  const { plan } = line.draft;
  if (isOptional && (word === '--' || plan.headNamed(word) !== undefined)) return false;
  if (field.allowDash) return true;
  if (isDashed(word)) return isNegativeValue(plan, word) || /^[^=\s]*\s/.test(word);
  if (mayHaveLongDash(word) && flagMeantByLongDash(line, word) !== undefined) return false;
  return !line.syntax.slash || findSlashed(plan, line.syntax, word) === undefined;
}
