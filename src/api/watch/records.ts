// Tells which record of the last config a record of a reload continues.

import { winnersOf } from '../../base/entries/chain.js';
import { placeKey, type Entry } from '../../base/entries/entry.js';
import { isParsed, unwrap } from '../../base/entries/parsed.js';
import { itemsOf, stringOf } from '../../base/entries/raw.js';
import { answerOf } from '../../base/values/promises.js';
import { isObject, isPlainRecord, tagOf } from '../../base/values/shape.js';
import type { Built } from '../../draft/built.js';
import type { Draft } from '../../draft/draft.js';
import { valuesInside } from '../../output/wording/masking.js';
import type { Plan } from '../../spec/plan/plan.js';
import type { FieldSpec } from '../../spec/spec.js';
import { builtOf } from '../../stages/freeze/provenance.js';
import { parsedFirst } from '../../stages/merge/expand/expand.js';
import { partsOf } from '../../types/parts.js';

/** The records in a value, without those that lie in another record. */
function recordsIn(value: unknown, seen = new Set<unknown>()): Built[] {
  if (!isObject(value) || seen.has(value)) return [];
  seen.add(value);
  const built = builtOf(value);
  if (built !== undefined) return [built];
  const isCollection =
    isPlainRecord(value) || itemsOf(value) !== undefined || tagOf(value) === 'Map';
  return isCollection ? valuesInside(value).flatMap((part) => recordsIn(part, seen)) : [];
}

/** What was given for a record, as a text to compare. */
function contentOf({ raw }: Entry): unknown {
  return answerOf(() => JSON.stringify(unwrap(raw))).result;
}

/** The objects that the sources give to a field. */
class GivenObjects {
  readonly contents = new Set<unknown>();
  private readonly places = new Map<unknown, string>();

  constructor(draft: Draft, field: FieldSpec) {
    const head = draft.entryOf(field);
    for (const entry of head === undefined ? [] : winnersOf(field, head))
      this.add(parsedFirst(entry, stringOf(entry) ?? '', field.type) ?? entry, '');
  }

  /** The keys that lead to an object from its field, such as `.eu[0]`. */
  placeOf({ raw, key }: Entry): string {
    return this.places.get(raw) ?? key;
  }

  private add(entry: Entry, place: string): void {
    const isData = isParsed(entry.raw) || isPlainRecord(entry.raw) || Array.isArray(entry.raw);
    const parts = isData && !this.places.has(entry.raw) ? partsOf(entry) : undefined;
    if (parts === undefined) return;
    const isList = itemsOf(entry.raw) !== undefined;
    this.places.set(entry.raw, place);
    if (isListItem(place)) this.contents.add(contentOf(entry));
    for (const [key, part] of parts)
      this.add(part, isList ? `${place}[${key}]` : `${place}.${key}`);
  }
}

function isListItem(place: string): boolean {
  return /\[\d+\]$/.test(place);
}

/** Matches the records of one field. Each earlier record is continued by at most one. */
export class RecordMatcher {
  private readonly given: GivenObjects;
  private readonly byPlace: ReadonlyMap<unknown, Built[]>;
  private readonly byContent: ReadonlyMap<unknown, Built[]>;
  /** For each earlier record that is continued: by which object. An object may be converted several times. */
  private readonly heirs = new Map<Built, string>();

  constructor(holder: Built, draft: Draft, field: FieldSpec) {
    const earlier = new GivenObjects(holder.draft, field);
    const isSameField = holder.draft.plan.fields[field.index] === field;
    const byPlace = new Map<unknown, Built[]>();
    const byContent = new Map<unknown, Built[]>();
    this.given = new GivenObjects(draft, field);
    for (const record of isSameField ? recordsIn(holder.values[field.index]) : []) {
      const { base } = record.draft;
      if (base === undefined) continue;
      const [place, content] = [earlier.placeOf(base), contentOf(base)];
      const hasMoved = isListItem(place) && this.given.contents.has(content);
      addTo(byContent, content, record);
      // An item that is still in its list must not leave its values to the one that has taken its position.
      if (!hasMoved) addTo(byPlace, place, record);
    }
    [this.byPlace, this.byContent] = [byPlace, byContent];
  }

  /** An item of a list continues one with the same content, or else the one at its position. Any other record goes by its keys. */
  predecessorOf(object: Entry, plan: Plan): Built | undefined {
    const place = this.given.placeOf(object);
    const heir = `${placeKey(object)} ${place}`;
    const isFree = (record: Built): boolean =>
      record.draft.plan.top === plan.top && (this.heirs.get(record) ?? heir) === heir;
    const alike = isListItem(place) ? this.byContent.get(contentOf(object)) : undefined;
    const found = alike?.find(isFree) ?? this.byPlace.get(place)?.find(isFree);
    if (found !== undefined) this.heirs.set(found, heir);
    return found;
  }
}

function addTo(groups: Map<unknown, Built[]>, key: unknown, record: Built): void {
  const group = groups.get(key) ?? [];
  group.push(record);
  groups.set(key, group);
}
