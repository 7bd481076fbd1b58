import type { Draft } from '../draft/draft.js';
import { warn } from '../draft/issues.js';
import { isConcealed, placeOf } from '../draft/naming.js';
import { assignsSecret } from '../draft/redact.js';
import { holdsMany, type FieldSpec } from '../spec/spec.js';
import { listOf } from '../text/english.js';
import { describeRaw } from '../values/describe.js';
import { textOf, type Entry } from '../values/entry.js';
import { adviceOn } from '../draft/advice.js';
import type { Stray, Suspicion } from '../draft/suspicion.js';

function nullAdvice(field: FieldSpec): string {
  if (!holdsMany(field)) return 'to let null unset it, declare the field nullable: true';
  return `to empty it, write ${field.type.kind === 'map' ? '{}' : '[]'}, or declare the field nullable: true`;
}

function messageOf(draft: Draft, { kind, field, entry }: Suspicion): string {
  const place = placeOf(draft, field, entry);
  if (kind === 'ignored-null')
    return `${place} is null or empty, which means not given, so a lower source's value stays; ${nullAdvice(field)}`;
  const text = textOf(entry.raw) ?? '';
  const isHidden =
    isConcealed(draft, field) || assignsSecret(draft, text) || kind === 'swallowed-line';
  const shown = isHidden ? '' : ` ${describeRaw(entry.raw)}`;
  return `suspicious value${shown} for ${place}: ${adviceOn(kind, isHidden ? undefined : text)}`;
}

/** Warns of a value that stays as it is. */
export function suspect(draft: Draft, suspicion: Suspicion): void {
  const { field, entry } = suspicion;
  warn(draft, () => ({
    code: 'suspicious-value',
    message: messageOf(draft, suspicion),
    field,
    entry,
  }));
}

function strayAdvice(stray: Stray): string {
  switch (stray.kind) {
    case 'misspelt':
      return '';
    case 'section':
      return `; a nested class has a variable for each field, such as ${listOf(stray.variables.slice(0, 2), 'or')}`;
    case 'not-secret':
      return `; only a secret is read from a file, so set ${stray.whole} itself, or declare the field secret: true`;
    case 'inside': {
      const canMerge = !['set', 'json', 'transformed', 'union'].includes(stray.field.type.kind);
      const other = canMerge ? ", or declare the field merge: 'deep' to set its parts" : '';
      return `; set ${stray.whole} as a whole, in JSON${other}`;
    }
  }
}

/** Warns of a variable that nothing reads. */
export function warnOfStray(draft: Draft, entry: Entry, stray: Stray): void {
  warn(draft, () => ({
    code: 'unknown-variable',
    message: `unknown variable ${placeOf(draft, undefined, entry)}${strayAdvice(stray)}`,
    entry,
    suggestions: stray.kind === 'misspelt' ? stray.suggestions : undefined,
  }));
}
