import type { Flag } from '../../draft/flags.js';
import { refuseValue } from '../../draft/refuse.js';
import type { FieldSpec } from '../../spec/spec.js';
import { withRaw } from '../../values/entry.js';
import type { Line } from './line.js';
import { findSlashed, isDashed, isNegativeValue, mayHaveLongDash } from './lookup.js';
import { reportMissingValue } from './missing-value.js';
import { straightened } from './slips.js';

/**
 * Reads one occurrence of a flag that stands in the word just taken, from `flagAt` on.
 * `valueAt` is where a value attached to it starts, or -1.
 */
export function readFlag(line: Line, flag: Flag, word: string, valueAt: number, flagAt = 0): void {
  const { field } = flag;
  const index = line.at - 1;
  if (field === undefined) return request(line, flag);
  if (field.kind === 'option') return readOption(line, field, word, valueAt, flagAt);
  if (valueAt < 0) return line.draft.add(field, line.entry(!flag.negated, index, flagAt));
  const entry = line.entry(word.slice(valueAt), index, valueAt);
  if (flag.negated) refuseValue(line.draft, field, entry, `no value after ${flag.name}`);
  else line.draft.add(field, entry);
}

/** Help wins over the version, and both win over `--print-config`. */
export function request({ draft }: Line, { builtIn, name }: Flag): void {
  if (builtIn === 'help')
    draft.request = name === '--help' || draft.request === 'long-help' ? 'long-help' : 'short-help';
  else if (draft.request === undefined || draft.request === 'print-config') draft.request = builtIn;
}

function readOption(
  line: Line,
  field: FieldSpec,
  word: string,
  valueAt: number,
  flagAt: number,
): void {
  const start = line.at - 1;
  const { arity } = field;
  const isRest = typeof arity === 'string';
  const min = isRest ? 0 : arity.min;
  const max = isRest ? Infinity : field.attachedOnly ? 0 : arity.max;
  let count = 0;
  if (valueAt >= 0) {
    line.draft.add(field, line.entry(word.slice(valueAt), start, valueAt));
    count++;
  }
  for (; count < max; count++) {
    const next = line.peek(isRest);
    if (next === undefined) break;
    const isOptional = count >= min || (count === 0 && field.bare !== undefined);
    if (!isRest && !takes(line, field, next, isOptional)) break;
    line.draft.add(field, line.entry(next, line.at++, 0, start));
  }
  if (count === 0 && (min === 0 || field.bare !== undefined)) {
    const bare = field.bare === undefined ? [] : field.bare;
    line.draft.add(field, withRaw(line.entry(undefined, start, flagAt), bare, true));
  } else if (count < min) {
    reportMissingValue(line, field, start, flagAt, min, count);
  }
}

/** Whether an option takes the next word. One that it could do without is left to a command. */
function takes(line: Line, field: FieldSpec, word: string, isOptional: boolean): boolean {
  const { plan } = line.draft;
  const { syntax } = line;
  if (isOptional && (word === '--' || plan.childNamed(word) !== undefined)) return false;
  if (field.allowDash) return true;
  if (mayHaveLongDash(word) && straightened(line, word) !== undefined) return false;
  if (!isDashed(word)) return !syntax.slash || findSlashed(plan, syntax, word) === undefined;
  return isNegativeValue(plan, word) || /^[^=\s]*\s/.test(word);
}
