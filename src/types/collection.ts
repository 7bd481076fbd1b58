import type { Entry } from '../base/entries/entry.js';
import { givesOnlyText, isFileContent } from '../base/entries/origin.js';
import { Refusal } from '../base/errors/refusal.js';
import { COUNT, FILLED_TEXT, optionsMistake, type OptionRules } from '../base/options/rules.js';
import { countedRange } from '../base/text/english.js';
import type { Context } from './context.js';
import { boundsMistake, defineType } from './define.js';
import type { Splitting } from './split.js';
import type { Type } from './type.js';

/** How a list, set or map is split, and how large it may be. */
export interface CollectionOptions {
  /** Split each value here. Without it, one value is one item. */
  readonly separator?: string | undefined;
  /** The fewest items. */
  readonly min?: number | undefined;
  /** The most items. */
  readonly max?: number | undefined;
}

const RULES: OptionRules = { separator: FILLED_TEXT, min: COUNT, max: COUNT };

/**
 * Whether the entry is the whole text of a source that gives only text, such as a variable or a
 * mounted file. Such a text holds all the items of a collection.
 */
export function isWholeText({ origin, key, raw }: Entry): boolean {
  return givesOnlyText(origin) && key === '' && typeof raw === 'string';
}

/** Whether the entry is all the content of a file, and not an item or a member that was read from it. */
export function isWholeFile(entry: Entry): boolean {
  return isWholeText(entry) && isFileContent(entry.origin);
}

/** How the text of an entry is split, if it is. */
export function splittingOf(entry: Entry, separator: string | undefined): Splitting | undefined {
  if (isWholeText(entry)) return { separator: separator ?? ',', trim: true };
  return separator === undefined ? undefined : { separator };
}

/**
 * Checks the size of a collection, and returns false after reporting a wrong one. A collection
 * whose entries all come from the program, such as a default, is not checked.
 */
export function checkSize(
  size: number,
  entries: readonly Entry[],
  type: Type,
  context: Context,
): boolean {
  const { min = 0, max = Infinity, kind } = type;
  if (size >= min && size <= max) return true;
  const given = entries.findLast((entry) => !entry.ready);
  if (given === undefined) return true;
  const wanted = countedRange(Number(min), Number(max), kind === 'map' ? 'key' : 'item');
  context.refuse(
    given,
    type,
    new Refusal({ reason: `expected ${wanted}, but found ${size}`, isTooFew: size < min }),
  );
  return false;
}

/** @internal */
type CollectionParts = Required<
  Pick<
    Type,
    'kind' | 'traits' | 'expected' | 'placeholder' | 'item' | 'gather' | 'split' | 'withItem'
  >
>;

/**
 * @internal Makes a list, set or map type. It converts a single entry by passing it to `gather`.
 */
export function defineCollection<T>(
  parts: CollectionParts & Pick<Type, 'takesAsIs'>,
  options: CollectionOptions | undefined,
  rules?: OptionRules,
): Type<T> {
  const { separator, min, max } = options ?? {};
  const convert: Type['convert'] = (entry, context) => parts.gather([entry], context);
  return defineType({
    ...parts,
    mistake:
      parts.item.mistake ??
      optionsMistake(`t.${parts.kind}`, options, { ...RULES, ...rules }) ??
      boundsMistake(min, max),
    separator,
    min,
    max,
    convert,
    adopt: (entry, context) => (entry.raw === null ? null : convert(entry, context)),
  });
}
