import { textOf } from '../base/entries/raw.js';
import { messageOf } from '../base/errors/fault.js';
import { Refusal } from '../base/errors/refusal.js';
import { defineScalar, defineType } from './define.js';
import { isRegExp } from './string.js';
import { FAILED, type Type } from './type.js';

/**
 * Matches a literal such as `/a/i`. Used as a pattern, its slashes and flags would match as text.
 */
const LITERAL = /^\/.+\/(?:g?i?m?s?u?y?)(?<!\/)$/;

/** `/^a+$/`, which cannot match: nothing stands before the start of a text, or after its end. */
const ANCHORED_LITERAL = /^\/\^|^\/.*(?<!\\)\$\/[a-z]*$/;

const TRIMMED = 'the spaces around a pattern are dropped; write [ ] for one that is meant';
const CUT =
  'it ends inside a {…}, as when a list is split at its commas; put the item in double quotes';

/** The source of a regular expression, without slashes or flags. */
export function regexp(): Type<RegExp> {
  const plain = defineScalar({
    kind: 'regexp',
    expected: 'a regular expression',
    placeholder: 'regexp',
    parse(text) {
      if (LITERAL.test(text.trim()) || ANCHORED_LITERAL.test(text.trim())) {
        return new Refusal({
          hint: 'it takes no slashes or flags; write \\/ for a first slash that is meant',
        });
      }
      try {
        return new RegExp(text.trim());
      } catch (error) {
        const cause = messageOf(error).split(': ').at(-1)!.toLowerCase();
        return new Refusal({ thrown: `expected a regular expression (${cause})` });
      }
    },
    accept: (value) => (isRegExp(value) ? value : undefined),
    format: (value) => (isRegExp(value) && value.flags === '' ? value.source : undefined),
  });
  return defineType({
    ...plain,
    convert(entry, context) {
      const value = plain.convert(entry, context);
      const text = value === FAILED ? '' : (textOf(entry.raw) ?? '');
      if (/^ | $/.test(text)) context.warn(entry, TRIMMED);
      else if (/(?<!\\)\{\d+$/.test(text)) context.warn(entry, CUT);
      return value;
    },
  });
}
