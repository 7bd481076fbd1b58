import { chainOf } from '../../../base/entries/chain.js';
import { defaultEntry, isUnsetting, withRaw, type Entry } from '../../../base/entries/entry.js';
import { isDefault } from '../../../base/entries/origin.js';
import { isAbsent } from '../../../base/entries/raw.js';
import { asFault } from '../../../base/errors/fault.js';
import { checkDepth } from '../../../base/errors/limits.js';
import type { Draft } from '../../../draft/draft.js';
import { expansionOf } from '../../../draft/settings.js';
import { initialOf } from '../../../spec/plan/initial.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { composed, composedObject, placed } from '../../../types/parts.js';
import { Conversion } from '../../convert/context.js';
import { entryExpander } from '../expand/expand.js';
import { afterNull } from '../nulls.js';
import { fieldSlot, shapeOf, type Slot } from '../slot.js';
import type { Children } from './children.js';
import { warnOfLostSecrets } from './lost-secrets.js';
import { MapView } from './map-view.js';
import { layOver, splitPart } from './overlay.js';
import { newPart, type Merging, type Part } from './part.js';
import { applyPatches } from './patches.js';
import { mayBeForeign } from './strays.js';
import { warnOfTwins } from './twins.js';

/** The entries of each source, lowest first. */
function bySource(entries: readonly Entry[]): Entry[][] {
  const groups: Entry[][] = [];
  for (const entry of entries) {
    const last = groups.at(-1);
    if (last?.[0]?.origin.rank === entry.origin.rank) last.push(entry);
    else groups.push([entry]);
  }
  return groups;
}

/** Lays one source over the lower ones: its whole values, and then its variables that reach inside. */
function addSource(
  merging: Merging,
  lower: Part | undefined,
  slot: Slot,
  entries: readonly Entry[],
): Part | undefined {
  const { draft, field } = merging.context;
  // In a record, such a name has been followed already, and its entry is the value that it led to.
  const restOf = ({ origin }: Entry): string | undefined =>
    draft.outer === undefined ? origin.inside : undefined;
  const wholes = entries.filter((entry) => restOf(entry) === undefined);
  const occurrences = slot.type.gather === undefined ? wholes.map((entry) => [entry]) : [wholes];
  let part = lower;
  for (const given of occurrences)
    if (given.length > 0) part = layOver(merging, part, newPart(slot, given));
  const patches = entries.flatMap((entry) => {
    const rest = restOf(entry);
    if (rest === undefined) return [];
    const hasFileForms = field.settings.fileVariables;
    return { entry, rest, hasFileForms, mayBeForeign: mayBeForeign(draft, entry) };
  });
  return applyPatches(merging, part, slot, patches);
}

/**
 * Turns a merged part back into one entry, for the field's type to convert. A part that a single
 * entry gave, and that nothing was merged into, keeps that entry.
 */
function entryOf(merging: Merging, part: Part, depth: number): Entry {
  checkDepth(depth);
  const base = part.entries.findLast(({ ready }) => !ready) ?? (part.history.at(-1) as Entry);
  // Every part is split into its children, so that each leaf knows its own line. Free JSON data may
  // be very large, so it is split only where something was merged into it.
  const isOpen = shapeOf(part.slot).kind === 'data' ? part.isMerged : splitPart(merging, part);
  const merged = new Map<string, Entry>();
  for (const [key, child] of (isOpen && part.children?.ownParts()) || []) {
    const entry = entryOf(merging, child, depth + 1);
    if (entry !== child.entries[0]) merged.set(key, entry);
  }
  if (isOpen && part.children?.size) checkDepth(depth + 1);
  const [only, second] = part.entries;
  if (!isOpen || (!part.isMerged && second === undefined)) return only ?? base;
  const entries = (part.children as Children).entriesWith(merged);
  if (part.isList) return composed(base, entries, true);
  return composedObject(base, new MapView(entries, (_key, entry) => placed(entry)));
}

function mergeField(merging: Merging, field: FieldSpec, head: Entry): void {
  const { draft } = merging.context;
  const slot = fieldSlot(draft, field);
  const chain = chainOf(head);
  const sinceNull = field.nullable ? afterNull(chain) : undefined;
  const initial =
    sinceNull === undefined ? draft.initialOf(field, initialOf(draft.plan, field)) : undefined;
  if (!isAbsent(initial)) draft.noteInitial(field, initial);
  let part = isAbsent(initial) ? undefined : newPart(slot, [defaultEntry(initial)]);
  for (const entries of bySource(sinceNull ?? chain))
    part = addSource(merging, part, slot, entries);

  const highest = part?.history.at(-1);
  if (part === undefined || highest === undefined || isDefault(highest.origin)) {
    draft.replace(field, chain.findLast(isUnsetting));
    return;
  }
  // If several occurrences cannot be split, split them again outside a trial to report the error.
  if (part.entries.length > 1 && !splitPart(merging, part))
    field.type.split?.(part.entries, merging.context);
  warnOfLostSecrets(merging, part, chain);
  const merged = entryOf(merging, part, 0);
  if (draft.options.onWarning !== undefined) warnOfTwins(merging, part);
  draft.replace(field, withRaw(merged, merged.raw));
  draft.openNotes().lineages.set(field, part);
}

/** Leaves one entry for each field with `merge: 'deep'`, made of its default and all its sources. */
export function mergeDeeply(draft: Draft): void {
  for (const field of draft.plan.deep) {
    const head = draft.entryOf(field);
    if (head === undefined) continue;
    const context = new Conversion(draft, field);
    const expand = expansionOf(draft, field)
      ? entryExpander(draft, field)
      : (entry: Entry) => entry;
    try {
      mergeField({ context, expand, lostSecrets: [] }, field, head);
    } catch (error) {
      if (draft.outer !== undefined) throw error;
      const { code, message } = asFault(error);
      context.refuse(head, field.type, { code, reason: message });
    }
    if (draft.hasFailed(field)) draft.replace(field, undefined);
  }
}
