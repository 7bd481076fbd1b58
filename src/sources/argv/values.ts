import type { Flag } from '../../draft/flags.js';
import { report } from '../../draft/issues.js';
import { wordSuffix } from '../../draft/naming.js';
import { refuseValue } from '../../draft/refuse.js';
import type { FieldSpec } from '../../spec/spec.js';
import { counted } from '../../text/english.js';
import { clip, quote, shellWord } from '../../text/quote.js';
import { withRaw } from '../../values/entry.js';
import type { Line } from './line.js';
import { findSlashed, isDashed, isKnownFlag, isNegativeValue } from './lookup.js';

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
function request({ draft }: Line, { builtIn, name }: Flag): void {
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
  const min = arity === 'rest' ? 0 : arity.min;
  const max = arity === 'rest' ? Infinity : field.attachedOnly ? 0 : arity.max;
  let count = 0;
  if (valueAt >= 0) {
    line.draft.add(field, line.entry(word.slice(valueAt), start, valueAt));
    count++;
  }
  for (; count < max; count++) {
    const next = line.peek(arity === 'rest');
    if (next === undefined) break;
    const isOptional = count >= min || (count === 0 && field.bare !== undefined);
    if (arity !== 'rest' && !takes(line, field, next, isOptional)) break;
    line.draft.add(field, line.entry(next, line.at++, 0, start));
  }
  if (count === 0 && (min === 0 || field.bare !== undefined)) {
    const bare = field.bare === undefined ? [] : field.bare;
    line.draft.add(field, withRaw(line.entry(undefined, start, flagAt), bare, true));
  } else if (count < min) {
    reportMissing(line, field, start, flagAt, min, count);
  }
}

/** Whether an option takes the next word. One that it could do without is left to a command. */
function takes(
  { draft: { plan }, syntax }: Line,
  field: FieldSpec,
  word: string,
  isOptional: boolean,
): boolean {
  if (isOptional && (word === '--' || plan.childNamed(word) !== undefined)) return false;
  if (field.allowDash) return true;
  if (!isDashed(word)) return findSlashed(plan, syntax, word) === undefined;
  return isNegativeValue(plan, word) || /^[^=\s]*\s/.test(word);
}

function reportMissing(
  line: Line,
  field: FieldSpec,
  start: number,
  flagAt: number,
  wanted: number,
  found: number,
): void {
  const { draft } = line;
  const next = line.peek();
  const entry = line.entry(undefined, start, flagAt);
  const attach = (value: string): string =>
    field.label + (field.label.startsWith('--') ? '=' : '') + value;
  let fix = `: expected ${field.type.item?.expected ?? field.type.expected}`;
  if (field.type.kind === 'map') fix = ': expected key=value';
  if (found > 0) fix = `, but has ${found}`;
  else if (field.attachedOnly) fix = ` in the same word: write ${attach(`<${field.placeholder}>`)}`;
  else if (next !== undefined && next !== '--') {
    fix = draft.hasSecret
      ? `; for one that looks like an option, write ${attach(`<${field.placeholder}>`)}`
      : `; to use ${quote(next)} as its value, write ${attach(shellWord(clip(next)))}`;
  }
  const needs = wanted === 1 ? 'a value' : counted(wanted, 'value');
  draft.fail(field);
  report(draft, () => ({
    code: 'missing-value',
    message: `${field.label}${wordSuffix(entry)} needs ${needs}${fix}`,
    field,
    entry,
  }));
  // The word that was probably meant as the value is not a second mistake.
  const isStray =
    next !== undefined && next !== '--' && !isKnownFlag(draft.plan, line.syntax, next);
  if (isStray && draft.plan.childNamed(next) === undefined) line.at++;
}
