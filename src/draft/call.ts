import type { Entry } from '../base/entries/entry.js';
import { FILES_RULE, innerMistake, type BindOptions } from '../base/options/bind-options.js';
import {
  OBJECT,
  FILLED_TEXT,
  FUNCTION,
  optionsMistake,
  among,
  type OptionRules,
} from '../base/options/rules.js';
import { CALL_SETTING_RULES } from '../spec/settings.js';
import type { FieldSpec } from '../spec/spec.js';
import type { Built } from './built.js';
import type { Draft } from './draft.js';
import type { Session } from './session.js';

/** What a command line may ask for in place of a run. */
export type ExitReason = 'short-help' | 'long-help' | 'version' | 'print-config';

/** Reads the main input of a call into a draft: a command line, an object or a function's arguments. */
export type Reader<Input> = (draft: Draft, input: Input) => ExitReason | void;

/** The main input of a call, with the function that reads it. */
export interface MainInput {
  readonly read: Reader<never>;
  readonly input: unknown;
}

/** What an entry point gives to a new draft. */
export interface Call {
  readonly options: BindOptions;
  /** Takes the draft of a `t.object` value, and the object for it, through every stage. */
  readonly bindRecord: (draft: Draft, object: Entry) => Built | undefined;
  /** What `watch` reads again. A config that has none cannot be watched. */
  readonly main: MainInput | undefined;
  /** A session to use in place of a new one, as in an asynchronous bind or a fork. */
  readonly session: Session | undefined;
  /** The bind only looks, for a completion or to check an argv. It calls no loader, and judges no profile. */
  readonly isDryRun: boolean;
}

/** For the draft of a record: the draft and the field that the record is a value of. */
export interface Outer {
  readonly draft: Draft;
  readonly field: FieldSpec;
  /** How many records lie around this one, itself included. */
  readonly depth: number;
}

/** What the options of a bind may be. */
export const BIND_RULES: OptionRules = {
  env: OBJECT,
  files: FILES_RULE,
  cwd: FILLED_TEXT,
  searchFrom: FILLED_TEXT,
  ...CALL_SETTING_RULES,
  defaults: OBJECT,
  missing: among('warn', 'ignore'),
  onWarning: FUNCTION,
};

/** The options of a call that has none. */
export const NO_OPTIONS: BindOptions = {};

/** Checks the options of a call and returns them. Throws a `TypeError` for a mistake in them. */
export function checkedOptions(
  callee: string,
  options: BindOptions | undefined,
  rules = BIND_RULES,
): BindOptions {
  if (options === undefined) return NO_OPTIONS;
  const mistake = optionsMistake(callee, options, rules) ?? innerMistake(options);
  if (mistake !== undefined) throw new TypeError(mistake);
  return options;
}
