import type { BindOptions } from '../../base/options/bind-options.js';
import type { MainInput } from '../../draft/call.js';
import type { Draft } from '../../draft/draft.js';
import { newSession } from '../../draft/session.js';
import type { Plan } from '../../spec/plan/plan.js';
import { STAGES, newDraft, runStages, type Outcome, type Stages } from '../pipeline.js';
import { replayOf } from './answers.js';
import { PromiseWaiter, type WaitOptions } from './waiter.js';

/** Ends a run of the stages at one that has to wait. */
const PAUSED = Symbol('paused');

/** The ordinary stages, each of which pauses the run when it has to wait, and is passed over once it is done. */
function resumable(draft: Draft, waiter: PromiseWaiter): Stages {
  /** A stage that `isRepeated` has met promises, and runs again with their answers. Any other has only started work. */
  function pausing<In, Out>(stage: (input: In) => Out, isRepeated: boolean): (input: In) => Out {
    let done: { readonly output: Out } | undefined;
    return (input) => {
      if (done !== undefined) return done.output;
      const { waits } = waiter;
      const takeBack = draft.checkpoint();
      const output = stage(input);
      const hasToWait = waiter.waits > waits;
      if (hasToWait && isRepeated) takeBack();
      else done = { output };
      if (hasToWait) throw PAUSED;
      return output;
    };
  }
  return {
    readSources: pausing(STAGES.readSources, false),
    merge: pausing(STAGES.merge, false),
    convert: pausing(STAGES.convert, true),
    check: pausing(STAGES.check, true),
  };
}

/** Takes a new draft through the same stages as `runStages`, waiting wherever one meets a promise. */
export async function runStagesAsync(
  plan: Plan,
  options: BindOptions,
  main: MainInput,
  waiting: WaitOptions,
): Promise<Outcome> {
  waiting.signal?.throwIfAborted();
  const session = newSession(options.env, waiting.pipes);
  const draft = newDraft(plan, options, main, session);
  const request = main.read(draft, main.input as never);
  const waiter = new PromiseWaiter(session.awaited, waiting);
  const stages = resumable(draft, waiter);
  session.waiter = waiter;
  try {
    for (;;) {
      try {
        return runStages(draft, () => request, undefined, stages);
      } catch (error) {
        if (error !== PAUSED) throw error;
      }
      await waiter.all();
    }
  } finally {
    waiter.close();
    session.waiter = replayOf(waiter.called);
  }
}
