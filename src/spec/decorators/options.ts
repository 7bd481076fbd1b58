import type { BindError } from '../../base/errors/errors.js';
import type {
  FileSettings,
  Syntax,
  UnknownPolicy,
  BindOptions,
} from '../../base/options/bind-options.js';
import type { Choices } from '../../types/enum.js';
import type { TypeLike } from '../../types/resolve.js';
import type { CommandSpec, Example } from '../spec.js';
import type { GuessedType } from './guesses.js';
import type { FieldAt, Fix, OwnerAt } from './site.js';

/** What `type` may be given. A guess is allowed only so that the compiler can name the right form. */
export type TypeOption = TypeLike | GuessedType | undefined;

/** What a validator returns: `true` or nothing to pass, `false` or a message to fail. */
export type Verdict = boolean | string | undefined | void;

/** The same, or in an asynchronous bind a promise of it. */
export type Validity = Verdict | PromiseLike<Verdict>;

/** A function whose parameters are compared as loosely as a method's, so that it may name narrower types. */
export type Callback<Args extends unknown[], Result> = { method(...args: Args): Result }['method'];

/** The names and the help of a flag that optbind answers itself. */
export interface BuiltInOptions {
  /** Its long name, or `false` for none. */
  readonly long?: string | false | undefined;
  /** Its one letter, or `false` for none. */
  readonly short?: string | false | undefined;
  /** One line on what it does. */
  readonly help?: string | undefined;
}

/** The same for `--version`. */
export interface VersionOptions extends BuiltInOptions {
  /** What it prints, in place of the command's name and version. */
  readonly text?: string | undefined;
}

/** The options of `@Command`. */
export interface CommandOptions extends FileSettings {
  /** The word that runs it. The default is the class's name in kebab case. */
  readonly name?: string | undefined;
  /** Makes an option without a default required, and checks each default. Nested classes, records and subcommands inherit it. */
  readonly strict?: boolean | undefined;
  /** Adds `--version` and `-V`. */
  readonly version?: string | undefined;
  /** One line on what it does. */
  readonly help?: string | undefined;
  /** More text, shown by `--help` and not by `-h`. */
  readonly details?: string | undefined;
  /** Command lines to show in help. */
  readonly examples?: readonly (string | Example)[] | undefined;
  /** Other names of a subcommand. */
  readonly aliases?: readonly string[] | undefined;
  /** Leaves a subcommand out of help, pages and completions. */
  readonly hidden?: boolean | undefined;
  /** The heading to list a subcommand under. */
  readonly group?: string | undefined;
  /** Warns when the command is named; the text says what to use. */
  readonly deprecated?: string | boolean | undefined;
  /** Renames `--help` and its kin, or with `false` removes one. */
  readonly builtIns?:
    | {
        readonly help?: BuiltInOptions | false | undefined;
        readonly version?: VersionOptions | false | undefined;
        readonly printConfig?: BuiltInOptions | false | undefined;
      }
    | undefined;
  /** The status of a usage error. The default is 2. */
  readonly exitCode?: number | undefined;
  /** Returns the help to show in place of `text`. The spec lacks the lazy commands that have not loaded. */
  readonly formatHelp?: ((text: string, command: CommandSpec) => string) | undefined;
  /** Returns what `bindOrExit` and `run` print in place of `text`, the message of the error. */
  readonly formatError?: ((text: string, error: BindError) => string) | undefined;
  /** Gives every option and switch a variable: `APP` makes `APP_DB_HOST`, and `''` makes `DB_HOST`. */
  readonly envPrefix?: string | undefined;
  /** Divides the levels of a variable's name, whose parts then match in any case: `APP_DB__MAX_IDLE`, `app_db__maxIdle`. */
  readonly envSeparator?: '__' | undefined;
  /** Every field with a variable also reads the file named by `<NAME>_FILE`, as a secret does. */
  readonly fileVariables?: boolean | undefined;
  /** Reports each variable that has the prefix, and that nothing reads. */
  readonly unknownVariables?: 'warn' | 'error' | undefined;
  /** An empty variable is a value for each of its text options that is no secret. */
  readonly allowEmpty?: boolean | undefined;
  /** With `false`, a field has no flag unless it names one: a service is set by variables and files. */
  readonly flags?: boolean | undefined;
  /** Fills in `${NAME}` in the values of files. `false` keeps such text, with no warning. */
  readonly expand?: boolean | undefined;
  /** Config files, `.env` files and mounted folders, just below those of the call. They are read if the call has a `cwd`. With `false`, this command reads no config file. */
  readonly files?: BindOptions['files'] | false;
  /** Adds `--print-config`, which prints each value with its source and exits. */
  readonly printConfig?: boolean | undefined;
  /** Runs class-transformer's `@Transform` on each given value before it is converted. */
  readonly transform?: boolean | undefined;
  /** The dialects of its command line. */
  readonly syntax?: Syntax | undefined;
  /** What to do with unknown options and keys. The default is `'error'`. */
  readonly unknown?: UnknownPolicy | undefined;
}

/** The options that every field takes. */
export interface FieldOptions<
  A,
  B,
  After extends string,
  Required extends boolean = boolean,
  Optional extends boolean = boolean,
