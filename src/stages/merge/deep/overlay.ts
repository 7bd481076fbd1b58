// Merges the value that one source gives to a deep field into the value from the lower sources.

import {
  childEntry,
  isUnsetting,
  unsettingEntry,
  type Entry,
} from '../../../base/entries/entry.js';
import { isParsed } from '../../../base/entries/parsed.js';
import { isAbsent, itemsOf, membersOf, stringOf } from '../../../base/entries/raw.js';
import { checkDepth } from '../../../base/errors/limits.js';
import { isDeepEqual } from '../../../base/values/equal.js';
import { fieldOfMatch, findByName, type NameMatch } from '../../../spec/plan/names.js';
import { extraFieldOf, keyTableOf } from '../../../spec/plan/spellings.js';
import { chooseVariant } from '../../../spec/plan/variants.js';
import { pathFrom } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { fromJsonText } from '../../../types/json.js';
import { composed, partsOf } from '../../../types/parts.js';
import { FAILED, hasDeclaredParts } from '../../../types/type.js';
import { isNotedAsLost } from '../../check/suspicions/lost-texts.js';
import { builtOf } from '../../freeze/provenance.js';
import { formerOrigin } from '../../read/former.js';
import { itemSlot, memberSlot, shapeOf, variantsOf, type Slot, type Variant } from '../slot.js';
import { Children } from './children.js';
import { noteLostSecrets } from './lost-secrets.js';
import { newPart, type Merging, type Part } from './part.js';

/**
 * Fills in the placeholders of an entry's text, and parses it if it is a JSON object or list. Any
 * other text stays text, for its type to accept or refuse.
 */
