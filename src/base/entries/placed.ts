import { isObject } from '../values/shape.js';
import type { Entry } from './entry.js';

// A registered symbol, because a field's type may come from a second copy of the package.
export const PLACED: unique symbol = Symbol.for('optbind.placed');

/** A member of a list or an object that has an origin of its own, as after a deep merge. */
export interface Placed {
  readonly [PLACED]: Entry;
}

/** The entry that a raw member stands for, if it is a placed one. */
export function placedEntry(raw: unknown): Entry | undefined {
  return isObject(raw) ? (raw as Partial<Placed>)[PLACED] : undefined;
}
