import type { IssueCode } from './issue.js';

/** Why a value is refused. */
export class Refusal {
  /** Added to "expected …" when `reason` is absent. It never quotes the value. */
  declare readonly hint?: string;
  /** Replaces "expected …". It never quotes the value. */
  declare readonly reason?: string;
  /** A message from the user's code or from the runtime. It may quote the value. */
  declare readonly thrown?: string;
  /** The message that a validator chose to return. */
  declare readonly returned?: string;
  declare readonly suggestions?: readonly string[];
  declare readonly code?: IssueCode;
  /**
   * A collection has too few items. This is not reported if the field has already failed, because
   * the earlier error may be why an item is missing.
   */
  declare readonly isTooFew?: boolean;

  constructor(parts: Refusal = {}) {
    Object.assign(this, parts);
  }
}
