import type { FieldSpec } from '../spec/spec.js';
import type { Doubt } from '../types/type.js';
import type { Entry } from '../values/entry.js';

/** What a text alone tells of how it came to be other than its author meant. */
export type TextCause =
  | 'kept-quotes'
  | 'curly-quotes'
  | 'unclosed-quote'
  | 'swallowed-line'
  | 'final-newline'
  | 'service-link'
  | 'placeholder';

/** Why a value that was accepted is probably not what its author meant. */
export type Cause =
  | TextCause
  | Doubt
  | 'split-quotes'
  | 'joined-value'
  | 'flag-after-dashes'
  | 'escaped-quote'
  | 'octal'
  | 'ignored-null';

/** A value that stays as it is, and that its author should hear about. */
export interface Suspicion {
  readonly kind: Cause;
  readonly field: FieldSpec;
  readonly entry: Entry;
}

/** A variable that nothing reads, and what it was probably meant to do. */
export type Stray =
  | { readonly kind: 'misspelt'; readonly suggestions: readonly string[] }
  | { readonly kind: 'inside' | 'not-secret'; readonly field: FieldSpec; readonly whole: string }
  | { readonly kind: 'section'; readonly variables: readonly string[] };
