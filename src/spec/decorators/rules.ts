import type { ConditionLike } from '../conditions/builders.js';
import type { Copied } from './checks.js';
import type { Callback, Validity } from './options.js';
import { recorder } from './record.js';
import type {
  Checkable,
  ClassSite,
  Fix,
  Lookup,
  NameFixes,
  OnField,
  OwnerAt,
  Passes,
  Sited,
} from './site.js';

/** The decorator of a field's rule; the compiler checks the names in it. */
export type RuleDecorator<Names extends string> = <A, const B>(
  target: A,
  context: B,
) => OnField<A, B, Passes<NameFixes<OwnerAt<A, B>, Names>>>;

/** The decorator of a class's rule; the compiler checks the names in it. */
export type ClassRuleDecorator<Names extends string> = <C>(
  target: abstract new (...args: never[]) => C,
  context?: ClassDecoratorContext,
) => Passes<NameFixes<C, Names>>;

type ImpliedFixes<T, Values> = {
  [Name in keyof Values & string]: [Lookup<T, Name>] extends [never]
    ? NameFixes<T, Name>
    : [Copied<Values[Name]>] extends Lookup<T, Name>
      ? never
      : Fix<`the field ${Name} cannot hold this value`>;
}[keyof Values & string];

/** The decorator that `@Implies()` returns. */
export type ImpliesDecorator<Values> = <A, const B>(
  target: A,
  context: B,
) => OnField<A, B, Passes<ImpliedFixes<OwnerAt<A, B>, Values>>>;

/** A rule of a field over any number of conditions. */
export type FieldRule = <Names extends string = never, A = unknown, const B = unknown>(
  ...conditions: ConditionLike<Names, OwnerAt<A, B>>[]
) => Sited<A, B, RuleDecorator<Names>>;

/** When this field is given, all of the conditions must hold. */
export const DependsOn: FieldRule = recorder('DependsOn');

/** When this field is given, none of the conditions may hold. */
export const ConflictsWith: FieldRule = recorder('ConflictsWith');

/** When the condition holds, this field must be given. */
export const RequiredIf: <Names extends string = never, A = unknown, const B = unknown>(
  condition: ConditionLike<Names, OwnerAt<A, B>>,
) => Sited<A, B, RuleDecorator<Names>> = recorder('RequiredIf');

/** When this field is given, it sets others, just below the explicit values of its own source. */
export const Implies: <const Values extends Readonly<Record<string, unknown>>>(
  values: Values,
) => Checkable<ImpliesDecorator<Values>> = recorder('Implies');

/** The condition must hold for every config of the class. */
export const Constraint: <Names extends string = never, C = unknown>(
  condition: ConditionLike<Names, C>,
  options?: {
    /** Replaces the condition's own English, in help and errors. */
    readonly message?: string | undefined;
  },
) => Checkable<ClassRuleDecorator<Names>> & ClassSite<C> = recorder('Constraint');

/** A heading in help, with an optional check of its fields together. */
export const Group: <Names extends string = never, C = unknown>(
  name: string,
  options?: {
    /** Text to show under the heading. */
    readonly help?: string | undefined;
    /** Its fields, beside those that name it as their `group`. */
    readonly members?: readonly Names[] | undefined;
    /** Checks the config, unless a member failed. Fails with `false`, a message or a throw. */
    validate?: Callback<[config: C], Validity> | undefined;
  },
) => Checkable<ClassRuleDecorator<Names>> & ClassSite<C> = recorder('Group');
