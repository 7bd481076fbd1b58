import { isObject } from '../shape.js';

/** Whether a user's function returned a promise, which a synchronous bind then lets go of. */
export function abandonPromise(result: unknown): boolean {
  if (!isObject(result) || typeof result.then !== 'function') return false;
  // Its rejection would otherwise end the process, and hide our message.
  result.then(undefined, () => undefined);
  return true;
}

/** Refuses a promise from a user's function: binding is synchronous. */
export function refusePromise(
  result: unknown,
  what: string,
  misdefined: (mistake: string) => never,
): void {
  if (abandonPromise(result)) misdefined(`${what} returned a promise; make it synchronous`);
}
