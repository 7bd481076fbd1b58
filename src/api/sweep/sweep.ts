import { readArgv } from '../../stages/read/argv/read.js';
import { draftFor } from '../bind.js';
import { resultOf, valueOf } from '../outcome.js';
import { STAGES, runStages, skip, type Outcome, type Stages } from '../pipeline.js';
import { Draft } from '../../draft/draft.js';
import type { BindOptions } from '../../base/options/bind-options.js';
import type { Bound } from '../../types/bound.js';
import type { ConfigClass } from '../../base/values/shape.js';
import { axesOf, preparingStages, type Axis } from './axes.js';

/** The configs of a sweep. Each is made when it is reached, and the sequence can be walked again. */
export interface Sweep<T> extends Iterable<T> {
  /** How many configs there are. */
  readonly size: number;
}

/** The sources have been read and merged once, for all combinations. */
const COMBINING_STAGES: Stages = { ...STAGES, readSources: skip, merge: skip };

/** Binds the combination at this place in the sequence, in which the last axis varies fastest. */
function combination(prepared: Outcome, axes: readonly Axis[], place: number): Outcome {
  const { plan, options, entries, words, layers, concealed, knownSession } = prepared.draft;
  const pick = (draft: Draft): Outcome['request'] => {
    draft.entries = entries.slice();
    Object.assign(draft, {
      words,
      layers,
      knownSession,
      concealed: concealed && new Set(concealed),
    });
    let rest = place;
    for (const { field, values, below } of axes.toReversed()) {
      const picked = values[rest % values.length];
      draft.entries[field.index] = picked && { ...picked, below };
      rest = Math.floor(rest / values.length);
    }
    return prepared.request;
  };
  const draft = new Draft(plan, { ...options, onWarning: undefined });
  return runStages(draft, pick, undefined, COMBINING_STAGES);
}

/**
 * Binds every combination of the `sweep` fields, the first-declared varying slowest. A bad value
 * throws here; a combination that breaks a rule throws when it is reached.
 */
export function sweep<T extends object>(
  Class: ConfigClass<T>,
  argv: readonly string[],
  options?: BindOptions,
): Sweep<Bound<T>> {
  const prepared = runStages(draftFor('sweep', Class, options), readArgv, argv, preparingStages());
  const words = [...argv];
  // This throws for help and for faults. Otherwise there are only warnings to pass on.
  if (prepared.draft.hasIssues || prepared.built === undefined) valueOf(prepared, words);
  resultOf(prepared, words);
  const axes = axesOf(prepared.draft);
  const configAt = (place: number): Bound<T> => valueOf(combination(prepared, axes, place), words);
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
