import { STAGES, runStages, type Outcome, type Reader, type Stages } from '../pipeline.js';
import { Report, type Draft } from '../../draft/draft.js';
import { PromiseWaiter, type Patience } from './waiter.js';

/** Ends a run of the stages at one that has to wait. */
const PAUSED = Symbol('paused');

/** Gives a function that takes back all that is found from now on. */
function checkpoint(draft: Draft): () => void {
  const { faults, warnings, count, partial } = draft.report ?? new Report();
  const [faultCount, warningCount] = [faults.length, warnings.length];
  const [unread, failed] = [[...partial], draft.failed && [...draft.failed]];
  return () => {
    const report = new Report();
    report.faults.push(...faults.slice(0, faultCount));
    report.warnings.push(...warnings.slice(0, warningCount));
    report.count = count;
    for (const each of unread) report.partial.add(each);
    draft.report = report;
    draft.failed = failed && new Set(failed);
  };
}

/** The ordinary stages, each of which pauses the run when it has to wait, and is passed over once it is done. */
function resumable(draft: Draft, waiter: PromiseWaiter): Stages {
  /** A stage that `isRepeated` has met promises, and runs again with their answers. Any other has only started work. */
  function pausing<In, Out>(stage: (input: In) => Out, isRepeated: boolean): (input: In) => Out {
    let done: { readonly output: Out } | undefined;
    return (input) => {
      if (done !== undefined) return done.output;
      const { waits } = waiter;
      const takeBack = checkpoint(draft);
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

/** Takes a draft and its input through the same stages as `runStages`, waiting wherever one meets a promise. */
export async function runStagesAsync<Input>(
  draft: Draft,
  read: Reader<Input>,
  input: Input,
  patience: Patience,
): Promise<Outcome> {
  patience.signal?.throwIfAborted();
  const { session } = draft;
  const request = read(draft, input);
  const waiter = new PromiseWaiter(session.awaited, patience);
  const stages = resumable(draft, waiter);
  session.waiter = waiter;
  try {
    for (;;) {
      try {
        const outcome = runStages(draft, () => request, undefined, stages);
        draft.call = { read: read as Reader<unknown>, input };
        return outcome;
      } catch (error) {
        if (error !== PAUSED) throw error;
      }
      await waiter.all();
    }
  } finally {
    waiter.close();
    session.waiter = undefined;
  }
}
