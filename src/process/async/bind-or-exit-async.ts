import { asyncRules, runArgvAsync } from '../../async/bind-async.js';
import { checkedOptions } from '../../options/bind-options.js';
import { TEXTS } from '../../options/rules.js';
import type { AsyncOptions } from '../../sources/provider.js';
import type { Bound } from '../../types/bound.js';
import type { ConfigClass } from '../../values/shape.js';
import { valueOrExit, withProcess, type BindOrExitOptions } from '../bind-or-exit.js';

/** The options of `bindOrExitAsync`. */
export interface BindOrExitAsyncOptions extends BindOrExitOptions, AsyncOptions {}

/** Binds the process as `bindOrExit` does, with providers, and with types and validators that return promises. */
export async function bindOrExitAsync<T extends object>(
  Class: ConfigClass<T>,
  options?: BindOrExitAsyncOptions,
): Promise<Bound<T>> {
  checkedOptions('bindOrExitAsync', options, { ...asyncRules(), argv: TEXTS });
  const full = withProcess(options);
  return valueOrExit<Bound<T>>(await runArgvAsync(Class, full.argv, full), full.argv);
}
