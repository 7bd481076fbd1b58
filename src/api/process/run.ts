import type { ConfigClass } from '../../base/values/shape.js';
import { dispatchWith } from '../run/dispatch.js';
import { endingOf, asStatus } from '../run/ending.js';
import { processStream } from '../run/streams.js';
import { bindProcess } from './bind-or-exit-async.js';
import { Interrupts } from './interrupts.js';
import type { BindOrExitAsyncOptions } from '../option-types.js';

/** `T`. The compiler prints this name, with the hint, when it refuses a value. */
type Hinted<_Hint, T> = T & Readonly<T>;

/** Prints an error that has an `exitCode`, and returns that code. Any other error is thrown again. */
function printExitError(error: unknown): number {
  const { stream, text, status } = endingOf(error);
  if (text !== '') process[stream].write(text);
  return status;
}

/** The whole of a program: binds the process, runs the command that it names, and sets `process.exitCode`. */
export async function run(
  Class: ConfigClass,
  options?: Hinted<'run(Class, { argv })', BindOrExitAsyncOptions<'plain' | 'all'>>,
): Promise<void> {
  const config = await bindProcess('run', Class, options);
  const interrupts = new Interrupts(options?.signal);
  let status: number;
  try {
    status = await dispatchWith(config, () => interrupts.signal, processStream);
  } catch (error) {
    status = interrupts.statusFor(error) ?? printExitError(error);
  } finally {
    interrupts.afterReturn();
  }
  // A command that returns nothing may have set the status itself.
  if (status !== 0 || process.exitCode === undefined) process.exitCode = asStatus(status);
}
