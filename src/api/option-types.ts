// The types of options that programs name. A program that reads `search` of such an object gets a
// boolean, and one that reads `loaders` gets functions, so these leave out the forms that are objects.
// The functions and decorators themselves take those too.

import type {
  BindOptions as AllOptions,
  FileOptions,
  FirstFile,
  Loader,
} from '../base/options/bind-options.js';
import type { CommandOptions as AllCommandOptions } from '../spec/decorators/options.js';
import type { AsyncOptions } from '../stages/read/providers/provider.js';
import type { BindOrExitOptions as AllProcessOptions } from './process/bind-or-exit.js';

interface WithPlainLoaders {
  /** By the ending of a file's name, such as `.ini`: the function that reads it. */
  readonly loaders?: Readonly<Record<string, Loader>> | undefined;
}

interface WithPlainFiles extends WithPlainLoaders {
  /** JSON, YAML, TOML and `.env` files, and mounted folders. A later one wins, and any `.env` over the others. */
  readonly files?: readonly (string | FileOptions<boolean> | FirstFile<boolean>)[] | undefined;
}

/** What a bind reads beside its main input, and how. */
export interface BindOptions extends Omit<AllOptions, keyof WithPlainFiles>, WithPlainFiles {}

/** The options of `bindAsync`. */
export interface BindAsyncOptions extends BindOptions, AsyncOptions {}

/** The options of `bindOrExit`. `env` and `cwd` default to the process's. */
export interface BindOrExitOptions extends BindOptions, Pick<AllProcessOptions, 'argv'> {}

/** The options of `bindOrExitAsync` and `run`. */
export interface BindOrExitAsyncOptions extends BindOrExitOptions, AsyncOptions {}

/** The options of `@Command`. */
export interface CommandOptions extends Omit<AllCommandOptions, 'loaders'>, WithPlainLoaders {}
