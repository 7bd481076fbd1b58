import { SIGNAL, type OptionRules } from '../../base/options/rules.js';
import { isList, isObject, type ConfigClass } from '../../base/values/shape.js';
import { BIND_RULES, checkedOptions } from '../../draft/call.js';
import type { FileLog } from '../../files/log.js';
import { loadingAsNeeded } from '../../spec/build/unloaded.js';
import { planOf } from '../../spec/plan/plan.js';
import { readArgv } from '../../stages/read/argv/read.js';
import type { Bound } from '../../types/bound.js';
import { configOrThrow } from '../outcome.js';
import type { Outcome } from '../pipeline.js';
import { runStagesAsync, type AsyncRun } from './stages.js';
import { unlessAborted } from './waiter.js';
import type { BindAsyncOptions } from '../option-types.js';

/** The words. The compiler prints this name, with the signature, when it refuses a value. */
type Argv<Signature> = readonly string[] & Record<never, Signature>;

function isProvider(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { name, load, timeout = 1, text = false } = value;
  const isNamed = typeof name === 'string' && name !== '';
  return (
    isNamed &&
    typeof load === 'function' &&
    typeof text === 'boolean' &&
    typeof timeout === 'number' &&
    timeout > 0
  );
}

/** What the options of an asynchronous call may be. */
export function asyncRules(): OptionRules {
  return {
    ...BIND_RULES,
    providers: [
      'a list of { name, load, timeout, text }, where timeout is optional and above 0, and text is true or false',
      (value) => isList(value) && value.every(isProvider),
    ],
    signal: SIGNAL,
  };
}

/** Takes a command line through the stages, with options that have been checked. */
export function runArgvAsync(
  Class: ConfigClass,
  argv: readonly string[],
  options: BindAsyncOptions<'plain' | 'all'>,
  ask?: AsyncRun['ask'],
): Promise<Outcome> {
  const plan = planOf(Class);
  // The line is read again after each lazy command loads. A response file may be a pipe, which can
  // be read only once, so all the attempts share its content.
  const pipes: FileLog['pipes'] = new Map();
  const attempt = (): Promise<Outcome> =>
    runStagesAsync(
      plan,
      options,
      { read: readArgv, input: argv },
      { signal: options.signal, pipes, ask },
    );
  return plan.subcommand === undefined
    ? attempt()
    : unlessAborted(loadingAsNeeded(attempt), options.signal);
}

/** Binds a command line as `bind` does, with providers, lazy commands, and types and validators that return promises. */
export async function bindAsync<T extends object>(
  Class: ConfigClass<T>,
  argv: Argv<'bindAsync(Class, argv, { env })'>,
  options?: BindAsyncOptions<'plain' | 'all'>,
): Promise<Bound<T>> {
  const checked = checkedOptions('bindAsync', options, asyncRules());
  // The caller may change its array while we wait.
  const words = isList(argv) ? [...argv] : argv;
  return configOrThrow<Bound<T>>(await runArgvAsync(Class, words, checked), words);
}
