import { isList, isObject } from '../base/values/shape.js';
import { boolean } from './boolean.js';
import { date } from './date.js';
import { defineType, isOfThisVersion, isType } from './define.js';
import { schemaType } from './foreign/schema.js';
import type { StandardSchema } from './foreign/standard-schema.js';
import { describeNonType } from './guesses.js';
import { sequenceOf } from './list.js';
import { bigint, number } from './number.js';
import { typeFromOtherVersion } from './other-version.js';
import { regexp } from './regexp.js';
import { string } from './string.js';
import type { Type } from './type.js';
import { url } from './url.js';

/** The `URL` class, whether the program's types are Node's or the browser's. */
type UrlClass = typeof globalThis extends { URL: infer U } ? U : never;

/** An instance of `URL`, or a stand-in for it if the program's types have no such class. */
export type Url = typeof globalThis extends { URL: { prototype: infer U } }
  ? U
  : { readonly href: string; readonly searchParams: unknown };

/** What `type` takes: a `t` type, a built-in class, a Standard Schema, or `[X]` for a list. */
export type TypeLike =
  | Type
  | StandardSchema
  | StringConstructor
  | NumberConstructor
  | BigIntConstructor
  | BooleanConstructor
  | DateConstructor
  | RegExpConstructor
  | UrlClass
  | readonly [TypeLike];

/** The values that a `type` yields. */
export type Output<X> = X extends StandardSchema
  ? NonNullable<X['~standard']['types']>['output']
  : X extends Type<infer T>
    ? T
    : X extends readonly [infer Item]
      ? Output<Item>[]
      : X extends StringConstructor
        ? string
        : X extends NumberConstructor
          ? number
          : X extends BigIntConstructor
            ? bigint
            : X extends BooleanConstructor
              ? boolean
              : X extends { prototype: infer Instance }
                ? Instance
                : never;

const BUILT_IN: Record<string, () => Type> = {
  String: string,
  Number: number,
  BigInt: bigint,
  Boolean: boolean,
  Date: date,
  URL: url,
  RegExp: regexp,
};

const made = new Map<string, Type | undefined>();

/** The type of the built-in class of this name, if there is one. */
export function builtInType(name: string): Type | undefined {
  if (!made.has(name) && Object.hasOwn(BUILT_IN, name)) made.set(name, BUILT_IN[name]?.());
  return made.get(name);
}

function isStandardSchema(value: unknown): value is StandardSchema {
  return (isObject(value) || typeof value === 'function') && '~standard' in value;
}

/**
 * Returns the type that a `type` option stands for. For an invalid option it returns a type whose
 * `mistake` is set, which the spec reports later.
 */
export function resolveType(like: unknown): Type {
  if (isType(like)) return isOfThisVersion(like) ? like : typeFromOtherVersion(like, resolveType);
  if (isStandardSchema(like)) return schemaType(like);
  if (isList(like) && like.length === 1) return sequenceOf('list', resolveType(like[0]), undefined);
  const builtIn = typeof like === 'function' ? builtInType(like.name) : undefined;
  return builtIn ?? mistakenType(describeNonType(like));
}

/** A type that only carries a mistake, which the spec reports with the name of its field. */
export function mistakenType(mistake: string): Type {
  return defineType({ ...string(), mistake });
}
