import { chainOf } from '../base/entries/chain.js';
import { childEntry, type Entry } from '../base/entries/entry.js';
import { isCommandLine } from '../base/entries/origin.js';
import { isParsed } from '../base/entries/parsed.js';
import { isAbsent, itemsOf, membersOf, stringOf } from '../base/entries/raw.js';
import { Refusal } from '../base/errors/refusal.js';
import { ANYTHING } from '../base/options/rules.js';
import { setOwn, type Properties } from '../base/values/shape.js';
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
import { FAILED, convertEntry, hasKind, type Type } from './type.js';

/** How a map is split, and how large it may be. */
export interface MapOptions<V = unknown> extends CollectionOptions {
  /** The value of a key that has no `=`. Without it, such a key is refused. */
  readonly bare?: V | undefined;
}

/** `{"a":` or `{}`, as opposed to `{a=`. */
const JSON_START = /^\s*\{\s*(["'][^=]*:|\})/;

/** `{a=`, as opposed to a key that has braces of its own: `{id}=`. */
const BRACED_START = /^\s*\{[^}=]*=/;

/** A certificate or a key in base64: a line ends before the first `=`, or nothing follows the last. */
const NO_PAIRS = /^[^=]*\n|=$/;

/** The keys of a map while its occurrences are read, each with the last entry of its value. */
class Pairs {
  readonly byKey = new Map<string, Entry>();
  isValid = true;

  constructor(
    private readonly type: Type,
    private readonly bare: unknown,
    private readonly context: Context,
  ) {}

  /** Reads one occurrence: an object, text, or a list of `key=value` texts. */
  read(given: Entry): void {
    const isJson = isWholeText(given) && JSON_START.test(given.raw as string);
    const entry = isJson ? fromJsonText(given, this.type, this.context) : given;
    if (entry === FAILED) {
      this.isValid = false;
      return;
    }
    const members = membersOf(entry.raw);
    const items = itemsOf(entry.raw);
    if (members !== undefined)
      for (const [key, member] of this.membersIn(entry, members)) this.add(key, member);
    else if (items === undefined) this.readText(entry);
    else items.forEach((item, at) => this.readText(childEntry(entry, at, item)));
  }

  /** Reads all occurrences. One parsed object repeats no key, so its entries need not be held at once. */
  *lastOfEachKey(entries: readonly Entry[]): Generator<[string, Entry]> {
    const [only, second] = entries;
    if (second === undefined && isParsed(only?.raw) && only.raw.value instanceof Map)
      return yield* this.membersIn(only, only.raw.value);
    for (const entry of entries) this.read(entry);
    yield* this.byKey;
  }

  private *membersIn(
    entry: Entry,
    members: Iterable<readonly [unknown, unknown]>,
  ): Generator<[string, Entry]> {
    const { kind } = this.type.item!;
    const keepsNull = entry.ready || kind === 'json' || kind === 'unknown';
    for (const [key, raw] of members) {
      if (typeof key !== 'string')
        this.refuse(entry, new Refusal({ reason: 'its keys must be strings' }));
      else if (keepsNull ? raw !== undefined : !isAbsent(raw))
        yield [key, childEntry(entry, key, raw)];
    }
  }

  private readText(entry: Entry): void {
    const text = stringOf(entry);
    if (text === undefined) return this.refuse(entry);
    // Splitting such a text would make a key of it, and messages show keys.
    if (isWholeFile(entry) && hasKind(this.type, 'fileText') && NO_PAIRS.test(text.trim()))
      return this.refuse(
        entry,
        new Refusal({ reason: 'expected key=path, not the text of one file' }),
      );
    const splitting = splittingOf(entry, this.type.separator);
    const pairs =
      splitting === undefined
        ? [text]
        : splitItems(withoutBraces(text), { ...splitting, pairs: true });
    if (
      splitting !== undefined &&
      BRACED_START.test(text) &&
      !hasWholeBraces(text, splitting.separator)
    ) {
      return this.refuse(
        entry,
        new Refusal({ reason: 'its braces must stand around all of its pairs' }),
      );
    }
    if (pairs instanceof Refusal) return this.refuse(entry, pairs);
    for (const pair of pairs) {
      const equals = pair.indexOf('=');
      const typed = equals < 0 ? pair : pair.slice(0, equals);
      const key = splitting?.trim ? typed.trim() : typed;
      if (key === '' || (equals < 0 && this.bare === undefined)) {
        const hint =
          pairs.length > 1
            ? `put a value that holds "${splitting!.separator}" in double quotes`
            : undefined;
        return this.refuse(entry, new Refusal({ hint }));
      }
      this.add(
        key,
        childEntry(entry, key, equals < 0 ? this.bare : pair.slice(equals + 1), equals < 0),
      );
    }
  }

  private add(key: string, entry: Entry): void {
    const earlier = this.byKey.get(key);
    const isRival =
      earlier?.origin.rank === entry.origin.rank && this.type.item!.gather === undefined;
    const chosen = isRival ? this.context.chooseRepeated(earlier, entry) : entry;
    entry.below = earlier;
    if (chosen === FAILED) this.isValid = false;
    else this.byKey.set(key, chosen);
  }

  private refuse(entry: Entry, refusal?: Refusal): void {
    this.context.refuse(entry, this.type, refusal);
    this.isValid = false;
  }
}

function hasWholeBraces(text: string, separator: string): boolean {
  return text.trimEnd().endsWith('}') && !text.includes(`}${separator}{`);
}

function withoutBraces(text: string): string {
  const trimmed = text.trim();
  return trimmed.startsWith('{') && trimmed.endsWith('}') ? trimmed.slice(1, -1) : text;
}

/**
 * The fast path for a map of strings, which makes no entry for each value. Returns `undefined`
 * unless every entry is a `key=value` word of the command line, and no key is repeated.
 */
function recordOfWords(entries: readonly Entry[]): object | undefined {
  const record = {};
  for (const { raw, origin, ready } of entries) {
    if (!isCommandLine(origin) || typeof raw !== 'string' || ready) return undefined;
    const equals = raw.indexOf('=');
    const key = raw.slice(0, equals);
    if (equals < 1 || key in record) return undefined;
    (record as Properties)[key] = raw.slice(equals + 1);
  }
  return Object.freeze(record);
}

/** Makes the type of a map whose values are of the type `item`. */
export function mapOf<T>(item: Type, options: MapOptions | undefined): Type<T> {
  const bare = options?.bare;
  const isPlain = options === undefined && item.takesAsIs === 'string';
  const gather = (entries: readonly Entry[], context: Context): unknown => {
    const plain = isPlain ? recordOfWords(entries) : undefined;
    if (plain !== undefined) return plain;
    const pairs = new Pairs(type, bare, context);
    const record = {};
    let size = 0;
    for (const [key, last] of pairs.lastOfEachKey(entries)) {
      size++;
      const value =
        item.gather === undefined
          ? convertEntry(item, last, context)
          : item.gather(chainOf(last), context);
      if (value === FAILED) pairs.isValid = false;
      setOwn(record, key, value);
    }
    return pairs.isValid && checkSize(size, entries, type, context)
      ? Object.freeze(record)
      : FAILED;
  };
  const split: Type['split'] = (entries, context) => {
    const pairs = new Pairs(type, bare, context);
    for (const entry of entries) pairs.read(entry);
    const entriesOf = (last: Entry): Entry[] =>
      item.gather === undefined ? [last] : chainOf(last);
    if (!pairs.isValid) return FAILED;
    return new Map(Array.from(pairs.byKey, ([key, last]) => [key, entriesOf(last)]));
  };
  const withItem = (other: Type): Type => mapOf(other, options);
  const placeholder = bare === undefined ? 'key=value' : 'key[=value]';
  const type = defineCollection<T>(
    {
      kind: 'map',
      traits: { parts: 'keys', takesObject: true, takesBareKeys: bare !== undefined },
      expected: 'key=value',
      placeholder,
      item,
      gather,
      split,
      withItem,
    },
    options,
    { bare: ANYTHING },
  );
  return type;
}
