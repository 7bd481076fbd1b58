// Under `strict`, a default must be a value that its type could have given. Nothing here reads the
// disk or runs a `t.custom`.

import { rootEntry } from '../../base/entries/entry.js';
import { OBJECT_ORIGIN } from '../../base/entries/origin.js';
import { membersOf, itemsOf } from '../../base/entries/raw.js';
import { countedRange } from '../../base/text/english.js';
import { quote, maskPasswords } from '../../base/text/quote.js';
import { isObject, tagOf, isPlainRecord, type Properties } from '../../base/values/shape.js';
import type { Context } from '../../types/context.js';
import { schemaRefusalOf } from '../../types/foreign/schema-defaults.js';
import { FAILED, hasKind, type Type } from '../../types/type.js';
import { throwMistake } from '../mistake.js';
import { isSection } from '../queries.js';
import type { OwnSpec, FieldSpec } from '../spec.js';

/** Gives the spec of the class of a `t.object`. */
type RecordSpecOf = (type: Type) => OwnSpec;

/** All that the converter of a single value asks of a bind. */
const NO_BIND = {
  refuse: () => FAILED,
  warn: () => undefined,
  attempt: (convert: () => unknown) => convert(),
} as unknown as Context;

function fitsScalar(type: Type, value: unknown): boolean {
  if (type.traits.takesPath) return typeof value === 'string';
  // No input gives Infinity, but it is the usual default for "no limit", where the type sets none.
  if (value === Infinity || value === -Infinity)
    return fitsScalar(type, Math.sign(value) * Number.MAX_SAFE_INTEGER);
  // A default is not converted, so a text is not enough where a number is wanted.
  const converted = type.convert(rootEntry(value, OBJECT_ORIGIN), NO_BIND);
  return isObject(value) ? tagOf(converted) === tagOf(value) : converted === value;
}

function valuesOfMap(value: unknown): unknown[] | undefined {
  const members = membersOf(value);
  return members && Array.from(members, ([, part]) => part);
}

function collectionMisfit(
  type: Type,
  item: Type,
  value: unknown,
  specOf: RecordSpecOf,
): string | undefined {
  const items = type.kind === 'map' ? valuesOfMap(value) : itemsOf(value);
  if (items === undefined) return `expected a ${type.kind}`;
  const [min, max] = [Number(type.min ?? 0), Number(type.max ?? Infinity)];
  if (items.length < min || items.length > max)
    return `expected ${countedRange(min, max, type.kind === 'map' ? 'key' : 'item')}`;
  for (const each of items) {
    const misfit = misfitOf(item, each, specOf);
    if (misfit !== undefined) return misfit;
  }
  return undefined;
}

/** Looks at the fields of the instance that stands at `path` in a record. */
export function instanceMisfit(
  record: OwnSpec,
  path: string,
  instance: object,
  specOf: RecordSpecOf,
): string | undefined {
  for (const field of record.fields) {
    if (field.owner !== path || !field.settings.strict) continue;
    const value = (instance as Properties)[field.name];
    if (value === undefined && field.required) return `it lacks ${field.path}, which is required`;
    if (field.kind === 'nested' && !field.optional) {
      const inner = instanceMisfit(record, field.path, value ?? {}, specOf);
      if (inner !== undefined) return inner;
    } else if (value !== undefined && value !== null && !isSection(field)) {
      const misfit = misfitOf(field.type, value, specOf);
      if (misfit !== undefined) return `for ${field.path}, ${misfit}`;
    }
  }
  return undefined;
}

/** Why a type could not have given a value; nothing if it could have, or if only running it can tell. */
export function misfitOf(type: Type, value: unknown, specOf: RecordSpecOf): string | undefined {
  const { kind, item, members, schema } = type;
  const expected = `expected ${type.expected}`;
  if (kind === 'custom' || kind === 'json' || kind === 'unknown') return undefined;
  if (schema !== undefined) return schemaRefusalOf(schema, value);
  if (item !== undefined) return collectionMisfit(type, item, value, specOf);
  if (members !== undefined) {
    const isFitting = members.some((member) => misfitOf(member, value, specOf) === undefined);
    return isFitting ? undefined : expected;
  }
  if (type.class === undefined) return fitsScalar(type, value) ? undefined : expected;
  // A plain object is bound as input is, and so is checked then.
  if (!(value instanceof type.class))
    return isPlainRecord(value) ? undefined : `expected an instance of ${type.class.name}`;
  return kind === 'object' ? instanceMisfit(specOf(type), '', value, specOf) : undefined;
}

/** They are not in the spec, because that would show the defaults of secrets. */
const unchecked = new WeakMap<OwnSpec, ReadonlyMap<string, unknown>>();

/** Keeps the initial values of a command's strict fields, by path, until the classes of its records are built. */
export function noteInitialValues(command: OwnSpec, initials: ReadonlyMap<string, unknown>): void {
  unchecked.set(command, initials);
}

/** Throws a `DefinitionError` if a strict field has an initial value that does not fit its type. */
export function checkInitialValues(command: OwnSpec, specOf: RecordSpecOf): void {
  const initials = unchecked.get(command);
  if (initials === undefined) return;
  for (const field of command.fields) {
    const initial = initials.get(field.path);
    const isUsed = (field.kind === 'option' || field.kind === 'positional') && !field.required;
    if (!isUsed || initial === undefined || initial === null) continue;
    const misfit = misfitOf(field.type, initial, specOf);
    if (misfit !== undefined) refuseInitialValue(field, initial, misfit);
  }
  unchecked.delete(command);
}

function refuseInitialValue(field: FieldSpec, initial: unknown, misfit: string): never {
  const isShown = !field.holdsSecret && !isObject(initial) && typeof initial !== 'function';
  const text = typeof initial === 'string' ? quote(maskPasswords(initial)) : String(initial);
  // The message of a schema may quote the value.
  const reason =
    field.holdsSecret && hasKind(field.type, 'schema') ? 'its schema refuses it' : misfit;
  return throwMistake(
    field.declaredAt,
    `its initial value${isShown ? ` ${text}` : ''} does not fit its type: ${reason}; change it, or remove it to make the field required`,
  );
}
