import type {
  FileChoice,
  FileFormat,
  Syntax,
  UnknownPolicy,
} from '../base/options/bind-options.js';
import type { ConfigClass } from '../base/values/shape.js';
import type { Type } from '../types/type.js';
import type { ConditionSpec } from './conditions/condition.js';
import type { Settings } from './settings.js';

/** Which decorator declared a field. A `@ConfigFile` is an `option`. */
export type FieldKind =
  'option' | 'switch' | 'positional' | 'rest' | 'extra' | 'nested' | 'subcommand';

/** A decorated property, with every default filled in and every name in full. */
export interface FieldSpec {
  /** Which decorator declared it. */
  readonly kind: FieldKind;
  /** The property's name. */
  readonly name: string;
  /** The properties from the root config to it: `db.host`. */
  readonly path: string;
  /** The path of the nested or subcommand field that holds it; empty in the root class. */
  readonly owner: string;
  /** What messages call it: `--db-host`, `<root>`, or else its variable or path. */
  readonly label: string;
  /** Its long flags without dashes: the main one, then the aliases. */
  readonly longs: readonly string[];
  /** Its one-letter flags without the dash. */
  readonly shorts: readonly string[];
  /** Its flags are accepted after the name of a subcommand too. */
  readonly inherit: boolean;
  /** The keys that name it inside its own class: its name, long name and aliases. */
  readonly keys: readonly string[];
  /** Its variables, of which the first that is set wins. */
  readonly env: readonly string[];
  /** The `_FILE` forms of its variables, which name a file that holds its value. */
  readonly fileEnv: readonly string[];
  /** How its values are read; that of a nested or subcommand field is not used. */
  readonly type: Type;
  /** The name of its value in help. */
  readonly placeholder: string;
  /** Its initial value when the spec was made; `undefined` for none, and for a secret that is no switch. */
  readonly default: unknown;
  /** What help shows as its default, or `false` for nothing; `undefined` for the default itself. */
  readonly defaultText: string | false | undefined;
  /** One line on each of its choices that has one. */
  readonly choiceHelp: Readonly<Record<string, string | undefined>> | undefined;
  /** Gives the words that a shell offers for it. */
  readonly complete: ((prefix: string, context: never) => unknown) | undefined;
  /** Some source must give it. */
  readonly required: boolean;
  /** Whether it is asked for on a terminal when it is missing; a text is the question. */
  readonly prompt: boolean | string;
  /** Its value shows in no output. */
  readonly secret: boolean;
  /** It shows in no help, page, completion or suggestion. */
  readonly hidden: boolean;
  /** One line on what it is for. */
  readonly help: string | undefined;
  /** More text, for the long help. */
  readonly details: string | undefined;
  /** The heading to list it under. */
  readonly group: string | undefined;
  /** What to use in its place, which may be empty; `undefined` unless it is deprecated. */
  readonly deprecated: string | undefined;
  /** The switch counts how often it is given. */
  readonly count: boolean;
  /** Whether the switch, or the nullable option, has a `--no-` form, and whether help shows that form. */
  readonly negation: 'none' | 'accepted' | 'shown';
  /** The fewest and the most words of one occurrence, or `'rest'`. */
  readonly arity: Readonly<{ min: number; max: number }> | 'rest';
  /** Its value when no word follows the flag; `undefined` when one must. */
  readonly bare: unknown;
  /** Which of two values wins, if the class says. */
  readonly repeat: 'last' | 'first' | 'error' | undefined;
  /** Only `--name=value` gives it a value. */
  readonly attachedOnly: boolean;
  /** It takes any next word. */
  readonly allowDash: boolean;
  /** An empty variable is a value. */
  readonly allowEmpty: boolean;
  /** It adds to the list or map of lower sources. */
  readonly merge: boolean;
  /** It merges key by key at any depth, and variables reach inside it. */
  readonly deep: boolean;
  /** `null` unsets it. */
  readonly nullable: boolean;
  /** Works out its default from the other fields of its class. */
  readonly derive: ((config: never) => unknown) | undefined;
  /** Whether `${NAME}` is filled in for it, if the field or its nested class says. */
  readonly expand: boolean | undefined;
  /** The default path of the config file is looked for upward. */
  readonly search: boolean;
  /** `sweep` varies it. */
  readonly sweep: boolean;
  /** Its value names a config file. */
  readonly configFile: boolean;
  /** The format of a config file whose name tells none. */
  readonly format: FileFormat | undefined;
  /** The section of a config file that is read. */
  readonly key: string | undefined;
  /** The config files of which the first that exists is its default. */
  readonly first: readonly FileChoice[] | undefined;
  /** The key of the config files under which its value names a profile. */
  readonly profilesKey: string | undefined;
  /** The `@Rest` field also takes unknown options and surplus arguments. */
  readonly takesUnknown: boolean;
  /** The class of a nested field. */
  readonly class: ConfigClass | undefined;
  /** The nested field adds no prefix. */
  readonly flattened: boolean;
  /** The switch is `undefined` when absent, or the nested field unless one of its fields is given. */
  readonly optional: boolean;
  /** All of these hold when it is given. */
  readonly dependsOn: readonly ConditionSpec[];
  /** None of these holds when it is given. */
  readonly conflictsWith: readonly ConditionSpec[];
  /** It must be given when one of these holds. */
  readonly requiredIf: readonly ConditionSpec[];
  /** The fields that it sets when it is given. */
  readonly implies: readonly Readonly<{ field: string; value: unknown }>[];
  /** Checks its final value. */
  readonly validate: ((value: never, config: never) => unknown) | undefined;
  /** The paths of the fields whose validators come first. */
  readonly after: readonly string[];
  /** Replaces the message of an invalid value. */
  readonly error: string | undefined;

