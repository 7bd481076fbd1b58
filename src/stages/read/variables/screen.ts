// A quick look at every variable that is set, to pick the few that may be meant for this program.

import { MAX_ISSUES } from '../../../base/errors/limits.js';
import { hasLevels } from '../../../base/text/names.js';
import type { Draft } from '../../../draft/draft.js';
import type { ReadVariables, Variables } from '../../../draft/variables.js';
import type { Plan } from '../../../spec/plan/plan.js';
import { findingOfUnread } from '../../check/suspicions/variables.js';
import { isReadInCapitals, knownVariables, isClaimed } from './known.js';

/** Whether a name has one of the program's prefixes. Without a prefix, all the names of a `.env` file are ours. */
function hasOurPrefix(plan: Plan, name: string, { isFile }: Variables): boolean {
  if (plan.top.command.envPrefix === '') return isFile;
  const plain = plainSpelling(name);
  return knownVariables(plan).prefixes.some((prefix) => plain.startsWith(prefix));
}

/** A name in capitals, with `_` for its punctuation. */
function plainSpelling(name: string): string {
  return name.toUpperCase().replace(/[-.:]/g, '_');
}

/** Whether a name is a declared variable with `_FILE` after it. Without a prefix, that is more likely another program's. */
function isFileForm(plan: Plan, name: string): boolean {
  if (!name.endsWith('_FILE') || plan.top.command.envPrefix === '') return false;
  return knownVariables(plan).names.has(name.slice(0, -'_FILE'.length));
}

const startsByPlan = new WeakMap<Plan, Set<string>>();

/** Every start of a declared variable, in capitals and without its `_`. */
function knownStartsOf(plan: Plan): Set<string> {
  let starts = startsByPlan.get(plan);
  if (starts !== undefined) return starts;
  starts = new Set();
  for (const known of knownVariables(plan).names) {
    const letters = known.toUpperCase().replaceAll('_', '');
    let end = letters.length;
    while (end >= 0 && !starts.has(letters.slice(0, end))) starts.add(letters.slice(0, end--));
  }
  startsByPlan.set(plan, starts);
  return starts;
}

/** Whether a name has several levels, and starts with the same word as a declared variable. */
function startsAsOurs(plan: Plan, name: string): boolean {
  const isDivided =
    (plan.command.envSeparator !== undefined && name.indexOf('_') > 0) || hasLevels(name);
  if (!isDivided) return false;
  const [start = ''] = plainSpelling(name).split('_', 1);
  return knownStartsOf(plan).has(start);
}

function screenSource(draft: Draft, source: ReadVariables): void {
  const { plan } = draft;
  const { variables, taken } = source;
  const { names: known, lost, inRecords } = knownVariables(plan);
  for (const name of variables.names()) {
    // No more would be passed on.
    if (draft.report?.warnings.length === MAX_ISSUES) return;
    if (known.has(name) || taken.has(name)) continue;
    // `reportUnknownVariables` deals with these, once all the files have been read.
    if (isClaimed(plan, name) || lost.has(name)) continue;
    if (inRecords.has(name)) {
      (source.deferred ??= []).push(name);
      continue;
    }
    const hasPrefix = hasOurPrefix(plan, name, variables);
    const mayBeOurs = hasPrefix || isFileForm(plan, name) || startsAsOurs(plan, name);
    if (!mayBeOurs || isReadInCapitals(plan, name, variables)) continue;
    const finding = findingOfUnread(draft, name, variables, hasPrefix ? 'prefix' : 'likeness');
    if (finding?.kind === 'replaced-variable') (source.deferred ??= []).push(name);
    else if (finding !== undefined) draft.warn(finding);
  }
}

/** Warns of each variable that seems to be meant for us, and that no chosen command reads. Each source is screened once. */
export function screenVariables(draft: Draft): void {
  for (const source of draft.session.variables.sources) {
    if (!source.isScreened) screenSource(draft, source);
    source.isScreened = true;
  }
}
