import {
  childEntry,
  innerEntry,
  rootEntry,
  withRaw,
  type Entry,
} from '../../../base/entries/entry.js';
import type { Origin } from '../../../base/entries/origin.js';
import { Parsed } from '../../../base/entries/parsed.js';
import { membersOf, textOf, type Pair } from '../../../base/entries/raw.js';
import { MAX_WORDS, checkDepth } from '../../../base/errors/limits.js';
import { isList, isObject, isPlainRecord } from '../../../base/values/shape.js';
import type { Draft } from '../../../draft/draft.js';
import { fieldOfMatch, findByName } from '../../../spec/plan/names.js';
import type { Plan } from '../../../spec/plan/plan.js';
import { storeTableOf } from '../../../spec/plan/spellings.js';
import { isSection } from '../../../spec/queries.js';
import { underFormerName } from '../former.js';
import { isPair } from '../objects/object.js';
import { readField, readRootKeys } from '../objects/record.js';
import { refusesFile } from '../objects/unknown-key.js';
import { isStoredText, storedText } from '../text.js';
import { fieldsThatChooseFiles, keepUnchanged } from '../unchanged.js';

/**
 * Wraps a provider's numbers, lists and plain objects as `Parsed`, so that they are read like a
 * file's: `30` for a duration then lacks a unit, and is not milliseconds. Other values pass as they
 * are.
 */
function asStored(value: unknown, depth: number, done: Map<object, Parsed>): unknown {
  if (typeof value === 'number') return new Parsed(value, 0, String(value));
  if (!isList(value) && !isPlainRecord(value) && !(value instanceof Map)) return value;
  checkDepth(depth);
  const inner = (part: unknown): Parsed => asStored(part, depth + 1, done) as Parsed;
  const parsed =
    done.get(value) ??
    new Parsed(
      isList(value)
        ? value.map(inner)
        : new Map(Array.from(membersOf(value) ?? [], ([key, part]) => [String(key), inner(part)])),
      0,
    );
  done.set(value, parsed);
  return parsed;
}

/**
 * Returns the keys and values of a provider's result, or `undefined` if it is neither an object nor
 * an iterable of pairs, or has too many.
 */
export function pairsOf(result: unknown): [string, unknown][] | undefined {
  if (result === undefined || result === null) return [];
  const isIterable = isObject(result) && Symbol.iterator in result;
  const members = isIterable ? (result as unknown as Iterable<unknown>) : membersOf(result);
  const pairs: [string, unknown][] = [];
  const done = new Map<object, Parsed>();
  for (const pair of members ?? [undefined]) {
    if (!isPair(pair) || pairs.length === MAX_WORDS) return undefined;
    pairs.push([pair[0], asStored(pair[1], 0, done)]);
  }
  return pairs;
}

/**
 * Nests a provider's flat key under the commands that it starts with, as a file would have it:
 * `serve.port` becomes `serve: { port }`.
 */
function nestedUnderCommands(plan: Plan, key: string, raw: unknown): [string, unknown] {
  const [name = '', ...rest] = key.split('.');
  const head = rest.length === 0 ? undefined : plan.headNamed(name);
  if (head === undefined) return [key, raw];
  if (head.class === undefined) return [name, undefined];
  return [name, new Map([nestedUnderCommands(plan.child(head), rest.join('.'), raw)])];
}

/** Reads one key of a provider's or a loader's result. */
export function readStoreKey(draft: Draft, root: Entry, key: string, raw: unknown): void {
  const place = findByName(storeTableOf(draft.plan), key);
  const field = fieldOfMatch(place);
  const given = childEntry(root, key, raw);
  const isRenamed = place.isFormer && field !== undefined && !isSection(field) && raw !== undefined;
  const entry = isRenamed ? underFormerName(draft, field, given) : given;
  // A section, another command's key and an unknown key are all read as a file's are.
  if (field === undefined || isSection(field))
    readRootKeys(draft, root, [nestedUnderCommands(draft.plan.top, key, raw)]);
  else if (place.inside === undefined) readField(draft, field, entry);
  else if (refusesFile(draft, field, entry)) return;
  else if (isStoredText(entry)) draft.add(field, innerEntry(storedText(entry), place.inside));
  else if (raw !== undefined)
    draft.add(field, innerEntry(withRaw(entry, textOf(raw) ?? raw), place.inside));
}

/** The key of a store as a file would have it, for a check of its spelling. Nothing if it is known to be right. */
export function asKeyOfFile(plan: Plan, [key, raw]: Pair): Pair[] {
  const field = fieldOfMatch(findByName(storeTableOf(plan), key));
  return field === undefined || isSection(field) ? [nestedUnderCommands(plan.top, key, raw)] : [];
}

/** Reads what a provider gave: keys as a file has them, or the paths of fields. */
export function readResult(draft: Draft, origin: Origin, pairs: readonly Pair[]): void {
  const root = rootEntry(undefined, origin);
  const refuseChanges = keepUnchanged(draft, fieldsThatChooseFiles(draft.plan));
  for (const [key, raw] of pairs) readStoreKey(draft, root, key, raw);
  refuseChanges('provider');
}
