import { report } from '../../draft/issues.js';
import { typedName, wordSuffix } from '../../draft/naming.js';
import type { FieldSpec } from '../../spec/spec.js';
import { counted } from '../../text/english.js';
import { excerpt, quote, shellWord } from '../../text/quote.js';
import type { Line } from './line.js';
import { isKnownFlag } from './lookup.js';
import { straightened } from './slips.js';

/** Reports an option, in the word at `start`, that found fewer values than it wanted. */
export function reportMissingValue(
  line: Line,
  field: FieldSpec,
  start: number,
  flagAt: number,
  wanted: number,
  found: number,
): void {
  const { draft } = line;
  const next = line.peek();
  // A response file that could not be read may have held the value.
  if (draft.isPartial) return;
  const entry = line.entry(undefined, start, flagAt);
  const name = typedName(draft, field, entry);
  const attach = (value: string): string => name + (name.startsWith('--') ? '=' : '') + value;
  let fix = `: expected ${field.type.item?.expected ?? field.type.expected}`;
  if (field.type.kind === 'map') fix = ': expected key=value';
  if (found > 0) fix = `, but has ${found}`;
  else if (field.attachedOnly) fix = ` in the same word: write ${attach(`<${field.placeholder}>`)}`;
  else if (next !== undefined && next !== '--') {
    fix = draft.hasSecret
      ? `; for one that looks like an option, write ${attach(`<${field.placeholder}>`)}`
      : `; to use ${quote(next)} as its value, write ${attach(shellWord(excerpt(next)))}`;
  }
  const needs = wanted === 1 ? 'a value' : counted(wanted, 'value');
  draft.fail(field);
  report(draft, () => ({
    code: 'missing-value',
    message: `${name}${wordSuffix(entry)} needs ${needs}${fix}`,
    field,
    entry,
  }));
  // The word that was probably meant as the value is not a second mistake.
  const isStray =
    next !== undefined &&
    next !== '--' &&
    !isKnownFlag(draft.plan, line.syntax, next) &&
    straightened(line, next) === undefined;
  if (isStray && draft.plan.childNamed(next) === undefined) line.at++;
}
