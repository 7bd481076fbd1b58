import { checkDepth } from '../errors/limits.js';
import { lock } from './lock.js';
import { isList, isObject, isPlainRecord, setOwn, tagOf } from './shape.js';

/** What a copy does with the objects that it meets. */
export interface CopyPolicy {
  /**
   * Is called with each copied array, plain object, set, map, date and URL, and returns what to
   * use.
   */
  readonly finish: (copy: object) => object;
  /** Is called with each object that is not copied, and returns what to use in its place. */
  readonly other: (value: object) => unknown;
}

const same = (value: object): object => value;

/** Copies data to any depth. An object met twice is copied once; a cycle is a `limit` fault. */
export function copyData(value: unknown, policy: CopyPolicy): unknown {
  if (!isObject(value)) return value;
  const copies = new Map<object, unknown>();
  const copy = (item: unknown, depth: number): unknown => {
    if (!isObject(item)) return item;
    if (!copies.has(item)) {
      const made = copyOne(item, (child) => copy(child, depth + 1), depth);
      copies.set(item, made === undefined ? policy.other(item) : policy.finish(made));
    }
    return copies.get(item);
  };
  return copy(value, 0);
}

function copyOne(
  item: object,
  copy: (child: unknown) => unknown,
  depth: number,
): object | undefined {
  const tag = tagOf(item);
  // A subclass has behaviour that a copy would lose.
  if (!isPlainRecord(item) && item.constructor?.name !== tag) return undefined;
  if (tag === 'Date') return new Date((item as Date).getTime());
  if (tag === 'URL') return new URL((item as URL).href);
  if (!isPlainRecord(item) && tag !== 'Array' && tag !== 'Set' && tag !== 'Map') return undefined;
  checkDepth(depth);
  if (isList(item)) return Array.from(item, copy);
  if (tag === 'Set') return new Set(Array.from(item as Set<unknown>, copy));
  if (tag === 'Map') {
    return new Map(Array.from(item as Map<unknown, unknown>, ([k, v]) => [copy(k), copy(v)]));
  }
  const record = {};
  for (const [key, child] of Object.entries(item)) setOwn(record, key, copy(child));
  return record;
}

const FROZEN: CopyPolicy = { finish: lock, other: same };

/** A deeply frozen copy. Instances of other classes pass by identity. */
export function frozenCopy(value: unknown): unknown {
  return copyData(value, FROZEN);
}

/** A mutable copy. Instances of other classes go through `other`. */
export function mutableCopy(value: unknown, other: CopyPolicy['other'] = same): unknown {
  return copyData(value, { finish: same, other });
}
