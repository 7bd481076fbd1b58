import { chainOf, winnersOf } from '../base/entries/chain.js';
import { isUnsetting, wordIndexOf, type Entry } from '../base/entries/entry.js';
import { isCommandLine } from '../base/entries/origin.js';
import type { Properties } from '../base/values/shape.js';
import type { Draft } from '../draft/draft.js';
import { isInside, isSection, pathFrom } from '../spec/queries.js';
import type { FieldSpec } from '../spec/spec.js';
import { Conversion } from '../stages/convert/context.js';
import { convertField } from '../stages/convert/convert.js';
import { provenanceOf } from '../stages/freeze/provenance.js';
import { afterNull } from '../stages/merge/nulls.js';
import { FAILED, convertEntry, type Type } from '../types/type.js';

/** One item of a command line. */
export interface Occurrence {
  /** The dotted path of its field. */
  readonly field: string;
  /** Its converted value: an item of a list or a set, `[key, value]` of a map, or else the whole value. */
  readonly value: unknown;
  /** The index of its word, as in `sourceOf`. */
  readonly index: number;
}

type Item = readonly [entry: Entry | undefined, value: unknown];

/** The entries of each item of a collection, by key or index. */
type Split = ReadonlyMap<string, readonly Entry[]>;

function splitOf(context: Conversion, head: Entry): Split | undefined {
  const { draft, field } = context;
  if (field.type.split === undefined) return undefined;
  if (field.deep) {
    const children = draft.notes?.lineages.get(field)?.children;
    return children && new Map(Array.from(children, ([key, { history }]) => [key, history]));
  }
  const winners = winnersOf(field, head);
  const split = context.attempt(() => field.type.split?.(afterNull(winners) ?? winners, context));
  return split === FAILED ? undefined : (split as Split);
}

/** A set has lost its repeats, so an item is converted again, unless each text has one of its own. */
function itemsOfSet(
  context: Conversion,
  items: readonly unknown[],
  groups: readonly (readonly Entry[])[],
): Item[] {
  const { field } = context;
  const texts = new Set(groups.map(([entry]) => entry?.raw));
  if (!field.merge && texts.size === items.length && groups.every(({ length }) => length === 1)) {
    const byText = new Map(Array.from(texts, (text, at) => [text, items[at]]));
    return groups.map(([entry]) => [entry, byText.get(entry?.raw)]);
  }
  const type = field.type.item as Type;
  return groups.map((group) => [
    group[0],
    type.gather?.(group, context) ?? convertEntry(type, group[0] as Entry, context),
  ]);
}

function itemsOfField(draft: Draft, field: FieldSpec, head: Entry, value: unknown): Item[] {
  const context = new Conversion(draft, field);
  if (field.kind === 'switch') {
    const words = chainOf(head).filter(({ origin }) => isCommandLine(origin));
    const valueOf = (entry: Entry): unknown =>
      context.attempt(() => convertField(draft, field, entry, [entry]));
    return words.map((entry) => [entry, valueOf(entry)]);
  }
  const split = isUnsetting(head) ? undefined : splitOf(context, head);
  if (split === undefined) return [[head, value]];
  if (field.type.kind === 'map')
    return Array.from(split, ([key, group]) => [
      group.at(-1),
      Object.freeze([key, (value as Properties)[key]]),
    ]);
  const groups = [...split.values()];
  const values = [...(value as Iterable<unknown>)];
  if (field.type.kind === 'set' && (field.merge || values.length !== groups.length))
    return itemsOfSet(context, values, groups);
  // A list that merges starts with the items of its default.
  const skipped = values.length - groups.length;
  return groups.map((group, at) => [field.deep ? group.at(-1) : group[0], values[skipped + at]]);
}

/** Each converted item of the command line, positionals too, in the order typed. */
export function occurrencesOf(config: object): readonly Occurrence[] {
  const { built, section } = provenanceOf('occurrencesOf', config);
  const draft = built.draft.fork();
  const found: { entry: Entry; field: string; value: unknown }[] = [];
  for (const field of draft.plan.fields) {
    const head = draft.entryOf(field);
    if (head === undefined || isSection(field) || !isInside(field, section.path)) continue;
    for (const [entry, value] of itemsOfField(draft, field, head, built.values[field.index])) {
      if (isCommandLine(entry?.origin) && value !== FAILED)
        found.push({ entry, field: pathFrom(section.path, field), value });
    }
  }
  found.sort(({ entry: a }, { entry: b }) => a.word - b.word || a.offset - b.offset);
  return Object.freeze(
    found.map(({ entry, field, value }) =>
      Object.freeze({ field, value, index: wordIndexOf(entry) }),
    ),
  );
}
