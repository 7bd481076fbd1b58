import { Draft } from '../draft/draft.js';
import { chainOf, link, winnersOf } from '../values/chain.js';
import { checkedOptions, type BindOptions } from '../draft/options.js';
import { planOf } from '../draft/plan.js';
import { refuseValue } from '../draft/refuse.js';
import { seal } from '../draft/seal.js';
import { checkRules } from '../rules/check.js';
import { warnOfDeprecated } from '../rules/deprecated.js';
import { checkRequired } from '../rules/required.js';
import { readArgv } from '../sources/argv/read.js';
import type { FieldSpec } from '../spec/spec.js';
import { screenValues } from '../suspicions/screen.js';
import { splitItems } from '../types/split.js';
import { Refusal } from '../types/type.js';
import { childEntry, itemsOf, withRaw, stringOf, type Entry } from '../values/entry.js';
import type { ConfigClass } from '../values/shape.js';
import type { Bound } from './bound.js';
import { convert, convertField } from './convert.js';
import { readLayers } from './layers.js';
import { merge } from './merge.js';
import { resultOf, valueOf } from './outcome.js';
import { conversionFor, wantsText } from './pipeline.js';

/** The configs of a sweep. Each is made when it is reached, and the sequence can be walked again. */
export interface Sweep<T> extends Iterable<T> {
  /** How many configs there are. */
  readonly size: number;
}

/** A swept field with its values. */
interface Axis {
  readonly field: FieldSpec;
  readonly values: readonly Entry[];
}

/** The values in one entry of a swept field: a comma list, or a file's array. */
function splitEntry(draft: Draft, field: FieldSpec, entry: Entry): Entry[] {
  const text = entry.ready ? undefined : stringOf(entry);
  const items = entry.ready ? undefined : itemsOf(entry.raw);
  if (items?.length) return items.map((item, at) => childEntry(entry, at, item));
  if (!text) return [entry];
  const parts = splitItems(text, { separator: ',', trim: entry.source.variable !== undefined });
  if (!(parts instanceof Refusal)) return parts.map((part) => withRaw(entry, part));
  refuseValue(draft, field, entry, field.type.expected, parts);
  return [];
}

/** Reads and merges all the sources once, and reports every fault that no combination could cure. */
function prepare(draft: Draft): Axis[] {
  const context = conversionFor(draft);
  const swept = draft.plan.fields.filter((field) => field.sweep);
  draft.isSweep = true;
  readLayers(context);
  for (const field of swept) {
    draft.entries[field.index] = link(
      chainOf(draft.entries[field.index]).flatMap((entry) => splitEntry(draft, field, entry)),
    );
  }
  merge(draft);
  const axes = swept.flatMap((field) => {
    const head = draft.entries[field.index];
    return head === undefined ? [] : [{ field, values: winnersOf(field, head) }];
  });
  // The convert stage takes the last value of each field.
  for (const { field, values } of axes)
    for (const entry of values.slice(0, -1)) convertField(context, field, entry);
  convert(context);
  screenValues(draft);
  if (!draft.isPartial) checkRequired(draft);
  warnOfDeprecated(draft);
  seal(draft);
  return axes;
}

/** The draft of one combination, where `picks` holds the index of each axis's value. */
function combination(prepared: Draft, axes: readonly Axis[], picks: readonly number[]): Draft {
  const draft = new Draft(prepared.plan, { ...prepared.options, onWarning: undefined });
  draft.entries = prepared.entries.slice();
  draft.request = prepared.request;
  axes.forEach(({ field, values }, at) => {
    draft.entries[field.index] = { ...values[picks[at]!]!, below: values[0]!.below };
  });
  convert(conversionFor(draft));
  checkRules(draft);
  seal(draft);
  return draft;
}

/** Moves to the next combination, the last axis fastest. Returns false after the last. */
function advance(picks: number[], axes: readonly Axis[]): boolean {
  for (let at = axes.length - 1; at >= 0; at--) {
    if (++picks[at]! < axes[at]!.values.length) return true;
    picks[at] = 0;
  }
  return false;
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
  const draft = new Draft(planOf(Class), checkedOptions('sweep', options));
  readArgv(draft, argv);
  const axes = wantsText(draft) ? [] : prepare(draft);
  const words = [...argv];
  const configAt = (picks: readonly number[]): Bound<T> =>
    valueOf(resultOf(combination(draft, axes, picks), words));
  // Both of these throw: the first for help and faults, the second with the table of the first config.
  const prepared = resultOf(draft, words);
  if (prepared.status === 'error' || wantsText(draft)) valueOf(prepared);
  if (draft.request === 'print-config') configAt(axes.map(() => 0));
  return Object.freeze({
    size: axes.reduce((size, { values }) => size * values.length, 1),
    *[Symbol.iterator](): Generator<Bound<T>> {
      const picks = axes.map(() => 0);
      do yield configAt(picks);
      while (advance(picks, axes));
    },
  });
}
