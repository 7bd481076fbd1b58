import type { Warning } from '../errors/issue.js';
import { isList, isPlainRecord } from '../values/shape.js';
import {
  BOOLEAN,
  FILLED_TEXT,
  among,
  optionsMistake,
  FUNCTION,
  type OptionRule,
  type OptionRules,
} from './rules.js';

/** What to do with an option or a key that no field declares. */
export type UnknownPolicy = 'error' | 'warn' | 'ignore';

/** The kinds of file that can be read. */
export type FileFormat = 'json' | 'yaml' | 'toml' | 'env' | 'folder';

/** The dialects of the command line. All are off by default. */
export interface Syntax {
  /** `-name` is `--name`. A whole long name wins over a bundle. */
  readonly singleDashLong?: boolean | undefined;
  /** `/name value` and `/name:value`, only where the name is declared. */
  readonly slash?: boolean | undefined;
  /** Any unambiguous start of a long name stands for it. */
  readonly abbreviations?: boolean | undefined;
  /** Long names match in any letter case. */
  readonly ignoreCase?: boolean | undefined;
  /** A long flag matches as a file's key does, such as `--dryRun` and `--db.host`, and reaches inside a deep field. */
  readonly keyFlags?: boolean | undefined;
  /** A switch takes a next word that is `true` or `false`. */
  readonly switchValues?: boolean | undefined;
  /** The first positional word ends the options. */
  readonly stopAtPositional?: boolean | undefined;
  /** Every word after the command's name goes to its `@Rest` field, untouched. */
  readonly passThrough?: boolean | undefined;
  /** `@args.txt` stands for the words in that file. */
  readonly responseFiles?: boolean | undefined;
}

/** A config file, and how to read it. */
export interface FileChoice {
  /** Absolute, or relative to `cwd`. A `*` in its last part matches several files. */
  readonly path: string;
  /** The default comes from the file's name. In a `'folder'`, each file is one value. */
  readonly format?: FileFormat | undefined;
  /** Reads only this section, such as `'tool.app'`. A file without it sets nothing. */
  readonly key?: string | undefined;
}

/** Whether to look for a config file upward, and how far. */
export type Search = boolean | { readonly stopAt: readonly string[] };

/** Where to look for a config file. */
export interface FileSearch<S = Search> {
  /** It is no error if there is no such file. */
  readonly optional?: boolean | undefined;
  /** Looks in `cwd` and then upward, as far as a folder with `.git`, or `HOME`. `stopAt` has names to stop at in place of `.git`. */
  readonly search?: S | undefined;
  /** Fills in `${NAME}` in its path, from the environment and the `.env` files. */
  readonly expand?: boolean | undefined;
}

/** A config file to read. */
export interface FileOptions<S = Search> extends FileChoice, FileSearch<S> {}

/** Several config files, of which one is read. */
export interface FirstFile<S = Search> extends FileSearch<S> {
  /** The first of these that exists and has its `key` is read. With `search`, the nearest folder wins. */
  readonly first: readonly (string | FileChoice)[];
  /** Each item of `first` has its own. */
  readonly format?: undefined;
  /** Each item of `first` has its own. */
  readonly key?: undefined;
  /**
   * It has no `path`. Programs that never use `first` read `path` of any item of `files` as a string,
   * which an optional member would refuse and this allows.
   */
  readonly [path: `path${string}`]: never;
}

/** Makes the values of a config file. In an asynchronous bind it may return a promise. */
export type Loader = (file: { readonly path: string; readonly text: string }) => unknown;

/** A loader, with what it may be trusted with. */
export interface LoaderOptions {
  /** Makes the values of a file. */
  readonly load: Loader;
  /** It runs no code, so its files count as data files. */
  readonly data?: boolean | undefined;
  /** A data file may extend a file of an installed package that needs it. */
  readonly packages?: boolean | undefined;
}

/** How config files are read. A class sets these in `@Command`, and a call's win over those. */
export interface FileSettings {
  /** The key by which a config file names others, which rank just below it. */
  readonly extendsKey?: string | undefined;
  /** By the ending of a file's name, such as `.ini`: the function that reads it. */
  readonly loaders?: Readonly<Record<string, Loader | LoaderOptions>> | undefined;
}

/** An item of `files`. */
export type ListedFile = NonNullable<BindOptions['files']>[number];

