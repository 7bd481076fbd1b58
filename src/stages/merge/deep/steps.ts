// Works out which key the next words of a variable's name stand for. For example, `NPM_TOKEN` may
// be the key `npm` and then the key `token`.

import type { Entry } from '../../../base/entries/entry.js';
import { isVariable, isCommandLine, type Origin } from '../../../base/entries/origin.js';
import { itemsOf, membersOf, stringOf } from '../../../base/entries/raw.js';
import { variableCase } from '../../../base/text/names.js';
import type { Type } from '../../../types/type.js';
import { itemSlot, memberSlot, shapeOf, type Slot, type Variant } from '../slot.js';
import type { Children } from './children.js';
import type { Part } from './part.js';

/** A variable that reaches inside a value, with the words of its name that are still to be placed. */
export interface Patch {
  readonly entry: Entry;
  readonly rest: string;
  /** Its name ends in `_FILE`, and its value names the file that holds the value. */
  readonly isFile?: boolean;
  /** Its command has `fileVariables`, so each field of a record has a `_FILE` form. */
  readonly hasFileForms?: boolean;
  /** It may be meant for another program. */
  readonly mayBeForeign?: boolean;
}

/** One way to read the start of a patch. A lower `standing` wins. */
export interface Step {
  readonly key: string;
  readonly slot: Slot;
  readonly patch: Patch;
  readonly standing: number;
  /** Its words are an old name of a record's field. */
  readonly isFormer?: boolean;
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

/** The ways to cut a name in two. With a `divider` there is only one. */
function cutsOf(rest: string, divider: string | undefined): Cut[] {
  if (divider !== undefined) {
    const [head = '', ...tail] = rest.split(divider);
    return [{ head, tail: tail.join(divider), isKeyBoundary: true }];
  }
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

function isAmongKeys(keys: readonly string[], words: string): boolean {
  return keys.some((key) => variableForm(key) === variableForm(words));
}

/** Whether the words of a patch that lead to a slot are an old name of the record's field there. */
function isFormerName({ member }: Slot, words: string): boolean {
  return member?.field.former !== undefined && !isAmongKeys(member.field.keys, words);
}

/**
 * Whether a text that is no JSON object has the form of a value of a type. A list or a map is left to
 * refuse the text itself, unless that may be another program's.
 */
function mayTakeText(type: Type, text: string, patch: Patch): boolean {
  const { kind, members, item } = type;
  if (members !== undefined) return members.some((member) => mayTakeText(member, text, patch));
  if (item === undefined || !patch.mayBeForeign) return kind !== 'object';
  if (kind !== 'map') return /^\s*\[/.test(text) || mayTakeText(item, text, patch);
  return text.includes('=') || type.traits.takesBareKeys === true;
}

/** Whether the rest of a patch can lead to a place in a slot. `existing` is what is there now. */
function reaches(slot: Slot, patch: Patch, existing?: Part, isForced = false): boolean {
  const shape = shapeOf(slot);
  if (patch.rest === '') {
    const text = stringOf(patch.entry);
    // A flag names its place exactly, so a wrong value is left for the type to refuse.
    if (isCommandLine(patch.entry.origin)) return true;
    if (text === undefined || /^\s*(\{|\$\{|null$)/.test(text)) return true;
    return slot.member?.field.kind !== 'nested' && mayTakeText(slot.type, text, patch);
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
  readonly children?: Children;
  /** Its keys, by their `variableForm`. */
  readonly keys?: ReadonlyMap<string, readonly string[]>;
}

/**
 * A new key is put in lower case, unless it has lower-case letters and comes from a file's name, a
 * provider's key, or a variable with an `envSeparator`.
 */
function newKeyOf(head: string, rest: string, origin: Origin): string {
  if (origin.divider !== undefined) return /\p{Ll}/u.test(head) ? head : head.toLowerCase();
  return !isVariable(origin) && /[a-z]/.test(rest) ? head : head.toLowerCase();
}

/**
 * Returns the keys that `head`, the first words of a name, may stand for. Each comes with its slot,
 * and with whether it is known: a field, an index, or a key that the value already has.
 */
function keysFor(
  outer: Slot,
  head: string,
  container: Container,
  { entry: { origin }, rest }: Patch,
): [key: string, slot: Slot, isKnown: boolean][] {
  const shape = shapeOf(outer);
  const { variant } = container;
  if (shape.kind === 'leaf') return [];
  if (variant !== undefined) {
    const fields = variant.section.fields.filter(
      ({ kind, keys, former }) =>
        kind !== 'extra' && isAmongKeys([...keys, ...(former?.keys ?? [])], head),
    );
    return fields.map((field) => [field.name, memberSlot(outer, variant, field), true]);
  }
  const slot = 'item' in shape ? shape.item : { ...outer, member: undefined };
  if (shape.kind === 'list' || container.isList)
    return /^\d+$/.test(head) ? [[head.replace(/^0+(?=.)/, ''), slot, true]] : [];
  // A flag spells a key exactly, as a file does.
  const isExact = origin.divider !== undefined && container.children?.has(head) === true;
  if (isExact || isCommandLine(origin)) return [[head, slot, isExact]];
  const alike = container.keys?.get(variableForm(head)) ?? [];
  const spelled = alike.filter((key) => key.toUpperCase() === head.toUpperCase());
  if (alike.length === 0) return [[newKeyOf(head, rest, origin), slot, false]];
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

/** The ways to read the rest of a variable's name as a key and `_FILE`. */
function fileSteps(outer: Slot, given: Patch, container: Container): Step[] {
  const { origin } = given.entry;
  const fileForm = origin.divider === undefined ? /^(.*[^_])(?:_+|\.)FILE$/i : /^(.*[^_])_?FILE$/i;
  const [, head] = (isVariable(origin) && fileForm.exec(given.rest)) || [];
  if (head === undefined || head.includes('__')) return [];
  const steps: Step[] = [];
  for (const [key, slot, isKnown] of keysFor(outer, head, container, given)) {
    const hasFileForm = slot.isSecret || (given.hasFileForms && slot.member !== undefined);
    // A new key such as `profile` only happens to end in those letters.
    const isMeant = isKnown || !/^[a-z]/i.test(given.rest.slice(head.length));
    if (!hasFileForm || !isMeant || shapeOf(slot).kind === 'record') continue;
    const standing = isKnown ? STANDING.knownFile : STANDING.newFile;
    steps.push({
      key,
      slot,
      patch: { ...given, rest: '', isFile: true },
      standing,
      isFormer: isFormerName(slot, head),
    });
  }
  return steps;
}

/** Whether a variable is the `_FILE` form of a record's deep secret. As for any field, that wins over a key `file`. */
function isOwnFileForm(
  { member, isSecret }: Slot,
  tail: string,
  { entry: { origin }, rest }: Patch,
): boolean {
  const isDeepSecret = isSecret && member?.field.deep === true && member.field.type.kind === 'map';
  return isDeepSecret && isVariable(origin) && tail === 'FILE' && !rest.endsWith('__FILE');
}

/** Every way to read the start of a patch as a key of the value in a slot. */
function stepsInto(outer: Slot, given: Patch, container: Container): Step[] {
  const steps = container.variant ? flattenedSteps(outer, given, container.variant) : [];
  for (const { head, tail, isKeyBoundary } of cutsOf(given.rest, given.entry.origin.divider)) {
    for (const [key, slot, isKnown] of keysFor(outer, head, container, given)) {
      if (isOwnFileForm(slot, tail, given)) continue;
      // A copy made by spreading would take more memory.
      const { entry, isFile, hasFileForms, mayBeForeign } = given;
      const patch = { entry, rest: tail, isFile, hasFileForms, mayBeForeign };
      if (!reaches(slot, patch, container.children?.get(key), isKeyBoundary)) continue;
      const ofNew =
        tail === '' ? STANDING.newWhole : STANDING[isKeyBoundary ? 'newBeforeDouble' : 'new'];
      steps.push({
        key,
        slot,
        patch,
        standing: isKnown ? STANDING.known : ofNew,
        isFormer: isFormerName(slot, head),
      });
    }
  }
  return [...steps, ...fileSteps(outer, given, container)];
}

/** The best ways to read the start of a patch: one, none if it leads nowhere, or several if it is ambiguous. */
export function bestSteps(outer: Slot, patch: Patch, container: Container): Step[] {
  const steps = stepsInto(outer, patch, container);
  const best = Math.min(...steps.map(({ standing }) => standing));
  return steps.filter(({ standing }) => standing === best);
}

/** The slots that a patch may end at, going by the types alone. There are several if the variants of a record share a key. */
export function slotsReached(slot: Slot, patch: Patch): Slot[] {
  const shape = shapeOf(slot);
  if (patch.rest === '') return [slot];
  if (shape.kind === 'data') return [itemSlot(slot)];
  const containers =
    shape.kind === 'record' ? shape.variants.map((variant) => ({ variant })) : [{}];
  const steps = containers.flatMap((container) => bestSteps(slot, patch, container));
  return steps.flatMap((step) => slotsReached(step.slot, step.patch));
}