  /** @internal Its place among the inherited and own fields of its command. */
  readonly index: number;
  /** @internal The settings of its command, with those that its nested classes override. */
  readonly settings: Settings;
  /** @internal The `env` that it had in a base class, if it is redeclared without one. */
  readonly lostEnv: readonly string[];
  /** @internal Its own `file`, or that of a field around it. See `isSetByFiles`. */
  readonly file: boolean | undefined;
  /** @internal What its `required`, its `optional` or its schema says, if any does. */
  readonly declaredRequired: boolean | undefined;
  /** @internal Its default is what its schema gives for an absent value. */
  readonly hasSchemaDefault: boolean;
  /** @internal The names that it had before it, or a nested field around it, was renamed. */
  readonly former: FormerNames | undefined;
  /** @internal The names at which its search stops, in place of `.git`. */
  readonly stopAt: readonly string[] | undefined;
  /** @internal It says `allowEmpty: false`, which wins over its command. */
  readonly refusesEmpty: boolean;
  /** @internal For a nullable section: the flag, without its `--no-`, and the variable that unset it. */
  readonly unsetBy: { readonly long?: string; readonly variable?: string } | undefined;
  /** @internal For a nested field with an `env` of its own: the start of its fields' variables, without the final `_`. */
  readonly envPrefix: string | undefined;
  /** @internal `Class.field`, for a `DefinitionError`. */
  readonly declaredAt: string;
  /** @internal It is a secret, or an object that has one, so its raw text must not be shown. */
  readonly holdsSecret: boolean;
  /** @internal Its `@Transform`s, in the order to run them. */
  readonly transforms: readonly ((parameters: object) => unknown)[];
}

/** @internal The old flags, keys and variables of a field. None of them is one of its present names. */
export interface FormerNames extends Pick<
  FieldSpec,
  'longs' | 'shorts' | 'keys' | 'env' | 'fileEnv'
> {
  /** For a nullable section: the flags, without their `--no-`, and the variables that unset it. */
  readonly unsetBy: { readonly longs: readonly string[]; readonly variables: readonly string[] };
}

/** A heading in help, and the check of its fields together. */
export interface GroupSpec {
  /** The heading. */
  readonly name: string;
  /** Text to show under the heading. */
  readonly help: string | undefined;
  /** The paths of its fields. */
  readonly members: readonly string[];
  /** Checks the config at `owner`. */
  readonly validate: ((config: never) => unknown) | undefined;
  /** The path of the config whose class declares it; empty for the root. */
  readonly owner: string;
}

