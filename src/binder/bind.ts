import { checkedOptions, type BindOptions } from '../draft/options.js';
import { readArgv } from '../sources/argv/read.js';
import { readCall } from '../sources/call.js';
import { readObject } from '../sources/object.js';
import type { ConfigClass } from '../values/shape.js';
import type { Bound } from './bound.js';
import { resultOf, valueOf, type BindResult } from './outcome.js';
import { runPipeline } from './pipeline.js';

/** Binds a command line. Throws a `BindError`, or an `ExitRequest` for `--help` and its kin. */
export function bind<T extends object>(
  Class: ConfigClass<T>,
  argv: readonly string[],
  options?: BindOptions,
): Bound<T> {
  return valueOf(
    resultOf(runPipeline(Class, readArgv, argv, checkedOptions('bind', options)), argv),
  );
}

/** Binds a command line, and returns what `bind` would return or throw. */
export function tryBind<T extends object>(
  Class: ConfigClass<T>,
  argv: readonly string[],
  options?: BindOptions,
): BindResult<Bound<T>> {
  return resultOf(runPipeline(Class, readArgv, argv, checkedOptions('tryBind', options)), argv);
}

/** Binds named values: an object, or any iterable of `[key, value]`. Throws a `BindError`. */
export function bindObject<T extends object>(
  Class: ConfigClass<T>,
  values: object | undefined,
  options?: BindOptions,
): Bound<T> {
  return valueOf(
    resultOf(
      runPipeline(Class, readObject, values, checkedOptions('bindObject', options)),
      undefined,
    ),
  );
}

/** Binds a function's arguments: the positionals in order, then one plain object of named values. */
export function bindCall<T extends object>(
  Class: ConfigClass<T>,
  args: ArrayLike<unknown>,
  options?: BindOptions,
): Bound<T> {
  return valueOf(
    resultOf(runPipeline(Class, readCall, args, checkedOptions('bindCall', options)), undefined),
  );
}
