// The shape of `describe`'s result is a promise: members and kinds may be added, and none changes its meaning.

import type { TypeKind } from '../../../types/type.js';

/** The whole interface of a program, as plain JSON. Every member is always there, and is `null` where it does not apply. */
export interface Description {
  /** The version of this shape. */
  readonly format: 1;
  /** The name of the program. */
  readonly name: string;
  /** Its version. */
  readonly version: string | null;
  /** The root command, and then each visible subcommand before those below it. */
  readonly commands: readonly CommandDescription[];
}

/** One command of a `Description`. */
export interface CommandDescription {
  /** The names from the root command to it: `['git', 'remote', 'add']`. */
  readonly path: readonly string[];
  /** Its other names. */
  readonly aliases: readonly string[];
  /** One line on what it does. */
  readonly help: string | null;
  /** More text. */
  readonly details: string | null;
  /** The heading that its parent lists it under. */
  readonly group: string | null;
  /** What to use in its place, which may be empty. */
  readonly deprecated: string | null;
  /** Its synopsis, as help shows it. */
  readonly usage: string;
  /** The names of the dialects that are on, such as `passThrough`. */
  readonly syntax: readonly string[];
  /** Config files are read when it runs. */
  readonly readsFiles: boolean;
  /** The names of its visible subcommands. */
  readonly subcommands: readonly string[];
  /** The name of a subcommand must follow it. */
  readonly needsSubcommand: boolean;
  /** The subcommand that runs if none is named. */
  readonly defaultSubcommand: string | null;
  /** Its own visible fields, with those of its nested classes. Its parents' fields are listed with them. */
  readonly fields: readonly FieldDescription[];
  /** `--help` and its kin. */
  readonly builtIns: readonly {
    readonly kind: 'help' | 'version' | 'print-config';
    readonly flags: readonly string[];
    readonly help: string;
  }[];
  /** The rules that belong to no one field, in English. */
  readonly rules: readonly string[];
  /** Whole command lines. */
  readonly examples: readonly { readonly command: string; readonly help: string | null }[];
  /** The status of a usage error. */
  readonly exitCode: number;
}

/** One field of a `CommandDescription`. */
export interface FieldDescription {
  /** What rules and messages call it: `--db-host`, `<root>`, or else its variable or key. */
  readonly label: string;
  /** How it is given on a command line. */
  readonly kind: 'option' | 'switch' | 'positional' | 'rest';
  /** One line on what it is for. */
  readonly help: string | null;
  /** More text. */
  readonly details: string | null;
  /** The heading that help lists it under. */
  readonly group: string | null;
  /** What to use in its place, which may be empty. */
  readonly deprecated: string | null;
  /** Its flags with their dashes, the main one first. */
  readonly flags: readonly string[];
  /** The `--no-` flags that turn it off or unset it. */
  readonly negatedFlags: readonly string[];
  /** Its flags are accepted after the name of a subcommand too, unless that has `passThrough`. */
  readonly inherit: boolean;
  /** For a positional: its place among those of its command, from 0. */
  readonly position: number | null;
  /** How many words one occurrence takes as values. A `max` of `null` is no limit. */
  readonly words: { readonly min: number; readonly max: number | null };
  /** Its value must be in the word of its flag: `--color=never`. */
  readonly attachedOnly: boolean;
  /** Its flag adds or counts each time that it is given. */
  readonly repeatable: boolean;
  /** Its variables, of which the first that is set wins. */
  readonly variables: readonly string[];
  /** The variables that name a file which holds its value. */
  readonly fileVariables: readonly string[];
  /** The keys from the top of a config file to it. */
  readonly key: readonly string[] | null;
  /** The name of its value in help. */
  readonly placeholder: string;
  /** What its values are. */
  readonly type: TypeDescription;
  /** Some source must always give it. A requirement with a condition is in `rules`. */
  readonly required: boolean;
  /** Its default as help shows it. */
  readonly default: string | null;
  /** Its value when no word follows its flag, as help shows it. */
  readonly bare: string | null;
  /** It is a secret, or holds one. */
  readonly secret: boolean;
  /** Its rules, in English. */
  readonly rules: readonly string[];
}

/** The type of a `FieldDescription`. */
export interface TypeDescription {
  /** Which of the `t` functions made it. */
  readonly kind: TypeKind;
  /** What it accepts, in English. */
  readonly expected: string;
  /** The only words that it accepts. */
  readonly choices: readonly { readonly value: string; readonly help: string | null }[] | null;
  /** The lowest value, length or size. */
  readonly min: number | null;
  /** The highest value, length or size. */
  readonly max: number | null;
  /** What divides the items in one word. */
  readonly separator: string | null;
  /** The type of the items of a list or set, or of the values of a map. */
  readonly item: TypeDescription | null;
  /** The members of a union. */
  readonly members: readonly TypeDescription[] | null;
}
