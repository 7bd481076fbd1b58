import { publicSource, type Entry } from '../../base/entries/entry.js';
import type { ValueSource, Warning } from '../../base/errors/issue.js';
import { didYouMean } from '../../base/text/english.js';
import { dotted } from '../../base/text/names.js';
import { escapeControls } from '../../base/text/quote.js';
import type { Draft } from '../../draft/draft.js';
import type { Finding } from '../../draft/findings.js';
import type { RecordedFinding } from '../../draft/report.js';
import type { Plan } from '../../spec/plan/plan.js';
import type { FieldSpec } from '../../spec/spec.js';
import { ARGV_WORDS } from './argv.js';
import { maskText } from './masking.js';
import { RULE_WORDS } from './rules.js';
import { sourceWords } from './source-words.js';
import { VALUE_WORDS } from './values.js';
import type { AnyWords, Worded } from './words.js';

/** The wording that a mistyped command line needs. The rest loads apart. */
const COMMON_WORDS: AnyWords = { ...ARGV_WORDS, ...VALUE_WORDS, ...RULE_WORDS };

/** A finding in English. It is about the finding's own entry and field, unless its wording names others. */
export function wordedOf({ finding, draft, plan }: RecordedFinding): Worded {
  const word = (COMMON_WORDS[finding.kind] ?? sourceWords()[finding.kind]) as (
    finding: Finding,
    draft: Draft,
    plan: Plan,
  ) => Worded;
  const { entry, field } = finding as Pick<Worded, 'entry' | 'field'>;
  return { entry, field, ...word(finding, draft, plan) };
}

/** The path of a field from the root config, through the records that hold it. */
function pathOf({ outer }: Draft, field: FieldSpec | undefined): string | undefined {
  if (outer === undefined) return field?.path;
  const above = pathOf(outer.draft, outer.field) ?? '';
  return field === undefined ? above : dotted(above, field.path);
}

/** Issues get logged whole, so the path in one is masked as its message is. */
function maskedSource(draft: Draft, entry: Entry): ValueSource {
  const source = publicSource(entry);
  return source.kind === 'file' ? { ...source, path: maskText(draft, source.path) } : source;
}

/** The issue or the warning that users get. */
export function issueOf(worded: Worded, draft: Draft): Warning {
  const { code, entry, suggestions = [], place } = worded;
  const field = pathOf(draft, worded.field);
  const message = place === undefined ? worded.message + didYouMean(suggestions) : worded.message;
  return {
    code,
    message: escapeControls(maskText(draft, message)),
    ...(field !== undefined && { field }),
    ...(entry !== undefined && { source: Object.freeze(maskedSource(draft, entry)) }),
    ...(suggestions.length > 0 && { suggestions: Object.freeze(suggestions) }),
  };
}

/**
 * Names the setting that would accept the input, if the program's author is likely to read it. Those
 * who set a program's variables often wrote it, and those who type its command line seldom did.
 */
export function settingNote({ setting, code }: Worded, { options }: Draft): string | undefined {
  const isOwnCommandLine = 'argv' in options && code !== 'unknown-variable';
  if (setting === undefined || isOwnCommandLine) return undefined;
  return `@Command({ ${setting} }) would accept it`;
}

/** The warnings of a bind. */
export function warningsOf({ report }: Draft): Warning[] {
  return (report?.warnings ?? []).map((recorded) => {
    const worded = wordedOf(recorded);
    const issue = issueOf(worded, recorded.draft);
    const note = settingNote(worded, recorded.draft);
    const warning =
      note === undefined ? issue : { ...issue, message: `${issue.message} (${note})` };
    return Object.freeze(
      Object.defineProperty(warning, 'toString', { value: () => warning.message }),
    );
  });
}
