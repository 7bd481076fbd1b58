import { isImplied, isDefault } from '../../base/entries/origin.js';
import { itemsOf, membersOf, textOf } from '../../base/entries/raw.js';
import { setOwn } from '../../base/values/shape.js';
import { shownValue } from '../../draft/shown.js';
import { isInside, isSection, pathFrom } from '../../spec/queries.js';
import { builtOf, provenanceOf } from '../../stages/freeze/provenance.js';
import { joinItems } from '../../types/split.js';
import { runsUserCode, type Type } from '../../types/type.js';
import { wasAwaited } from './awaited.js';

/** How a value is written. */
export interface HowToWrite {
  readonly secrets: boolean;
  /** It will be merged into its default key by key, so that the default need not be written. */
  readonly isMerged: boolean;
}

/** A list replaces its default as a whole, so its items must say everything. */
function forItemsOf({ kind }: Type, how: HowToWrite): HowToWrite {
  return kind === 'map' ? how : { ...how, isMerged: false };
}

/** All the results, or nothing if one is missing. */
export function everyOf<T>(results: readonly (T | undefined)[]): T[] | undefined {
  return results.includes(undefined) ? undefined : (results as T[]);
}

/** The member of a union that has the shape of the value. */
function memberFor(type: Type, value: unknown): Type {
  const fits = (member: Type): boolean => {
    if (member.class !== undefined) return value instanceof member.class;
    if (member.item === undefined) return !builtOf(value) && member.format(value) !== undefined;
    return (member.kind === 'map' ? membersOf(value) : itemsOf(value)) !== undefined;
  };
  return type.members?.find(fits) ?? type;
}

/** The given fields of a `t.object` config, as JSON that binds to it again. */
function recordOf(config: object, how: HowToWrite): object | undefined {
  const { built, section } = provenanceOf('toArgv', config);
  const { draft, values } = built;
  const record = {};
  for (const field of draft.plan.fields) {
    const entry = draft.entryOf(field);
    const isLeftOut =
      entry === undefined || isImplied(entry.origin) || (draft.isSecret(field) && !how.secrets);
    const isUnset = field.nullable && values[field.index] === null;
    if (isLeftOut || (isSection(field) && !isUnset) || !isInside(field, section.path)) continue;
    // A default is what such a type gives, not what it takes, and writing it would have it fetched or decoded.
    const mayBeAwaited = draft.waiter !== undefined && runsUserCode(field.type);
    if (how.isMerged && mayBeAwaited && isDefault(entry.origin)) continue;
    const value = shownValue(draft, field, values[field.index]);
    const typed = wasAwaited(field.type, draft) ? textOf(entry?.raw) : undefined;
    const data =
      typed ?? (field.kind === 'extra' || isUnset ? value : dataOf(field.type, value, how));
    if (data === undefined) return undefined;
    if (field.kind === 'extra')
      for (const [key, extra] of membersOf(data) ?? []) setOwn(record, key as string, extra);
    else setOwn(record, pathFrom(section.path, field), data);
  }
  return record;
}

function dataOf(declared: Type, value: unknown, how: HowToWrite): unknown {
  const type = memberFor(declared, value);
  const { item } = type;
  if (type.kind === 'object') return builtOf(value) ? recordOf(value as object, how) : undefined;
  // Inside JSON, the text of a number would read as a string that was meant to stay one.
  if (type.kind === 'json' && typeof value !== 'string' && value !== null) return value;
  if (item === undefined) return type.format(value);
  if (type.kind !== 'map')
    return everyOf((itemsOf(value) ?? []).map((part) => dataOf(item, part, forItemsOf(type, how))));
  const pairs = Array.from(
    membersOf(value) ?? [],
    ([key, part]) => [key as string, dataOf(item, part, how)] as const,
  );
  return pairs.some(([, data]) => data === undefined) ? undefined : Object.fromEntries(pairs);
}

/** The texts that gather into the value: one for a single value, and one an item for a list. */
export function textsOf(declared: Type, value: unknown, how: HowToWrite): string[] | undefined {
  const type = memberFor(declared, value);
  const { item, separator } = type;
  if (item === undefined) {
    const data = dataOf(type, value, how);
    return data === undefined
      ? undefined
      : [typeof data === 'string' ? data : JSON.stringify(data)];
  }
  const parts =
    type.kind === 'map'
      ? Array.from(membersOf(value) ?? [], ([key, part]) =>
          textsOf(item, part, how)?.map((text) => `${String(key)}=${text}`),
        )
      : (itemsOf(value) ?? []).map((part) => textsOf(item, part, forItemsOf(type, how)));
  const texts = everyOf(parts)?.flat();
  return texts === undefined || separator === undefined ? texts : [joinItems(texts, separator)];
}
