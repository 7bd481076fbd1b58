import { childEntry, withRaw, type Entry } from '../base/entries/entry.js';
import { isCommandLine } from '../base/entries/origin.js';
import { itemsOf, stringOf } from '../base/entries/raw.js';
import { Refusal } from '../base/errors/refusal.js';
import { lock } from '../base/values/lock.js';
import { arrayOfLength } from '../base/values/shape.js';
import {
  checkSize,
  defineCollection,
  isWholeFile,
  isWholeText,
  splittingOf,
  type CollectionOptions,
} from './collection.js';
import type { Context } from './context.js';
import { fromJsonText } from './json.js';
import { splitItems } from './split.js';
import { FAILED, convertEntry, type Type } from './type.js';

/** Whether a text is a JSON list: it starts with a bracket that does not open an IPv6 address. */
function isJsonList(text: string): boolean {
  return /^\s*\[/.test(text) && !/^\s*\[[\da-f.]*:[\w:.%]*\]/i.test(text);
}

/** Whether the text of a file can be a value of the type, or its only item. */
function takesFileText({ kind, item, members = [] }: Type): boolean {
  if (item !== undefined) return kind !== 'map' && takesFileText(item);
  return kind === 'fileText' || members.some(takesFileText);
}

/** Adds the entries of the items in one occurrence. Returns false after reporting an error. */
function addItems(items: Entry[], given: Entry, type: Type, context: Context): boolean {
  // A file that is the value itself is one text, whatever brackets and commas it has.
  if (isWholeFile(given) && takesFileText(type)) {
    items.push(given);
    return true;
  }
  const isJson = isWholeText(given) && isJsonList(given.raw as string);
  const hint = '; for an item that starts with [, put the item in double quotes';
  const entry = isJson ? fromJsonText(given, type, context, hint) : given;
  if (entry === FAILED) return false;
  const text = stringOf(entry);
  const parts = text === undefined ? itemsOf(entry.raw) : undefined;
  // Text that opens a JSON object is one record, whatever separators and quotes it has.
  const isRecord = type.item!.class !== undefined && text?.trimStart().startsWith('{');
  const splitting = entry.ready || isRecord ? undefined : splittingOf(entry, type.separator);
  if (parts !== undefined) {
    for (let at = 0; at < parts.length; at++) items.push(childEntry(entry, at, parts[at]));
  } else if (text === undefined || splitting === undefined) {
    items.push(entry);
  } else {
    const texts = splitItems(text, splitting);
    if (texts instanceof Refusal) {
      context.refuse(entry, type, texts);
      return false;
    }
    const hasKeys = isWholeText(entry);
    texts.forEach((part, at) =>
      items.push(hasKeys ? childEntry(entry, at, part) : withRaw(entry, part)),
    );
  }
  return true;
}

/**
 * Groups entries by the occurrence of their flag. In a list of lists each group becomes one item,
 * so `--point 1 2 --point 3 4` has two items.
 */
function byOccurrence(entries: readonly Entry[]): Entry[][] {
  const groups: Entry[][] = [];
  let previous: Entry | undefined;
  for (const entry of entries) {
    const isNextWord =
      entry.origin === previous?.origin &&
      entry.flagWord === previous.flagWord &&
      entry.word !== previous.word;
    if (isNextWord && isCommandLine(entry.origin)) groups.at(-1)!.push(entry);
    else groups.push([entry]);
    previous = entry;
  }
  return groups;
}

function convertItems(
  items: readonly Entry[],
  item: Type,
  context: Context,
): unknown[] | typeof FAILED {
  const groups = item.gather === undefined ? undefined : byOccurrence(items);
  const values = arrayOfLength((groups ?? items).length);
  let isValid = true;
  for (let at = 0; at < values.length; at++) {
    const value =
      groups === undefined
        ? convertEntry(item, items[at]!, context)
        : item.gather!(groups[at]!, context);
    isValid &&= value !== FAILED;
    values[at] = value;
  }
  return isValid ? values : FAILED;
}

function gatherItems(
  entries: readonly Entry[],
  type: Type,
  context: Context,
): unknown[] | typeof FAILED {
  const items: Entry[] = [];
  let isValid = true;
  for (const entry of entries) isValid = addItems(items, entry, type, context) && isValid;
  const values = convertItems(items, type.item!, context);
  return isValid ? values : FAILED;
}

/** A list or a set of `item`. */
export function sequenceOf<T>(
  kind: 'list' | 'set',
  item: Type,
  options: CollectionOptions | undefined,
): Type<T> {
  const gather = (entries: readonly Entry[], context: Context): unknown => {
    const values = gatherItems(entries, type, context);
    if (values === FAILED) return FAILED;
    const set = kind === 'set' ? new Set(values) : undefined;
    if (options !== undefined && !checkSize(set?.size ?? values.length, entries, type, context))
      return FAILED;
    return set === undefined ? Object.freeze(values) : lock(set);
  };
  const split: Type['split'] = (entries, context) => {
    const items: Entry[] = [];
    if (!entries.every((entry) => addItems(items, entry, type, context))) return FAILED;
    const groups = item.gather === undefined ? items.map((entry) => [entry]) : byOccurrence(items);
    return new Map(groups.map((group, at) => [String(at), group]));
  };
  const withItem = (other: Type): Type => sequenceOf(kind, other, options);
  const isPlain = kind === 'list' && options === undefined && item.takesAsIs === 'string';
  const takesAsIs = isPlain ? 'words' : undefined;
  const expected = `a list, each item ${item.expected}`;
  const type = defineCollection<T>(
    {
      kind,
      traits: kind === 'list' ? { parts: 'indexes' } : {},
      expected,
      placeholder: item.placeholder,
      item,
      gather,
      split,
      withItem,
      takesAsIs,
    },
    options,
  );
  return type;
}
