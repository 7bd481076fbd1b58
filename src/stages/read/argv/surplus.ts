import type { Draft } from '../../../draft/draft.js';
import type { FieldSpec } from '../../../spec/spec.js';
import type { Line } from './line.js';
import { flagAfterDashes } from './slips.js';

/** The field whose last value is in a word of the command line. */
export function fieldOfWord(draft: Draft, index: number): FieldSpec | undefined {
  return draft.plan.fields.find((field) => {
    const entry = draft.entryOf(field);
    return entry?.origin.kind === 'argv' && entry.word === index;
  });
}

/** Reports the words that no field takes. Adjacent words are reported as one error. */
export function reportSurplus(line: Line, surplus: readonly number[]): void {
  let others = 0;
  for (const [at, last] of surplus.entries()) {
    if (surplus[at + 1] === last + 1) {
      others++;
      continue;
    }
    const first = last - others;
    line.draft.refuse({
      kind: 'surplus',
      entry: line.entry(line.words[first], first),
      others,
      followsUnknown: line.followsUnknown(first),
      before: fieldOfWord(line.draft, first - 1),
      lateFlag: flagAfterDashes(line, last),
    });
    others = 0;
  }
}
