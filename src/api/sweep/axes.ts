import { chainOf, link, winnersOf } from '../../base/entries/chain.js';
import { childEntry, withRaw, type Entry } from '../../base/entries/entry.js';
import { isVariable } from '../../base/entries/origin.js';
import { itemsOf, stringOf } from '../../base/entries/raw.js';
import { Refusal } from '../../base/errors/refusal.js';
import type { Draft } from '../../draft/draft.js';
import { mayExpand } from '../../draft/settings.js';
import type { FieldSpec } from '../../spec/spec.js';
import { checkGiven } from '../../stages/check/check.js';
import { convertField } from '../../stages/convert/convert.js';
import { expandFields } from '../../stages/merge/expand/expand.js';
import { merge } from '../../stages/merge/merge.js';
import { splitItems } from '../../types/split.js';
import { STAGES, type Stages } from '../pipeline.js';

/** A swept field with its values. */
export interface Axis {
  readonly field: FieldSpec;
  readonly values: readonly Entry[];
  /** The highest entry of the sources that those override. */
  readonly below: Entry | undefined;
}

const sweptFields = ({ plan }: Draft): FieldSpec[] => plan.fields.filter((field) => field.sweep);

/** The swept fields that a merged draft has values for. */
export function axesOf(draft: Draft): Axis[] {
  return sweptFields(draft).flatMap((field) => {
    const head = draft.entryOf(field);
    if (head === undefined) return [];
    const values = winnersOf(field, head);
    return [{ field, values, below: values[0]?.below }];
  });
}

/** The values in one entry of a swept field: a comma list, or a file's array. */
function splitEntry(draft: Draft, field: FieldSpec, entry: Entry): Entry[] {
  if (entry.ready) return [entry];
  const [text, items] = [stringOf(entry), itemsOf(entry.raw)];
  if (items?.length) return items.map((item, at) => childEntry(entry, at, item));
  if (!text) return [entry];
  const parts = splitItems(text, { separator: ',', trim: isVariable(entry.origin) });
  if (!(parts instanceof Refusal)) return parts.map((part) => withRaw(entry, part));
  const { expected } = field.type;
  draft.refuseField({ kind: 'invalid-value', field, entry, expected, refusal: parts });
  return [];
}

function splitAndMerge(draft: Draft): void {
  const swept = sweptFields(draft);
  if (mayExpand(draft)) expandFields(draft, swept);
  for (const field of swept) {
    const entries = chainOf(draft.entryOf(field));
    draft.replace(field, link(entries.flatMap((entry) => splitEntry(draft, field, entry))));
  }
  merge(draft, swept);
}

/** The ordinary stage converts only the last value of each field. */
function convertEarlierValues(draft: Draft): void {
  for (const { field, values } of axesOf(draft))
    for (const entry of values.slice(0, -1)) convertField(draft, field, entry);
}

/** The stages that read all the sources once, and find every error that no combination could cure. */
export function preparingStages(): Stages {
  return {
    ...STAGES,
    merge: splitAndMerge,
    convert(draft) {
      convertEarlierValues(draft);
      return STAGES.convert(draft);
    },
    check: checkGiven,
  };
}
