import { listOf } from '../base/text/english.js';
import { frozenCopy } from '../base/values/copy.js';
import { isParsed, unwrap } from '../base/entries/parsed.js';
import type { Properties } from '../base/values/shape.js';
import { defineType } from './define.js';
import type { Type, TypeKind } from './type.js';

/** A function that a field of any function type can hold. */
export type AnyFunction = (...args: unknown[]) => never;

/** A type that passes the caller's own value through, unfrozen. */
function identity<T>(
  kind: TypeKind,
  expected: string,
  test: (value: unknown) => boolean,
  mistake?: string,
): Type<T> {
  const type: Type<T> = defineType({
    kind,
    traits: { passesByIdentity: true, takesObject: kind === 'unknown' || kind === 'withMethods' },
    expected,
    placeholder: 'value',
    mistake,
    convert(entry, context) {
      // Data from a file does not belong to the caller, so it is copied and frozen.
      const value = isParsed(entry.raw) ? frozenCopy(unwrap(entry.raw)) : entry.raw;
      return test(value) ? value : context.refuse(entry, type);
    },
    adopt: (entry) => entry.raw,
  });
  return type;
}

/** An instance of the class, passed by identity. */
export function instanceOf<T>(Class: abstract new (...args: never[]) => T): Type<T> {
  const mistake =
    typeof Class === 'function' ? undefined : 't.instanceOf takes a class; is it defined yet?';
  return identity(
    'instanceOf',
    `an instance of ${Class?.name}`,
    (value) => value instanceof Class,
    mistake,
  );
}

/** An object that has these methods, passed by identity. */
export function withMethods<const K extends string>(...names: K[]): Type<Record<K, AnyFunction>>;
/** An object that has these methods, passed by identity and taken to be a `T`. */
export function withMethods<T extends object>(...names: (keyof T & string)[]): Type<T>;
export function withMethods(...names: string[]): Type {
  const expected = `an object with the method${names.length > 1 ? 's' : ''} ${listOf(names, 'and')}`;
  const test = (value: unknown): boolean =>
    names.every((name) => typeof (value as Properties | null)?.[name] === 'function');
  return identity(
    'withMethods',
    expected,
    test,
    names.length > 0 ? undefined : 't.withMethods needs the name of a method',
  );
}

/** A function, passed by identity. Its signature is not checked. */
export function functionType<F extends (...args: never[]) => unknown = AnyFunction>(): Type<F> {
  return identity('function', 'a function', (value) => typeof value === 'function');
}

/** Any value, passed by identity. */
export function unknown(): Type {
  return identity('unknown', 'any value', () => true);
}

let anyDataType: Type | undefined;

/** Any data, as a frozen copy: the values that `@Extra` keeps. */
export function anyData(): Type {
  return (anyDataType ??= defineType({
    ...unknown(),
    convert: (entry) => frozenCopy(unwrap(entry.raw)),
    adopt: undefined,
  }));
}
