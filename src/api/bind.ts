import type { ConfigClass } from '../base/values/shape.js';
import { checkedOptions } from '../draft/call.js';
import { readArgv } from '../stages/read/argv/read.js';
import { readCall } from '../stages/read/objects/call.js';
import { readObject } from '../stages/read/objects/object.js';
import type { Bound } from '../types/bound.js';
import { resultOf, configOrThrow, type BindResult } from './outcome.js';
import { runBind } from './pipeline.js';
import type { BindOptions } from './option-types.js';

/** The words. The compiler prints this name, with the signature, when it refuses a value. */
type Argv<Signature> = readonly string[] & Record<never, Signature>;

/** The same for the arguments of a function. */
type Args<_Signature> = { readonly length: number; readonly [at: number]: unknown };

/** Binds a command line. Throws a `BindError`, or an `ExitRequest` for `--help` and its kin. */
export function bind<T extends object>(
  Class: ConfigClass<T>,
  argv: Argv<'bind(Class, argv, { env })'>,
  options?: BindOptions<'plain' | 'all'>,
): Bound<T> {
  const outcome = runBind(Class, checkedOptions('bind', options), readArgv, argv);
  return configOrThrow(outcome, argv);
}

/** Binds a command line, and returns what `bind` would return or throw. */
export function tryBind<T extends object>(
  Class: ConfigClass<T>,
  argv: Argv<'tryBind(Class, argv, { env })'>,
  options?: BindOptions<'plain' | 'all'>,
): BindResult<Bound<T>> {
  return resultOf(runBind(Class, checkedOptions('tryBind', options), readArgv, argv), argv);
}

/** Binds named values: an object, or any iterable of `[key, value]`. Throws a `BindError`. */
export function bindObject<T extends object>(
  Class: ConfigClass<T>,
  values: object | undefined,
  options?: BindOptions<'plain' | 'all'>,
): Bound<T> {
  const outcome = runBind(Class, checkedOptions('bindObject', options), readObject, values);
  return configOrThrow(outcome, undefined);
}

/** Binds a function's arguments: the positionals in order, then one plain object of named values. */
export function bindCall<T extends object>(
  Class: ConfigClass<T>,
  args: Args<'bindCall(Class, args, { env })'>,
  options?: BindOptions<'plain' | 'all'>,
): Bound<T> {
  const outcome = runBind(Class, checkedOptions('bindCall', options), readCall, args);
  return configOrThrow(outcome, undefined);
}
