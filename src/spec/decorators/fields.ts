import type { FileChoice, FileFormat, Search } from '../../base/options/bind-options.js';
import type { ClassLike, InstanceOf } from '../../base/values/class-like.js';
import type { Choices } from '../../types/enum.js';
import type { HolderDecorator, OptionDecorator, PositionalDecorator } from './field-checks.js';
import type { OneClass, OptionGuesses, FlagGuesses } from './guesses.js';
import type { Lazy } from './lazy.js';
import type {
  AbsenceOptions,
  CompleteOptions,
  DefaultOptions,
  FieldOptions,
  FlagOptions,
  TypeOption,
  ValueOptions,
  WordOptions,
} from './options.js';
import { recorder } from './record.js';
import type { Sited } from './site.js';

/** An option that takes a value: `--port 80`. Under `strict` it is required unless it has a default or `optional: true`. */
export const Option: <
  const X extends TypeOption = undefined,
  const C extends Choices | undefined = undefined,
  const Bare = never,
  After extends string = never,
  Required extends boolean = false,
  A = unknown,
  const B = unknown,
  Nullable extends boolean = false,
  const Derived = never,
  Optional extends boolean = false,
>(
  options?: FieldOptions<A, B, After, Required, Optional> &
    FlagOptions &
    AbsenceOptions<A, B, Nullable, Derived> &
    ValueOptions<X, C> &
    WordOptions<Bare> &
    OptionGuesses &
    CompleteOptions<A, B> &
    DefaultOptions,
) => Sited<A, B, OptionDecorator<X, C, Bare, After, Required, Nullable, Derived, Optional>> =
  recorder('Option');

/** An option that takes no value: `--dry-run`. `--no-dry-run` turns it off. */
export const Switch: <
  Count extends boolean = false,
  After extends string = never,
  A = unknown,
  const B = unknown,
  Optional extends boolean = false,
>(
  options?: FieldOptions<A, B, After> &
    FlagOptions &
    FlagGuesses &
    DefaultOptions & {
      /** Counts how often it is given: `-vvv` is 3. */
      readonly count?: Count | undefined;
      /** `true` shows `--[no-]name` in help; `false` removes that form. */
      readonly negatable?: boolean | undefined;
      /** If no source gives it, `run` and `bindOrExitAsync` ask for y or n on a terminal. A text is the question. */
      readonly prompt?: boolean | string | undefined;
      /** It is `undefined` when absent, so that `--no-name` differs from nothing. */
      readonly optional?: Optional | undefined;
    },
) => Sited<
  A,
  B,
  HolderDecorator<
    (Count extends true ? number : boolean) | (Optional extends true ? undefined : never),
    After,
    Optional extends true
      ? 'an optional switch may be undefined; write ? after its name'
      : 'a switch is a boolean, or a number with count: true'
  >
> = recorder('Switch');

/** A value known by its position. Required unless it has an initial value or `optional: true`. */
export const Positional: <
  const X extends TypeOption = undefined,
  const C extends Choices | undefined = undefined,
  After extends string = never,
  Required extends boolean = never,
  A = unknown,
  const B = unknown,
  Optional extends boolean = false,
>(
  options?: FieldOptions<A, B, After, Required, Optional> &
    ValueOptions<X, C> &
    CompleteOptions<A, B> &
    DefaultOptions & {
      /** Its words add to the list of lower sources, in place of replacing it. */
      readonly merge?: boolean | undefined;
    },
) => Sited<A, B, PositionalDecorator<X, C, After, Required, Optional>> = recorder('Positional');

/** All the words that follow `--`, verbatim. */
export const Rest: <
  After extends string = never,
  A = unknown,
  const B = unknown,
  Optional extends boolean = false,
>(
  options?: FieldOptions<A, B, After, boolean, Optional> & {
    /** Also takes unknown options and surplus arguments, in order. */
    readonly unknown?: boolean | undefined;
    /** The name of the words in help. */
    readonly placeholder?: string | undefined;
  },
) => Sited<
  A,
  B,
  HolderDecorator<string[], After, 'a @Rest field is a readonly string[]', Optional>
