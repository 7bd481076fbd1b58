// A run that a completion script has started: it prints the candidates, and never returns to the program.

import type { BindOptions } from '../../base/options/bind-options.js';
import { escapeControls } from '../../base/text/quote.js';
import { isPromise } from '../../base/values/promises.js';
import type { ConfigClass } from '../../base/values/shape.js';
import { loadingAsNeeded } from '../../spec/build/unloaded.js';
import { planOf } from '../../spec/plan/plan.js';
import { exitWithText } from '../process/terminal.js';
import { callCompleter, draftOfLine, suggestionsOf } from './candidates.js';
import { linesOf, questionIn, type Question } from './protocol.js';

/** The script gives up before this, but cannot stop a program that a wrapper has started. */
const LIFETIME_MS = 2000;

/** The question, if it is for this class and not for another that the program binds. */
function takeQuestion(Class: ConfigClass): Question | undefined {
  const question = questionIn(process.env.OPTBIND_COMPLETE ?? '');
  if (question.program !== escapeControls(planOf(Class).command.name)) return undefined;
  // A program that the completer starts must run as usual.
  delete process.env.OPTBIND_COMPLETE;
  return question;
}

function finish(candidates?: unknown): never {
  return exitWithText(linesOf(suggestionsOf(candidates)));
}

function finishLater(candidates: unknown): Promise<never> {
  setTimeout(() => finish(), LIFETIME_MS);
  return Promise.resolve(candidates)
    .then(finish)
    .catch(() => finish());
}

/** Answers the shell from an asynchronous call, which loads the lazy commands on the line. */
export async function answerShellAsync(Class: ConfigClass, options: BindOptions): Promise<void> {
  const question = takeQuestion(Class);
  if (question === undefined) return;
  const drafting = loadingAsNeeded(() => draftOfLine(Class, question, options));
  await finishLater(drafting.then((draft) => callCompleter(draft, question)));
}

/** Answers the shell from a synchronous call. */
export function answerShell(Class: ConfigClass, options: BindOptions): void {
  const question = takeQuestion(Class);
  if (question === undefined) return;
  let candidates: unknown;
  try {
    candidates = callCompleter(draftOfLine(Class, question, options), question);
    if (!isPromise(candidates)) finish(candidates);
  } catch {
    finish();
  }
  // Only a throw can keep the program from going on while the promise settles.
  void finishLater(candidates);
  process.removeAllListeners('uncaughtException').on('uncaughtException', () => {});
  throw new Error('this run only completes a word for the shell');
}
