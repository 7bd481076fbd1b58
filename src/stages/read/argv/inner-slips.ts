// Works out what was meant by a flag that fails to reach inside a field.

import { innerEntry, type Entry } from '../../../base/entries/entry.js';
import { MAX_DEPTH } from '../../../base/errors/limits.js';
import type { Finding } from '../../../draft/findings.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { slotsReached, type Patch } from '../../merge/deep/steps.js';
import { strayOf } from '../../merge/deep/strays.js';
import { fieldSlot, shapeOf, slotAt, type Slot } from '../../merge/slot.js';
import { findByKey } from './key-flags.js';
import type { Line } from './line.js';

/** For a name with brackets, such as `--hosts[0].host`: its spelling with dots, if that is a flag. */
export function dottedFlagsFor(line: Line, name: string): string[] {
  const dotted = name.replace(/\[([^[\].]+)\]/g, '.$1');
  const [flag] = line.syntax.keyFlags && dotted !== name ? findByKey(line.draft.plan, dotted) : [];
  if (flag?.field === undefined || flag.field.hidden) return [];
  const { field, inside: rest } = flag;
  if (rest === undefined) return [dotted];
  if (rest.split('.').length > MAX_DEPTH) return [];
  const entry = innerEntry(line.entry(undefined), rest, '.');
  const slots = slotsReached(fieldSlot(line.draft, field), { entry, rest });
  // A suggestion repeats the keys, and those of a secret are secret too.
  const isShown = ({ isSecret, member }: Slot): boolean => !isSecret || member !== undefined;
  return !field.secret && slots.length > 0 && slots.every(isShown) ? [dotted] : [];
}

/** The key of a map, such as `a.b`, with which these names would lead somewhere from a slot. */
function dottedKeyIn(slot: Slot, names: readonly string[], entry: Entry): string | undefined {
  const shape = shapeOf(slot);
  const [first] = names;
  if (first === undefined) return undefined;
  const inner = slotAt(slot, first, shape.kind === 'list');
  const deeper = inner && dottedKeyIn(inner, names.slice(1), entry);
  if (deeper !== undefined || shape.kind !== 'map') return deeper;
  for (let count = 2; count <= names.length; count++) {
    const rest = names.slice(count).join('.');
    // In `a.prot`, the last name is more likely a mistyped field of the record.
    if (rest === '' && shapeOf(shape.item).kind === 'record') break;
    if (slotsReached(shape.item, { entry, rest }).length > 0)
      return names.slice(0, count).join('.');
  }
  return undefined;
}

/** The finding for the flag `name`, which leads to no part of its deep field. */
export function strayFlagOf(line: Line, name: string, field: FieldSpec, patch: Patch): Finding {
  const slot = fieldSlot(line.draft, field);
  const stray = strayOf(field, patch, slot);
  const dotted = dottedFlagsFor(line, name);
  if (dotted.length > 0) return { ...stray, suggestions: dotted };
  const names = patch.rest.split('.');
  if (stray.suggestions.length > 0 || names.includes('') || field.holdsSecret) return stray;
  return { ...stray, dottedKey: dottedKeyIn(slot, names, patch.entry) };
}
