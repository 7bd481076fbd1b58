import type { Issue, Warning } from '../errors/issue.js';
import { MAX_ISSUES } from '../errors/limits.js';

/** The part of a word of argv to underline. */
export interface Mark {
  readonly index: number;
  readonly from: number;
  readonly to: number;
}

/** An issue, with what only the printed message shows. */
export interface Finding {
  readonly issue: Issue;
  readonly mark?: Mark;
  /** The place of the fault, where the user's own message does not name it. */
  readonly place?: string;
}

/** The faults and warnings of one bind. */
export class Report {
  readonly findings: Finding[] = [];
  readonly warnings: Warning[] = [];
  /** How many more faults there were than are listed. */
  unlisted = 0;

  /** An attempt's faults are only counted. */
  constructor(readonly isAttempt = false) {}

  /** Adds a fault. Past the limit it is only counted, and its message is never made. */
  add(make: () => Finding): void {
    if (this.findings.length < MAX_ISSUES) this.findings.push(make());
    else this.unlisted++;
  }

  warn(make: () => Warning): void {
    if (this.warnings.length < MAX_ISSUES) this.warnings.push(make());
  }

  get count(): number {
    return this.findings.length + this.unlisted;
  }
}
