import { isCommandLine } from '../../base/entries/origin.js';
import { BOOLEAN, checkOptions } from '../../base/options/rules.js';
import { incidentalVariableIn } from '../../base/runtime/environment.js';
import { isDeepEqual } from '../../base/values/equal.js';
import { Draft } from '../../draft/draft.js';
import { overrideSettings, NO_SETTINGS } from '../../spec/settings.js';
import type { FieldSpec } from '../../spec/spec.js';
import { provenanceOf } from '../../stages/freeze/provenance.js';
import { readArgv } from '../../stages/read/argv/read.js';
import { STAGES, runStages, skip, dryDraft } from '../pipeline.js';
import { sessionAfter } from './awaited.js';
import { formsOf, type Setting, type Writing } from './forms.js';
import { LAYOUTS, layOut, type Layout } from './layout.js';
import { scriptOf, type Script } from './settings.js';

/** The options of `toArgv`. */
export interface ToArgvOptions {
  /** Writes secrets too. Other processes can read a command line. */
  readonly secrets?: boolean | undefined;
}

/** The fields that an argv fails to set to their values. Rules are not checked: secrets may be left out. */
function missedBy(
  argv: readonly string[],
  { plan, settings, needsListedFiles }: Script,
  original: Draft,
): Setting[] {
  const { cwd, searchFrom, env } = original.options;
  // Of the environment, only what a path that starts with ~ and the placeholders of a config file need.
  const home = {
    HOME: incidentalVariableIn(env, 'HOME'),
    USERPROFILE: incidentalVariableIn(env, 'USERPROFILE'),
  };
  const ofCall = overrideSettings(NO_SETTINGS, original.options, 'call');
  const files = needsListedFiles ? original.options.files : undefined;
  const options = { ...ofCall, unknown: undefined, files, cwd, searchFrom, env: home };
  const draft = dryDraft(plan.top, options, sessionAfter(original.session));
  let isMisread = false;
  const read = (): void => {
    isMisread = readArgv(draft, argv) !== undefined || draft.plan !== plan || draft.hasIssues;
  };
  const { built } = runStages(draft, read, undefined, { ...STAGES, check: skip });
  const missed = settings.filter(
    ({ field, value, isAwaited }) =>
      !isAwaited() && (draft.hasFailed(field) || !isDeepEqual(built?.values[field.index], value)),
  );
  const isWritten = (field: FieldSpec): boolean =>
    field.kind === 'subcommand' || settings.some((setting) => setting.field === field);
  const hasStrayed = draft.plan.fields.some(
    (field) => isCommandLine(draft.entryOf(field)?.origin) && !isWritten(field),
  );
  return missed.length === 0 && (isMisread || hasStrayed) ? [...settings] : missed;
}

type Picks = Map<Setting, number>;

function write(
  { plan, named, settings }: Script,
  picks: Picks,
  layout: Layout,
  writing: Writing,
): string[] {
  const words = settings.map(
    (setting) => [setting.field, formsOf(setting, writing)[picks.get(setting) ?? 0] ?? []] as const,
  );
  return layOut(plan.chain.slice(0, named), new Map(words), layout, writing);
}

/** Moves each field that is missed on to its next form. Returns one that has run out of them, if any. */
function findPicks(
  script: Script,
  picks: Picks,
  layout: Layout,
  writing: Writing,
  original: Draft,
): Setting | undefined {
  for (;;) {
    const missed = missedBy(write(script, picks, layout, writing), script, original);
    const open = missed.filter(
      (setting) => (picks.get(setting) ?? 0) + 1 < formsOf(setting, writing).length,
    );
    if (open.length === 0) return missed[0];
    for (const setting of open) picks.set(setting, (picks.get(setting) ?? 0) + 1);
  }
}

/** The words of a script in the first layout that gives its values, or else a field that none gives. */
function wordsOf(script: Script, original: Draft, secrets: boolean): string[] | Setting {
  const { syntax } = original.options;
  const escapesAt = syntax?.responseFiles ?? script.plan.command.syntax.responseFiles ?? false;
  let stuck: Setting | undefined;
  for (const layout of LAYOUTS) {
    const picks: Picks = new Map();
    // An object is checked with the secrets inside it, and then written without them.
    const missed = findPicks(script, picks, layout, { secrets: true, escapesAt }, original);
    if (missed === undefined) return write(script, picks, layout, { secrets, escapesAt });
    stuck ??= missed;
  }
  return stuck as Setting;
}

/**
 * An argv that sets the same fields to the same values. Defaults are not written, and secrets only
 * when asked for. The result is bound again as a check, and a value with no argv form throws.
 */
export function toArgv(config: object, options?: ToArgvOptions): string[] {
  checkOptions('toArgv', options, { secrets: BOOLEAN });
  const secrets = options?.secrets === true;
  const { built, section } = provenanceOf('toArgv', config);
  const { draft } = built;
  let words = wordsOf(scriptOf(built, section, secrets, false), draft, secrets);
  if (!Array.isArray(words) && words.mixesFiles)
    words = wordsOf(scriptOf(built, section, secrets, true), draft, secrets);
  if (Array.isArray(words)) return words;
  const { path, label, type } = words.field;
  const fix =
    type.kind === 'custom' ? 'give its t.custom a format' : `no words for ${label} give that value`;
  throw new TypeError(`toArgv: the value of ${path} has no command-line form; ${fix}`);
}
