import { readArgv } from '../argv/read.js';
import { resultOf, valueOf } from '../binder/outcome.js';
import type { Outcome } from '../binder/pipeline.js';
import { Draft } from '../draft/draft.js';
import { BIND_RULES, checkedOptions } from '../options/bind-options.js';
import type { OptionRules } from '../options/rules.js';
import { planOf } from '../plan/plan.js';
import type { BindAsyncOptions } from '../sources/provider.js';
import type { Bound } from '../types/bound.js';
import { isList, isObject, type ConfigClass } from '../values/shape.js';
import { runStagesAsync } from './stages.js';

function isProvider(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { name, load, timeout = 1 } = value;
  const isNamed = typeof name === 'string' && name !== '';
  return isNamed && typeof load === 'function' && typeof timeout === 'number' && timeout > 0;
}

/** What the options of an asynchronous call may be. */
export function asyncRules(): OptionRules {
  return {
    ...BIND_RULES,
    providers: [
      'a list of { name, load, timeout }, where timeout is optional and above 0',
      (value) => isList(value) && value.every(isProvider),
    ],
    signal: [
      'an AbortSignal',
      (value) => isObject(value) && typeof value.throwIfAborted === 'function',
    ],
  };
}

/** Takes a command line through the stages, with options that have been checked. */
export function runArgvAsync(
  Class: ConfigClass,
  argv: readonly string[],
  options: BindAsyncOptions,
): Promise<Outcome> {
  return runStagesAsync(new Draft(planOf(Class), options), readArgv, argv, {
    signal: options.signal,
  });
}

/** Binds a command line as `bind` does, with providers, and with types and validators that return promises. */
export async function bindAsync<T extends object>(
  Class: ConfigClass<T>,
  argv: readonly string[],
  options?: BindAsyncOptions,
): Promise<Bound<T>> {
  const checked = checkedOptions('bindAsync', options, asyncRules());
  // The caller may change its array while we wait.
  const words = isList(argv) ? [...argv] : argv;
  return valueOf(resultOf<Bound<T>>(await runArgvAsync(Class, words, checked), words));
}