function structured({ context, expand }: Merging, given: Entry, slot: Slot): Entry {
  if (given.ready || stringOf(given) === undefined) return given;
  const entry = expand(given, slot);
  if (!/^\s*[[{]/.test(stringOf(entry) ?? '')) return entry;
  const parsed = context.attempt(() => fromJsonText(entry, slot.type, context));
  return parsed === FAILED ? entry : (parsed as Entry);
}

/**
 * Opens a part that is one parsed object, if `needsNoPart` holds for all its values. Returns whether it
 * did.
 */
function openPlainObject(part: Part, slot: Slot, needsNoPart: (raw: unknown) => boolean): boolean {
  const [object, second] = part.entries;
  if (second !== undefined || !isParsed(object?.raw)) return false;
  const members = object.raw.value;
  if (!(members instanceof Map)) return false;
  for (const raw of members.values()) if (!needsNoPart(raw)) return false;
  part.children = Children.of(object, slot);
  return true;
}

const isGivenValue = (raw: unknown): boolean => isParsed(raw) && !isAbsent(raw);

function openCollection({ context, expand }: Merging, part: Part, item: Slot): boolean {
  const { type } = part.slot;
  const holdsLeaves = type.kind === 'map' && ['leaf', 'data'].includes(shapeOf(item).kind);
  if (holdsLeaves && openPlainObject(part, item, isGivenValue)) return true;
  part.entries = part.entries.map((entry) =>
    stringOf(entry) === undefined ? entry : expand(entry, part.slot),
  );
  const pieces = context.attempt(() => type.split?.(part.entries, context));
  if (pieces === FAILED) return false;
  part.isList = type.kind !== 'map';
  part.children = new Children();
  for (const [key, entries] of pieces as Map<string, Entry[]>)
    part.children.set(key, newPart(item, entries));
  return true;
}

/**
 * Whether a value in a default instance only repeats the field's initial value, and so does not
 * count as given. The value of a required field, or of one with choices, always counts.
 */
function isOwnDefault(field: FieldSpec, entry: Entry): boolean {
  const alwaysCounts = field.required || field.type.choices !== undefined;
  return entry.ready && !alwaysCounts && isDeepEqual(entry.raw, field.default);
}

/**
 * Whether the object is a bound config in which this field was derived. Such a value is dropped, so
 * that it is derived again from the merged fields.
 */
function wasDerived(field: FieldSpec, { raw }: Entry): boolean {
  return field.derive !== undefined && builtOf(raw)?.draft.notes?.derivations.has(field) === true;
}

/** Adds one key of an object to a record. A flat key such as `db.host` goes into the part of its section. */
function addRecordKey(
  merging: Merging,
  part: Part,
  variant: Variant,
  field: FieldSpec,
  entry: Entry,
): void {
  const { section } = variant;
  const children = (part.children ??= new Children());
  const [name = '', ...inner] = pathFrom(section.path, field).split('.');
  const own = section.fields.find((each) => each.name === name) ?? field;
  const value = inner.length === 0 ? entry : composed(entry, [[inner.join('.'), entry]], false);
  const earlier = children.get(name);
  const [first] = earlier?.entries ?? [];
  const isRepeat = first !== undefined && first.origin.rank.age === entry.origin.rank.age;
  if (isRepeat && own.kind !== 'nested') merging.context.chooseRepeated(first, entry);
  children.set(
    name,
    layOver(merging, earlier, newPart(memberSlot(part.slot, variant, own), [value])),
  );
}

/** Whether the field that tells the variants in a slot apart accepts this value. */
export function acceptsKind(
  { context, expand }: Merging,
  slot: Slot,
  { type }: FieldSpec,
  kind: Entry,
): boolean {
  return (
    context.attempt(() => type.convert(expand(kind, itemSlot(slot, type)), context)) !== FAILED
  );
}

/**
 * Chooses the variant of an object in a slot. An object that names no kind keeps the variant of the
 * `lower` value, if it can be of that variant.
 */
function variantOf(
  merging: Merging,
  slot: Slot,
  object: Entry,
  lower: Variant | undefined,
): Variant | undefined {
  const variants = variantsOf(slot);
  if (variants.length < 2) return variants[0];
  const accepts = (field: FieldSpec, kind: Entry): boolean =>
    acceptsKind(merging, slot, field, kind);
  const plans = variants.map(({ plan }) => plan);
  return variants[chooseVariant(plans, object, accepts, lower?.plan).index];
}

/** Warns that a source has used an old name of a record's field, and returns the entry at the rank of such a name. */
export function underFormerMember({ context }: Merging, member: FieldSpec, entry: Entry): Entry {
  context.draft.warn({ kind: 'former-name', field: context.field, member, entry });
  return { ...entry, origin: formerOrigin(entry.origin) };
}

function openRecord(merging: Merging, part: Part, variant: Variant, object: Entry): void {
  const { plan, section } = variant;
  const isInstance = object.raw instanceof section.class;
  const unknown = itemSlot(part.slot);
  part.variant = variant;
  part.children = new Children();
  const matchOf = (key: string): NameMatch => findByName(keyTableOf(plan, section), key);
  const keys = [...(partsOf(object) ?? [])];
  // Old names go first, so that a new name is laid over them.
  if (plan.hasFormerNames)
    keys.sort(([a], [b]) => Number(!matchOf(a).isFormer) - Number(!matchOf(b).isFormer));
  for (const [key, given] of keys) {
    const match = matchOf(key);
    const target = fieldOfMatch(match);
    const entry = target && match.isFormer ? underFormerMember(merging, target, given) : given;
    if (target === undefined) {
      // Unknown keys are kept, for the record's own bind to handle. Of an instance, only the keys
      // in its `@Extra` field are kept.
      const kept =
        isInstance && extraFieldOf(plan, section)?.name === key ? partsOf(entry) : undefined;
      for (const [name, each] of kept ?? (isInstance ? [] : [[key, entry] as const]))
        part.children.set(name, newPart(unknown, [each]));
    } else if (
      entry.raw !== undefined &&
      !isOwnDefault(target, entry) &&
      !wasDerived(target, object)
    ) {
      const unsets = target.nullable && isAbsent(entry.raw);
      addRecordKey(merging, part, variant, target, unsets ? unsettingEntry(entry) : entry);
    }
  }
}

/** Splits a part into its children. Returns false if it has none, being a scalar or malformed. */
export function splitPart(merging: Merging, part: Part, lower?: Variant): boolean {
  const shape = shapeOf(part.slot);
  const last = part.entries.at(-1);
  if (part.children !== undefined) return true;
  if (shape.kind === 'leaf' || last === undefined || isAbsent(last.raw)) return false;
  if (shape.kind === 'map' || shape.kind === 'list')
    return openCollection(merging, part, shape.item);
  const object = structured(merging, last, part.slot);
  part.entries = [object];
  if (shape.kind === 'record') {
    const variant = membersOf(object.raw) && variantOf(merging, part.slot, object, lower);
    if (variant !== undefined) openRecord(merging, part, variant, object);
    return variant !== undefined;
  }
  if (openPlainObject(part, part.slot, isParsed)) return true;
  const parts = partsOf(object);
  if (parts === undefined) return false;
  part.isList = itemsOf(object.raw) !== undefined;
  part.children = new Children();
  for (const [key, entry] of parts) part.children.set(key, newPart(part.slot, [entry]));
  return true;
}

/**
 * Whether a part is a `null` that counts as not given. Every `null` does, unless it is in free JSON
 * data or unsets a nullable field.
 */
function isIgnoredNull({ entries, slot }: Part): boolean {
  const isData = shapeOf(slot).kind === 'data' && slot.member === undefined;
  return !isData && entries.every((entry) => isAbsent(entry.raw) && !isUnsetting(entry));
}

function warnOfNull({ context }: Merging, lower: Part, entry: Entry): void {
  const { draft, field } = context;
  if (!lower.history.every(({ ready }) => ready) && !isNotedAsLost(draft, entry))
    draft.warn({ kind: 'ignored-null', field, entry, isInner: true });
}

/**
 * Warns of each key that `higher` sets to `null` and that keeps its lower value. It looks at the
 * raw entries, because splitting a map drops its `null` members.
 */
function warnOfNullKeys(merging: Merging, lower: Part, higher: Part): void {
  for (const object of higher.entries) {
    for (const [name, raw] of membersOf(object.raw) ?? []) {
      const key = String(name);
      const kept = higher.children?.has(key) ? undefined : lower.children?.get(key);
      if (kept && raw !== undefined) warnOfNull(merging, kept, childEntry(object, key, raw));
    }
  }
}

/** The part that results when `higher` is laid over `lower`, which it may change. */
export function layOver(merging: Merging, lower: Part | undefined, higher: Part, depth = 0): Part {
  if (lower === undefined) return higher;
  checkDepth(depth);
  const [entry] = higher.history;
  if (entry !== undefined && isIgnoredNull(higher)) {
    warnOfNull(merging, lower, entry);
    return lower;
  }
  const canMerge =
    shapeOf(higher.slot).kind !== 'list' && splitPart(merging, lower) && !lower.isList;
  const isAlike =
    canMerge &&
    splitPart(merging, higher, lower.variant) &&
    !higher.isList &&
    higher.variant?.section === lower.variant?.section;
  if (!isAlike) return replaced(merging, lower, higher);
  if (shapeOf(higher.slot).kind === 'map') warnOfNullKeys(merging, lower, higher);
  lower.children?.takeOver(higher.children as Children, (below, above) =>
    layOver(merging, below, above, depth + 1),
  );
  lower.history.push(...higher.history);
  lower.isMerged = true;
  return lower;
}

/**
 * Reports the error of a map, list or record that could not be split into its parts. A higher
 * source is about to replace it, and its values would otherwise be lost without a message.
 */
export function refuseMalformed({ context }: Merging, { slot, entries, children }: Part): void {
  const { type } = slot;
  const [entry] = entries;
  const hasParts = hasDeclaredParts(type);
  if (!hasParts || children !== undefined || entry === undefined || isAbsent(entry.raw)) return;
  if (context.draft.hasFailed(context.field)) return;
  if (type.split === undefined) type.convert(entry, context);
  else type.split(entries, context);
}

function replaced(merging: Merging, lower: Part, higher: Part): Part {
  const isUnset = higher.entries.some(isUnsetting);
  if (!isUnset && shapeOf(higher.slot).kind !== 'list') refuseMalformed(merging, lower);
  // Add to the lower history in place. Copying it for each source would take quadratic time.
  lower.history.push(...higher.history);
  const replacement = { ...higher, history: lower.history };
  noteLostSecrets(merging, lower, replacement);
  return replacement;
}
