import type { Entry } from '../../../base/entries/entry.js';
import type { Origin } from '../../../base/entries/origin.js';
import type { Draft } from '../../../draft/draft.js';
import type { FieldSpec } from '../../../spec/spec.js';

/** One text that a source gave to a field. */
export interface Suspect {
  readonly draft: Draft;
  readonly field: FieldSpec;
  readonly entry: Entry;
  readonly text: string;
  /** It is all that its source gave to the field, and not an item or a member of that. */
  readonly isWhole: boolean;
  /** Its type has refused it, and the advice is wanted for that error. */
  readonly isRefused: boolean;
}

/** One way in which a text comes to be other than its author meant. */
export interface Suspicion {
  /** The kinds of origin that it can happen in. Without this, it can in any. */
  readonly origins?: readonly Origin['kind'][];
  /** Matches every text that it may have happened to. All triggers run as one pattern on every value, so it takes no flags. */
  readonly trigger: RegExp;
  /** Whether it has happened, to a text that the trigger matches. */
  readonly test: (suspect: Suspect) => boolean;
  /** The likely cause and the fix. A function must not quote the text unless `isShown`. */
  readonly advice: string | ((suspect: Suspect, isShown: boolean) => string);
  /** Some types undo it. It is then reported only if a text in the converted value still matches this. */
  readonly trace?: RegExp;
  /** The advice is also added to the error for a text that its type refuses. */
  readonly explainsErrors?: boolean;
  /** The text may hold other values, and so is not shown. */
  readonly hidesText?: boolean;
}
