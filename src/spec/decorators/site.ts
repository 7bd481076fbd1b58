// What the compiler knows of the place where a decorator stands. `A` and `B` are the decorator's
// two arguments: prototype and name under legacy decorators, `undefined` and context otherwise.

import type { HasQuestionMark } from '../../types/bound.js';

/** A decorator returns this type in place of `void` to make the compiler print the message. */
export interface Fix<Message extends string> {
  readonly optbind: Message;
}

/** A `Fix` that also makes the compiler print the two types that do not agree. */
export interface Mismatch<Message extends string, Types> extends Fix<Message> {
  readonly types: Types;
}

/** Lets the compiler infer `A` and `B` from where the decorator stands, to type its callbacks. */
export type Site<A, B> = (target: A, context: B) => unknown;

/** The same for a class decorator. */
export type ClassSite<C> = (
  target: abstract new (...args: never[]) => C,
  context?: never,
) => unknown;

type AnyDecorator = { method(target: unknown, context: unknown): void }['method'];

/**
 * A decorator that `decorate` can check. The compiler does not check a function that is one of two
 * overloads, as a decorator is beside its `Site`, so `~check` has it alone. The other member of that
 * union lets a variable that holds one decorator take any other.
 */
export type Checkable<Decorator> = Decorator & {
  /** Carries the decorator for the compiler; absent at run time. */
  readonly '~check'?: Decorator | AnyDecorator;
};

/** A decorator of a field, as its factory returns it. */
export type Sited<A, B, Decorator> = Checkable<Decorator> & Site<A, B>;

/** The instance type of the class. */
export type OwnerAt<A, B> =
  B extends ClassFieldDecoratorContext<infer This, infer _Value> ? This : A;

/** The type of the field; `unknown` where the compiler hides it, as for a legacy private field. */
export type FieldAt<A, B> =
  B extends ClassFieldDecoratorContext<infer _This, infer Value>
    ? Value
    : B extends keyof A
      ? A[B]
      : unknown;

/** Without `strictNullChecks`, the compiler drops `null` and `undefined` from every type. */
type ChecksNull = undefined extends string ? false : true;

type NameAt<B> = B extends { name: infer Name } ? Name : B;

/** The empty values that the field is seen to allow. Without `strictNullChecks`, only a `?` shows. */
export type EmptyAt<A, B> = ChecksNull extends true
  ? | (undefined extends FieldAt<A, B> ? 'undefined' : never)
    | (null extends FieldAt<A, B> ? 'null' : never)
  : HasQuestionMark<OwnerAt<A, B>, NameAt<B>> extends true
    ? 'undefined'
    : never;

/** `Verdict`, unless the decorator stands on something other than a public instance field. */
export type OnField<A, B, Verdict> = B extends { kind: 'field'; static: false; private: false }
  ? Verdict
  : B extends string
    ? A extends abstract new (...args: never[]) => unknown
      ? Fix<Misplaced>
      : Verdict
    : Fix<Misplaced>;

type Misplaced = 'put this decorator on an instance field that is not #private or an accessor';

// Without `strictNullChecks`, a method looks like a field that may hold a function.
type TypeOfKey<T, Key> = Key extends keyof T
  ? [T[Key], ChecksNull] extends [(...args: never[]) => unknown, true]
    ? never
    : [T[Key]]
  : never;

/** The type at a dotted path, in brackets; `never` when there is no such field. */
export type Lookup<T, Path> = Path extends `${infer Head}.${infer Tail}`
  ? Head extends keyof T
    ? Lookup<NonNullable<T[Head]>, Tail>
    : never
  : TypeOfKey<T, Path>;

type Spelling<V> = V extends string | number | bigint | boolean
  ? `${V}`
  : V extends null | undefined
    ? never
    : string;

type NameFix<T, Name extends string> = string extends Name
  ? never
  : Name extends `${infer Path}=${infer Value}`
    ? Lookup<T, Path> extends infer Found
      ? ValueFix<Found, Path, Value>
      : never
    : [Lookup<T, Name>] extends [never]
      ? Fix<`the class has no public field named ${Name}`>
      : never;

type ValueFix<Found, Path extends string, Value extends string> = Found extends [infer V]
  ? unknown extends V
    ? never
    : Value extends Spelling<V>
      ? never
      : Fix<`the field ${Path} is never ${Value}`>
  : never;

/** `void` for no fixes, else the fixes. */
export type Passes<Fixes> = [Fixes] extends [never] ? void : Fixes;

/** The fixes for those of the names that are not fields of `T`. */
export type NameFixes<T, Names extends string> = Names extends unknown ? NameFix<T, Names> : never;
