import { workingDirectory } from '../../base/runtime/builtin.js';
import { isList, isObject } from '../../base/values/shape.js';
import type { Built } from '../../draft/built.js';
import type { Reader } from '../../draft/call.js';
import type { Draft } from '../../draft/draft.js';
import { addAnswer } from '../../stages/read/answers.js';
import { knownVariables } from '../../stages/read/variables/known.js';
import { runStagesAsync } from '../async/stages.js';
import type { WaitOptions } from '../async/waiter.js';
import type { Outcome } from '../pipeline.js';
import { copyEnvironment } from './environment.js';
import { keepInitialValues } from './initials.js';
import { refuseLosses } from './losses.js';

/** Binds the input of a config again. `good` is the last bind that had no issue. */
export type Rebind = (good: Built, waiting: Omit<WaitOptions, 'pipes'>) => Promise<Outcome>;

/** How to bind a config's input again, as it is now. */
export function rebinderOf({ draft: first }: Built, allowRemoval: boolean): Rebind {
  const { main } = first.call;
  if (main === undefined)
    throw new TypeError('watch takes a whole config of one bind, not a record or one of a sweep');
  if (isObject(main.input) && typeof main.input.next === 'function')
    throw new TypeError(
      'watch cannot read an iterator again; pass bindObject an object, an array or a Map',
    );
  const input = isList(main.input) ? [...main.input] : main.input;
  const options = {
    ...first.options,
    env: first.options.env && copyEnvironment(first.options.env, knownVariables(first.plan).names),
    processFolder: workingDirectory(),
  };
  const { top } = first.plan;
  const { pipes } = first.session.files;
  const answers = first.notes?.answers ?? [];
  const read: Reader<never> = (draft, given) => {
    const request = main.read(draft, given);
    for (const [field, text] of answers) addAnswer(draft, field, text);
    return request;
  };
  return async (good, waiting) => {
    // The config holds on to `read`, which therefore must not know the config before it.
    const prepare = (draft: Draft): void => keepInitialValues(draft, good);
    const run = { ...waiting, pipes, prepare, earlierValues: good.values };
    const outcome = await runStagesAsync(top, options, { read, input }, run);
    // A file that cannot be read has been reported as such.
    if (!outcome.draft.isPartial) refuseLosses(good.draft, outcome.draft, allowRemoval);
    return outcome;
  };
}
