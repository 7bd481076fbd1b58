import { isObject } from '../../base/values/shape.js';
import type { Draft } from '../../draft/draft.js';
import type { Section } from '../../spec/plan/plan.js';
import type { FieldSpec } from '../../spec/spec.js';

/** The instance of one section, and the values that its fields and those of its nested classes have so far. */
export interface Observed {
  readonly draft: Draft;
  readonly section: Section;
  readonly instance: object;
  readonly values: readonly unknown[];
}

/**
 * Puts a getter in place of each of these fields, to learn which of them the user's code reads.
 * That code cannot write them either. Returns a function that takes the getters away again.
 */
export function observeReads(
  { draft, section, instance, values }: Observed,
  fields: readonly FieldSpec[],
  onRead: (field: FieldSpec) => void,
): () => void {
  const owners = new Map<FieldSpec, object>();
  for (const field of fields) {
    const owner =
      field.owner === section.path ? instance : values[draft.plan.fieldAt(field.owner).index];
    if (!isObject(owner)) continue;
    const get = (): unknown => {
      onRead(field);
      return values[field.index];
    };
    owners.set(field, Object.defineProperty(owner, field.name, { get }));
  }
  return () => {
    for (const [field, owner] of owners)
      Object.defineProperty(owner, field.name, { value: values[field.index], writable: true });
  };
}
