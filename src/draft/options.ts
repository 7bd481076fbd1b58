import type { FileFormat, Syntax, UnknownPolicy } from '../decorators/options.js';
import type { Warning } from '../errors/issue.js';
import { FORMAT_RULE, SYNTAX_RULES, UNKNOWN_RULE } from '../spec/decorator-options.js';
import {
  BOOLEAN,
  FILLED_TEXT,
  FUNCTION,
  OBJECT,
  checkOptions,
  type OptionRules,
} from '../values/options.js';
import { isList, isPlainRecord } from '../values/shape.js';

/** A config file to read. */
export interface FileOptions {
  /** Absolute, or relative to `cwd`. */
  readonly path: string;
  /** Skips the file when it does not exist. */
  readonly optional?: boolean;
  /** The default comes from the file's name. */
  readonly format?: FileFormat;
}

/** What a bind reads beside its main input, and how. */
export interface BindOptions {
  /** The environment. The default is none, so that tests are hermetic. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** JSON, YAML, TOML and `.env` files. A later one wins, and any `.env` over the others. */
  readonly files?: readonly (string | FileOptions)[];
  /** The folder that relative paths start from. Default config files are looked for only with one. */
  readonly cwd?: string;
  /** The dialects of the command line; each one given here wins over the class's. */
  readonly syntax?: Syntax;
  /** What to do with unknown options and keys; it wins over the class's. */
  readonly unknown?: UnknownPolicy;
  /** Hears of input that was accepted but looks wrong. */
  readonly onWarning?: (warning: Warning) => void;
}

const FILE_RULES: OptionRules = {
  path: FILLED_TEXT,
  optional: BOOLEAN,
  format: FORMAT_RULE,
};

const isFile = (file: unknown): boolean =>
  typeof file === 'string' || (isPlainRecord(file) && typeof file.path === 'string');

export const BIND_RULES: OptionRules = {
  env: OBJECT,
  files: ['a list of paths, or of { path, optional, format }', (v) => isList(v) && v.every(isFile)],
  cwd: FILLED_TEXT,
  syntax: OBJECT,
  unknown: UNKNOWN_RULE,
  onWarning: FUNCTION,
};

const NO_OPTIONS: BindOptions = {};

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
