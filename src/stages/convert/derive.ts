import type { Draft } from '../../draft/draft.js';
import { messageOf } from '../../base/errors/fault.js';
import type { Section } from '../../spec/plan/plan.js';
import { misdefined } from '../../spec/mistake.js';
import { isInside, isSection } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';
import { refusePromise } from '../../base/values/promises.js';
import { isObject } from '../../base/values/shape.js';

/** A section whose fields have their values, but for the derived ones. */
export interface Filled {
  readonly draft: Draft;
  readonly section: Section;
  readonly instance: object;
  readonly values: readonly unknown[];
  /** The fields that are still to be derived. */
  readonly open: readonly FieldSpec[];
}

/** Ends a `derive` at a field that it must not read. */
const STOP = Symbol('stop');

/** Runs `call` with a getter in place of each field of the section, which also keeps it from writing one. */
function watching<T>(filled: Filled, onRead: (field: FieldSpec) => void, call: () => T): T {
  const { draft, section, instance, values } = filled;
  const watched = draft.plan.fields.flatMap((field) => {
    if (!isInside(field, section.path)) return [];
    const owner =
      field.owner === section.path ? instance : values[draft.plan.fieldAt(field.owner).index];
    return isObject(owner) ? { field, owner } : [];
  });
  for (const { field, owner } of watched) {
    const get = (): unknown => {
      onRead(field);
      return values[field.index];
    };
    Object.defineProperty(owner, field.name, { get });
  }
  try {
    return call();
  } finally {
    for (const { field, owner } of watched)
      Object.defineProperty(owner, field.name, { value: values[field.index], writable: true });
  }
}

function isInvalid(draft: Draft, field: FieldSpec): boolean {
  const isMissing = field.required && draft.givenEntry(field) === undefined;
  return isMissing || (!isSection(field) && draft.hasFailed(field));
}

/**
 * The default that a field's `derive` works out. If it throws or reads a field that has no valid value,
 * the field has failed; the rules say so later, unless the fault of another field explains it.
 */
export function derive(filled: Filled, field: FieldSpec): unknown {
  const { draft, instance, open } = filled;
  const reads = new Set<FieldSpec>();
  const isForbidden = (read: FieldSpec): boolean => open.includes(read) || isInvalid(draft, read);
  const onRead = (read: FieldSpec): void => {
    reads.add(read);
    if (isForbidden(read)) throw STOP;
  };
  let value: unknown;
  let thrown: string | undefined;
  try {
    value = watching(filled, onRead, () => field.derive?.(instance as never));
  } catch (error) {
    if (error !== STOP) thrown = messageOf(error);
  }
  refusePromise(value, 'derive', (mistake) => misdefined(field.declaredAt, mistake));
  const early = open.find((other) => reads.has(other));
  if (early !== undefined)
    misdefined(
      field.declaredAt,
      `derive reads ${early.name}, which is not derived yet; declare that field first`,
    );

  draft.noteDerivation(field, { reads: [...reads], thrown });
  if ([...reads].some((read) => draft.isSecret(read) || (read.holdsSecret && !isSection(read))))
    draft.conceal(field);
  if (thrown === undefined && ![...reads].some(isForbidden)) return value;
  draft.fail(field);
  return undefined;
}
