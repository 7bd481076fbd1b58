import { isList, tagOf } from './shape.js';

const MUTATOR = /^(set|add$|append$|delete$|clear$|sort$|getOrInsert)/;

function refuseWrite(): never {
  throw new TypeError('Cannot change a value of a frozen config; change a copy of it instead');
}

const guardsByPrototype = new WeakMap<object, PropertyDescriptorMap>();

/** Non-enumerable own properties that shadow each mutator and setter of a built-in class. */
function guardsFor(prototype: object): PropertyDescriptorMap {
  let guards = guardsByPrototype.get(prototype);
  if (guards !== undefined) return guards;
  guards = {};
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    const { get, set } = member as { get?: () => unknown; set?: unknown };
    if (set !== undefined) guards[name] = { get, set: refuseWrite };
    else if (MUTATOR.test(name)) guards[name] = { value: refuseWrite };
  }
  guardsByPrototype.set(prototype, guards);
  return guards;
}

/**
 * Freezes an object that the library made, one level deep. It also blocks the mutating methods and
 * setters of a set, map, date or URL, which `Object.freeze` leaves working.
 */
export function lock<T extends object>(value: T): T {
  const tag = isList(value) ? 'Array' : tagOf(value);
  if (tag !== 'Array' && tag !== 'Object') {
    if (tag === 'URL') lock((value as URL).searchParams);
    Object.defineProperties(value, guardsFor(Object.getPrototypeOf(value) as object));
  }
  return Object.freeze(value);
}
