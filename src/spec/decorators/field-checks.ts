// The decorators that the factories of fields.ts return, as the compiler sees them.

import type { Copied, Holds, ValueFixes } from './checks.js';
import type { EmptyAt, FieldAt, Fix, NameFixes, OnField, OwnerAt, Passes } from './site.js';

/** What a field decorator returns to the compiler: `void`, or what to fix. */
type FieldCheck<A, B, After extends string, Fixes> = OnField<
  A,
  B,
  Passes<Fixes | NameFixes<OwnerAt<A, B>, After>>
>;

type IsStandard<B> = B extends string ? false : true;

/** Whether the field may have no initial value, under decorators that reflect no types. */
type IsBlind<A, B, Required> = [EmptyAt<A, B>] extends [never]
  ? Required extends true
    ? IsStandard<B>
    : false
  : IsStandard<B>;

/**
 * The fix for a `?` positional that sets neither `required` nor `optional`. It has no initial value,
 * and so would be required.
 */
type UnmarkedFix<A, B, Marks> =
  unknown extends FieldAt<A, B>
    ? never
    : 'undefined' extends EmptyAt<A, B>
      ? [Marks] extends [never]
        ? Fix<'a positional that may be absent needs optional: true'>
        : never
      : never;

/** The fix for an optional field. A wrapper that passes on any options has `boolean`, and gets none. */
type AbsenceFix<A, B, Optional> = false extends Optional
  ? never
  : undefined extends FieldAt<A, B>
    ? never
    : Fix<'an optional field may be undefined; write ? after its name'>;

type NullFix<A, B, Nullable> = Nullable extends true
  ? null extends FieldAt<A, B>
    ? never
    : Fix<'a nullable field may hold null; add | null to its type'>
  : never;

/** The fix for a `bare` or derived value. Most options have neither, and then cost the compiler nothing here. */
type OwnValueFix<A, B, Value, Message extends string> = [Value] extends [never]
  ? never
  : Holds<FieldAt<A, B>, Copied<Value>, Message>;

/** The decorator that `@Option()` returns. */
export type OptionDecorator<
  X,
  C,
  Bare,
  After extends string,
  Required,
  Nullable = false,
  Derived = never,
  Optional = false,
> = <A, const B>(
  target: A,
  context: B,
) => FieldCheck<
  A,
  B,
  After,
  | ValueFixes<
      FieldAt<A, B>,
      X,
      C,
      IsBlind<A, B, [Derived] extends [never] ? Required : true>,
      EmptyAt<A, B>
    >
  | AbsenceFix<A, B, Optional>
  | NullFix<A, B, Nullable>
  | OwnValueFix<A, B, Derived, 'this field cannot hold what derive returns'>
  | OwnValueFix<A, B, Bare, 'this field cannot hold its bare value'>
>;

/** The decorator that `@Positional()` returns. */
export type PositionalDecorator<X, C, After extends string, Required, Optional> = <A, const B>(
  target: A,
  context: B,
) => FieldCheck<
  A,
  B,
  After,
  | ValueFixes<FieldAt<A, B>, X, C, IsStandard<B>, EmptyAt<A, B>>
  | AbsenceFix<A, B, Optional>
  | UnmarkedFix<A, B, Required | Exclude<Optional, false>>
>;

/** The decorator of a field whose values are of one known type. */
export type HolderDecorator<
  Value,
  After extends string,
  Message extends string,
  Optional = false,
> = <A, const B>(
  target: A,
  context: B,
) => FieldCheck<A, B, After, Holds<FieldAt<A, B>, Value, Message> | AbsenceFix<A, B, Optional>>;
