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

/** Whether a user's function returned a promise, which a synchronous bind then lets go of. */
export function abandonPromise(result: unknown): boolean {
  if (!isPromise(result)) return false;
  // Its rejection would otherwise end the process, and hide our message.
  result.then(undefined, () => undefined);
  return true;
}

/** Refuses a promise from a user's function. One that `mayWait` could return it in an asynchronous bind. */
export function refusePromise(
  result: unknown,
  what: string,
  misdefined: (mistake: string) => never,
  mayWait = false,
): void {
  const other = mayWait ? ', or use bindAsync or bindOrExitAsync' : '';
  if (abandonPromise(result)) misdefined(`${what} returned a promise; make it synchronous${other}`);
}
