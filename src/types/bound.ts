import type { Url } from './resolve.js';

/** Any function. */
export type Method = (...args: never[]) => unknown;

/** Whether a member is written with `?`, which shows also without `strictNullChecks`. */
export type HasQuestionMark<Owner, Name> = Name extends keyof Owner
  ? Partial<Pick<Owner, Name>> extends Pick<Owner, Name>
    ? true
    : false
  : false;

/** What the compiler cannot usefully make more readonly. */
export type Opaque =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | Method
  | Date
  | RegExp
  | Url
  | ArrayBufferView;

type Same<X, Y> =
  (<G>() => G extends X ? 1 : 2) extends <G>() => G extends Y ? 1 : 2 ? true : false;

/** An object that has private members belongs to its class: a view of it would not be accepted as one. */
type HasPrivate<T> = { [K in keyof T]: T[K] } extends T ? false : true;

// The `infer` makes the compiler wait until it knows `T`. For a type parameter, as in a generic
// helper, it would otherwise walk every branch below to the full depth, and give up.
type FieldsAreReadonly<T, Depth extends unknown[]> = [T] extends [infer Known]
  ? EachFieldIsReadonly<Known, Depth>
  : never;

type EachFieldIsReadonly<T, Depth extends unknown[]> = false extends {
  [K in keyof T]-?: NonNullable<T[K]> extends Method
    ? true
    : Same<Pick<T, K>, { readonly [P in K]: T[P] }> extends true
      ? IsReadonly<T[K], [...Depth, 0]>
      : false;
}[keyof T]
  ? false
  : true;

// The bound on depth ends the walk through a class that holds itself.
type IsReadonly<T, Depth extends unknown[]> = Depth['length'] extends 6
  ? true
  : T extends Opaque
    ? true
    : T extends unknown[] | Set<unknown> | Map<unknown, unknown>
      ? false
      : T extends ReadonlyMap<unknown, infer Item>
        ? IsReadonly<Item, [...Depth, 0]>
        : T extends readonly (infer Item)[] | ReadonlySet<infer Item>
          ? IsReadonly<Item, [...Depth, 0]>
          : T extends object
            ? HasPrivate<T> extends true
              ? true
              : FieldsAreReadonly<T, Depth>
            : true;

type View<T> =
  false extends IsReadonly<T, []>
    ? T extends Opaque
      ? T
      : T extends ReadonlyMap<infer Key, infer Item>
        ? ReadonlyMap<Key, View<Item>>
        : T extends ReadonlySet<infer Item>
          ? ReadonlySet<View<Item>>
          : { readonly [K in keyof T]: View<T[K]> }
    : T;

/** A bound config: `T` itself when its fields and lists are `readonly`, else a deeply readonly view of it. */
export type Bound<T> =
  FieldsAreReadonly<T, []> extends true ? T : { readonly [K in keyof T]: View<T[K]> };
