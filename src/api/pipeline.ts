import { Conversion } from '../stages/convert/context.js';
import { convert } from '../stages/convert/convert.js';
import type { Built } from '../draft/built.js';
import type { Draft, Request } from '../draft/draft.js';
import type { Entry } from '../base/entries/entry.js';
import { freeze } from '../stages/freeze/freeze.js';
import { merge } from '../stages/merge/merge.js';
import { readBase } from '../stages/read/objects/object.js';
import { checkDerived, checkRules } from '../stages/check/check.js';
import { readSources } from '../stages/read/sources/precedence.js';

/** Reads a call's main input into a draft, and returns what that asks for in place of a run. */
export type Reader<Input> = (draft: Draft, input: Input) => Request | void;

/** The stages that follow the main input. An entry point may replace one, but never their order. */
export interface Stages {
  readonly readSources: (context: Conversion) => void;
  readonly merge: (context: Conversion) => void;
  readonly convert: (context: Conversion) => Built;
  readonly check: (built: Built) => void;
}

/** The stages of an ordinary bind. */
export const STAGES: Stages = { readSources, merge, convert, check: checkRules };

/** How far a draft has come. It has its faults and warnings. */
export interface Outcome {
  readonly draft: Draft;
  readonly request: Request | undefined;
  /** Absent where the input asked for text that needs no config. */
  readonly built: Built | undefined;
}

/** Takes a draft and its input through every stage. */
export function runStages<Input>(
  draft: Draft,
  read: Reader<Input>,
  input: Input,
  stages: Stages = STAGES,
): Outcome {
  const request = read(draft, input) as Request | undefined;
  if (stages === STAGES) draft.call = { read: read as Reader<unknown>, input };
  if (request !== undefined && request !== 'print-config')
    return { draft, request, built: undefined };
  const context = conversionFor(draft);
  stages.readSources(context);
  stages.merge(context);
  const built = stages.convert(context);
  stages.check(built);
  freeze(built);
  return { draft, request, built };
}

/** Stands in for a stage that has nothing to do. */
export function skip(): void {}

/** The object of a `t.object` field is the only source of its class. */
const RECORD_STAGES: Stages = { ...STAGES, readSources: skip };

/** An initial instance is the program's own word, and all its fields would count as given. */
const DEFAULT_RECORD_STAGES: Stages = { ...RECORD_STAGES, check: checkDerived };

function bindRecord(draft: Draft, entry: Entry): Built | undefined {
  return runStages(draft, readBase, entry, entry.ready ? DEFAULT_RECORD_STAGES : RECORD_STAGES)
    .built;
}

/** What the converters of a draft work in. */
export function conversionFor(draft: Draft): Conversion {
  return new Conversion(draft, bindRecord);
}
