import type { Entry } from '../base/entries/entry.js';
import type { BindOptions } from '../base/options/bind-options.js';
import type { ConfigClass } from '../base/values/shape.js';
import type { Built } from '../draft/built.js';
import type { ExitReason, Reader, MainInput } from '../draft/call.js';
import { Draft } from '../draft/draft.js';
import type { Session } from '../draft/session.js';
import { planOf, type Plan } from '../spec/plan/plan.js';
import { checkDerived, checkRules } from '../stages/check/check.js';
import { convert } from '../stages/convert/convert.js';
import { freeze } from '../stages/freeze/freeze.js';
import { merge } from '../stages/merge/merge.js';
import { readBase } from '../stages/read/objects/object.js';
import { readSources } from '../stages/read/sources.js';

/** The stages that follow the main input. An entry point may replace one, but never their order. */
export interface Stages {
  readonly readSources: (draft: Draft) => void;
  readonly merge: (draft: Draft) => void;
  readonly convert: (draft: Draft) => Built;
  readonly check: (built: Built) => void;
}

/** The stages of an ordinary bind. */
export const STAGES: Stages = { readSources, merge, convert, check: checkRules };

/** The result of running the stages. The draft's report has the errors and warnings. */
export interface Outcome {
  readonly draft: Draft;
  readonly request: ExitReason | undefined;
  /** It is `undefined` if the input asked for help or the version, which need no config. */
  readonly built: Built | undefined;
}

/** The empty draft of a call. With `main`, the config that it gives can be watched. */
export function newDraft(
  plan: Plan,
  options: BindOptions,
  main?: MainInput,
  session?: Session,
): Draft {
  return new Draft(plan, { options, bindRecord, main, session, isDryRun: false });
}

/** The empty draft of a bind that only looks. */
export function dryDraft(plan: Plan, options: BindOptions, session?: Session): Draft {
  return new Draft(plan, { options, bindRecord, main: undefined, session, isDryRun: true });
}

/** Takes a draft and its main input through every stage. */
export function runStages<Input>(
  draft: Draft,
  read: Reader<Input>,
  input: Input,
  stages: Stages = STAGES,
): Outcome {
  const request = read(draft, input) as ExitReason | undefined;
  if (request !== undefined && request !== 'print-config')
    return { draft, request, built: undefined };
  stages.readSources(draft);
  stages.merge(draft);
  const built = stages.convert(draft);
  stages.check(built);
  freeze(built);
  return { draft, request, built };
}

/** An ordinary synchronous bind, with options that have been checked. */
export function runBind<Input>(
  Class: ConfigClass,
  options: BindOptions,
  read: Reader<Input>,
  input: Input,
): Outcome {
  return runStages(newDraft(planOf(Class), options, { read, input }), read, input);
}

/** Stands in for a stage that has nothing to do. */
export function skip(): void {}

/** The stages for a record. Its object is its only input, so no other source is read. */
const RECORD_STAGES: Stages = { ...STAGES, readSources: skip };

/**
 * The stages for a record that the program supplied, such as an initial value. It has a value in
 * every field, and the rules would take all of those as given and might refuse them. So only its
 * derived fields are checked.
 */
const DEFAULT_RECORD_STAGES: Stages = { ...RECORD_STAGES, check: checkDerived };

function bindRecord(draft: Draft, object: Entry): Built | undefined {
  draft.call.session?.beforeRecord?.(draft, object);
  const stages = object.ready ? DEFAULT_RECORD_STAGES : RECORD_STAGES;
  return runStages(draft, readBase, object, stages).built;
}
