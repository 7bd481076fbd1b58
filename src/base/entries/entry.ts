import type { ValueSource } from '../errors/issue.js';
import { dotted } from '../text/names.js';
import {
  DEFAULT_ORIGIN,
  fileOf,
  variableOf,
  isFileOfKeys,
  isCommandLine,
  isProvider,
  isCallDefaults,
  type Origin,
  type WordPlace,
} from './origin.js';
import { isParsed, placedEntry } from './parsed.js';

/** One raw value, and the place that it came from. */
export interface Entry {
  readonly raw: unknown;
  readonly origin: Origin;
  /** In a config file: its line. Otherwise 0. */
  readonly line: number;
  /** On a command line: the index of its word. Otherwise 0. */
  readonly word: number;
  /** Where in that word the value, or the letter of a bundle, starts. */
  readonly offset: number;
  /** The index of the word that has its flag. The values of one occurrence share it. */
  readonly flagWord: number;
  /** The path of keys from the source to the value: `db.hosts[0]`. */
  readonly key: string;
  /** The value needs no converting, as the program supplied it: a default, a `bare` or an implied value. */
  readonly ready: boolean;
  /** What the source gave, where a `@Transform` has replaced it. */
  readonly original?: unknown;
  /**
   * The next entry in the field's chain: an earlier one of this source, or one of a lower source.
   */
  below: Entry | undefined;
}

/** An entry of a command line. */
export function wordEntry(
  raw: unknown,
  origin: Origin,
  word: number,
  offset = 0,
  flagWord = word,
): Entry {
  return { raw, origin, line: 0, word, offset, flagWord, key: '', ready: false, below: undefined };
}

/** Makes the entry for a whole source or a whole variable. It has no key. */
export function rootEntry(raw: unknown, origin: Origin, line = 0): Entry {
  return {
    raw,
    origin,
    line,
    word: 0,
    offset: 0,
    flagWord: 0,
    key: '',
    ready: false,
    below: undefined,
  };
}

/** Makes an entry that has the place of `entry` and another raw value. */
export function withRaw(entry: Entry, raw: unknown, ready = entry.ready): Entry {
  const { origin, line, word, offset, flagWord, key } = entry;
  return { raw, origin, line, word, offset, flagWord, key, ready, below: undefined };
}

/** Makes an entry, at the place of another, for a value that needs no converting. */
export function readyEntry(place: Entry, value: unknown): Entry {
  return withRaw(place, value, true);
}

/** Makes the `null` entry that unsets a nullable field, at the place of another entry. */
export function unsettingEntry(place: Entry): Entry {
  return readyEntry(place, null);
}

/** Whether an entry unsets its field. */
export function isUnsetting({ raw, ready }: Entry): boolean {
  return raw === null && ready;
}

/** Whether an entry holds a value that an earlier bind has made, or a part of one. It is taken as it is. */
export function isBoundValue({ ready, origin }: Entry): boolean {
  return ready && isCallDefaults(origin);
}

/** The entry of an initial value. */
export function defaultEntry(value: unknown): Entry {
  return readyEntry(rootEntry(undefined, DEFAULT_ORIGIN), value);
}

/** The same entry, marked as giving only the part of a deep field that `inside` names. */
export function innerEntry(entry: Entry, inside: string, divider?: Origin['divider']): Entry {
  // Copies made by spreading take more time and memory, which counts where a line has a million such flags.
  const { raw, line, word, offset, flagWord, key, ready, below } = entry;
  const origin = Object.assign({}, entry.origin, { inside, divider });
  return { raw, origin, line, word, offset, flagWord, key, ready, below };
}

/** The entry of an item or a member of another. */
export function childEntry(
  parent: Entry,
  name: string | number,
  raw: unknown,
  ready = parent.ready,
): Entry {
  const placed = placedEntry(raw);
  if (placed !== undefined) return withRaw(placed, placed.raw);
  const { origin, word, offset, flagWord } = parent;
  const key = typeof name === 'number' ? `${parent.key}[${name}]` : dotted(parent.key, name);
  const line = isFileOfKeys(origin) && isParsed(raw) ? raw.line : parent.line;
  return { raw, origin, line, word, offset, flagWord, key, ready, below: undefined };
}

/**
 * Returns where an entry's word was written. This is recorded only if response files are enabled.
 */
export function wordPlaceOf({ origin, word }: Entry): WordPlace | undefined {
  return isCommandLine(origin) ? origin.places?.[word] : undefined;
}

/** The index in argv of an entry's word, or of the `@file` that led to it. */
export function wordIndexOf(entry: Entry): number {
  return wordPlaceOf(entry)?.index ?? entry.word;
}

/** The place of an entry in the form that users see. */
export function publicSource(entry: Entry): ValueSource {
  const { origin, line } = entry;
  switch (origin.kind) {
    case 'argv':
      return { kind: 'argv', index: wordIndexOf(entry) };
    case 'env':
      return { kind: 'env', name: origin.variable };
    case 'file':
    case 'dotenv':
    case 'mounted':
      return { kind: 'file', path: origin.file.path, ...(line > 0 && { line }) };
    case 'provider':
      return { kind: 'provider', name: origin.name };
    case 'implied':
      return { kind: 'implied', by: origin.by.path };
    case 'defaults':
      return { kind: 'default' };
    default:
      return { kind: origin.kind };
  }
}

/** Returns a string that identifies the place of an entry uniquely within one bind. */
export function placeKey({ origin, line, word, offset, key }: Entry): string {
  const name = isProvider(origin) ? origin.textKey : (variableOf(origin) ?? fileOf(origin)?.path);
  return JSON.stringify([origin.rank, name, line, word, offset, key]);
}
