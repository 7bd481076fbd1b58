import type { ConfigClass } from './shape.js';

/** A class, or `() => Class` for one that is defined later. */
export type ClassLike<T extends object = object> = ConfigClass<T> | (() => ConfigClass<T>);

/** The instances of what a `ClassLike` names. */
export type InstanceOf<Like> = Like extends ClassLike<infer T> ? T : never;

/** Whether the value is `() => Class` and not a class. An arrow function has no prototype. */
export function isDeferred(like: unknown): like is () => unknown {
  return typeof like === 'function' && like.prototype === undefined;
}

const resolved = new WeakMap<object, unknown>();

/**
 * Returns the class that a `ClassLike` stands for, without checking that it is a class. Returns
 * `undefined` while that class is not defined yet.
 */
export function classOf(like: unknown): unknown {
  if (!isDeferred(like)) return like;
  try {
    if (resolved.get(like) === undefined) resolved.set(like, like());
  } catch (error) {
    if ((error as Error | undefined)?.name !== 'ReferenceError') throw error;
  }
  return resolved.get(like);
}