/** A condition that must hold for every config of a class. */
export interface ConstraintSpec {
  /** What must hold. */
  readonly condition: ConditionSpec;
  /** Replaces the condition's own English. */
  readonly message: string | undefined;
  /** The path of the config whose class declares it; empty for the root. */
  readonly owner: string;
}

/** A command line to show in help, and what it does. */
export interface Example {
  /** The whole line, as it is typed. */
  readonly command: string;
  /** What it does. */
  readonly help?: string | undefined;
}

/** A flag that optbind answers itself, under the names that the class has left free. */
export interface BuiltInSpec {
  /** What it asks for. */
  readonly kind: 'help' | 'version' | 'print-config';
  /** Its long flags without dashes. */
  readonly longs: readonly string[];
  /** Its one-letter flags without the dash. */
  readonly shorts: readonly string[];
  /** One line on what it does, where the class has its own. */
  readonly help?: string;
}

/** What a command knows of a subcommand that may not have been built. */
export interface SubcommandHead {
  readonly name: string;
  /** Nothing for a lazy command that has not loaded. */
  readonly class: ConfigClass | undefined;
  readonly aliases: readonly string[];
  readonly hidden: boolean;
  readonly help: string | undefined;
  readonly group: string | undefined;
  readonly deprecated: string | undefined;
  readonly envPrefix: string | undefined;
  /**
   * Returns its spec, which is built and checked once. Throws for a lazy command that has not
   * loaded.
   */
  spec(): OwnSpec;
}

/** All that is known of a config class. Binding, help and every generator read only this. */
export interface CommandSpec extends OwnSpec {
  /** Its subcommands. */
  readonly commands: readonly CommandSpec[];
}

/** A command without the specs of those below it, which is all that a bind needs. */
export interface OwnSpec {
  /** The word that runs it. */
  readonly name: string;
  /** The names from the root command to it: `['git', 'remote', 'add']`. */
  readonly path: readonly string[];
  /** The class itself. */
  readonly class: ConfigClass;
  /** Its other names as a subcommand. */
  readonly aliases: readonly string[];
  /** It shows in no help, page, completion or suggestion. */
  readonly hidden: boolean;
  /** The heading that its parent lists it under. */
  readonly group: string | undefined;
  /** What to use in its place, which may be empty; `undefined` unless it is deprecated. */
  readonly deprecated: string | undefined;
  /** The status of a usage error. */
  readonly exitCode: number;
  /** Its version, or else its parent's. */
  readonly version: string | undefined;
  /** One line on what it does. */
  readonly help: string | undefined;
  /** More text, for the long help. */
  readonly details: string | undefined;
  /** Command lines to show in help. */
  readonly examples: readonly Example[];
  /** The start of its variables' names, without the final `_`. */
  readonly envPrefix: string | undefined;
  /** What divides the levels of its variables' names, if that is not one `_`. */
  readonly envSeparator: '__' | undefined;
  /** What happens to a variable that has its prefix, and that nothing reads. */
  readonly unknownVariables: 'warn' | 'error' | undefined;
  /** Its fields get flags even if they declare no `long` or `short`. */
  readonly flags: boolean;
  /** The dialects of its command line. */
  readonly syntax: Syntax;
  /** What happens to unknown options and keys. */
  readonly unknown: UnknownPolicy;
  /** The key by which a config file names those that it extends. */
  readonly extendsKey: string | undefined;
  /** Its own fields in declaration order; those of a nested class follow the nested field. */
  readonly fields: readonly FieldSpec[];
  /** The fields of its parent commands. */
  readonly inherited: readonly FieldSpec[];
  /** `--help` and its kin. */
  readonly builtIns: readonly BuiltInSpec[];
  /** Its `@Group`s, with those of its nested classes. */
  readonly groups: readonly GroupSpec[];
  /** Its `@Constraint`s, with those of its nested classes. */
  readonly constraints: readonly ConstraintSpec[];
  /** The name of the subcommand to take when the command line names none. */
  readonly defaultCommand: string | undefined;

  /** @internal Its own settings, with those that it inherits. */
  readonly settings: Settings;
  /** @internal Its subcommands. */
  readonly subcommands: readonly SubcommandHead[];
}
