/** What stands in for a secret. */
export const MASK = '[secret]';

/** `a`, `a or b`, `a, b or c`. */
export function listOf(items: readonly string[], word: 'and' | 'or'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}`;
}

/** `1 item`, `2 items`. */
export function counted(count: number, noun: string): string {
  // `toLocaleString` would load the locale data, which takes longer than a whole bind.
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${noun}${count === 1 ? '' : 's'}`;
}

/** `1 to 5 items`, `at least 1 item`, `at most 5 items`, `2 items`. */
export function countedRange(min: number, max: number, noun: string): string {
  if (min === max) return counted(min, noun);
  if (max === Infinity) return `at least ${counted(min, noun)}`;
  return min === 0 ? `at most ${counted(max, noun)}` : `${min} to ${counted(max, noun)}`;
}

/** The tail of a message that offers suggestions; empty when there are none. */
export function didYouMean(suggestions: readonly string[]): string {
  return suggestions.length === 0 ? '' : `; did you mean ${listOf(suggestions, 'or')}?`;
}
