import type { Draft } from '../../draft/draft.js';
import { initialOf } from '../../spec/plan/initial.js';
import { isSection } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';
import { merge } from '../merge/merge.js';
import { convert, convertAlone } from './convert.js';

/**
 * The values that the sources read so far would give. Errors in them are not reported from here,
 * because the bind finds them again later.
 */
export interface Preview {
  readonly draft: Draft;
  /**
   * Converts one field. Other fields are converted only for a section or a derived field, because
   * their present values may yet be overridden.
   */
  readonly valueOf: (field: FieldSpec) => unknown;
}

/** A preview of a draft whose sources are still being read. */
export function previewOf(original: Draft): Preview {
  const draft = original.fork();
  merge(draft);
  const valueOf = (field: FieldSpec): unknown => {
    const needsOthers = isSection(field) || field.derive !== undefined;
    if (needsOthers) return convert(draft).values[field.index];
    return convertAlone(draft, field, initialOf(draft.plan, field));
  };
  return { draft, valueOf };
}
