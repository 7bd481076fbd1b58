import { withRaw, type Entry } from '../base/entries/entry.js';
import { membersOf } from '../base/entries/raw.js';
import type { ClassLike } from '../base/values/class-like.js';
import type { ConfigClass } from '../base/values/shape.js';
import type { Context } from './context.js';
import { defineType } from './define.js';
import { formatJson, fromJsonText } from './json.js';
import { FAILED, hasKind, type Type } from './type.js';
import { unionOf } from './union.js';

/** A type whose raw value is an object, or the JSON text of one, that `build` makes an instance of. */
export function recordType<T>(
  kind: 'object' | 'transformed',
  Class: ClassLike,
  build: (entry: Entry, context: Context) => unknown,
  adoptInstance: (entry: Entry, context: Context) => unknown,
  traits?: object,
): Type<T> {
  const convert = (given: Entry, context: Context): unknown => {
    const entry = fromJsonText(given, type, context);
    if (entry === FAILED) return FAILED;
    return membersOf(entry.raw) === undefined ? context.refuse(given, type) : build(entry, context);
  };
  const type: Type<T> = defineType({
    kind,
    traits:
      kind === 'object'
        ? { parts: 'fields', takesObject: true, hasLastResort: true, ...traits }
        : { parts: 'data', takesObject: true },
    expected: 'an object, or the JSON text of one',
    placeholder: 'json',
    mistake:
      typeof Class === 'function'
        ? undefined
        : `t.${kind} takes a class; for one that is defined later, write () => Class`,
    class: Class as ConfigClass,
    convert,
    adopt(entry, context) {
      if (entry.raw instanceof type.class!) return adoptInstance(entry, context);
      return entry.raw === null ? null : convert(withRaw(entry, entry.raw, false), context);
    },
    format: formatJson,
  });
  return type;
}

/** JSON text or an object, bound to another config class and checked as by `bindObject`. */
export function object<T extends object>(Class: ClassLike<T>): Type<T> {
  const bindRecord = (entry: Entry, context: Context): unknown =>
    context.bindRecord(type.class!, entry);
  const type: Type<T> = recordType('object', Class, bindRecord, bindRecord);
  return type;
}

/** @internal The type with each `t.object` in it made one whose class inherits `strict`. */
export function withStrictRecords(type: Type): Type {
  if (!hasKind(type, 'object')) return type;
  if (type.withItem !== undefined) return type.withItem(withStrictRecords(type.item!));
  if (type.members !== undefined) return unionOf(type.members.map(withStrictRecords));
  const bindRecord = (entry: Entry, context: Context): unknown =>
    context.bindRecord(type.class!, entry, true);
  return recordType('object', () => type.class!, bindRecord, bindRecord, { isStrict: true });
}
