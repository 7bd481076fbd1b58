import type { Bound } from '../binder/bound.js';
import { resultOf } from '../binder/outcome.js';
import { runPipeline } from '../binder/pipeline.js';
import { BIND_RULES, checkedOptions, type BindOptions } from '../draft/options.js';
import { workingDirectory } from '../draft/paths.js';
import type { Warning } from '../errors/issue.js';
import { renderFindings } from '../output/errors.js';
import { PLAIN, paint } from '../output/look.js';
import { readArgv } from '../sources/argv/read.js';
import { TEXTS } from '../values/options.js';
import type { ConfigClass } from '../values/shape.js';
import { lookOf, printResult, writeWhole } from './terminal.js';

/** The options of `bindOrExit`. `env` and `cwd` default to the process's. */
export interface BindOrExitOptions extends BindOptions {
  /** The words to bind, in place of the process's arguments. */
  readonly argv?: readonly string[];
}

/** Such a program is its own executable, and so has no script's name among its arguments either. */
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

/** Binds the process's arguments and environment. Prints help and exits 0, or errors and exits 2. */
export function bindOrExit<T extends object>(
  Class: ConfigClass<T>,
  options?: BindOrExitOptions,
): Bound<T> {
  checkedOptions('bindOrExit', options, { ...BIND_RULES, argv: TEXTS });
  const { argv = processArguments(), env = process.env, cwd = workingDirectory() } = options ?? {};
  const printWarning = ({ message }: Warning): void =>
    void writeWhole(
      'stderr',
      `${paint(lookOf('stderr', options?.env), 'warning', 'warning:')} ${message}\n`,
    );
  const draft = runPipeline(Class, readArgv, argv, {
    ...options,
    env,
    cwd,
    onWarning: options?.onWarning ?? printWarning,
  });
  const result = resultOf<Bound<T>>(
    draft,
    argv,
    draft.request === undefined ? PLAIN : lookOf('stdout', options?.env),
  );
  if (result.status === 'ok') return result.value;
  if (result.status === 'exit') return process.exit(printResult(result.text));
  writeWhole('stderr', `${renderFindings(draft, argv, lookOf('stderr', options?.env))}\n`);
  return process.exit(result.error.exitCode);
}
