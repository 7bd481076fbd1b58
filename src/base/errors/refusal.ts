import type { IssueCode } from './issue.js';

/** Why a value is refused. */
export class Refusal {
  /** Added to "expected …" when `reason` is absent. It never quotes the value. */
  declare readonly hint?: string;
  /** Replaces "expected …". It never quotes the value. */
  declare readonly reason?: string;
  /** Words of the user's code or of the runtime, which may quote the value. */
  declare readonly thrown?: string;
  /** The message that a validator chose to return. */
  declare readonly returned?: string;
  declare readonly suggestions?: readonly string[];
  declare readonly code?: IssueCode;
  /** A collection is too small, which is no second mistake where an item of it was lost. */
  declare readonly isTooFew?: boolean;

  constructor(parts: Refusal = {}) {
    Object.assign(this, parts);
  }
}
