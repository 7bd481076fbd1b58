/** The kind of error that an issue reports. */
export type IssueCode =
  | 'unknown-option'
  | 'ambiguous-option'
  | 'missing-value'
  | 'invalid-value'
  | 'missing-required'
  | 'unexpected-argument'
  | 'repeated'
  | 'depends-on'
  | 'conflict'
  | 'constraint'
  | 'unknown-command'
  | 'missing-command'
  | 'unknown-key'
  | 'unknown-variable'
  | 'unreadable-file'
  | 'unreadable-source'
  | 'limit';

/** Where a value came from. */
export type ValueSource =
  | { readonly kind: 'argv'; readonly index: number }
  | { readonly kind: 'env'; readonly name: string }
  | { readonly kind: 'file'; readonly path: string; readonly line?: number }
  | { readonly kind: 'provider'; readonly name: string }
  | { readonly kind: 'prompt' }
  | { readonly kind: 'object' }
  | { readonly kind: 'implied'; readonly by: string }
  | { readonly kind: 'default' };

/** One error in the input. */
export interface Issue {
  /** The kind of error. */
  readonly code: IssueCode;
  /** One line for a person, in the terms of the source. */
  readonly message: string;
  /** The dotted path of the field concerned. */
  readonly field?: string;
  /** Where the error is. */
  readonly source?: ValueSource;
  /** What was probably meant. */
  readonly suggestions?: readonly string[];
}

/** Input that was accepted, but that its author should hear about. */
export interface Warning extends Omit<Issue, 'code'> {
  /** The kind of warning. */
  readonly code: IssueCode | 'deprecated' | 'suspicious-value';
}
