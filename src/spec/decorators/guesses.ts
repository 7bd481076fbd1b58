// What a newcomer may write for a type or an option. The signatures let each in, so that the
// compiler can name the right form. The same advice at run time is in types/guesses.ts.

import type { ConfigClass } from '../../base/values/shape.js';
import type { Type } from '../../types/type.js';
import type { Fix } from './site.js';

type AnyClass = abstract new (...args: never[]) => object;

/** A function of `t` that has not been called, such as `t.port` in place of `t.port()`. */
type Uncalled = (...args: never[]) => Type;

interface FormByWord {
  string: 'String';
  number: 'Number';
  float: 'Number';
  boolean: 'Boolean';
  bool: 'Boolean';
  bigint: 'BigInt';
  date: 'Date';
  url: 'URL';
  regexp: 'RegExp';
  int: 't.int()';
  integer: 't.int()';
  port: 't.port()';
  path: 't.path()';
  duration: 't.duration()';
  json: 't.json()';
  array: 't.list(String)';
  list: 't.list(String)';
  set: 't.set(String)';
  map: 't.map(String)';
  record: 't.map(String)';
  object: 't.map(String) or t.object(Class)';
}

type Guess = Uncalled | AnyClass | keyof FormByWord;

/** What `type` may be given by mistake. */
export type GuessedType = Guess | readonly [Guess];

type Instead<
  Wrong extends string,
  Word extends keyof FormByWord,
> = `write ${FormByWord[Word]} in place of ${Wrong}`;

type BuiltInFix<X, Otherwise> = X extends ArrayConstructor
  ? Fix<Instead<'Array', 'array'>>
  : X extends SetConstructor
    ? Fix<Instead<'Set', 'set'>>
    : X extends MapConstructor
      ? Fix<Instead<'Map', 'map'>>
      : X extends ObjectConstructor
        ? Fix<Instead<'Object', 'object'>>
        : Otherwise;

/** The fix for a `GuessedType`. */
export type GuessFix<
  X,
  ForClass =
    Fix<'a class is not a type; write @Nested(Class) in place of @Option, or type: t.object(Class) for a record'>,
> = X extends keyof FormByWord
  ? Fix<Instead<`'${X}'`, X>>
  : X extends readonly [infer Item]
    ? GuessFix<Item, Fix<'a class is not a type; for a list, write type: [t.object(Class)]'>>
    : X extends AnyClass
      ? BuiltInFix<X, ForClass>
      : Fix<'its type is a function of t; call it, as in t.port()'>;

/** The same as `ClassLike`, with a hint that the compiler prints when it refuses a value. */
export type OneClass<_Hint extends string, T extends object> =
  ConfigClass<T> | (() => ConfigClass<T>);

type ForCommands = 'put @Subcommand([A, B]) on a field';
type ForFiles = 'write files, or put @ConfigFile() on a field';

/** Options that `@Command` does not have. */
export interface CommandGuesses {
  /** @deprecated There is no such option: put `@Subcommand` on a field. */
  readonly commands?: Fix<ForCommands>;
  /** @deprecated There is no such option: put `@Subcommand` on a field. */
  readonly subcommands?: Fix<ForCommands>;
  /** @deprecated There is no such option: write `files`, or put `@ConfigFile` on a field. */
  readonly configFile?: Fix<ForFiles>;
  /** @deprecated There is no such option: write `files`, or put `@ConfigFile` on a field. */
  readonly configFiles?: Fix<ForFiles>;
}

type ForSeparator =
  'a variable is split at commas already; to split a flag too, write type: t.list(String, { separator })';

/** Options that no flag has. */
export interface FlagGuesses {
  /** @deprecated There is no such option: subcommands inherit every flag. */
  readonly global?: Fix<'leave it out; subcommands inherit every flag, and read it with get(Class) in run'>;
}

/** Options that `@Option` does not have. */
export interface OptionGuesses extends FlagGuesses {
  /** @deprecated There is no such option: `t.list` has a `separator`. */
  readonly separator?: Fix<ForSeparator>;
  /** @deprecated There is no such option: `t.list` has a `separator`. */
  readonly delimiter?: Fix<ForSeparator>;
  /** @deprecated There is no such option: `t.list` has a `separator`. */
  readonly split?: Fix<ForSeparator>;
  /** @deprecated There is no such option: write `@ConfigFile`. */
  readonly configFile?: Fix<'write @ConfigFile() in place of @Option'>;
}
