// Binds a service, whose command line belongs to its host: a test runner, a migration tool or a framework.

import type { ConfigClass } from '../../base/values/shape.js';
import { checkedOptions } from '../../draft/call.js';
import { readArgv } from '../../stages/read/argv/read.js';
import type { Bound } from '../../types/bound.js';
import { asyncRules, runArgvAsync } from '../async/bind-async.js';
import { configOrThrow } from '../outcome.js';
import { runBind } from '../pipeline.js';
import { withEnvironment } from './bind-or-exit.js';
import type { BindAsyncOptions, BindOptions } from '../option-types.js';

/** `T`. The compiler prints this name, with the hint, when it refuses a value. */
type Hinted<_Hint, T> = T & Readonly<T>;

const NO_WORDS: readonly string[] = Object.freeze([]);

/** Fills in the `env`, `cwd` and `onWarning` that a call leaves out, from the process. */
function wordless<Options extends BindOptions<'plain' | 'all'>>(
  callee: string,
  options: Options | undefined,
): Options {
  return { ...withEnvironment(callee, options), isWordless: true };
}

/** Binds the process's environment and files, and none of its arguments. Prints warnings, and throws a `BindError`. */
export function bindEnv<T extends object>(
  Class: ConfigClass<T>,
  options?: Hinted<'bindEnv(Class, { env })', BindOptions<'plain' | 'all'>>,
): Bound<T> {
  checkedOptions('bindEnv', options);
  const outcome = runBind(Class, wordless('bindEnv', options), readArgv, NO_WORDS);
  return configOrThrow(outcome, undefined);
}

/** Binds as `bindEnv` does, with providers, and types and validators that return promises. */
export async function bindEnvAsync<T extends object>(
  Class: ConfigClass<T>,
  options?: Hinted<'bindEnvAsync(Class, { env })', BindAsyncOptions<'plain' | 'all'>>,
): Promise<Bound<T>> {
  checkedOptions('bindEnvAsync', options, asyncRules());
  const outcome = await runArgvAsync(Class, NO_WORDS, wordless('bindEnvAsync', options));
  return configOrThrow<never>(outcome, undefined);
}
