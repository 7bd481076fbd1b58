import type { ConfigClass } from '../../base/values/shape.js';
import { checkedOptions } from '../../draft/call.js';
import { Draft } from '../../draft/draft.js';
import { planOf } from '../../spec/plan/plan.js';
import { readArgv } from '../../stages/read/argv/read.js';
import type { Bound } from '../../types/bound.js';
import { resultOf, configOrThrow } from '../outcome.js';
import { STAGES, newDraft, runStages, skip, type Outcome, type Stages } from '../pipeline.js';
import { axesOf, preparingStages, type Axis } from './axes.js';
import type { BindOptions } from '../option-types.js';

/** The words. The compiler prints this name, with the signature, when it refuses a value. */
type Argv<Signature> = readonly string[] & Record<never, Signature>;

/** The configs of a sweep. Each is made when it is reached, and the sequence can be walked again. */
export interface Sweep<T> extends Iterable<T> {
  /** How many configs there are. */
  readonly size: number;
}

/** The sources have been read and merged once, for all combinations. */
const COMBINING_STAGES: Stages = { ...STAGES, readSources: skip, merge: skip };

/** Binds the combination at this place in the sequence, in which the last axis varies fastest. */
function combination(prepared: Outcome, axes: readonly Axis[], place: number): Outcome {
  const pick = (draft: Draft): Outcome['request'] => {
    let rest = place;
    for (const { field, values, below } of axes.toReversed()) {
      const picked = values[rest % values.length];
      draft.replace(field, picked && { ...picked, below });
      rest = Math.floor(rest / values.length);
    }
    return prepared.request;
  };
  return runStages(prepared.draft.fork(), pick, undefined, COMBINING_STAGES);
}

/**
 * Binds every combination of the `sweep` fields, the first-declared varying slowest. A bad value
 * throws here; a combination that breaks a rule throws when it is reached.
 */
export function sweep<T extends object>(
  Class: ConfigClass<T>,
  argv: Argv<'sweep(Class, argv, { env })'>,
  options?: BindOptions<'plain' | 'all'>,
): Sweep<Bound<T>> {
  const checked = checkedOptions('sweep', options);
  const prepared = runStages(newDraft(planOf(Class), checked), readArgv, argv, preparingStages());
  const words = [...argv];
  // This throws for help and for errors. Otherwise there are only warnings to pass on.
  if (prepared.draft.hasIssues || prepared.built === undefined) configOrThrow(prepared, words);
  resultOf(prepared, words);
  const axes = axesOf(prepared.draft);
  const configAt = (place: number): Bound<T> =>
    configOrThrow(combination(prepared, axes, place), words);
  // This throws too, with the table of the first config.
  if (prepared.request === 'print-config') configAt(0);
  const size = axes.reduce((product, { values }) => product * values.length, 1);
  return Object.freeze({
    size,
    *[Symbol.iterator](): Generator<Bound<T>> {
      for (let place = 0; place < size; place++) yield configAt(place);
    },
  });
}
