// Patterns that every validator takes: RE2, which those in Go use, has no look-around or back-reference.

import { keyForm } from '../../../base/text/names.js';

/** What ECMAScript has and RE2 lacks. An escaped backslash is passed over first. */
const UNPORTABLE = /\(\?<?[=!]|\\[1-9kuc]|\\[pP]\{\w+=|\[\^?\]|\{\d*,?\d{4,}\}/;

/** The pattern, unless some validators would refuse it. */
export function portable(source: string): string | undefined {
  try {
    const { source: checked } = new RegExp(source, 'u');
    return UNPORTABLE.test(checked.replaceAll('\\\\', '')) ? undefined : checked;
  } catch {
    return undefined;
  }
}

/** A pattern as JSON Schema reads it; none where that would change its meaning. */
export function patternOf(pattern: RegExp | undefined): string | undefined {
  return pattern === undefined || /[imsvy]/.test(pattern.flags)
    ? undefined
    : portable(pattern.source);
}

const escapeRegExp = (key: string): string => key.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

function anyCase(char: string): string {
  return char.toUpperCase() === char ? escapeRegExp(char) : `[${char}${char.toUpperCase()}]`;
}

/** Matches the keys in any letter case and with any `-` and `_`; one whose form is `contested`, only as it is. */
export function spellings(keys: readonly string[], contested: ReadonlySet<string>): string {
  const loosely = (key: string): string =>
    `[-_]*${Array.from(keyForm(key), anyCase).join('[-_]*')}[-_]*`;
  const words = keys.map((key) => (contested.has(keyForm(key)) ? escapeRegExp(key) : loosely(key)));
  return `^(${[...new Set(words)].join('|')})$`;
}
