import { isObject, isPlainRecord, tagOf, type Properties } from './shape.js';

interface Comparison {
  /** The pairs of objects that are being compared further up, and so count as equal in a cycle. */
  readonly open: Map<object, object>;
  /** Keys and the members of sets must also be in the same order. */
  readonly isOrdered: boolean;
}

/** What an object of a built-in class holds that is not among its properties. */
function innerStateOf(value: object): unknown {
  switch (tagOf(value)) {
    case 'Date':
    case 'Number':
    case 'String':
    case 'Boolean':
    case 'BigInt':
      return value.valueOf();
    case 'RegExp':
    case 'URL':
    case 'URLSearchParams':
    case 'Error':
      return (value as URL).toString();
    case 'ArrayBuffer':
      return new Uint8Array(value as ArrayBuffer).join();
    case 'Array':
      return (value as unknown[]).length;
    default:
      return undefined;
  }
}

/**
 * Whether two objects are of the same class. An array or a plain object from another realm, as
 * under Jest, counts as being of the same class as one from this realm.
 */
function areOfOneClass(a: object, b: object): boolean {
  if (Object.getPrototypeOf(a) === Object.getPrototypeOf(b)) return true;
  if (isPlainRecord(a)) return isPlainRecord(b);
  return tagOf(a) === tagOf(b) && [a, b].every((each) => each.constructor?.name === tagOf(each));
}

/** Whether two maps or two sets have equal members. */
function haveSameMembers(
  a: Map<unknown, unknown>,
  b: Map<unknown, unknown>,
  comparison: Comparison,
): boolean {
  if (a.size !== b.size) return false;
  if (comparison.isOrdered) return areEqual([...a], [...b], comparison);
  const unmatched = new Map(b.entries());
  for (const [key, value] of a.entries()) {
    const keys = isObject(key) ? [...unmatched.keys()] : [key];
    const isMatch = (other: unknown): boolean =>
      unmatched.has(other) &&
      areEqual(key, other, comparison) &&
      areEqual(value, unmatched.get(other), comparison);
    const at = keys.findIndex(isMatch);
    if (at < 0) return false;
    unmatched.delete(keys[at]);
  }
  return true;
}

function haveSameContent(a: Properties, b: Properties, comparison: Comparison): boolean {
  const keys = Object.keys(a);
  const others = Object.keys(b);
  if (keys.length !== others.length) return false;
  if (comparison.isOrdered && keys.some((key, at) => key !== others[at])) return false;
  for (const key of keys)
    if (!Object.hasOwn(b, key) || !areEqual(a[key], b[key], comparison)) return false;
  const hasMembers = tagOf(a) === 'Map' || tagOf(a) === 'Set';
  return !hasMembers || haveSameMembers(a as never, b as never, comparison);
}

function areEqual(a: unknown, b: unknown, comparison: Comparison): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || !areOfOneClass(a, b)) return false;
  if (!Object.is(innerStateOf(a), innerStateOf(b))) return false;
  const { open } = comparison;
  if (open.has(a)) return open.get(a) === b;
  open.set(a, b);
  const isSame = haveSameContent(a, b, comparison);
  open.delete(a);
  return isSame;
}

/** Whether two values are of one class and hold the same, at any depth. It needs nothing from Node. */
export function isDeepEqual(a: unknown, b: unknown): boolean {
  return areEqual(a, b, { open: new Map(), isOrdered: false });
}

/** The same, with all keys and members in the same order. */
export function isEqualInOrder(a: unknown, b: unknown): boolean {
  return areEqual(a, b, { open: new Map(), isOrdered: true });
}
