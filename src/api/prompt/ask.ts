// Decides which fields to ask for, and asks until their types accept the answers.

import { incidentalVariableIn } from '../../base/runtime/environment.js';
import { escapeControls } from '../../base/text/quote.js';
import type { Built } from '../../draft/built.js';
import type { Draft } from '../../draft/draft.js';
import { paint } from '../../output/help/look.js';
import { choiceHelpOf, prose } from '../../output/help/outline.js';
import { issueOf, wordedOf } from '../../output/wording/issues.js';
import type { FieldSpec } from '../../spec/spec.js';
import { isMissing } from '../../stages/check/rules/required.js';
import { addAnswer } from '../../stages/read/answers.js';
import type { BindAsyncOptions } from '../../stages/read/providers/provider.js';
import { choicesOf } from '../../types/type.js';
import type { TryOut } from '../async/stages.js';
import { unlessAborted } from '../async/waiter.js';
import { isTerminalStream, lookOf } from '../process/terminal.js';
import { Dialogue } from './dialogue.js';

function isStandardInput(path: string): boolean {
  return /^\/dev\/stdin$|\/fd\/0$/.test(path);
}

/** Whether somebody is there to answer. If not, nothing may wait. */
function hasPerson({ options, session }: Draft): boolean {
  if ([options.env, process.env].some((env) => incidentalVariableIn(env, 'CI'))) return false;
  if ([...session.files.pipes.keys()].some(isStandardInput)) return false;
  return isTerminalStream('stdin') && isTerminalStream('stderr');
}

/** Whether a field has a prompt and no entry. One that a source has unset would stay so, as an answer ranks lowest. */
function isAskable(draft: Draft, field: FieldSpec): boolean {
  return field.prompt !== false && draft.entryOf(field) === undefined;
}

/** The next field to ask for. Nothing if none is missing, or if the bind would fail whatever the answers. */
function nextToAsk(built: Built): FieldSpec | undefined {
  const { draft } = built;
  if (draft.hasIssues) return undefined;
  const missing = draft.plan.required.filter((field) => isMissing(built, field));
  return missing.every((field) => isAskable(draft, field)) ? missing[0] : undefined;
}

/** The line that asks for a field: its question or its help, and its choices. */
function questionOf(field: FieldSpec): string {
  const [help = ''] = prose(field.help).split('\n');
  const asked =
    typeof field.prompt === 'string' ? field.prompt.trim() : help.replace(/\.$/, '') || field.label;
  const choices = choicesOf(field.type);
  const question =
    choices.length === 0 ? asked : `${asked.replace(/:$/, '')} [${choices.join(', ')}]`;
  return escapeControls(/[?:]$/.test(question) ? `${question} ` : `${question}: `);
}

/** Why the type of a field refused its answer, one line for each reason. */
function refusalsOf({ draft }: Built, field: FieldSpec): string[] {
  if (!draft.hasFailed(field)) return [];
  return (draft.report?.errors ?? []).map((error) => issueOf(wordedOf(error), error.draft).message);
}

/** Asks for one field, and adds its answer to the draft. Returns the draft tried out with it, or nothing at the end of input. */
async function askFor(
  draft: Draft,
  field: FieldSpec,
  dialogue: Dialogue,
  tryOut: TryOut,
): Promise<Built | undefined> {
  const { signal, env } = draft.options as BindAsyncOptions;
  const errorLabel = paint(lookOf('stderr', env), 'error', 'error:');
  const question = questionOf(field);
  for (const [name, help] of choiceHelpOf(field)) dialogue.say(`  ${name}: ${help}`);
  for (let isRetry = false; ; isRetry = true) {
    // What was typed ahead was meant for the next question, and may be a secret.
    if (isRetry) await dialogue.dropTypedAhead();
    const asking = field.holdsSecret ? dialogue.askSecret(question) : dialogue.ask(question);
    const answer = await unlessAborted(asking, signal);
    if (answer === undefined) return undefined;
    if (answer === '' && !field.allowEmpty) continue;
    const fork = draft.fork();
    addAnswer(fork, field, answer);
    const built = await tryOut(fork);
    const refusals = refusalsOf(built, field);
    for (const reason of refusals) dialogue.say(`${errorLabel} ${reason}`);
    if (refusals.length > 0) continue;
    addAnswer(draft, field, answer);
    draft.openNotes().answers.set(field, answer);
    return built;
  }
}

/** Asks on the terminal for the required fields that have a `prompt`, and that no source gave. */
export async function askForMissing(draft: Draft, tryOut: TryOut): Promise<void> {
  const mayBeMissing = draft.plan.required.some((field) => isAskable(draft, field));
  const isWaived = draft.options.missing !== undefined;
  if (draft.hasIssues || isWaived || !mayBeMissing || !hasPerson(draft)) return;
  let field = nextToAsk(await tryOut(draft.fork()));
  // Converting may have read standard input as a file.
  if (field === undefined || !hasPerson(draft)) return;
  const dialogue = new Dialogue();
  try {
    while (field !== undefined) {
      const built = await askFor(draft, field, dialogue, tryOut);
      field = built && nextToAsk(built);
    }
  } finally {
    dialogue.close();
  }
}
