import type { Draft } from '../draft/draft.js';
import { warnOfDeprecated } from './deprecated.js';
import { checkConflicts, checkConstraint, checkDependsOn } from './relations.js';
import { checkRequired, checkRequiredIf } from './required.js';
import { checkGroup, checkValidator } from './validators.js';

/** Checks every rule once, on the final values. A rule leaves alone the fields that have failed. */
export function checkRules(draft: Draft): void {
  const { plan } = draft;
  if (draft.isPartial) return;
  checkRequired(draft);
  warnOfDeprecated(draft);
  for (const field of plan.ruled) if (field.requiredIf.length > 0) checkRequiredIf(draft, field);
  for (const field of plan.ruled) {
    if (draft.givenEntry(field) === undefined || draft.hasFailed(field)) continue;
    if (field.dependsOn.length > 0) checkDependsOn(draft, field);
    if (field.conflictsWith.length > 0) checkConflicts(draft, field);
  }
  for (const constraint of plan.constraints) checkConstraint(draft, constraint);
  for (const field of plan.validated) checkValidator(draft, field);
  for (const group of plan.groups) checkGroup(draft, group);
}
