import { countedRange } from '../text/english.js';
import type { Entry } from '../values/entry.js';
import { COUNT, FILLED_TEXT, type OptionRules } from '../values/options.js';
import type { Splitting } from './split.js';
import { Refusal } from './type.js';

/** How a list, set or map is split, and how large it may be. */
export interface CollectionOptions {
  /** Split each value here. Without it, one value is one item. */
  readonly separator?: string;
  /** The fewest items. */
  readonly min?: number;
  /** The most items. */
  readonly max?: number;
}

export const COLLECTION_RULES: OptionRules = { separator: FILLED_TEXT, min: COUNT, max: COUNT };

/** Whether the entry is all of a variable, which has to spell a whole collection in one text. */
export function isWholeVariable(entry: Entry): boolean {
  return entry.source.variable !== undefined && entry.key === '' && typeof entry.raw === 'string';
}

/** How the text of an entry is split, if it is. */
export function splittingOf(entry: Entry, separator: string | undefined): Splitting | undefined {
  if (isWholeVariable(entry)) return { separator: separator ?? ',', trim: true };
  return separator === undefined ? undefined : { separator };
}

/** Why a collection of this size is refused, if it is. */
export function refuseSize(
  size: number,
  options: CollectionOptions | undefined,
  noun: string,
): Refusal | undefined {
  if (options === undefined) return undefined;
  const { min = 0, max = Infinity } = options;
  if (size >= min && size <= max) return undefined;
  return new Refusal({ reason: `expected ${countedRange(min, max, noun)}, but found ${size}` });
}
