// A quick look at every variable that is set, to pick the few that may be meant for this program.

import { hasLevels } from '../../../base/text/names.js';
import type { Draft } from '../../../draft/draft.js';
import type { ReadVariables, Variables } from '../../../draft/variables.js';
import type { Plan } from '../../../spec/plan/plan.js';
import { findingOfUnread } from '../../check/suspicions/variables.js';
import { isReadInCapitals, knownVariables, isClaimed } from './known.js';

/** Whether a name has one of the program's prefixes. Without a prefix, all the names of a `.env` file are ours. */
function hasOurPrefix(plan: Plan, name: string, { isFile }: Variables): boolean {
  if (plan.top.command.envPrefix === '') return isFile;
  const { prefixes } = knownVariables(plan);
  return prefixes.some((prefix) => plainSpelling(name).startsWith(prefix));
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

/** Whether a name has several levels, and starts with the same word as a declared variable. */
function startsAsOurs(plan: Plan, name: string): boolean {
  const isDivided =
    (plan.command.envSeparator !== undefined && name.indexOf('_') > 0) || hasLevels(name);
  if (!isDivided) return false;
  const [start = ''] = plainSpelling(name).split('_', 1);
  return [...knownVariables(plan).names].some((known) =>
    known.toUpperCase().replaceAll('_', '').startsWith(start),
  );
}

function screenSource(draft: Draft, { variables, taken }: ReadVariables): void {
  const { plan } = draft;
  const { names: known, lost } = knownVariables(plan);
  for (const name of variables.names()) {
    if (known.has(name) || taken.has(name)) continue;
    // `reportUnknownVariables` deals with these, once all the files have been read.
    if (isClaimed(plan, name) || lost.has(name)) continue;
    const hasPrefix = hasOurPrefix(plan, name, variables);
    const mayBeOurs = hasPrefix || isFileForm(plan, name) || startsAsOurs(plan, name);
    if (!mayBeOurs || isReadInCapitals(plan, name, variables)) continue;
    const finding = findingOfUnread(draft, name, variables, hasPrefix ? 'prefix' : 'likeness');
    if (finding !== undefined) draft.warn(finding);
  }
}

/** Warns of each variable that seems to be meant for us, and that no chosen command reads. Each source is screened once. */
export function screenVariables(draft: Draft): void {
  for (const source of draft.session.variables.sources) {
    if (!source.isScreened) screenSource(draft, source);
    source.isScreened = true;
  }
}
