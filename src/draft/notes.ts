// What one stage notes in a draft for a later stage, or for `explain`.

import type { Entry } from '../base/entries/entry.js';
import type { FieldSpec } from '../spec/spec.js';

/** A `null` that a source gave to a field that is not nullable, where it counts as not given. */
export interface IgnoredNull {
  readonly field: FieldSpec;
  readonly entry: Entry;
}

/** Which sources gave a deep field, or a part of one, and the same for its own parts. */
export interface Layers {
  /** Lowest first. */
  readonly history: readonly Entry[];
  readonly children: ReadonlyMap<string, Layers> | undefined;
}

/** How a `derive` went: the fields that it read, and the message of what it threw. */
export interface Derivation {
  readonly reads: readonly FieldSpec[];
  readonly thrown: string | undefined;
}
