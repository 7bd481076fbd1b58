import { isObject } from '../values/shape.js';
import type { IssueCode } from './issue.js';

// A registered symbol, because a field's type may come from a second copy of the package.
const FAULT = Symbol.for('optbind.fault');

/**
 * An exception that stops the reading of one file or value. The caller that knows the place catches
 * it and records a finding.
 */
export class Fault extends Error {
  readonly [FAULT] = true;
  /** A clearer message that quotes the file. It is used where the program has no secret. */
  declare messageWithQuote?: string;

  constructor(
    readonly code: IssueCode,
    reason: string,
    readonly line = 0,
    /** A parser's own words, which may quote the file. */
    readonly detail?: string,
  ) {
    super(reason);
  }
}

/** Returns the error if it is a fault, and throws it on if not. */
export function asFault(error: unknown): Fault {
  if (isObject(error) && FAULT in error) return error as unknown as Fault;
  throw error;
}

/** The message of whatever a user's function threw. */
export function messageOf(error: unknown): string {
  if (typeof error === 'string') return error;
  const message = (error as { message?: unknown } | null | undefined)?.message;
  return typeof message === 'string' && message !== '' ? message : 'it was refused';
}
