import { currentProcess } from '../../base/runtime/builtin.js';
import { isList, type ConfigClass } from '../../base/values/shape.js';
import { checkedOptions } from '../../draft/call.js';
import { lookFor, warningLine } from '../../output/help/look.js';
import { printedError } from '../../output/wording/message.js';
import type { Signal } from '../../stages/read/providers/provider.js';
import { asyncRules, runArgvAsync } from '../async/bind-async.js';
import { resultOf } from '../outcome.js';
import { Capture } from './capture.js';
import { dispatchWith } from './dispatch.js';
import { asStatus, endingOf } from './ending.js';
import type { BindAsyncOptions } from '../option-types.js';

/** The words. The compiler prints this name, with the signature, when it refuses a value. */
type Argv<Signature> = readonly string[] & Record<never, Signature>;

type Captures = Readonly<Record<'stdout' | 'stderr', Capture>>;

/** Returns the status that a command has put in `process.exitCode`, and undoes that, as the process is the test's. */
function takeExitCode(before: NodeJS.Process['exitCode']): number {
  const host = currentProcess();
  if (host === undefined || host.exitCode === before) return 0;
  const status = Number(host.exitCode ?? 0);
  host.exitCode = before;
  return status;
}

async function runCommand(config: object, captures: Captures, given?: Signal): Promise<number> {
  const signal = given ?? new AbortController().signal;
  const before = currentProcess()?.exitCode;
  let status: number;
  let ownStatus: number;
  try {
    status = await dispatchWith(
      config,
      () => signal,
      (name) => captures[name].stream,
    );
  } catch (error) {
    const ending = endingOf(error);
    captures[ending.stream].write(ending.text);
    status = ending.status;
  } finally {
    ownStatus = takeExitCode(before);
  }
  // The system keeps the lowest byte of `process.exitCode`.
  return status === 0 ? ownStatus & 0xff : asStatus(status);
}

async function bindAndRun(
  Class: ConfigClass,
  argv: readonly string[],
  options: BindAsyncOptions<'plain' | 'all'>,
  captures: Captures,
): Promise<number> {
  const look = lookFor(options.env ?? {}, undefined);
  const { onWarning = (warning) => captures.stderr.write(warningLine(look, warning.message)) } =
    options;
  const outcome = await runArgvAsync(Class, argv, { ...options, onWarning });
  const result = resultOf<object>(outcome, argv, () => look);
  if (result.status === 'ok') return runCommand(result.value, captures, options.signal);
  if (result.status === 'exit') {
    captures.stdout.write(result.text);
    return 0;
  }
  captures.stderr.write(printedError(outcome.draft.plan, result.error));
  return result.error.exitCode;
}

/** Does what `run` does, for a test: it reads only what it is given, never asks or exits, and returns the status and the text. */
export async function tryRun(
  Class: ConfigClass,
  argv: Argv<'tryRun(Class, argv, { env })'>,
  options?: BindAsyncOptions<'plain' | 'all'>,
): Promise<{ readonly exitCode: number; readonly stdout: string; readonly stderr: string }> {
  const checked = checkedOptions('tryRun', options, asyncRules());
  const captures = { stdout: new Capture(), stderr: new Capture() };
  // The caller may change its array while we wait.
  const words = isList(argv) ? [...argv] : argv;
  const exitCode = await bindAndRun(Class, words, checked, captures);
  return { exitCode, stdout: captures.stdout.text, stderr: captures.stderr.text };
}
