import type { Draft } from '../draft/draft.js';
import { seal } from '../draft/seal.js';
import { messageOf } from '../errors/fault.js';
import { misdefined } from '../spec/mistake.js';
import { refusePromise } from '../values/synchronous.js';

/** What a validator or a `when` returned, or the message of what it threw. */
export interface Outcome {
  readonly result?: unknown;
  readonly thrown?: string;
}

/**
 * Calls a user's function with the config at `owner`, frozen first so that it cannot be changed.
 * Gives nothing if the function looked at a field that has failed: one mistake is one issue.
 */
export function callUser(
  draft: Draft,
  owner: string,
  what: string,
  call: (config: never) => unknown,
  at?: string,
): Outcome | undefined {
  seal(draft);
  draft.readFailed = false;
  let outcome: Outcome;
  try {
    outcome = { result: call(draft.configAt(owner) as never) };
  } catch (error) {
    outcome = { thrown: messageOf(error) };
  }
  const place = at ?? draft.plan.sections.get(owner)!.class.name;
  refusePromise(outcome.result, what, (mistake) => misdefined(place, mistake));
  return draft.readFailed ? undefined : outcome;
}

/** Whether a validator let the value pass. */
export function hasPassed({ result, thrown }: Outcome): boolean {
  // `null` from a failed match, or 0 from a count, means no as clearly as `false` does.
  const isYes = result === undefined || (Boolean(result) && typeof result !== 'string');
  return thrown === undefined && isYes && !(result instanceof Error);
}

/** The message that a failing validator returned, if it gave one. */
export function returnedMessage({ result }: Outcome): string | undefined {
  return result instanceof Error
    ? result.message
    : (result as string | false | undefined) || undefined;
}
