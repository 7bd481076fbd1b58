// Asks for the fields that have a prompt, until their types and validators accept the answers.

import { incidentalVariableIn } from '../../base/runtime/environment.js';
import type { Built } from '../../draft/built.js';
import type { Draft } from '../../draft/draft.js';
import { paint } from '../../output/help/look.js';
import { choiceHelpOf } from '../../output/help/outline.js';
import { issueOf, wordedOf } from '../../output/wording/issues.js';
import type { FieldSpec } from '../../spec/spec.js';
import { addAnswer } from '../../stages/read/answers.js';
import type { BindAsyncOptions } from '../../stages/read/providers/provider.js';
import { hasKind } from '../../types/type.js';
import type { TryOut } from '../async/stages.js';
import { unlessAborted } from '../async/waiter.js';
import { isTerminalStream, lookOf } from '../process/terminal.js';
import { Dialogue } from './dialogue.js';
import { isAskable, needsAnswer, nextToAsk, openFields, unsettledFields } from './open-fields.js';
import { answerOf, questionOf } from './question.js';
import { validateAtOnce } from './validate.js';

function isStandardInput(path: string): boolean {
  return /^\/dev\/stdin$|\/fd\/0$/.test(path);
}

/** Whether somebody is there to answer. If not, nothing may wait. */
function hasPerson({ options, session }: Draft): boolean {
  if ([options.env, process.env].some((env) => incidentalVariableIn(env, 'CI'))) return false;
  if ([...session.files.pipes.keys()].some(isStandardInput)) return false;
  return isTerminalStream('stdin') && isTerminalStream('stderr');
}

/** Why the type or the validator of a field refused its answer, one line for each reason. */
function refusalsOf({ draft }: Built, field: FieldSpec): string[] {
  if (!draft.hasFailed(field)) return [];
  return (draft.report?.errors ?? []).map((error) => issueOf(wordedOf(error), error.draft).message);
}

/** Makes the default that a question shows the one that is bound, as an initial value may be a fresh one each time. */
function keepDefault(draft: Draft, { draft: fork, values }: Built, field: FieldSpec): void {
  const value = values[field.index];
  // The path of a file's text is noted only when it is converted.
  const isWorkedOut = fork.notes?.derivations.has(field) || hasKind(field.type, 'fileText');
  if (value !== undefined && !isWorkedOut && fork.entryOf(field) === undefined)
    draft.openNotes().kept.set(field, value);
}

/** The questions of one bind. */
class Interview {
  private readonly asked = new Set<FieldSpec>();
  private readonly options: BindAsyncOptions;

  constructor(
    private readonly draft: Draft,
    private readonly dialogue: Dialogue,
    private readonly tryOut: TryOut,
  ) {
    this.options = draft.options as BindAsyncOptions;
  }

  /** Asks for each open field, until the input ends. `first` is the draft tried out with no answer. */
  async run(first: Built): Promise<void> {
    let built: Built | undefined = first;
    while (built !== undefined) {
      const field = nextToAsk(built, openFields(built, this.asked));
      if (field === undefined) return;
      this.asked.add(field);
      built = await this.askFor(built, field);
      await unlessAborted(this.dialogue.unlessInterrupted(), this.options.signal);
    }
  }

  /** Asks for one field, and adds its answer to the draft. Returns the draft tried out with it, or nothing at the end of input. */
  private async askFor(before: Built, field: FieldSpec): Promise<Built | undefined> {
    const { draft, dialogue } = this;
    const errorLabel = paint(lookOf('stderr', this.options.env), 'error', 'error:');
    const question = questionOf(before, field);
    const hasDefault = !needsAnswer(before, field);
    if (hasDefault) keepDefault(draft, before, field);
    for (const [name, help] of choiceHelpOf(field)) dialogue.say(`  ${name}: ${help}`);
    const tried = new Map<string | undefined, Built>();
    for (let line = 1; ; line++) {
      const typed = await unlessAborted(this.read(field, question, line > 1), this.options.signal);
      if (typed === undefined) return undefined;
      if (typed === '' && !hasDefault && !field.allowEmpty) continue;
      const answer = typed === '' && hasDefault ? undefined : answerOf(field, typed);
      const built = tried.get(answer) ?? (await this.tryAnswer(field, answer, line));
      tried.set(answer, built);
      const refusals = refusalsOf(built, field);
      for (const reason of refusals) dialogue.say(`${errorLabel} ${reason}`);
      if (refusals.length > 0) continue;
      if (answer !== undefined) {
        addAnswer(draft, field, answer, line);
        draft.openNotes().answers.set(field, answer);
      }
      return built;
    }
  }

  private async read(
    field: FieldSpec,
    question: string,
    isRetry: boolean,
  ): Promise<string | undefined> {
    const { dialogue } = this;
    // What was typed ahead was meant for the next question, and may be a secret.
    if (isRetry) await dialogue.dropTypedAhead();
    return field.holdsSecret ? dialogue.askSecret(question) : dialogue.ask(question);
  }

  /** Converts and validates an answer in a fork of the draft. With no answer, the default is tried. */
  private async tryAnswer(
    field: FieldSpec,
    answer: string | undefined,
    line: number,
  ): Promise<Built> {
    const fork = this.draft.fork();
    if (answer !== undefined) addAnswer(fork, field, answer, line);
    const built = await this.tryOut.convert(fork);
    const unsettled = unsettledFields(built, openFields(built, this.asked));
    await validateAtOnce(built, field, unsettled, this.tryOut);
    return built;
  }
}

/** Asks on the terminal for the fields that have a `prompt`, and that no source gave. */
export async function askForMissing(draft: Draft, tryOut: TryOut): Promise<void> {
  const mayAsk = draft.plan.fields.some((field) => isAskable(draft, field));
  const isWaived = draft.options.missing !== undefined;
  if (draft.hasIssues || isWaived || !mayAsk || !hasPerson(draft)) return;
  const built = await tryOut.convert(draft.fork());
  // Converting may have read standard input as a file.
  if (openFields(built, new Set()).length === 0 || !hasPerson(draft)) return;
  const dialogue = new Dialogue();
  try {
    await new Interview(draft, dialogue, tryOut).run(built);
  } finally {
    dialogue.close();
  }
}
