import { readArgv } from '../stages/read/argv/read.js';
import { Draft } from '../draft/draft.js';
import { readCall } from '../stages/read/objects/call.js';
import { readObject } from '../stages/read/objects/object.js';
import { checkedOptions, type BindOptions } from '../base/options/bind-options.js';
import { planOf } from '../spec/plan/plan.js';
import type { Bound } from '../types/bound.js';
import type { ConfigClass } from '../base/values/shape.js';
import { resultOf, valueOf, type BindResult } from './outcome.js';
import { runStages } from './pipeline.js';

/** The empty draft of a call. */
export function draftFor(callee: string, Class: ConfigClass, options?: BindOptions): Draft {
  const checked = checkedOptions(callee, options);
  return new Draft(planOf(Class), checked);
}

/** Binds a command line. Throws a `BindError`, or an `ExitRequest` for `--help` and its kin. */
export function bind<T extends object>(
  Class: ConfigClass<T>,
  argv: readonly string[],
  options?: BindOptions,
): Bound<T> {
  const outcome = runStages(draftFor('bind', Class, options), readArgv, argv);
  return valueOf(outcome, argv);
}

/** Binds a command line, and returns what `bind` would return or throw. */
export function tryBind<T extends object>(
  Class: ConfigClass<T>,
  argv: readonly string[],
  options?: BindOptions,
): BindResult<Bound<T>> {
  return resultOf(runStages(draftFor('tryBind', Class, options), readArgv, argv), argv);
}

/** Binds named values: an object, or any iterable of `[key, value]`. Throws a `BindError`. */
export function bindObject<T extends object>(
  Class: ConfigClass<T>,
  values: object | undefined,
  options?: BindOptions,
): Bound<T> {
  const outcome = runStages(draftFor('bindObject', Class, options), readObject, values);
  return valueOf(outcome, undefined);
}

/** Binds a function's arguments: the positionals in order, then one plain object of named values. */
export function bindCall<T extends object>(
  Class: ConfigClass<T>,
  args: ArrayLike<unknown>,
  options?: BindOptions,
): Bound<T> {
  const outcome = runStages(draftFor('bindCall', Class, options), readCall, args);
  return valueOf(outcome, undefined);
}
