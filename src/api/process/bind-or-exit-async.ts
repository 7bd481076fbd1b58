import { TEXTS } from '../../base/options/rules.js';
import type { ConfigClass } from '../../base/values/shape.js';
import { checkedOptions } from '../../draft/call.js';
import type { Bound } from '../../types/bound.js';
import { asyncRules, runArgvAsync } from '../async/bind-async.js';
import { answerShellAsync } from '../complete/answer.js';
import type { BindOrExitAsyncOptions } from '../option-types.js';
import { askForMissing } from '../prompt/ask.js';
import { isCompletionRun, valueOrExit, withProcess } from './bind-or-exit.js';

/** `T`. The compiler prints this name, with the hint, when it refuses a value. */
type Hinted<_Hint, T> = T & Readonly<T>;

/**
 * Binds the process's arguments and environment, or prints help or errors and exits. `callee` is
 * the public function to name in a `TypeError`.
 */
export async function bindProcess(
  callee: string,
  Class: ConfigClass,
  options: BindOrExitAsyncOptions<'plain' | 'all'> | undefined,
): Promise<object> {
  checkedOptions(callee, options, { ...asyncRules(), argv: TEXTS });
  const full = withProcess(callee, options);
  if (isCompletionRun()) await answerShellAsync(Class, full);
  return valueOrExit<object>(await runArgvAsync(Class, full.argv, full, askForMissing), full.argv);
}

/** Binds the process as `bindOrExit` does, with providers, lazy commands, and types and validators that return promises. */
export function bindOrExitAsync<T extends object>(
  Class: ConfigClass<T>,
  options?: Hinted<'bindOrExitAsync(Class, { argv })', BindOrExitAsyncOptions<'plain' | 'all'>>,
): Promise<Bound<T>> {
  return bindProcess('bindOrExitAsync', Class, options) as Promise<never>;
}
