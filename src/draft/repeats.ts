import type { FieldSpec } from '../spec/spec.js';
import { FAILED } from '../types/type.js';
import type { Entry } from '../values/entry.js';
import type { Draft } from './draft.js';
import { report, warn, type Details } from './issues.js';
import { placeOf } from './naming.js';

/** In a file a repeat is always a mistake, among keys by default, and among words only if the field says so. */
function policyFor(draft: Draft, field: FieldSpec, { source }: Entry): FieldSpec['repeat'] {
  if (source.kind === 'file' && source.variable === undefined) return 'error';
  const isKeys = source.kind === 'object' || draft.outer !== undefined;
  return field.repeat ?? (isKeys ? 'error' : undefined);
}

/** Chooses between two values that one source gave to a field, or to one key of a map. */
export function chooseRepeated(
  draft: Draft,
  field: FieldSpec,
  first: Entry,
  second: Entry,
): Entry | typeof FAILED {
  const policy = policyFor(draft, field, second);
  const describe = (outcome: string): Details => {
    const [earlier, place] = [placeOf(draft, field, first), placeOf(draft, field, second)];
    const also = earlier === place ? '' : `, also as ${earlier}`;
    return {
      code: 'repeated',
      message: `${place} is given more than once${also}; ${outcome}`,
      field,
      entry: second,
    };
  };
  if (policy === 'first') return first;
  if (policy === undefined && second.key !== '')
    warn(draft, () => describe('the last value is used'));
  if (policy !== 'error') return second;
  draft.fail(field);
  report(draft, () => describe('keep one'));
  return FAILED;
}
