import { isObject, isPlainRecord, tagOf, type Properties } from './shape.js';

/** The pairs of objects that are being compared further up, and so count as equal in a cycle. */
type OpenPairs = Map<object, object>;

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

/** Arrays and plain records from another realm, as under Jest, are of the same kind as ours. */
function areOfOneClass(a: object, b: object): boolean {
  if (Object.getPrototypeOf(a) === Object.getPrototypeOf(b)) return true;
  if (isPlainRecord(a)) return isPlainRecord(b);
  return tagOf(a) === tagOf(b) && [a, b].every((each) => each.constructor?.name === tagOf(each));
}

/** Whether two maps or two sets have equal members, in any order. */
function haveSameMembers(
  a: Map<unknown, unknown>,
  b: Map<unknown, unknown>,
  open: OpenPairs,
): boolean {
  if (a.size !== b.size) return false;
  const unmatched = new Map(b.entries());
  for (const [key, value] of a.entries()) {
    const keys = isObject(key) ? [...unmatched.keys()] : [key];
    const isMatch = (other: unknown): boolean =>
      unmatched.has(other) &&
      areEqual(key, other, open) &&
      areEqual(value, unmatched.get(other), open);
    const at = keys.findIndex(isMatch);
    if (at < 0) return false;
    unmatched.delete(keys[at]);
  }
  return true;
}

function haveSameContent(a: Properties, b: Properties, open: OpenPairs): boolean {
  const keys = Object.keys(a);
  if (keys.length !== Object.keys(b).length) return false;
  for (const key of keys)
    if (!Object.hasOwn(b, key) || !areEqual(a[key], b[key], open)) return false;
  const hasMembers = tagOf(a) === 'Map' || tagOf(a) === 'Set';
  return !hasMembers || haveSameMembers(a as never, b as never, open);
}

function areEqual(a: unknown, b: unknown, open: OpenPairs): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || !areOfOneClass(a, b)) return false;
  if (!Object.is(innerStateOf(a), innerStateOf(b))) return false;
  if (open.has(a)) return open.get(a) === b;
  open.set(a, b);
  const isSame = haveSameContent(a, b, open);
  open.delete(a);
  return isSame;
}

/** Whether two values are of one class and hold the same, at any depth. It needs nothing from Node. */
export function isDeepEqual(a: unknown, b: unknown): boolean {
  return areEqual(a, b, new Map());
}
