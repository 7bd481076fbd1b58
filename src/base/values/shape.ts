/** A class that can be built without arguments. */
export type ConfigClass<T extends object = object> = new () => T;

/** An object seen as its properties. */
export type Properties = Record<PropertyKey, unknown>;

/** The built-in kind of an object, such as `Date`. Unlike `instanceof`, it holds across realms. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isObject(value: unknown): value is Properties {
  return typeof value === 'object' && value !== null;
}

/** An object literal or an object without a prototype, from any realm. */
export function isPlainRecord(value: unknown): value is Properties {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === null || prototype === Object.prototype) return true;
  return Object.getPrototypeOf(prototype) === null && tagOf(value) === 'Object';
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** Sets an own property, also where assignment would not: `__proto__` is an ordinary key. */
export function setOwn(target: object, key: string, value: unknown): void {
  if (key in Object.prototype) {
    const descriptor = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(target, key, descriptor);
  } else {
    (target as Properties)[key] = value;
  }
}

/** One value or a list of them, as a list. */
export function toList<T>(value: T | readonly T[] | undefined): readonly T[] {
  if (value === undefined) return [];
  return isList(value) ? value : [value];
}

/** An array of this length, to be filled. */
export function arrayOfLength<T>(length: number): (T | undefined)[] {
  // oxlint-disable-next-line unicorn/no-new-array -- `Array.from` takes longer than a whole bind.
  return new Array<T | undefined>(length);
}
