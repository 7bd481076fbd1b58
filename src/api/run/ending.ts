// How a command's run ends, for `run` and for `tryRun`.

import { isObject } from '../../base/values/shape.js';

/** What is printed for an error that has an `exitCode`, and that code. */
export interface Ending {
  readonly stream: 'stdout' | 'stderr';
  readonly text: string;
  readonly status: number;
}

/**
 * Returns the status if it is a whole number from 0 to 255, and otherwise 1. The system keeps only
 * the lowest byte, so 256 would look like success.
 */
export function asStatus(status: number): number {
  return Number.isInteger(status) && status >= 0 && status <= 255 ? status : 1;
}

/** The ending for an error that has an `exitCode`. Any other error is thrown again. */
export function endingOf(error: unknown): Ending {
  if (!isObject(error) || typeof error.exitCode !== 'number') throw error;
  const message = typeof error.message === 'string' ? error.message : '';
  return {
    // A command may call `bind` itself, which throws an `ExitRequest` for `--help`.
    stream: error.name === 'ExitRequest' ? 'stdout' : 'stderr',
    text: message === '' || message.endsWith('\n') ? message : `${message}\n`,
    status: error.exitCode,
  };
}
