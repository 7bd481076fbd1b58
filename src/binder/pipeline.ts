import { Draft } from '../draft/draft.js';
import type { BindOptions } from '../draft/options.js';
import { planOf } from '../draft/plan.js';
import { seal } from '../draft/seal.js';
import { checkRules } from '../rules/check.js';
import { screenValues } from '../suspicions/screen.js';
import type { ConfigClass } from '../values/shape.js';
import { Conversion } from './context.js';
import { convert } from './convert.js';
import { readLayers } from './layers.js';
import { merge } from './merge.js';

/** Reads a call's main input: a command line, named values or a function's arguments. */
export type Reader<Input> = (draft: Draft, input: Input) => void;

/** Whether the command line asked for text that needs no config. */
export function wantsText({ request }: Draft): boolean {
  return request !== undefined && request !== 'print-config';
}

/** Takes a class and its input through every stage. The draft then tells how it went. */
export function runPipeline<Input>(
  Class: ConfigClass,
  read: Reader<Input>,
  input: Input,
  options: BindOptions,
): Draft {
  const draft = new Draft(planOf(Class), options);
  const context = conversionFor(draft);
  read(draft, input);
  if (wantsText(draft)) return draft;
  readLayers(context);
  merge(draft);
  convert(context);
  screenValues(draft);
  checkRules(draft);
  seal(draft);
  return draft;
}

/** The same stages for the object of a `t.object` field, which is its class's only source. */
function finishRecord(draft: Draft): object | undefined {
  merge(draft);
  convert(conversionFor(draft));
  screenValues(draft);
  // An initial instance is the program's own word, and all its fields would count as given.
  if (!draft.base!.ready) checkRules(draft);
  return draft.hasIssues ? undefined : seal(draft);
}

export function conversionFor(draft: Draft): Conversion {
  return new Conversion(draft, finishRecord);
}
