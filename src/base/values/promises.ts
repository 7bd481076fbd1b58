import { messageOf } from '../errors/fault.js';
import { isObject } from './shape.js';

/** What a user's function returns, or the message of what it throws. */
export function answerOf(run: () => unknown): { result?: unknown; thrown?: string } {
  try {
    return { result: run() };
  } catch (error) {
    return { thrown: messageOf(error) };
  }
}

/** Whether a user's function returned a promise, or its like. */
export function isPromise(result: unknown): result is PromiseLike<unknown> {
  return isObject(result) && typeof result.then === 'function';
}

/** Whether the result is a promise. If it is, its outcome is ignored from now on. */
export function discardIfPromise(result: unknown): boolean {
  if (!isPromise(result)) return false;
  // Its rejection would otherwise end the process, and hide our message.
  result.then(undefined, () => undefined);
  return true;
}

/**
 * Calls `misdefined` if a user's function returned a promise. `mayWait` says that an asynchronous
 * bind would accept the promise, and makes the message suggest one.
 */
export function refusePromise(
  result: unknown,
  what: string,
  misdefined: (mistake: string) => never,
  mayWait = false,
): void {
  const other = mayWait ? ', or use bindAsync or bindOrExitAsync' : '';
  if (discardIfPromise(result))
    misdefined(`${what} returned a promise; make it synchronous${other}`);
}
