import { isObject, type ConfigClass } from '../../base/values/shape.js';

/** What a command knows of a subcommand that has not loaded. */
export interface LazyOptions {
  /** The word that runs it, which must be the name of its class's command too. */
  readonly name: string;
  /** One line on what it does. */
  readonly help?: string | undefined;
  /** Its other names. */
  readonly aliases?: readonly string[] | undefined;
  /** The heading to list it under. */
  readonly group?: string | undefined;
  /** Leaves it out of help, pages and completions. */
  readonly hidden?: boolean | undefined;
  /** Warns when it is named; the text says what to use. */
  readonly deprecated?: string | boolean | undefined;
}

/** A subcommand that loads when it is named. */
export interface Lazy<T extends object = object> {
  /** What is known of it before it loads. */
  readonly options: LazyOptions;
  /** Gives its class. */
  readonly load: () => PromiseLike<ConfigClass<T>>;
  /** @internal Its class, once it has loaded. */
  class: ConfigClass | undefined;
}

// A registered symbol, so that a class decorated by a second copy of the package can be read.
const LAZY = Symbol.for('optbind.lazy');

/** A subcommand for `@Subcommand`'s list, which an asynchronous call loads when the line names it. */
export function lazy<T extends object>(
  options: LazyOptions,
  load: () => PromiseLike<ConfigClass<T>>,
): Lazy<T> {
  return { [LAZY]: true, options, load, class: undefined } as Lazy<T>;
}

/** Whether `lazy` made the value. */
export function isLazy(value: unknown): value is Lazy {
  return isObject(value) && LAZY in value;
}
