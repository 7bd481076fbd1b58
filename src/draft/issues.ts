import type { Fault } from '../errors/fault.js';
import type { Issue, IssueCode, Warning } from '../errors/issue.js';
import type { FieldSpec } from '../spec/spec.js';
import { didYouMean } from '../text/english.js';
import { escapeControls, maskUrls } from '../text/quote.js';
import { publicSource, type Entry } from '../values/entry.js';
import type { Draft } from './draft.js';
import { fileLine } from './naming.js';
import type { Finding, Mark } from './report.js';

/** What the stage that finds a fault knows of it. */
export interface Details<Code = IssueCode> {
  readonly code: Code;
  readonly message: string;
  readonly field?: FieldSpec;
  /** Its origin. A word of argv is underlined from the entry's offset. */
  readonly entry?: Entry;
  /** Where the underline ends, when that is before the end of the word; 0 for no underline. */
  readonly markTo?: number;
  /** They are added to the message, unless it is the user's own. */
  readonly suggestions?: readonly string[];
  /** The place of the fault, when the message is the user's own. */
  readonly place?: string;
}

function pathOf({ outer }: Draft, field: FieldSpec | undefined): string | undefined {
  if (outer === undefined) return field?.path;
  const above = pathOf(outer.draft, outer.field)!;
  return field === undefined ? above : `${above}.${field.path}`;
}

function toIssue<Code>(draft: Draft, details: Details<Code>): Omit<Issue, 'code'> & { code: Code } {
  const { code, message, entry, suggestions = [], place } = details;
  const field = pathOf(draft, details.field);
  return {
    code,
    message: escapeControls(
      maskUrls(place === undefined ? message + didYouMean(suggestions) : message),
    ),
    ...(field !== undefined && { field }),
    ...(entry !== undefined && { source: Object.freeze(publicSource(entry)) }),
    ...(suggestions.length > 0 && { suggestions: Object.freeze(suggestions) }),
  };
}

function markOf({ entry, markTo = Infinity }: Details): Mark | undefined {
  if (entry?.source.kind !== 'argv' || markTo === 0) return undefined;
  const place = entry.source.places?.[entry.at];
  if (place?.path !== undefined) return { index: place.index, from: 0, to: Infinity };
  return { index: place?.index ?? entry.at, from: entry.offset, to: markTo };
}

/** Reports a fault. `describe` runs only if the fault will be listed. */
export function report(draft: Draft, describe: () => Details): void {
  draft.ensureReport().add((): Finding => {
    const details = describe();
    return {
      issue: Object.freeze(toIssue(draft, details)),
      mark: markOf(details),
      place: details.place && maskUrls(details.place),
    };
  });
}

/** Passes a warning to `onWarning`, once the bind has ended. */
export function warn(draft: Draft, describe: () => Details<Warning['code']>): void {
  if (draft.options.onWarning === undefined) return;
  draft.ensureReport().warn(() => {
    const warning = toIssue(draft, describe());
    return Object.freeze(
      Object.defineProperty(warning, 'toString', { value: () => warning.message }),
    );
  });
}

/** Reports, warns of or ignores an unknown option or key, as the call or the class says. */
export function reportUnknown(draft: Draft, describe: () => Details): void {
  const policy = draft.unknownPolicy;
  if (policy === 'error') report(draft, describe);
  else if (policy === 'warn') warn(draft, describe);
}

/** Reports a file that could not be read to its end. */
export function reportUnreadable(
  draft: Draft,
  fault: Fault,
  path: string,
  entry: Entry,
  field?: FieldSpec,
): void {
  draft.isPartial = true;
  const detail = fault.detail === undefined || draft.hasSecret ? '' : ` (${fault.detail})`;
  const named = entry.source.variable === undefined ? '' : ` (named by ${entry.source.variable})`;
  const message = `cannot read ${fileLine(path, fault.line)}${named}: ${fault.message}${detail}`;
  report(draft, () => ({ code: fault.code, message, entry, field }));
}
