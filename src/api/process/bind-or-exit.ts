import { TEXTS } from '../../base/options/rules.js';
import { currentProcess, hasDisk, workingDirectory } from '../../base/runtime/builtin.js';
import { incidentalVariableIn } from '../../base/runtime/environment.js';
import type { ConfigClass } from '../../base/values/shape.js';
import { checkedOptions, BIND_RULES } from '../../draft/call.js';
import { printedError } from '../../output/wording/message.js';
import { readArgv } from '../../stages/read/argv/read.js';
import type { Bound } from '../../types/bound.js';
import { answerShell } from '../complete/answer.js';
import { resultOf } from '../outcome.js';
import { runBind, type Outcome } from '../pipeline.js';
import { exitWithError, exitWithText, lookOf, printWarning } from './terminal.js';
import type { BindOptions, BindOrExitOptions } from '../option-types.js';

/** `T`. The compiler prints this name, with the hint, when it refuses a value. */
type Hinted<_Hint, T> = T & Readonly<T>;

/** Whether this is a packaged Electron app, whose `process.argv` has no script name. */
function isPackagedElectron(): boolean {
  if (process.versions.electron === undefined) return false;
  const { defaultApp, type } = process as { defaultApp?: boolean; type?: string };
  return !defaultApp && type !== 'utility' && !process.env.ELECTRON_RUN_AS_NODE;
}

function processArguments(): string[] {
  // With `node -e`, there is no script's name to pass over.
  const isEval = process.execArgv.some((word) => /^(-e|-p|-pe|--eval|--print)(=|$)/.test(word));
  return process.argv.slice(isEval || isPackagedElectron() ? 1 : 2);
}

/** Fills in the `env`, `cwd` and `onWarning` that a call leaves out, from the process. */
export function withEnvironment<Options extends BindOptions<'plain' | 'all'>>(
  callee: string,
  options: Options | undefined,
): Options {
  if (currentProcess()?.exit === undefined || !hasDisk())
    throw new TypeError(
      `${callee} needs a process, and this runtime has none; use bind or bindAsync, and pass the words and env`,
    );
  return {
    ...(options as Options),
    env: options?.env ?? process.env,
    cwd: options?.cwd ?? workingDirectory(),
    onWarning: options?.onWarning ?? ((warning) => printWarning(warning, options?.env)),
  };
}

/** The same, and the process's arguments too. */
export function withProcess<Options extends BindOrExitOptions<'plain' | 'all'>>(
  callee: string,
  options: Options | undefined,
): Options & { readonly argv: readonly string[] } {
  return { ...withEnvironment(callee, options), argv: options?.argv ?? processArguments() };
}

/** Whether a completion script has started this run, to ask for the values of a field. */
export function isCompletionRun(): boolean {
  return Boolean(incidentalVariableIn(process.env, 'OPTBIND_COMPLETE'));
}

/** The config of a bind. Where there is none, prints the help or the errors and ends the process. */
export function valueOrExit<T>(outcome: Outcome, argv: readonly string[]): T {
  const result = resultOf<T>(outcome, argv, (stream) => lookOf(stream, outcome.draft.options.env));
  if (result.status === 'ok') return result.value;
  if (result.status === 'exit') return exitWithText(result.text);
  return exitWithError(printedError(outcome.draft.plan, result.error), result.error.exitCode);
}

/** Binds the process's arguments and environment. Prints help and exits 0, or errors and exits 2. */
export function bindOrExit<T extends object>(
  Class: ConfigClass<T>,
  options?: Hinted<'bindOrExit(Class, { argv })', BindOrExitOptions<'plain' | 'all'>>,
): Bound<T> {
  checkedOptions('bindOrExit', options, { ...BIND_RULES, argv: TEXTS });
  const full = withProcess('bindOrExit', options);
  if (isCompletionRun()) answerShell(Class, full);
  return valueOrExit(runBind(Class, full, readArgv, full.argv), full.argv);
}
