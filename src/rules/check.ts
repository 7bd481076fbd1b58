import type { Built } from '../draft/built.js';
import { checkConflicts, checkConstraint, checkDependsOn, checkRequiredIf } from './relations.js';
import { checkRequired, warnOfDeprecated } from './required.js';
import { screenValues } from './screen.js';
import { checkDerivations } from './user-code/derived.js';
import { checkGroup, checkValidator } from './user-code/validators.js';

/** The checks of what was given, as opposed to how the values fit together. */
export function checkGiven(built: Built): void {
  screenValues(built);
  if (built.draft.isPartial) return;
  checkRequired(built);
  warnOfDeprecated(built.draft);
}

/** Reports what a `derive` threw. */
export function checkDerived(built: Built): void {
  if (built.draft.derivations !== undefined) checkDerivations(built);
}

/** Checks every rule once, on the final values. A rule leaves alone the fields that have failed. */
export function checkRules(built: Built): void {
  const { draft } = built;
  const { plan } = draft;
  checkGiven(built);
  if (draft.isPartial) return;
  for (const field of plan.ruled) if (field.requiredIf.length > 0) checkRequiredIf(built, field);
  for (const field of plan.ruled) {
    if (draft.givenEntry(field) === undefined || draft.hasFailed(field)) continue;
    if (field.dependsOn.length > 0) checkDependsOn(built, field);
    if (field.conflictsWith.length > 0) checkConflicts(built, field);
  }
  for (const constraint of plan.constraints) checkConstraint(built, constraint);
  for (const field of plan.validated) checkValidator(built, field);
  checkDerived(built);
  for (const group of plan.groups) checkGroup(built, group);
}
