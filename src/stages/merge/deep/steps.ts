// Works out which key the next words of a variable's name stand for. For example, `NPM_TOKEN` may
// be the key `npm` and then the key `token`.

import type { Entry } from '../../../base/entries/entry.js';
import { isVariable } from '../../../base/entries/origin.js';
import { itemsOf, membersOf, stringOf } from '../../../base/entries/raw.js';
import { variableCase } from '../../../base/text/names.js';
import { memberSlot, shapeOf, type Slot, type Variant } from '../slot.js';
import type { Part } from './part.js';

/** A variable that reaches inside a value, with the words of its name that are still to be placed. */
export interface Patch {
  readonly entry: Entry;
  readonly rest: string;
  /** Its name ends in `_FILE`, and its value names the file that holds the secret. */
  readonly isFile?: boolean;
}

/** One way to read the start of a patch. A lower `standing` wins. */
export interface Step {
  readonly key: string;
  readonly slot: Slot;
  readonly patch: Patch;
  readonly standing: number;
}

const STANDING = { known: 0, knownFile: 1, newFile: 2, newBeforeDouble: 3, new: 4, newWhole: 5 };

interface Cut {
  readonly head: string;
  readonly tail: string;
  /**
   * The cut is at a `__`, which always ends a key, or at the first dot of a file's name, which is
   * likely to end one.
   */
  readonly isKeyBoundary: boolean;
}

function cutsOf(rest: string): Cut[] {
  const cuts: Cut[] = [];
  for (const { 0: gap, index } of rest.matchAll(/_+|\./g)) {
    cuts.push({
      head: rest.slice(0, index),
      tail: rest.slice(index + gap.length),
      isKeyBoundary: gap.length > 1 || index === rest.indexOf('.'),
    });
    if (gap.length > 1) return cuts;
  }
  return [...cuts, { head: rest, tail: '', isKeyBoundary: false }];
}

/** The form in which a key and a variable's words are compared. */
export function variableForm(key: string): string {
  return variableCase(key).replaceAll('_', '');
}

/** Whether the rest of a patch can lead to a place in a slot. `existing` is what is there now. */
function reaches(slot: Slot, patch: Patch, existing?: Part, isForced = false): boolean {
  const shape = shapeOf(slot);
  if (patch.rest === '') {
    const isOnlyRecord = shape.kind === 'record' && slot.type.members === undefined;
    const text = stringOf(patch.entry);
    return !isOnlyRecord || text === undefined || /^\s*(\{|\$\{|null$)/.test(text);
  }
  if (shape.kind === 'data') {
    const raw = existing?.entries.at(-1)?.raw;
    return isForced || (existing?.children ?? itemsOf(raw) ?? membersOf(raw)) !== undefined;
  }
  if (shape.kind !== 'record') return stepsInto(slot, patch, {}).length > 0;
  return shape.variants.some((variant) => stepsInto(slot, patch, { variant }).length > 0);
}

/** What is known of the value that a patch reaches into. */
export interface Container {
  readonly variant?: Variant;
  readonly isList?: boolean;
  readonly children?: ReadonlyMap<string, Part>;
  /** Its keys, by their `variableForm`. */
  readonly keys?: ReadonlyMap<string, readonly string[]>;
}

/**
 * Returns the keys that `head`, the first words of a name, may stand for. Each comes with its slot,
 * and with whether it is known: a field, an index, or a key that the value already has.
 */
function keysFor(
  outer: Slot,
  head: string,
  container: Container,
  keepsCase: boolean,
): [key: string, slot: Slot, isKnown: boolean][] {
  const shape = shapeOf(outer);
  const { variant } = container;
  if (shape.kind === 'leaf') return [];
  if (variant !== undefined) {
    const fields = variant.section.fields.filter(
      ({ kind, keys }) =>
        kind !== 'extra' && keys.some((key) => variableForm(key) === variableForm(head)),
    );
    return fields.map((field) => [field.name, memberSlot(outer, variant, field), true]);
  }
  const slot = 'item' in shape ? shape.item : { ...outer, member: undefined };
  if (shape.kind === 'list' || container.isList)
    return /^\d+$/.test(head) ? [[head.replace(/^0+(?=.)/, ''), slot, true]] : [];
  const alike = container.keys?.get(variableForm(head)) ?? [];
  const spelled = alike.filter((key) => key.toUpperCase() === head.toUpperCase());
  if (alike.length === 0) return [[keepsCase ? head : head.toLowerCase(), slot, false]];
  return (spelled.length > 0 ? spelled : alike).map((key) => [key, slot, true]);
}

/** Returns the steps into flattened nested classes. They use up no word of the name. */
function flattenedSteps(outer: Slot, patch: Patch, variant: Variant): Step[] {
  return variant.section.fields
    .filter(({ flattened }) => flattened)
    .map((field) => ({
      key: field.name,
      slot: memberSlot(outer, variant, field),
      patch,
      standing: STANDING.new,
    }))
    .filter(({ slot }) => reaches(slot, patch));
}

/** Every way to read the start of a patch as a key of the value in a slot. */
function stepsInto(outer: Slot, given: Patch, container: Container): Step[] {
  const steps = container.variant ? flattenedSteps(outer, given, container.variant) : [];
  // A new key is put in lower case, unless it comes from a file's name or a provider's key that has
  // lower-case letters.
  const keepsCase = !isVariable(given.entry.origin) && /[a-z]/.test(given.rest);
  for (const { head, tail, isKeyBoundary } of cutsOf(given.rest)) {
    for (const [key, slot, isKnown] of keysFor(outer, head, container, keepsCase)) {
      const patch = { ...given, rest: tail };
      if (slot.isSecret && tail.toUpperCase() === 'FILE' && isVariable(given.entry.origin)) {
        const standing = isKnown ? STANDING.knownFile : STANDING.newFile;
        if (shapeOf(slot).kind !== 'record')
          steps.push({ key, slot, patch: { ...patch, rest: '', isFile: true }, standing });
      }
      if (!reaches(slot, patch, container.children?.get(key), isKeyBoundary)) continue;
      const ofNew =
        tail === '' ? STANDING.newWhole : STANDING[isKeyBoundary ? 'newBeforeDouble' : 'new'];
      steps.push({ key, slot, patch, standing: isKnown ? STANDING.known : ofNew });
    }
  }
  return steps;
}

/** The best ways to read the start of a patch: one, none if it leads nowhere, or several if it is ambiguous. */
export function bestSteps(outer: Slot, patch: Patch, container: Container): Step[] {
  const steps = stepsInto(outer, patch, container);
  const best = Math.min(...steps.map(({ standing }) => standing));
  return steps.filter(({ standing }) => standing === best);
}
