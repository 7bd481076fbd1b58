// The types of options that programs name. A program that reads `search` of such an object gets a
// boolean, and one that reads `loaders` gets functions, so by default these leave out the forms that
// are objects. The functions take those too, by the same names, which a program's declarations can print.

import type {
  BindOptions as AllOptions,
  FileOptions,
  FirstFile,
  Loader,
  LoaderOptions,
  Search,
} from '../base/options/bind-options.js';
import type { CommandOptions as AllCommandOptions } from '../spec/decorators/options.js';
import type { AsyncOptions } from '../stages/read/providers/provider.js';

/** What `search` and a loader may be. */
interface Forms {
  plain: { search: boolean; loader: Loader };
  all: { search: Search; loader: Loader | LoaderOptions };
}

interface WithLoaders<F extends keyof Forms> {
  /** By the ending of a file's name, such as `.ini`: the function that reads it. */
  readonly loaders?: Readonly<Record<string, Forms[F]['loader']>> | undefined;
}

/** What a bind reads beside its main input, and how. With `'all'`, `search` and a loader may be objects. */
export interface BindOptions<F extends keyof Forms = 'plain'>
  extends Omit<AllOptions, 'files' | 'loaders'>, WithLoaders<F> {
  /** JSON, YAML, TOML and `.env` files, and mounted folders. A later one wins, and any `.env` over the others. */
  readonly files?:
    | readonly (string | FileOptions<Forms[F]['search']> | FirstFile<Forms[F]['search']>)[]
    | undefined;
}

/** The options of `bindAsync`. */
export interface BindAsyncOptions<F extends keyof Forms = 'plain'>
  extends BindOptions<F>, AsyncOptions {}

/** The options of `bindOrExit`. `env` and `cwd` default to the process's. */
export interface BindOrExitOptions<F extends keyof Forms = 'plain'> extends BindOptions<F> {
  /** The words to bind, in place of the process's arguments. */
  readonly argv?: readonly string[] | undefined;
}

/** The options of `bindOrExitAsync` and `run`. */
export interface BindOrExitAsyncOptions<F extends keyof Forms = 'plain'>
  extends BindOrExitOptions<F>, AsyncOptions {}

/** The options of `@Command`. With `'all'`, a loader may be an object. */
export interface CommandOptions<F extends keyof Forms = 'plain'>
  extends Omit<AllCommandOptions, 'loaders'>, WithLoaders<F> {}
