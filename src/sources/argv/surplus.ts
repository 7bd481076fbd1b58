import { report } from '../../draft/issues.js';
import { wordSuffix } from '../../draft/naming.js';
import { counted } from '../../text/english.js';
import { quote } from '../../text/quote.js';
import { parseBoolean } from '../../types/boolean.js';
import type { Line } from './line.js';
import { flagAfterDashes } from './slips.js';

/** Reports words that no field takes. Those that stand side by side are one mistake. */
export function reportSurplus(line: Line, surplus: readonly number[]): void {
  const { draft, words } = line;
  for (let first = 0, end = 1; first < surplus.length; first = end++) {
    while (surplus[end] === surplus[end - 1]! + 1) end++;
    const index = surplus[first]!;
    const others = end - first - 1;
    report(draft, () => {
      const entry = line.entry(words[index], index);
      const shown = draft.hasSecret ? `in word ${index + 1}` : quote(words[index]!);
      const more = others === 0 ? '' : `, and ${counted(others, 'word')} after it`;
      const message = `unexpected argument ${shown}${wordSuffix(entry)}${more}; ${dashesHint(line, surplus[end - 1]!) ?? hintFor(line, index)}`;
      return { code: 'unexpected-argument', message, entry };
    });
  }
}

/** The hint for words up to `last` that are there because `--` has ended the options. */
export function dashesHint(line: Line, last: number): string | undefined {
  const flag = flagAfterDashes(line, last);
  return flag && `${flag} follows --, which ends the options; remove the --`;
}

function hintFor({ draft, words }: Line, index: number): string {
  const { plan } = draft;
  const word = words[index]!;
  const before = plan.fields.find((field) => {
    const entry = draft.entries[field.index];
    return entry?.source.kind === 'argv' && entry.at === index - 1;
  });
  if (before?.type.kind === 'map' && word.includes('=')) {
    const quoting =
      before.type.separator === undefined
        ? ''
        : `, or quote the whole value: a shell splits {a=1,b=2} into words`;
    return `repeat ${before.label} for each pair${quoting}`;
  }
  if (before?.kind === 'switch' && parseBoolean(word) !== undefined) {
    return `a switch takes a value only after =, as in ${before.label}=false`;
  }
  if (before?.attachedOnly) return `${before.label} takes a value only after =`;
  if (plan.rest !== undefined) return `words to pass on go after --`;
  const labels = plan.positionals.map((field) => field.label);
  return `${plan.command.name} takes ${labels.length === 0 ? 'no arguments' : `only ${labels.join(' ')}`}`;
}
