// The entries of one field form a chain through `below`, so that adding one allocates nothing more.

import { arrayOfLength } from '../values/shape.js';
import type { Entry } from './entry.js';
import { ARGV_ORIGIN } from './origin.js';
import { compareRanks } from './rank.js';

/** Returns an entry and all those below it as an array, with the lowest and earliest first. */
export function chainOf(head: Entry | undefined): Entry[] {
  const chain: Entry[] = [];
  for (let entry = head; entry !== undefined; entry = entry.below) chain.push(entry);
  return chain.reverse();
}

/** Links entries, lowest first, and returns the highest. */
export function link(chain: readonly Entry[]): Entry | undefined {
  chain.forEach((entry, at) => (entry.below = chain[at - 1]));
  return chain.at(-1);
}

/**
 * Returns the entries that make up a field's value, lowest first. They are those of the highest
 * rank, or all of them if the field has `merge`.
 */
export function winnersOf(field: { readonly merge: boolean }, head: Entry): Entry[] {
  const winners: Entry[] = [];
  for (let entry: Entry | undefined = head; entry !== undefined; entry = entry.below) {
    if (!field.merge && entry.origin.rank !== head.origin.rank) break;
    winners.push(entry);
  }
  return winners.reverse();
}

/** Orders entries by precedence: by source, and on a command line by word and letter. */
export function byPrecedence(a: Entry, b: Entry): number {
  return compareRanks(a.origin.rank, b.origin.rank) || byPosition(a, b);
}

/** Orders the entries of a command line by word and letter. */
export function byPosition(a: Entry, b: Entry): number {
  return a.word - b.word || a.offset - b.offset;
}

/** Sorts a chain by rank and returns its new head. Entries of one rank keep their order. */
export function sortedByRank(head: Entry | undefined): Entry | undefined {
  if (head?.below === undefined) return head;
  return link(chainOf(head).sort((a, b) => compareRanks(a.origin.rank, b.origin.rank)));
}

/** The words of a chain in order, if it is nothing but plain words of a command line. */
export function wordsOf(head: Entry): string[] | undefined {
  let count = 0;
  for (let entry: Entry | undefined = head; entry !== undefined; entry = entry.below) {
    if (entry.origin !== ARGV_ORIGIN || typeof entry.raw !== 'string') return undefined;
    count++;
  }
  const words = arrayOfLength<string>(count) as string[];
  for (let entry: Entry | undefined = head; entry !== undefined; entry = entry.below)
    words[--count] = entry.raw as string;
  return words;
}
