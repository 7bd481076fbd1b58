import { MAX_ISSUES } from '../base/errors/limits.js';
import type { Plan } from '../spec/plan/plan.js';
import type { Draft } from './draft.js';
import type { Finding } from './findings.js';

/** A finding, with its draft and the command that was the current one when it was found. */
export interface RecordedFinding {
  readonly finding: Finding;
  readonly draft: Draft;
  readonly plan: Plan;
}

/** What one bind has found, in its own draft and in those of its records. */
export class Report {
  readonly errors: RecordedFinding[] = [];
  readonly warnings: RecordedFinding[] = [];
  /** How many errors there are, including those past the limit, which are not kept. */
  errorCount = 0;
  /** The drafts whose input was not read to its end. */
  readonly partial = new Set<Draft>();

  constructor(
    /** It is the report of a trial conversion, whose errors will be dropped. */
    readonly isAttempt = false,
    /** That trial is in the first round of a union. See `Context.isFirstRound`. */
    readonly isFirstRound = false,
  ) {}

  addError(error: RecordedFinding): void {
    if (this.errorCount++ < MAX_ISSUES) this.errors.push(error);
  }

  addWarnings(warnings: readonly RecordedFinding[]): void {
    this.warnings.push(...warnings.slice(0, MAX_ISSUES - this.warnings.length));
  }

  /** A report that has what this one has now. */
  copy(): Report {
    const copy = new Report(this.isAttempt, this.isFirstRound);
    copy.errors.push(...this.errors);
    copy.warnings.push(...this.warnings);
    copy.errorCount = this.errorCount;
    for (const draft of this.partial) copy.partial.add(draft);
    return copy;
  }
}
