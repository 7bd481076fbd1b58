// The compile-time checks of a field's type. Each yields `never`, or a `Fix` that says what to do.

import type { Opaque } from '../../types/bound.js';
import type { ChoiceOf } from '../../types/enum.js';
import type { Output, TypeLike, Url } from '../../types/resolve.js';
import type { GuessedType, GuessFix } from './guesses.js';
import type { Fix, Mismatch } from './site.js';

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

type Widened<V> = V extends string
  ? 'string'
  : V extends number
    ? 'number'
    : V extends bigint
      ? 'bigint'
      : 'boolean';

/** `Otherwise`, or a better hint where the field has a lone literal type such as `8080`. */
type Refused<V, Otherwise> = [NonNullable<V>] extends [string | number | bigint | boolean]
  ? true extends
      | IsUnion<NonNullable<V>>
      | (string extends V ? true : number extends V ? true : bigint extends V ? true : false)
    ? Otherwise
    : Fix<`this field can only ever be ${NonNullable<V> & (string | number | bigint | boolean)}; write its type after its name, as in ': ${Widened<NonNullable<V>>}'`>
  : Otherwise;

/** The fix for a field of type `V` that cannot hold `Value`. */
export type Holds<V, Value, Message extends string> = [Value] extends [V]
  ? never
  : Refused<V, Mismatch<Message, { field: V; value: Value }>>;

type Narrowed<Value, C> = Value extends (infer Item)[]
  ? Narrowed<Item, C>[]
  : Value extends Set<infer Item>
    ? Set<Narrowed<Item, C>>
    : Value extends string | number | bigint | boolean
      ? [C] extends [Value | (Value extends boolean ? boolean : never)]
        ? C
        : Value
      : Value extends Record<string, infer Item>
        ? string extends keyof Value
          ? Record<string, Narrowed<Item, C>>
          : Value
        : Value;

/** What `type` yields, narrowed by `choices`. */
type Yield<X, C> = [C] extends [undefined] ? Output<X> : Narrowed<Output<X>, ChoiceOf<C>>;

/** Whether `V` is all of `Kind` and nothing else: a union or an enum would get values that it cannot hold. */
type Is<V, Kind, Mutable = Kind> = [V] extends [Kind]
  ? [Mutable] extends [V]
    ? true
    : never
  : never;

/** Whether `V` is one of the types that need no `type`. */
type IsInferable<V> = true extends
  | Is<V, string>
  | ([V] extends [number] ? Is<`${V}`, `${number}`> : never)
  | Is<V, bigint>
  | Is<V, boolean>
  | Is<V, Date>
  | Is<V, RegExp>
  | Is<V, Url>
  | Is<V, readonly unknown[], string[]>
  | Is<V, ReadonlySet<unknown>, Set<string>>
  | (string extends keyof V ? Is<V, object, Record<string, string>> : never)
  ? true
  : false;

/** Whether `V` may be an instance of a config class. */
type IsConfig<V> = [V] extends [Opaque | Iterable<unknown>]
  ? false
  : [V] extends [object]
    ? string extends keyof V
      ? false
      : true
    : false;

/** The fix for a field whose type needs a `type`, and has none. */
type UninferableFix<V> = [NonNullable<V>] extends [readonly (infer Item)[]]
  ? IsConfig<Item> extends true
    ? Fix<'a list of objects needs a type, such as type: [t.object(Class)]'>
    : Fix<'a list of anything but strings needs a type, such as type: [Number]'>
  : IsConfig<NonNullable<V>> extends true
    ? Fix<'this field holds an object; write @Nested(Class) in place of @Option, or add type: t.object(Class) for a record'>
    : Refused<V, Fix<'add type or choices, to say how text becomes a value of this field'>>;

type UntypedFix<V, IsBlind> =
  IsInferable<NonNullable<V>> extends false
    ? UninferableFix<V>
    : IsBlind extends true
      ? Holds<
          V,
          string,
          'standard decorators cannot see the type of this field; add type, such as type: Number'
        >
      : never;

/** What `choices` yield for a field that is a list or a set. */
type Chosen<V, C> = V extends readonly unknown[] ? ChoiceOf<C>[] : Set<ChoiceOf<C>>;

/**
 * Whether the run time cannot tell that a field with no initial value is a collection. Legacy
 * decorators reflect a list unless it may be null, and a set is never inferred from reflection.
 */
type IsUnreflected<V, Empty> = 'null' extends Empty
  ? true
  : 'undefined' extends Empty
    ? [V] extends [readonly unknown[] | undefined]
      ? false
      : true
    : false;

type ChoicesFix<V, C, IsBlind, Empty> = [NonNullable<V>] extends [
  readonly unknown[] | ReadonlySet<unknown>,
]
  ? true extends IsBlind | IsUnreflected<V, Empty>
    ? Fix<'decorators cannot see that this field is a list or a set; add a type, such as type: [String]'>
    : Holds<V, Chosen<NonNullable<V>, C>, 'the items of this field cannot hold all of its choices'>
  : Holds<V, ChoiceOf<C>, 'this field cannot hold all of its choices'>;

/** `Date` and its kin are classes too, and so may a schema be. */
type IsGuess<X> = [X] extends [TypeLike] ? false : [X] extends [GuessedType] ? true : false;

/**
 * The fix for a field of type `V` with the options `type: X` and `choices: C`. `IsBlind` is true
 * where the run time may have neither an initial value nor a reflected type to go by, and `Empty`
 * is the field's `EmptyAt`.
 */
// A missing `type` is ruled out first: without `strictNullChecks`, `undefined` extends every guess too.
export type ValueFixes<V, X, C, IsBlind, Empty> = [X] extends [undefined]
  ? unknown extends V
    ? never
    : [C] extends [undefined]
      ? UntypedFix<V, IsBlind>
      : ChoicesFix<V, C, IsBlind, Empty>
  : IsGuess<X> extends true
    ? GuessFix<X>
    : unknown extends V
      ? never
      : Holds<
          V,
          Yield<X, C>,
          YieldsUnknown<Output<X>> extends true
            ? 'its type yields unknown; say what it holds, as in t.json<T>()'
            : 'this field cannot hold what its type yields'
        >;

/** Whether a value, or each item of a list or a map, is `unknown`. */
type YieldsUnknown<Value> = unknown extends Value
  ? true
  : unknown[] extends Value
    ? true
    : Record<string, unknown> extends Value
      ? true
      : false;

/** A `bare` or implied value as the config holds it: a copy, which a mutable list can take. */
export type Copied<Value> = Value extends readonly (infer Item)[] ? Item[] : Value;
