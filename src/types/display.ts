import { itemsOf, membersOf } from '../base/entries/raw.js';
import { escapeControls } from '../base/text/quote.js';
import { isObject, tagOf } from '../base/values/shape.js';
import { inspect } from './inspect.js';
import type { Type } from './type.js';

/** A value on one line, as a person would type it where it has such a form. */
export function displayValue(type: Type, value: unknown): string {
  const { item } = type;
  if (item !== undefined && isObject(value)) {
    const show = (part: unknown): string =>
      item.item === undefined ? displayValue(item, part) : `[${displayValue(item, part)}]`;
    const parts =
      itemsOf(value)?.map(show) ??
      Array.from(
        membersOf(value) ?? [],
        ([key, part]) => `${escapeControls(String(key))}=${show(part)}`,
      );
    return parts.join(', ') || '(empty)';
  }
  const text = tagOf(value) === 'RegExp' ? String(value) : type.format(value);
  if (text === undefined) return escapeControls(inspect(value));
  const needsQuotes = typeof value === 'string' && /^$|^\s|\s$|,/.test(text);
  return escapeControls(needsQuotes ? `"${text}"` : text);
}
