// Runs the validator of an answer at once, unless it needs a value that is not final yet.

import type { Built } from '../../draft/built.js';
import type { FieldSpec } from '../../spec/spec.js';
import { observeReads } from '../../stages/convert/observe.js';
import { freeze } from '../../stages/freeze/freeze.js';
import type { TryOut } from '../async/stages.js';

/** A field, after all those whose validators must run before its own. */
function withForerunners(built: Built, field: FieldSpec): FieldSpec[] {
  const { plan } = built.draft;
  const needed = new Set([field]);
  for (const { after } of needed) {
    for (const path of after) {
      const other = plan.fieldAt(path);
      for (const each of [other, ...plan.inside(other)]) needed.add(each);
    }
  }
  return [...plan.validated.filter((each) => needed.delete(each)), ...needed];
}

/**
 * Runs the validator of a field in a fork, which then has its refusal. A validator that reads an
 * `unsettled` field is stopped there, and left for the end of the bind.
 */
export async function validateAtOnce(
  built: Built,
  field: FieldSpec,
  unsettled: ReadonlySet<FieldSpec>,
  tryOut: TryOut,
): Promise<void> {
  const { draft, config, values } = built;
  if (field.validate === undefined || draft.hasIssues) return;
  const fields = withForerunners(built, field);
  if (fields.some((each) => unsettled.has(each))) return;
  let isStopped = false;
  observeReads(
    { draft, section: draft.plan.root, instance: config, values },
    [...unsettled],
    () => {
      isStopped = true;
      throw new Error('this field has not been asked for yet');
    },
  );
  freeze(built);
  for (const each of fields) {
    if (each.validate === undefined || draft.hasIssues) continue;
    const takeBack = draft.checkpoint();
    await tryOut.validate(built, each);
    if (isStopped) {
      takeBack();
      return tryOut.forget(each);
    }
  }
  if (draft.hasFailed(field)) tryOut.forget(field);
}
