import { answerOf } from '../../base/values/promises.js';
import type { Answer, Waiter } from '../../types/context.js';

/** One call of a user's function, and its answer once that has come. */
export interface Called {
  answer: Answer | undefined;
  hasReadFailedField: boolean;
}

/** By the `of` and then the `key` of a `UserCall`. */
export type Calls = Map<object, Map<string, Called>>;

/**
 * Makes the waiter that a session keeps after an asynchronous bind has ended. It never waits.
 * `occurrencesOf` and `toArgv` convert some entries again, and it gives them the bind's answers.
 */
export function replayOf({ awaited, providers }: Waiter, calls: Calls): Waiter {
  return {
    waits: 0,
    isBackground: false,
    earlierValues: [],
    awaited,
    providers,
    call: ({ of, key, run }) => calls.get(of)?.get(key)?.answer ?? answerOf(run),
    noteFailedRead() {},
    waitFor() {},
    settleCalls: async () => {},
    unlessCancelled: (work) => work,
  };
}
