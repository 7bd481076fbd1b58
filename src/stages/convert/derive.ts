import { messageOf } from '../../base/errors/fault.js';
import { refusePromise } from '../../base/values/promises.js';
import type { Draft } from '../../draft/draft.js';
import { recordSpecOf } from '../../spec/build/root.js';
import { misfitOf } from '../../spec/checks/defaults.js';
import { throwMistake } from '../../spec/mistake.js';
import { isInside, isSection } from '../../spec/queries.js';
import type { FieldSpec } from '../../spec/spec.js';
import { observeReads, type Observed } from './observe.js';

/** Is thrown to stop a `derive` when it reads a field that is invalid or not derived yet. */
const STOP = Symbol('stop');

function isInvalid(draft: Draft, field: FieldSpec): boolean {
  return draft.lacks(field) || (!isSection(field) && draft.hasFailed(field));
}

/** Why `strict` does not take a derived value as the default of a field, if it does not. */
function strictRefusalOf(field: FieldSpec, value: unknown): string | undefined {
  if (value === null) return undefined;
  if (value !== undefined) return misfitOf(field.type, value, recordSpecOf);
  const mayBeAbsent = field.declaredRequired === false || field.requiredIf.length > 0;
  return mayBeAbsent ? undefined : 'the other settings give none';
}

/**
 * Runs a field's `derive`, and returns the default that it gives. `underived` are the fields that are
 * still to be derived. If it throws, or reads a field that has no valid value, the field is marked
 * as failed. The check stage reports what it threw, unless another field's error explains it.
 */
export function derive(
  observed: Observed,
  field: FieldSpec,
  underived: readonly FieldSpec[],
): unknown {
  const { draft, section, instance } = observed;
  const reads = new Set<FieldSpec>();
  const isForbidden = (read: FieldSpec): boolean =>
    underived.includes(read) || isInvalid(draft, read);
  const onRead = (read: FieldSpec): void => {
    reads.add(read);
    if (isForbidden(read)) throw STOP;
  };
  let value: unknown;
  let thrown: string | undefined;
  const readable = draft.plan.fields.filter((each) => isInside(each, section.path));
  const stopObserving = observeReads(observed, readable, onRead);
  try {
    value = field.derive?.(instance as never);
  } catch (error) {
    if (error !== STOP) thrown = messageOf(error);
  }
  stopObserving();
  refusePromise(value, 'derive', (mistake) => throwMistake(field.declaredAt, mistake));
  const early = underived.find((other) => reads.has(other));
  if (early !== undefined)
    throwMistake(
      field.declaredAt,
      `derive reads ${early.name}, which is not derived yet; declare that field first`,
    );
  if (field.settings.strict && ![...reads].some(isForbidden))
    thrown ??= strictRefusalOf(field, value);

  draft.openNotes().derivations.set(field, { reads: [...reads], thrown });
  if ([...reads].some((read) => draft.isSecret(read) || (read.holdsSecret && !isSection(read))))
    draft.conceal(field);
  if (thrown === undefined && ![...reads].some(isForbidden)) return value;
  draft.fail(field);
  return undefined;
}