/** What a bind reads beside its main input, and how. */
export interface BindOptions extends FileSettings {
  /** The environment. The default is none, so that tests are hermetic. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** JSON, YAML, TOML and `.env` files, and mounted folders. A later one wins, and any `.env` over the others. */
  readonly files?: readonly (string | FileOptions | FirstFile)[] | undefined;
  /** The folder that relative paths start from. Default config files are looked for only with one. */
  readonly cwd?: string | undefined;
  /** The folder, or the file, from which searches start. The default is `cwd`. */
  readonly searchFrom?: string | undefined;
  /** @internal Stands in for the process's folder, which may have changed by the time of a reload. */
  readonly processFolder?: string;
  /** @internal The call takes no command line, so no message may name a flag. */
  readonly isWordless?: boolean;
  /** The dialects of the command line; each one given here wins over the class's. */
  readonly syntax?: Syntax | undefined;
  /** What to do with unknown options and keys; it wins over the class's. */
  readonly unknown?: UnknownPolicy | undefined;
  /** Fills in `${NAME}` in the values of files; it wins over the class's. */
  readonly expand?: boolean | undefined;
  /** A bound config, or a plain nested object, whose values rank just above the initial values. */
  readonly defaults?: object | undefined;
  /** Lets required fields be missing, and skips the checks that need them. For image builds and CI. */
  readonly missing?: 'warn' | 'ignore' | undefined;
  /** Is called for input that was accepted but looks wrong. */
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

const SYNTAX_RULES: OptionRules = {
  singleDashLong: BOOLEAN,
  slash: BOOLEAN,
  abbreviations: BOOLEAN,
  ignoreCase: BOOLEAN,
  keyFlags: BOOLEAN,
  switchValues: BOOLEAN,
  stopAtPositional: BOOLEAN,
  passThrough: BOOLEAN,
  responseFiles: BOOLEAN,
};

export const FORMAT_RULE: OptionRule = among('json', 'yaml', 'toml', 'env', 'folder');

export const SEARCH_RULE: OptionRule = [
  "true, false or { stopAt } with a list of names, as in { stopAt: ['package.json'] }",
  (v) =>
    isPlainRecord(v)
      ? Object.keys(v).length === 1 && isList(v.stopAt) && v.stopAt.every(FILLED_TEXT[1])
      : BOOLEAN[1](v),
];

const CHOICE_RULES: OptionRules = { path: FILLED_TEXT, format: FORMAT_RULE, key: FILLED_TEXT };
const SEARCH_RULES: OptionRules = { optional: BOOLEAN, search: SEARCH_RULE, expand: BOOLEAN };

const isChoice = (item: unknown): boolean =>
  isPlainRecord(item)
    ? item.path !== undefined && optionsMistake('', item, CHOICE_RULES) === undefined
    : FILLED_TEXT[1](item);

export const FIRST_RULE: OptionRule = [
  'a list of one or more paths, or of { path, key, format }',
  (v) => isList(v) && v.length > 0 && v.every(isChoice),
];

const isLoader = (loader: unknown): boolean =>
  isPlainRecord(loader)
    ? loader.load !== undefined &&
      !optionsMistake('', loader, { load: FUNCTION, data: BOOLEAN, packages: BOOLEAN })
    : FUNCTION[1](loader);

export const LOADERS_RULE: OptionRule = [
  "an object with a function, or { load, data, packages }, for each ending, as in { '.ini': read }",
  (v) =>
    isPlainRecord(v) &&
    Object.entries(v).every(([ending, load]) => /^[^*/]+$/.test(ending) && isLoader(load)),
];

const isFile = (file: unknown): boolean =>
  typeof file === 'string' ||
  (isPlainRecord(file) && (typeof file.path === 'string' || file.first !== undefined));

/** Whether an item of `files` has `first`. */
export function isFirstFile(file: FileOptions | FirstFile): file is FirstFile {
  return (file as Partial<FirstFile>).first !== undefined;
}

export const FILES_RULE: OptionRule = [
  'a list of paths, or of { path, optional, format, key, search, expand } or { first, optional, search, expand }',
  (v) => isList(v) && v.every(isFile),
];

/** What is wrong inside the `syntax` or the `files` of some options, if anything. */
export function innerMistake({ syntax, files }: BindOptions): string | undefined {
  let mistake = optionsMistake('syntax', syntax, SYNTAX_RULES);
  for (const file of files || []) {
    if (typeof file === 'string') continue;
    const rules = isFirstFile(file) ? { first: FIRST_RULE } : CHOICE_RULES;
    mistake ??= optionsMistake('a file', file, { ...rules, ...SEARCH_RULES });
  }
  return mistake;
}

/** An item of `first` in its long form. */
export function asChoice(item: string | FileChoice): FileChoice {
  return typeof item === 'string' ? { path: item } : item;
}

/** The items of a list of files that a higher list does not have too, so that each is read once. */
export function withoutListed(
  lower: readonly ListedFile[],
  higher: readonly ListedFile[],
): ListedFile[] {
  const nameOf = (item: ListedFile): string => {
    const file = typeof item === 'string' ? { path: item } : item;
    return JSON.stringify(isFirstFile(file) ? file.first : [file.path, file.key]);
  };
  const listed = new Set(higher.map(nameOf));
  return lower.filter((item) => !listed.has(nameOf(item)));
}