> = recorder('Rest');

/** A record of the keys of objects and files that no field declares. */
export const Extra: <
  After extends string = never,
  A = unknown,
  const B = unknown,
  Optional extends boolean = false,
>(
  options?: FieldOptions<A, B, After, boolean, Optional>,
) => Sited<
  A,
  B,
  HolderDecorator<
    Record<string, unknown>,
    After,
    'an @Extra field is a Readonly<Record<string, unknown>>',
    Optional
  >
> = recorder('Extra');

/** The fields of another class, under a prefix: `--db-host`, `APP_DB_HOST`, `db.host`. */
export const Nested: <
  T extends object,
  Optional extends boolean = false,
  After extends string = never,
  A = unknown,
  const B = unknown,
  Nullable extends boolean = false,
>(
  Class: OneClass<'for a list, write @Option({ type: [t.object(Class)] })', T>,
  options?: FieldOptions<A, B, After> & {
    /** The default is the field's name in kebab case; `false` flattens. */
    readonly prefix?: string | false | undefined;
    /** The field is `undefined` unless one of the class's fields is given. */
    readonly optional?: Optional | undefined;
    /** Lets `null`, and `--no-name`, unset an optional section that lower sources gave. */
    readonly nullable?: Nullable | undefined;
  },
) => Sited<
  A,
  B,
  HolderDecorator<
    T | (Optional extends true ? undefined : never) | (Nullable extends true ? null : never),
    After,
    'this field must have the type of its class, with ? if it is optional and | null if it is nullable'
  >
> = recorder('Nested');

type CommandOf<Like> = Like extends Lazy<infer T> ? T : InstanceOf<Like>;

/** An instance of the class that the command line names. Required unless it has a `default` or `optional: true`. */
export const Subcommand: <
  const Classes extends readonly (ClassLike | Lazy)[],
  Required extends boolean = true,
  Default extends ClassLike<CommandOf<Classes[number]>> | Lazy<CommandOf<Classes[number]>> = never,
  After extends string = never,
  A = unknown,
  const B = unknown,
  Optional extends boolean = false,
>(
  classes: Classes,
  options?: FieldOptions<A, B, After, Required, Optional> & {
    /** The class to take when the command line names none. */
    readonly default?: Default | undefined;
  },
) => Sited<
  A,
  B,
  HolderDecorator<
    | CommandOf<Classes[number]>
    | (Required extends false ? ([Default] extends [never] ? undefined : never) : never),
    After,
    'this field must have the union of its classes as its type, with ? if it is optional; Runnable fits only if each run takes a RunContext',
    Optional
  >
> = recorder('Subcommand');

/** An option that names a config file, or several. An initial value is a default path. */
export const ConfigFile: <
  const X extends TypeOption = undefined,
  After extends string = never,
  Required extends boolean = false,
  A = unknown,
  const B = unknown,
  Nullable extends boolean = false,
  Optional extends boolean = false,
>(
  options?: Omit<FieldOptions<A, B, After, Required, Optional>, 'secret'> &
    FlagOptions &
    Omit<ValueOptions<X, undefined>, 'choices' | 'choiceHelp'> &
    CompleteOptions<A, B> &
    DefaultOptions & {
      /** The format of a file whose name tells none, such as `.apprc` or a pipe. */
      readonly format?: FileFormat | undefined;
      /** Reads only this section of each file, such as `'tool.app'`. */
      readonly key?: string | undefined;
      /** When no source names a file, the first of these that exists is read. It takes the place of an initial value. */
      readonly first?: readonly (string | FileChoice)[] | undefined;
      /** Lets `--no-name`, or `null`, say that no file is to be read. */
      readonly nullable?: Nullable;
      /** Looks for the default path in `cwd` and then upward. A path that is given is never searched. */
      readonly search?: Search | undefined;
      /** A list adds to that of lower sources, in place of replacing it. */
      readonly merge?: boolean | undefined;
    },
) => Sited<A, B, OptionDecorator<X, undefined, never, After, Required, Nullable, never, Optional>> =
  recorder('ConfigFile');
