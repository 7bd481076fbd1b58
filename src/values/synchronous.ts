import { isObject } from './shape.js';

/** Refuses a promise from a user's function: binding is synchronous. */
export function refusePromise(
  result: unknown,
  what: string,
  misdefined: (mistake: string) => never,
): void {
  if (!isObject(result) || typeof result.then !== 'function') return;
  // Its rejection would otherwise end the process, and hide this message.
  result.then(undefined, () => undefined);
  misdefined(`${what} returned a promise; make it synchronous`);
}
