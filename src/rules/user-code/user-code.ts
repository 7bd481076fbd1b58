import { configAt, type Built } from '../../draft/built.js';
import { messageOf } from '../../errors/fault.js';
import { freeze, isFrozen } from '../../freeze/freeze.js';
import { misdefined } from '../../spec/mistake.js';
import { refusePromise } from '../../values/promises/synchronous.js';

/** What a validator or a `when` returned, or the message of what it threw. */
export interface Answer {
  readonly result?: unknown;
  readonly thrown?: string;
}

/** Which function of the user's is being called. */
export interface Callee {
  /** The path of the config that it gets. */
  readonly owner: string;
  /** What a `DefinitionError` calls it, and where it stands if that is not the class. */
  readonly what: string;
  readonly at?: string;
}

/** The configs of which a field that failed has been read, since the last call began. */
const misled = new WeakSet<Built>();

/** Lets us tell when a user's function has looked at a field that has no valid value. */
function watchFailed(built: Built): void {
  const get = (): undefined => void misled.add(built);
  for (const field of built.draft.failed ?? []) {
    const isOurs = built.draft.plan.fields[field.index] === field;
    const config = isOurs ? configAt(built, field.owner) : undefined;
    if (config !== undefined) Object.defineProperty(config, field.name, { get });
  }
}

/**
 * Calls a user's function with a config, frozen first so that it cannot be changed.
 * Gives nothing if the function looked at a field that has failed: one mistake is one issue.
 */
export function callUser(
  built: Built,
  { owner, what, at }: Callee,
  call: (config: never) => unknown,
): Answer | undefined {
  if (!isFrozen(built)) watchFailed(built);
  freeze(built);
  misled.delete(built);
  let answer: Answer;
  try {
    answer = { result: call(configAt(built, owner) as never) };
  } catch (error) {
    answer = { thrown: messageOf(error) };
  }
  const place = at ?? built.draft.plan.sectionAt(owner).class.name;
  refusePromise(answer.result, what, (mistake) => misdefined(place, mistake));
  return misled.has(built) ? undefined : answer;
}
