import { childEntry, rootEntry } from '../../../base/entries/entry.js';
import { OBJECT_ORIGIN } from '../../../base/entries/origin.js';
import { isAbsent } from '../../../base/entries/raw.js';
import { MAX_WORDS } from '../../../base/errors/limits.js';
import { isObject, isPlainRecord } from '../../../base/values/shape.js';
import type { Draft } from '../../../draft/draft.js';
import { shareOut } from '../../../spec/plan/positions.js';
import { holdsMany } from '../../../spec/queries.js';
import type { FieldSpec } from '../../../spec/spec.js';
import { someType } from '../../../types/type.js';
import { readObject } from './object.js';

/**
 * Whether the last argument holds the named values. It does if it is a plain object, unless a
 * required positional in that position can take an object.
 */
function hasNamedValues(args: readonly unknown[], positionals: readonly FieldSpec[]): boolean {
  const needy = positionals.filter((field) => field.required)[args.length - 1];
  const isNeeded = needy !== undefined && someType(needy.type, ({ traits }) => traits.takesObject);
  return isPlainRecord(args.at(-1)) && !isNeeded;
}

function give(draft: Draft, field: FieldSpec, arg: unknown): void {
  if (!isAbsent(arg) || holdsMany(field))
    draft.add(field, childEntry(rootEntry(undefined, OBJECT_ORIGIN), field.path, arg));
}

/** Reads the arguments of a call: the positionals in order, then one object of named values. */
export function readCall(draft: Draft, given: ArrayLike<unknown>): void {
  if (!isObject(given) || typeof given.length !== 'number')
    throw new TypeError('bindCall takes the arguments as an array: bindCall(Class, args, { env })');
  const base = rootEntry(undefined, OBJECT_ORIGIN);
  draft.setBase(base);
  if (given.length > MAX_WORDS)
    return draft.refuse({
      kind: 'too-many-values',
      entry: base,
      noun: 'argument',
      isPartial: true,
    });
  const all = Array.from(given);
  // A parameter that the caller left out arrives as `undefined`.
  const args = all.slice(0, all.findLastIndex((arg) => !isAbsent(arg)) + 1);
  const { positionals } = draft.plan;
  const named = hasNamedValues(args, positionals) ? args.pop() : undefined;
  const taken = shareOut(positionals, args, draft, give);
  const surplus = args.findIndex((arg, at) => at >= taken && !isAbsent(arg));
  if (surplus >= 0) draft.refuse({ kind: 'surplus-argument', entry: base, index: surplus, taken });
  readObject(draft, named);
}
