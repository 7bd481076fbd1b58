import { countedRange } from '../base/text/english.js';
import { COUNT, optionsMistake, type OptionRules } from '../base/options/rules.js';
import { tagOf } from '../base/values/shape.js';
import { boundsMistake, defineScalar } from './define.js';
import type { Type } from './type.js';

/** What `t.string` checks. */
export interface StringOptions {
  /** A pattern that the text must match; anchor it to match the whole. */
  readonly pattern?: RegExp | undefined;
  /** The fewest characters. */
  readonly minLength?: number | undefined;
  /** The most characters. */
  readonly maxLength?: number | undefined;
}

export const isRegExp = (value: unknown): value is RegExp => tagOf(value) === 'RegExp';

const RULES: OptionRules = { pattern: ['a RegExp', isRegExp], minLength: COUNT, maxLength: COUNT };

/** Text, untouched: `007` stays as typed. */
export function string(options?: StringOptions): Type<string> {
  const { pattern, minLength: min, maxLength: max } = options ?? {};
  const isSized = min !== undefined || max !== undefined;
  const fits = (length: number): boolean => length >= (min ?? 0) && length <= (max ?? Infinity);
  const size = isSized ? ` of ${countedRange(min ?? 0, max ?? Infinity, 'character')}` : '';
  return defineScalar({
    kind: 'string',
    traits: { primitive: 'string' },
    expected: `text${size}${pattern === undefined ? '' : ` matching ${String(pattern)}`}`,
    placeholder: 'text',
    mistake: optionsMistake('t.string', options, RULES) ?? boundsMistake(min, max),
    min,
    max,
    pattern,
    takesAsIs: isSized || pattern !== undefined ? undefined : 'string',
    parse(text) {
      if (isSized && !fits(Array.from(text).length)) return undefined;
      // Unlike `test`, `search` keeps no position between calls for a pattern with the g flag.
      return pattern === undefined || text.search(pattern) >= 0 ? text : undefined;
    },
  });
}
