import type { Warning } from '../errors/issue.js';
import {
  BOOLEAN,
  FILLED_TEXT,
  FUNCTION,
  OBJECT,
  among,
  checkOptions,
  type OptionRule,
  type OptionRules,
} from './rules.js';
import { isList, isPlainRecord } from '../values/shape.js';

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
  /** The first positional word ends the options. */
  readonly stopAtPositional?: boolean | undefined;
  /** `@args.txt` stands for the words in that file. */
  readonly responseFiles?: boolean | undefined;
}

/** A config file to read. */
export interface FileOptions {
  /** Absolute, or relative to `cwd`. */
  readonly path: string;
  /** Skips the file when it does not exist. */
  readonly optional?: boolean | undefined;
  /** The default comes from the file's name. In a `'folder'`, each file is one value. */
  readonly format?: FileFormat | undefined;
  /** Reads only this section, such as `'tool.app'`. A file without it sets nothing. */
  readonly key?: string | undefined;
  /** Looks in `cwd` and then upward, as far as a folder with `.git`, or `HOME`. */
  readonly search?: boolean | undefined;
}

/** What a bind reads beside its main input, and how. */
export interface BindOptions {
  /** The environment. The default is none, so that tests are hermetic. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** JSON, YAML, TOML and `.env` files, and mounted folders. A later one wins, and any `.env` over the others. */
  readonly files?: readonly (string | FileOptions)[] | undefined;
  /** The folder that relative paths start from. Default config files are looked for only with one. */
  readonly cwd?: string | undefined;
  /** @internal Stands in for the process's folder, which may have changed by the time of a reload. */
  readonly processFolder?: string;
  /** The dialects of the command line; each one given here wins over the class's. */
  readonly syntax?: Syntax | undefined;
  /** What to do with unknown options and keys; it wins over the class's. */
  readonly unknown?: UnknownPolicy | undefined;
  /** Fills in `${NAME}` in the values of files; it wins over the class's. */
  readonly expand?: boolean | undefined;
  /** Hears of input that was accepted but looks wrong. */
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

export const SYNTAX_RULES: OptionRules = {
  singleDashLong: BOOLEAN,
  slash: BOOLEAN,
  abbreviations: BOOLEAN,
  ignoreCase: BOOLEAN,
  stopAtPositional: BOOLEAN,
  responseFiles: BOOLEAN,
};

export const UNKNOWN_RULE: OptionRule = among('error', 'warn', 'ignore');

export const FORMAT_RULE: OptionRule = among('json', 'yaml', 'toml', 'env', 'folder');

const FILE_RULES: OptionRules = {
  path: FILLED_TEXT,
  optional: BOOLEAN,
  format: FORMAT_RULE,
  key: FILLED_TEXT,
  search: BOOLEAN,
};

const isFile = (file: unknown): boolean =>
  typeof file === 'string' || (isPlainRecord(file) && typeof file.path === 'string');

export const BIND_RULES: OptionRules = {
  env: OBJECT,
  files: [
    'a list of paths, or of { path, optional, format, key, search }',
    (v) => isList(v) && v.every(isFile),
  ],
  cwd: FILLED_TEXT,
  syntax: OBJECT,
  unknown: UNKNOWN_RULE,
  expand: BOOLEAN,
  onWarning: FUNCTION,
};

/** The options of a call that has none. */
export const NO_OPTIONS: BindOptions = {};

/** The options of a call. A mistake in them is the programmer's, and so a `TypeError`. */
export function checkedOptions(
  callee: string,
  options: BindOptions | undefined,
  rules = BIND_RULES,
): BindOptions {
  if (options === undefined) return NO_OPTIONS;
  checkOptions(callee, options, rules);
  checkOptions('syntax', options.syntax, SYNTAX_RULES);
  for (const file of options.files ?? [])
    if (typeof file !== 'string') checkOptions('a file', file, FILE_RULES);
  return options;
}
