/** Work that may have to wait. It yields a promise where it does, and goes on once that has settled. */
export type Steps<Result = void> = Generator<Promise<unknown>, Result, void>;

/** Does the work at once, as far as it need not wait. Gives a promise for the rest, if there is any. */
export function runSteps(steps: Steps): Promise<void> | undefined {
  const { done, value } = steps.next();
  return done ? undefined : value.then(() => runSteps(steps));
}
