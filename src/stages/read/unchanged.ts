import { toList } from '../../base/values/shape.js';
import type { Draft } from '../../draft/draft.js';
import type { Finding } from '../../draft/findings.js';
import type { Plan } from '../../spec/plan/plan.js';
import type { FieldSpec } from '../../spec/spec.js';

/**
 * Guards fields that have already said where to read. Returns a function that refuses, and takes back,
 * whatever has been given to them since. It is told what was read in the meantime.
 */
export function keepUnchanged(
  draft: Draft,
  fields: readonly FieldSpec[],
): (source: Finding<'set-too-late'>['source']) => void {
  const before = new Map(fields.map((field) => [field, draft.entryOf(field)]));
  return (source) => {
    for (const [field, earlier] of before) {
      const entry = draft.entryOf(field);
      if (entry === undefined || entry === earlier) continue;
      draft.refuseField({ kind: 'set-too-late', field, entry, source });
      draft.replace(field, earlier);
    }
  };
}

/** The fields that say which files, and which parts of them, are read. */
export function fieldsThatChooseFiles({ configFiles, profile }: Plan): FieldSpec[] {
  return [...configFiles, ...toList(profile)];
}
