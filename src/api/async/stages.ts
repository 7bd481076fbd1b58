import type { BindOptions } from '../../base/options/bind-options.js';
import type { Built } from '../../draft/built.js';
import type { MainInput } from '../../draft/call.js';
import type { Draft } from '../../draft/draft.js';
import { newSession } from '../../draft/session.js';
import type { Plan } from '../../spec/plan/plan.js';
import type { FieldSpec } from '../../spec/spec.js';
import { checkValidator } from '../../stages/check/rules/validators.js';
import { STAGES, newDraft, runStages, type Outcome, type Stages } from '../pipeline.js';
import { replayOf } from './answers.js';
import { PromiseWaiter, type WaitOptions } from './waiter.js';

/** Is thrown to stop a run of the stages when one of them has to wait for a promise. */
const PAUSED = Symbol('paused');

/**
 * Wraps the ordinary stages so that a run can be paused and started again. A stage that has to wait
 * throws `PAUSED`, and a stage that has finished is skipped in later runs.
 */
function resumable(draft: Draft, waiter: PromiseWaiter, stages = STAGES): Stages {
  /**
   * Wraps one stage. With `isRepeated`, a stage that had to wait loses its findings, and runs again
   * once the promises have settled. Without it, the stage runs once, and the pause only lets the
   * work that it started finish.
   */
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
    readSources: pausing(stages.readSources, false),
    merge: pausing(stages.merge, false),
    convert: pausing(stages.convert, true),
    check: pausing(stages.check, true),
  };
}

/** Runs work that may pause, again and again, until it has nothing left to wait for. */
async function settled<T>(waiter: PromiseWaiter, work: () => T): Promise<T> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (error !== PAUSED) throw error;
    }
    await waiter.all();
  }
}

/** What the prompts need of a bind, to try an answer out. */
export interface TryOut {
  /** Merges and converts a fork of the draft, whose findings are then in the fork. */
  convert(fork: Draft): Promise<Built>;
  /** Runs the validator of one field of a fork. The bind uses that verdict again, unless it is forgotten. */
  validate(built: Built, field: FieldSpec): Promise<void>;
  /** Forgets the verdict of a field's validator. */
  forget(field: FieldSpec): void;
}

/** How an asynchronous bind is run, and what it may ask. */
export interface AsyncRun extends WaitOptions {
  /** Is called with the empty draft, before anything is read. */
  readonly prepare?: (draft: Draft) => void;
  /** Asks for the fields that have a `prompt`, once every source has been read. */
  readonly ask?: (draft: Draft, tryOut: TryOut) => Promise<void>;
}

function tryOutWith(waiter: PromiseWaiter): TryOut {
  return {
    convert(fork) {
      const { merge, convert } = resumable(fork, waiter);
      return settled(waiter, () => {
        merge(fork);
        return convert(fork);
      });
    },
    validate(built, field) {
      const stages = { ...STAGES, check: () => checkValidator(built, field) };
      const { check } = resumable(built.draft, waiter, stages);
      return settled(waiter, () => check(built));
    },
    forget: (field) => waiter.forget(field),
  };
}

/** Takes a new draft through the same stages as `runStages`, waiting wherever one meets a promise. */
export async function runStagesAsync(
  plan: Plan,
  options: BindOptions,
  main: MainInput,
  run: AsyncRun,
): Promise<Outcome> {
  run.signal?.throwIfAborted();
  const session = newSession(options.env, run.pipes);
  const draft = newDraft(plan, options, main, session);
  run.prepare?.(draft);
  const request = main.read(draft, main.input as never);
  const waiter = new PromiseWaiter(run);
  const stages = resumable(draft, waiter);
  session.waiter = waiter;
  try {
    if (run.ask && request === undefined && draft.plan.fields.some(({ prompt }) => prompt)) {
      await settled(waiter, () => stages.readSources(draft));
      await run.ask(draft, tryOutWith(waiter));
    }
    return await settled(waiter, () => runStages(draft, () => request, undefined, stages));
  } finally {
    waiter.close();
    session.beforeRecord = undefined;
    session.waiter = replayOf(waiter, waiter.called);
  }
}
