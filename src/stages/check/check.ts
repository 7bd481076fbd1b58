import type { Built } from '../../draft/built.js';
import {
  checkConflicts,
  checkConstraint,
  checkDependsOn,
  checkRequiredIf,
} from './rules/relations.js';
import { checkRequired, warnOfDeprecated } from './rules/required.js';
import { screenValues } from './suspicions/screen.js';
import { checkGroup, checkValidator, checkDerivations } from './rules/validators.js';

/**
 * Reports missing required fields, and warns of suspicious values and of deprecated fields and
 * commands. It runs no rule that relates one value to another.
 */
export function checkGiven(built: Built): void {
  const { draft } = built;
  const wantsWarnings = draft.options.onWarning !== undefined;
  if (wantsWarnings) screenValues(built);
  if (draft.isPartial) return;
  if (draft.plan.required.length > 0) checkRequired(built);
  if (wantsWarnings) warnOfDeprecated(draft);
}

/** Reports what a `derive` threw. */
export function checkDerived(built: Built): void {
  if (built.draft.notes?.derivations.size) checkDerivations(built);
}

function checkRelations(built: Built): void {
  const { draft } = built;
  const { withRules } = draft.plan;
  for (const field of withRules) if (field.requiredIf.length > 0) checkRequiredIf(built, field);
  for (const field of withRules) {
    if (draft.givenEntry(field) === undefined || draft.hasFailed(field)) continue;
    if (field.dependsOn.length > 0) checkDependsOn(built, field);
    if (field.conflictsWith.length > 0) checkConflicts(built, field);
  }
}

/**
 * Runs the constraints and the validators of fields and groups, and reports what a `derive` threw.
 */
function checkFinalValues(built: Built): void {
  const { plan } = built.draft;
  for (const constraint of plan.constraints) checkConstraint(built, constraint);
  for (const field of plan.validated) checkValidator(built, field);
  checkDerived(built);
  for (const group of plan.groups) checkGroup(built, group);
}

/** Checks every rule once, on the final values. A rule leaves alone the fields that have failed. */
export function checkRules(built: Built): void {
  const { plan, notes } = built.draft;
  checkGiven(built);
  if (built.draft.isPartial) return;
  if (plan.withRules.length > 0) checkRelations(built);
  const finalChecks = plan.constraints.length + plan.validated.length + plan.groups.length;
  if (finalChecks > 0 || notes?.derivations.size) checkFinalValues(built);
}
