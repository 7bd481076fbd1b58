// A union tries its members one by one. Where those are records that hold the union again, each level would
// convert all that lies below it several times. So the outcome of each trial of a record is remembered.

import type { Entry } from '../../base/entries/entry.js';
import type { Origin } from '../../base/entries/origin.js';
import type { Draft } from '../../draft/draft.js';
import type { RecordedFinding } from '../../draft/report.js';
import { expansionOf, unknownPolicyOf } from '../../draft/settings.js';
import type { Plan } from '../../spec/plan/plan.js';
import { FAILED } from '../../types/type.js';
import type { Conversion } from './context.js';

/** How one trial of an object as one class went. */
interface Trial {
  readonly plan: Plan;
  readonly origin: Origin;
  readonly circumstances: string;
  readonly value: unknown;
  readonly warnings: readonly RecordedFinding[];
}

/** By the root draft of a bind, and then by the raw object. */
const trials = new WeakMap<Draft, Map<unknown, Trial[]>>();

function trialsOf(draft: Draft, raw: unknown): Trial[] {
  const byObject = trials.get(draft.root) ?? new Map<unknown, Trial[]>();
  const known = byObject.get(raw) ?? [];
  trials.set(draft.root, byObject.set(raw, known));
  return known;
}

/**
 * Returns a key for everything that the outcome of a trial depends on, beside its class, its object
 * and its origin.
 */
function circumstancesOf({ draft, field, isFirstRound }: Conversion, entry: Entry): string {
  const isSecret = draft.isSecret(field) || draft.isInSecret;
  return [
    isFirstRound,
    entry.ready,
    isSecret,
    expansionOf(draft, field),
    unknownPolicyOf(draft),
    field.path,
    entry.key,
  ].join();
}

/**
 * Calls `bind` to convert a record in a trial, or returns the remembered outcome of the same trial.
 */
export function rememberTrial(
  context: Conversion,
  plan: Plan,
  entry: Entry,
  bind: () => unknown,
): unknown {
  const { draft, waiter } = context;
  const { origin } = entry;
  const circumstances = circumstancesOf(context, entry);
  const known = trialsOf(draft, entry.raw);
  const earlier = known.find(
    (trial) =>
      trial.plan === plan && trial.origin === origin && trial.circumstances === circumstances,
  );
  if (earlier !== undefined) {
    if (earlier.value === FAILED) draft.countError();
    else draft.report?.addWarnings(earlier.warnings);
    return earlier.value;
  }
  const [waits, heard] = [waiter?.waits, draft.report?.warnings.length];
  const value = bind();
  const warnings = draft.report?.warnings.slice(heard) ?? [];
  // A trial that has met a promise has no outcome yet.
  if (waiter?.waits === waits) known.push({ plan, origin, circumstances, value, warnings });
  return value;
}