> {
  /** One line on what it is for. */
  readonly help?: string | undefined;
  /** More text, shown by `--help` and not by `-h`. */
  readonly details?: string | undefined;
  /** The heading to list it under. */
  readonly group?: string | undefined;
  /** Leaves it out of help, pages, completions and suggestions. */
  readonly hidden?: boolean | undefined;
  /** Warns when it is given; the text says what to use. */
  readonly deprecated?: string | boolean | undefined;
  /** Its old names, which still bind and give a warning. One in capitals is a whole variable. A redeclared field keeps them, unless it lists its own. */
  readonly formerly?: readonly string[] | undefined;
  /** Some source must give it. */
  readonly required?: Required | undefined;
  /** It may be absent, and is then `undefined`. */
  readonly optional?: Optional | undefined;
  /** Its variable, or several of which the first that is set wins, or `false` for none. */
  readonly env?: string | readonly string[] | false | undefined;
  /** Keeps its value out of all output, and also reads the file named by `<NAME>_FILE`. */
  readonly secret?: boolean | undefined;
  /** Whether `${NAME}` is filled in for this field; it wins over the command's and the call's. */
  readonly expand?: boolean | undefined;
  /** With `false`, no config file or mounted folder sets it. Flags and variables still do. */
  readonly file?: boolean | undefined;
  /** Checks its final value, unless that is `undefined`. Fails with `false`, a message or a throw. */
  validate?:
    | Callback<[value: Exclude<FieldAt<A, B>, undefined>, config: OwnerAt<A, B>], Validity>
    | undefined;
  /** Runs `validate` after these fields' own, and not at all if they failed. */
  readonly after?: readonly After[] | undefined;
  /** Replaces the message of an invalid value. */
  readonly error?: string | undefined;
  /** @deprecated There is no such option: write `help`. */
  readonly description?: Fix<'write help in place of description'>;
}

/** The options about a default. The default itself is the field's initial value. */
export interface DefaultOptions {
  /** @deprecated There is no such option: give the field an initial value. */
  readonly default?: Fix<'give the field an initial value in place of default'>;
  /** What help shows as the default, in place of the initial value; `false` for nothing. */
  readonly defaultText?: string | false | undefined;
}

/** The names of an option or a switch on the command line, without dashes. */
export interface FlagOptions {
  /** The default is the field's name in kebab case; `false` for none. */
  readonly long?: string | false | undefined;
  /** One letter. A one-letter field without a prefix is its own short, unless this is `false`. */
  readonly short?: string | false | undefined;
  /** With `false`, its flags are not accepted after the name of a subcommand. */
  readonly inherit?: boolean | undefined;
  /** Further names. A name of one letter is a short flag. */
  readonly aliases?: readonly string[] | undefined;
}

/** How the value of an option or a positional is read. */
export interface ValueOptions<X extends TypeOption, C extends Choices | undefined> {
  /** The default comes from `choices`, the initial value or the reflected type. */
  readonly type?: X;
  /** The values that it, or each of its items, may have. */
  readonly choices?: C | undefined;
  /** The name of its value in help. */
  readonly placeholder?: string | undefined;
  /** If no source gives it, `run` and `bindOrExitAsync` ask for it on a terminal. A text is the question. */
  readonly prompt?: boolean | string | undefined;
  /** One line on each choice, for help and completions. */
  readonly choiceHelp?: { readonly [Name in ChoiceName<C>]?: string } | undefined;
}

type ChoiceName<C> = C extends readonly (infer Choice extends string | number)[]
  ? `${Choice}`
  : string;

/** A word for a shell to offer, alone or with one line on it. */
export type Candidate = string | { readonly value: string; readonly help?: string };

/** What a completer is told. */
export interface CompletionContext<Owner> {
  /**
   * Gives the current value of a field of this class, or all the values of a class such as a
   * parent's.
   */
  readonly get: (<T extends object>(Class: abstract new (...args: never[]) => T) => Partial<T>) &
    (<Name extends keyof Owner & string>(name: Name) => Owner[Name] | undefined);
}

/** How a shell finds the values of a field. */
export interface CompleteOptions<A, B> {
  /** Gives the words to offer at Tab, in a run of the program that does nothing else. */
  complete?:
    | Callback<
        [prefix: string, context: CompletionContext<OwnerAt<A, B>>],
        Iterable<Candidate> | PromiseLike<Iterable<Candidate>>
      >
    | undefined;
}

/** How an option takes its words, and how the values of several sources combine. */
export interface WordOptions<Bare> {
  /** Which of two values on one command line wins. The default is `'last'`. */
  readonly repeat?: 'last' | 'first' | 'error' | undefined;
  /** Makes the value optional, and is the value when none follows. */
  readonly bare?: Bare | undefined;
  /** Only `--name=value` and `-nvalue` give it a value. */
  readonly attachedOnly?: boolean | undefined;
  /** Words per occurrence: a number, `[min, max]`, or `'rest'` for all that remain. */
  readonly arity?: number | readonly [min: number, max: number] | 'rest' | undefined;
  /** Takes any next word as its value, even one that starts with a dash. */
  readonly allowDash?: boolean | undefined;
  /** An empty variable is a value; by default it counts as unset. */
  readonly allowEmpty?: boolean | undefined;
  /**
   * `true`: a list or map adds to that of lower sources, in place of replacing it.
   * `'deep'`: maps and records merge key by key at any depth, and variables reach inside.
   */
  readonly merge?: boolean | 'deep' | undefined;
  /** The key of the config files under which its value names a profile, which ranks just above the rest of each file. */
  readonly profilesKey?: string | undefined;
  /** `sweep` reads its value as a comma list, and yields a config for each item. */
  readonly sweep?: boolean | undefined;
}

/** What an option holds where no source gives it a value. */
export interface AbsenceOptions<A, B, Nullable extends boolean, Derived> {
  /** Lets `null` in a file or variable, and `--no-name`, unset what lower sources gave. */
  readonly nullable?: Nullable | undefined;
  /** Works out its default from the final values of the class's other fields. */
  derive?: Callback<[config: OwnerAt<A, B>], Derived> | undefined;
}
